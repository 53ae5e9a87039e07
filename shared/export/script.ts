import { concatBytes } from '../base/bytes';
import type { Target } from '../compile/target';
import { byteTimeMs, holdAfter } from '../compile/timing';
import type { Program } from '../protocol/program';

/** What exported code does, in order. A `pause` is for hosts that cannot see the module's busy line. */
export type Instruction =
  | { kind: 'data' | 'command'; bytes: Uint8Array }
  | { kind: 'pause'; microseconds: number }
  | { kind: 'wait'; milliseconds: number };

/** Datasheet times are approximate, so a paced host allows this much more. */
const MARGIN = 0.2;

function wireMs({ link, baud }: Target): number {
  return link.bus === 'uart' ? byteTimeMs(link, baud) : 0;
}

/** What a paced host leaves after every byte, where the link alone would outrun the module. */
export function byteGapMicroseconds(target: Target): number {
  const slowestMs = Math.max(
    ...[...target.module.commands.declarations.values()].map(({ byteMs = 0 }) => byteMs),
  );
  return slowestMs <= wireMs(target) ? 0 : Math.ceil((slowestMs * (1 + MARGIN) - wireMs(target)) * 1000);
}

/** A program, framed for its link, as writes and delays. A packet is always a write of its own. */
export function scriptOf(program: Program, target: Target): Instruction[] {
  const { link } = target;
  const script: Instruction[] = [];
  let unsent: Uint8Array[] = [];
  const add = (...instructions: Instruction[]): void => {
    const bytes = concatBytes(unsent);
    if (bytes.length) script.push({ kind: 'data', bytes });
    unsent = [];
    script.push(...instructions);
  };
  for (const frame of link.frame(program)) {
    if (frame.rsLow) add({ kind: 'command', bytes: frame.bytes.subarray(0, 1) });
    unsent.push(frame.bytes.subarray(frame.rsLow ? 1 : 0));
    if (frame.acknowledgement) add();
    const sum = (key: 'waitMs' | 'pauseMs'): number =>
      frame.completes.reduce((total, step) => total + step[key], 0);
    // The next byte's own time on the wire is part of the pause.
    const pauseMs = sum('pauseMs') + sum('waitMs') * MARGIN - wireMs(target);
    if (pauseMs > 0) add({ kind: 'pause', microseconds: Math.ceil(pauseMs * 1000) });
    const milliseconds = Math.round(sum('waitMs') + holdAfter(frame));
    if (milliseconds > 0) add({ kind: 'wait', milliseconds });
  }
  add();
  return script;
}
