import type { Frame } from '../../../protocol/link';
import type { Program, Step } from '../../../protocol/program';

export const PACKET = { header: 0x02, footer: 0x03, longest: 32, accepted: 0x50, refused: 0x45 } as const;

export function sumOf(bytes: Uint8Array | readonly number[]): number {
  let sum = 0;
  for (const byte of bytes) sum = (sum + byte) & 0xff;
  return sum;
}

/** Whatever follows such a step must not travel with it. */
const endsPacket = (step: Step): boolean =>
  Boolean(step.holdMs || step.waitMs || step.reply || step.checkpoint);

/** Fills each packet, whatever the commands' boundaries. */
export function packetFrames(program: Program): Frame[] {
  const { header, footer, longest, accepted, refused } = PACKET;
  const frames: Frame[] = [];
  let data: number[] = [];
  let completes: Step[] = [];
  const flush = (): void => {
    if (data.length) {
      const bytes = Uint8Array.of(header, data.length, ...data, sumOf(data), footer);
      frames.push({ bytes, completes, acknowledgement: { accepted, refused } });
    } else if (completes.length) {
      frames.push({ bytes: new Uint8Array(), completes });
    }
    data = [];
    completes = [];
  };
  for (const step of program) {
    for (const byte of step.bytes) {
      if (data.length === longest) flush();
      data.push(byte);
    }
    completes.push(step);
    if (endsPacket(step)) flush();
  }
  flush();
  return frames;
}
