import { identityOf, perModel } from '../../module-contract/family';
import type { Profile, UserCharacterBank } from '../../module-contract/profile';
import type { Size } from '../../raster/rect';
import {
  CELLS,
  DOUBLE_CELLS,
  FIRST_DOUBLE_USER_CODE,
  FIRST_USER_CODE,
  USER_CHARACTERS_PER_SIZE,
} from './commands/fonts';
import type { Gp1212Model } from './models';

function banks(sizes: readonly Size[], firstCode: number): UserCharacterBank[] {
  const codes = Array.from({ length: USER_CHARACTERS_PER_SIZE }, (_, slot) => firstCode + slot);
  return sizes.map((size) => ({ sizes: [size], codes }));
}

export const BRIGHTNESS_LEVELS = [0, 32, 45, 54, 79, 100];

export const profileOf = perModel((model: Gp1212Model): Profile => {
  const { usb, flash } = model;
  return {
    ...identityOf(model),
    brightnessLevels: BRIGHTNESS_LEVELS,
    // Not published: one USB report is the least that it can be.
    receiveBuffer: 64,
    serial: {
      defaultBaud: 9600,
      bauds: [9600, 19200, 38400],
      parities: ['none', 'even', 'odd'],
      flowControl: true,
    },
    usb,
    romFonts: [
      { id: '6x8', name: '6x8', cell: CELLS['6x8'] },
      { id: '8x16', name: '8x16, kanji 16x16', cell: CELLS['8x16'] },
      { id: '12x24', name: '12x24, kanji 24x24', cell: CELLS['12x24'] },
      { id: '16x32', name: '16x32, kanji 32x32', cell: CELLS['16x32'] },
    ],
    userCharacters: [
      ...banks(Object.values(CELLS), FIRST_USER_CODE),
      ...banks(Object.values(DOUBLE_CELLS), FIRST_DOUBLE_USER_CODE),
    ],
    flash,
  };
});
