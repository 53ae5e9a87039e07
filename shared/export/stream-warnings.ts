import type { Compiled } from '../compile/job';
import { Playback } from '../compile/playback';
import { stillInStream } from '../compile/step-motion';
import { targetOf } from '../compile/target';
import { byteTimeMs } from '../compile/timing';
import { Emulator } from '../emulate/emulator';
import { shortHex } from '../emulate/listing';
import type { Problem } from '../project/problem';
import type { Project } from '../project/project';
import { wireBytes } from '../protocol/link';

/** What a sender must do that the bytes themselves cannot say. */
function pacingWarning({ module, link, job, program, repeat }: Compiled): string | undefined {
  // A packet's sender waits for each answer, and the other buses have handshakes of their own.
  if (link.bus !== 'uart' || link.signalling?.packet) return undefined;
  const { name, serial } = module.profile;
  const { baud } = targetOf(module, job);
  const steps = [...program, ...(repeat?.program ?? [])];
  const remedy = 'Glowdot and its exported code pace it by themselves.';
  const longestPauseMs = steps.reduce(
    (longest, { pauseMs, dataPauseMs = 0 }) => Math.max(longest, pauseMs, dataPauseMs),
    0,
  );
  const isSlowEnough = (rate: number): boolean => longestPauseMs <= byteTimeMs(link, rate);
  if (serial.alwaysPaced && !isSlowEnough(baud)) {
    const slower = serial.bauds.filter(isSlowEnough).at(-1);
    return `At ${baud} baud the ${name} needs pauses that a bare byte stream cannot hold, and flow control does not stand in for them. ${slower ? `Send it at ${slower} baud` : 'No rate is slow enough'}; ${remedy}`;
  }
  const opening = job.from ? wireBytes(link, module.controls.open(link)) : new Uint8Array();
  const emulator = new Emulator(module, { link, baud, flowControl: false }).write(opening).drain();
  const { warnings } = emulator.write(wireBytes(link, steps)).drain();
  if (!warnings.some(({ kind }) => kind === 'overrun')) return undefined;
  return `This byte stream needs flow control: sent without a break at ${baud} baud, it overruns the ${name}. Wire the module's busy line to CTS; ${remedy}`;
}

/** A module on SPI has no busy line to say when it takes no commands. */
function silenceWarning({ link, program }: Compiled): string | undefined {
  const slow = link.signalling?.transactions ? program.filter(({ firmPause }) => firmPause) : [];
  const pauses = slow.map(({ bytes, pauseMs }) => `${pauseMs} ms after ${shortHex(bytes, 4)}`);
  if (!pauses.length) return undefined;
  return `Whoever sends these transactions must wait ${[...new Set(pauses)].join(', ')}. Exported code does so by itself.`;
}

function lostFramesWarning(compiled: Compiled): string | undefined {
  const { module, job } = compiled;
  // Without waits, the compiler has said that no frame keeps its time.
  if (job.boot || job.content.kind !== 'sequence' || !module.controls.wait) return undefined;
  const { arrivals } = new Playback(compiled);
  const lost = arrivals.filter((shown, at) => {
    const next = arrivals[at + 1];
    return next && next.realMs - shown.realMs < (next.plannedMs - shown.plannedMs) / 2;
  });
  if (!lost.length) return undefined;
  return `The ${module.profile.name}'s waits are too coarse for ${lost.length} of the ${arrivals.length} frames, which are lost in a bare byte stream: each is drawn over in under half of its time. Program the module from Glowdot, or export code, to keep them.`;
}

/** Where a `.bin`, `.hex` or `.spi`, sent as it is, falls short of the design. */
export function streamWarnings({ screens }: Project, compiled: Compiled): Problem[] {
  const screen = screens.find(({ id }) => id === compiled.job.content.id);
  return [
    ...[pacingWarning(compiled), silenceWarning(compiled), lostFramesWarning(compiled)].flatMap(
      (message): Problem | [] => (message ? { severity: 'warning', message } : []),
    ),
    ...(screen ? stillInStream(compiled.moving ?? [], screen) : []),
  ];
}
