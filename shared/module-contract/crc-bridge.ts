// What the bridge sketches have in common: each answers a question with the CRC of what it has passed on.
import type { Confirmation } from './conversation';

/** The CRC of all since the last such answer follows, high byte first. */
const IN_STEP = 0x06;
/** The question's bytes went by inside another command. */
export const OUT_OF_STEP = 0x15;
export const CRC_START = 0xffff;
export const CRC_REPLY = { length: 3, timeoutMs: 1000 };
/** The slowest of the usual bootloaders, and then the module's own start. */
export const START_UP_MS = 2500;

/** CRC-16/CCITT-FALSE. */
export function addToCrc(crc: number, byte: number): number {
  let next = crc ^ (byte << 8);
  for (let bit = 0; bit < 8; bit++) next = ((next << 1) ^ (next & 0x8000 ? 0x1021 : 0)) & 0xffff;
  return next;
}

export const crcAnswer = (crc: number): number[] => [IN_STEP, crc >> 8, crc & 0xff];

export const hasCrcAnswer = (heard: Uint8Array): boolean =>
  heard.subarray(0, -2).includes(IN_STEP) || (heard.includes(OUT_OF_STEP) && !heard.includes(IN_STEP));

/** A picture that happens to hold the question's bytes may draw an answer of its own, ahead of ours. */
export const judgeCrc: Confirmation['judge'] = (reply, sent) => {
  const start = reply.findIndex((byte) => byte !== OUT_OF_STEP);
  const [mark = IN_STEP, high = 0, low] = start < 0 ? [] : reply.subarray(start);
  if (mark !== IN_STEP) return 'wrong';
  if (low === undefined) return 'incomplete';
  return high * 256 + low === sent.reduce(addToCrc, CRC_START) ? 'right' : 'wrong';
};
