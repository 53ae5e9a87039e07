import type { Frame } from '../../protocol/link';
import type { Program, Step } from '../../protocol/program';

/** Whatever follows such a step must not travel with it. */
export const endsPacket = (step: Step): boolean =>
  Boolean(step.holdMs || step.waitMs || step.reply || step.checkpoint);

/** Fills each packet, whatever the commands' boundaries. */
export function fillPackets(
  program: Program,
  longest: number,
  wrap: (data: readonly number[]) => Omit<Frame, 'completes'>,
  isLast = endsPacket,
): Frame[] {
  const frames: Frame[] = [];
  let data: number[] = [];
  let completes: Step[] = [];
  const flush = (): void => {
    if (data.length) frames.push({ ...wrap(data), completes });
    else if (completes.length) frames.push({ bytes: new Uint8Array(), completes });
    data = [];
    completes = [];
  };
  for (const step of program) {
    for (const byte of step.bytes) {
      if (data.length === longest) flush();
      data.push(byte);
    }
    completes.push(step);
    if (isLast(step)) flush();
  }
  flush();
  return frames;
}
