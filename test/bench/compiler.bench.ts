// Bytes on each module's default link against the baseline and whole frames, and what compiling them takes.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Compiled, Job } from '@shared/compile/job';
import { prove } from '@shared/compile/prove';
import { blankGlass } from '@shared/compile/target';
import { byteTimeMs } from '@shared/compile/timing';
import { compileUpdate } from '@shared/compile/update';
import { readProject } from '@shared/modules/read-project';
import { getModule } from '@shared/modules/registry';
import type { Project } from '@shared/project/project';
import { wireBytes } from '@shared/protocol/link';
import type { Program } from '@shared/protocol/program';
import type { Bitmap } from '@shared/raster/bitmap';
import { noise } from '../support/arbitraries';
import { animation, drawingBytes, picturesOf, SEQUENCE } from '../support/compiling';
import { parsePlainPbm } from '../support/dots';
import { chainBaselineBytes, wholeFrameBytes } from '../support/baseline';
import { MODULES } from '../support/modules';
import { compileJob } from '../support/with-module';
import { WORKLOADS } from '../support/workloads';

const WORKLOAD_FRAMES = 60;
const ENDLESS_PLAYS = 10;
const CAPTURES = join(process.env.GLOWDOT_REFERENCE_DIR ?? '../shared', 'captures');

interface Tally {
  ours: number;
  baseline: number;
  whole: number;
  wireMs: number;
  compileMs: number;
}

const count = (value: number) => Math.round(value).toLocaleString('en');
const row = (...cells: unknown[]) => console.log(`| ${cells.join(' | ')} |`);
const filesIn = (folder: string, suffix: string) =>
  existsSync(folder) ? readdirSync(folder).filter((file) => file.endsWith(suffix)) : [];

function table(title: string, names: string[], figures: string[]) {
  console.log(`\n### ${title}\n`);
  row(...names, ...figures);
  row(...names.map(() => '---'), ...figures.map(() => '--:'));
}

function timed<T>(work: () => T, rounds: number) {
  let result = work();
  const times = Array.from({ length: rounds }, () => {
    const start = performance.now();
    result = work();
    return performance.now() - start;
  }).sort((a, b) => a - b);
  return { result, ms: times[rounds >> 1]! };
}

/** Yardsticks cover the pictures that the program shows; ours also pays for brightness, effects and transitions. */
function tally(project: Project, job: Job): Tally {
  const { result: compiled, ms: compileMs } = timed(() => compileJob(project, job), 3);
  prove(compiled);
  const { module, link, program, repeat } = compiled;
  const { id, serial } = module.profile;
  const plays = repeat ? 1 + (repeat.times === Infinity ? ENDLESS_PLAYS - 1 : repeat.times) : 1;
  const measure = (from: Bitmap, steps: Program) => {
    const pictures = [from, ...picturesOf(steps)];
    const changes = pictures.slice(1).filter((picture, index) => !picture.equals(pictures[index]!));
    return { baseline: chainBaselineBytes(id, pictures), whole: changes.length * wholeFrameBytes(id, from) };
  };
  const first = measure(blankGlass(module), program);
  const again = measure(picturesOf(program).at(-1)!, repeat?.program ?? []);
  const ours = drawingBytes(compiled, plays);
  return {
    ours,
    baseline: first.baseline + again.baseline * (plays - 1),
    whole: first.whole + again.whole * (plays - 1),
    wireMs: ours * byteTimeMs(link, serial.defaultBaud),
    compileMs,
  };
}

