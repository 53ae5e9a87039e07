// What firmware/bridge/gp1287-bridge makes of serial bytes.

export const GREETING = new TextEncoder().encode('Glowdot SPI bridge\r\n');

/** Twice, it stands for itself; it is rare in pictures. Otherwise one of the letters below follows it. */
export const ESCAPE = 0xd6;
/** Chip select rises. */
export const END = 0x45;
/** An unfinished transaction is given up. */
export const ABANDON = 0x58;
/** The same, and the bridge answers with its CRC. */
export const QUESTION = 0x3f;

/** A transaction waits in the bridge until it ends or outgrows this, so that the tube never gets part of a setting. */
export const HELD_BYTES = 16;
