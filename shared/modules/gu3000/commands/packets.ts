import type { Frame } from '../../../protocol/link';
import type { Program } from '../../../protocol/program';
import { endsPacket, fillPackets } from '../../noritake/packets';

export const PACKET = { header: 0x02, footer: 0x03, longest: 128 } as const;
/** The answer to a good packet, where memory switch 51 asks for one. */
export const ACKNOWLEDGED = 0x06;
export const ALL_DISPLAYS = 0xff;

export const xorOf = (bytes: readonly number[]): number => bytes.reduce((check, byte) => check ^ byte, 0);

export function packetFrames(program: Program, address: number): Frame[] {
  const wrap = (data: readonly number[]) => {
    const bytes = [PACKET.header, address, data.length, ...data, PACKET.footer];
    return { bytes: Uint8Array.of(...bytes, xorOf(bytes)) };
  };
  return fillPackets(program, PACKET.longest, wrap, (step) => endsPacket(step) || step.pauseMs > 0);
}
