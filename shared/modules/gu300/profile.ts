import { identityOf } from '../../module-contract/family';
import type { Profile } from '../../module-contract/profile';
import type { Size } from '../../raster/rect';
import { CELL, type Gu300Model } from './models';

/** A built-in character, which stands at the top left of its cell. */
export const GLYPH: Size = { width: 5, height: 7 };

/** Fifteen steps whose levels are not published; a sister module's driver counts them in sixteenths. */
export const BRIGHTNESS_LEVELS = Array.from({ length: 15 }, (_, index) => ((index + 2) * 100) / 16);

export function profileOf(model: Gu300Model): Profile {
  return {
    ...identityOf(model),
    brightnessLevels: BRIGHTNESS_LEVELS,
    // The buffer and the serial port are those of firmware/bridge/gu120x32-bridge.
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
}
