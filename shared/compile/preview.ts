import { Emulator } from '../emulate/emulator';
import type { DisplayModule } from '../module-contract/display-module';
import type { Glass } from '../module-contract/machine';
import type { Project, Sequence } from '../project/project';
import { stepStarts } from '../project/sequence-times';
import { wireBytes } from '../protocol/link';
import { clamp } from '../raster/rect';
import { compileJob } from './compile';
import type { Job } from './job';
import { Playback, type Arrival } from './playback';
import { uncarriedWarnings, type Uncarried } from './uncarried';

/** One moment on the timeline's clock and on the emulator's. */
export interface Moment {
  designMs: number;
  realMs: number;
}

export interface PreviewSummary {
  bytes: number;
  /** In order, from the start of a play to its end. */
  moments: Moment[];
  /** How much longer than planned the wait for each step is, by step id. */
  lateMs: Record<string, number>;
  uncarried: Uncarried[];
  /** Apart from those that tell of `uncarried`. */
  warnings: string[];
}

export interface Preview {
  summary: PreviewSummary;
  glassAt(realMs: number): Glass;
}

/** Converts between the two clocks. Where the link cannot keep up, the timeline's runs slow. */
export function convertTime(moments: readonly Moment[], from: keyof Moment, ms: number): number {
  const to = from === 'designMs' ? 'realMs' : 'designMs';
  const next = moments.findIndex((moment) => moment[from] > ms);
  const [before, after] = [moments[next - 1], moments[next]];
  if (!before || !after) return (after ?? moments.at(-1))?.[to] ?? 0;
  return before[to] + ((ms - before[from]) / (after[from] - before[from])) * (after[to] - before[to]);
}

/** The first step is late only when a loop comes round to it, since the plan starts once it is up. */
function latenessOf(arrivals: readonly Arrival[], lengthMs: number): Record<string, number> {
  const [first] = arrivals;
  const lateMs: Record<string, number> = {};
  let behindMs = 0;
  for (const { step, play, realMs, plannedMs } of arrivals) {
    const dueMs = play ? (first?.realMs ?? 0) + lengthMs : plannedMs;
    lateMs[step] = realMs - dueMs - behindMs;
    behindMs = realMs - dueMs;
    if (play) break;
  }
  return lateMs;
}

/** One play of a sequence on the emulator: over the job's link, or with `boot` from flash after a power cut. */
export function previewSequence(
  project: Project,
  module: DisplayModule,
  sequence: Sequence,
  job: Omit<Job, 'content'>,
): Preview {
  const compiled = compileJob(project, module, { ...job, content: { kind: 'sequence', id: sequence.id } });
  const { link, program, uncarried = [] } = compiled;
  const stream = wireBytes(link, program);
  const lengthMs = stepStarts(sequence.steps).at(-1) ?? 0;
  const told = uncarriedWarnings(uncarried).map(({ message }) => message);
  const warnings = compiled.warnings
    .map(({ message }) => message)
    .filter((message) => !told.includes(message));
  const summary = { bytes: stream.length, uncarried, warnings };

  if (job.boot) {
    const emulator = new Emulator(module, { link }).write(stream).drain().powerCycle();
    const moments = [0, lengthMs].map((ms) => ({ designMs: ms, realMs: ms }));
    return {
      summary: { ...summary, moments, lateMs: {} },
      glassAt: (ms) => (ms < emulator.nowMs ? emulator.powerCycle() : emulator).runTo(ms).glass(),
    };
  }

  const playback = new Playback(compiled, { plays: 2 });
  const firstPlay = playback.arrivals.filter(({ play }) => !play);
  const planned = program.flatMap(({ checkpoint }) => checkpoint?.arrival?.plannedMs ?? []);
  const arrivals = firstPlay.map(({ realMs }, at) => ({
    designMs: clamp(planned[at] ?? 0, 0, lengthMs),
    realMs,
  }));
  const startMs = Math.max(0, (arrivals[0]?.realMs ?? 0) - (arrivals[0]?.designMs ?? 0));
  return {
    summary: {
      ...summary,
      moments: [
        { designMs: 0, realMs: startMs },
        ...arrivals,
        { designMs: lengthMs, realMs: playback.playEndsMs[0] ?? 0 },
      ],
      lateMs: latenessOf(playback.arrivals, lengthMs),
    },
    glassAt: (ms) => playback.glassAt(ms),
  };
}