function report(title: string, cases: { module: string; name: string; tally: Tally }[]) {
  table(
    title,
    ['Module', 'Content'],
    ['Our bytes', 'Baseline', 'Whole frames', 'Of baseline', 'Of whole', 'On the wire', 'Compiling'],
  );
  const print = (module: string, name: string, { ours, baseline, whole, wireMs, compileMs }: Tally) =>
    row(
      module,
      name,
      ...[ours, baseline, whole].map(count),
      (ours / baseline).toFixed(2),
      (ours / whole).toFixed(2),
      `${count(wireMs)} ms`,
      `${count(compileMs)} ms`,
    );
  for (const { profile } of MODULES) {
    const own = cases.filter(({ module }) => module === profile.id);
    const total: Tally = { ours: 0, baseline: 0, whole: 0, wireMs: 0, compileMs: 0 };
    for (const each of own) {
      print(profile.name, each.name, each.tally);
      for (const key of Object.keys(total) as (keyof Tally)[]) total[key] += each.tally[key];
    }
    if (own.length > 1) print(profile.name, '**all**', total);
  }
}

function examples(kind: 'screen' | 'sequence') {
  return filesIn('examples', '.glowdot').flatMap((file) => {
    const project = readProject(readFileSync(join('examples', file)), file);
    return (kind === 'screen' ? project.screens : project.sequences).map(({ id, name }) => ({
      module: project.module,
      name: `${project.name}: ${name}`,
      tally: tally(project, { content: { kind, id } }),
    }));
  });
}

function compareWithCaptures() {
  table(
    "Third-party drivers' streams for the same picture",
    ['Module', 'Capture'],
    ['Theirs', 'Ours', 'Of which set-up'],
  );
  for (const module of MODULES) {
    const folder = join(CAPTURES, module.profile.id);
    for (const file of filesIn(folder, '.bin')) {
      const picture = parsePlainPbm(readFileSync(join(folder, file.replace(/bin$/, 'pbm'))));
      const compiled: Compiled = compileJob(animation(module.profile.id, [picture]), SEQUENCE);
      const ours = wireBytes(compiled.link, compiled.program).length;
      row(
        module.profile.name,
        file,
        ...[readFileSync(join(folder, file)).length, ours, ours - drawingBytes(compiled)].map(count),
      );
    }
  }
}

function speed() {
  const module = getModule('gp1212a02a');
  const { profile, links } = module;
  const frames = (name: string) => picturesOf(compileJob(WORKLOADS[name]!(profile, 2), SEQUENCE).program);
  const updates = {
    'Clock tick': frames('clock'),
    'Menu step': frames('menu'),
    'One screen to another': [frames('menu')[0]!, frames('reading')[0]!],
    'Sparse noise to sparse noise': [noise(profile, 1, 0.02), noise(profile, 2, 0.02)],
    'Noise to noise': [noise(profile, 1), noise(profile, 2)],
  };
  table('One 256x64 update', ['Update'], ['Compiling, median of 51']);
  for (const [name, [from, to]] of Object.entries(updates)) {
    row(name, `${timed(() => compileUpdate(module, links[0], from, to!), 51).ms.toFixed(2)} ms`);
  }

  table(
    'Compiling long sequences, rendering included',
    ['Module', 'Content'],
    ['100 frames', '1,000 frames', 'Ratio'],
  );
  for (const { profile: each } of MODULES) {
    const [short, long] = [100, 1000].map((length) => {
      const project = WORKLOADS.clock!(each, length);
      return timed(() => compileJob(project, SEQUENCE), 5).ms;
    });
    row(each.name, 'clock', `${count(short!)} ms`, `${count(long!)} ms`, (long! / short!).toFixed(1));
  }
}

console.log(`Bytes leave out the opening commands. An endless sequence counts as ${ENDLESS_PLAYS} plays.`);
report(
  `Typical updates, ${WORKLOAD_FRAMES} frames each`,
  MODULES.flatMap(({ profile }) =>
    Object.entries(WORKLOADS).map(([name, make]) => ({
      module: profile.id,
      name,
      tally: tally(make(profile, WORKLOAD_FRAMES), SEQUENCE),
    })),
  ),
);
report("The examples' sequences", examples('sequence'));
report("The examples' screens", examples('screen'));
compareWithCaptures();
speed();
