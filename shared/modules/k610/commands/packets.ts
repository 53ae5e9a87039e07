import type { Frame } from '../../../protocol/link';
import type { Program } from '../../../protocol/program';
import { fillPackets } from '../../noritake/packets';

export const PACKET = { header: 0x02, footer: 0x03, longest: 32, accepted: 0x50, refused: 0x45 } as const;

export function sumOf(bytes: Uint8Array | readonly number[]): number {
  let sum = 0;
  for (const byte of bytes) sum = (sum + byte) & 0xff;
  return sum;
}

export function packetFrames(program: Program): Frame[] {
  const { header, footer, longest, accepted, refused } = PACKET;
  return fillPackets(program, longest, (data) => ({
    bytes: Uint8Array.of(header, data.length, ...data, sumOf(data), footer),
    acknowledgement: { accepted, refused },
  }));
}
