// What firmware/bridge/gu120x32-bridge adds to the module's own protocol.

const ascii = (text: string): Uint8Array => Uint8Array.from(text, (character) => character.charCodeAt(0));

export const GREETING = ascii('Glowdot bridge\r\n');
export const STALLED = ascii('BUSY stays high\r\n');
/** A block that ORs two zeros, so it is harmless behind a sketch that does not know it. */
export const QUESTION = Uint8Array.of(0x01, 0x47, 0x00, 0x00, 0x00, 0x02, 0x4f, 0x00, 0x00);
/** The CRC of all that the module has taken since the last such answer follows, high byte first. */
export const IN_STEP = 0x06;
/** The question's bytes went by inside another block. */
export const OUT_OF_STEP = 0x15;
export const CRC_START = 0xffff;

/** CRC-16/CCITT-FALSE. */
export function addToCrc(crc: number, byte: number): number {
  let next = crc ^ (byte << 8);
  for (let bit = 0; bit < 8; bit++) next = ((next << 1) ^ (next & 0x8000 ? 0x1021 : 0)) & 0xffff;
  return next;
}
