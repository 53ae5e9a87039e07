// What firmware/bridge/gu120x32-bridge adds to the module's own protocol.

const ascii = (text: string): Uint8Array => Uint8Array.from(text, (character) => character.charCodeAt(0));

export const GREETING = ascii('Glowdot bridge\r\n');
export const STALLED = ascii('BUSY stays high\r\n');
/** A block that ORs two zeros, so it is harmless behind a sketch that does not know it. */
export const QUESTION = Uint8Array.of(0x01, 0x47, 0x00, 0x00, 0x00, 0x02, 0x4f, 0x00, 0x00);
