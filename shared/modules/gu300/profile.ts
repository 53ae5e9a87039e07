import type { Profile } from '../../module-contract/profile';
import type { Size } from '../../raster/rect';

/** A built-in character, which stands at the top left of its cell. */
export const GLYPH: Size = { width: 5, height: 7 };
/** A character's cell, spacing included. */
export const CELL: Size = { width: 6, height: 8 };

export const profile: Profile = {
  id: 'gu120x32-300',
  name: 'GU120X32-300',
  maker: 'Noritake Itron',
  summary: 'Two refresh RAMs and four write modes; parallel only, reached through a serial bridge.',
  width: 120,
  height: 32,
  dotSize: { width: 0.45, height: 0.5 },
  dotPitch: { width: 0.6, height: 0.65 },
  // Fifteen steps whose levels are not published; a sister module's driver counts them in sixteenths.
  brightnessLevels: Array.from({ length: 15 }, (_, index) => ((index + 2) * 100) / 16),
  // The buffer and the serial port are those of firmware/gu120x32-bridge.
  receiveBuffer: 512,
  serial: {
    defaultBaud: 115200,
    bauds: [9600, 19200, 38400, 57600, 115200],
    parities: ['none'],
    flowControl: true,
  },
  romFonts: [{ id: '5x7', name: '5x7', cell: CELL }],
  userCharacters: [],
};
