import type { Profile, UserCharacterBank } from '../../module-contract/profile';
import type { Size } from '../../raster/rect';
import {
  CELLS,
  DOUBLE_CELLS,
  FIRST_DOUBLE_USER_CODE,
  FIRST_USER_CODE,
  USER_CHARACTERS_PER_SIZE,
} from './fonts';
import { GLASS, MACRO_BYTES, SECTOR_BYTES, SECTORS } from './layout';

function banks(sizes: readonly Size[], firstCode: number): UserCharacterBank[] {
  const codes = Array.from({ length: USER_CHARACTERS_PER_SIZE }, (_, slot) => firstCode + slot);
  return sizes.map((size) => ({ sizes: [size], codes }));
}

export const profile: Profile = {
  id: 'gp1212a02a',
  name: 'GP1212A02A',
  maker: 'Futaba',
  summary: 'USB or RS-232, with picture flash, a boot macro, a clock and Japanese fonts.',
  width: GLASS.width,
  height: GLASS.height,
  dotSize: { width: 0.35, height: 0.35 },
  dotPitch: { width: 0.45, height: 0.45 },
  brightnessLevels: [0, 32, 45, 54, 79, 100],
  // Not published: one USB report is the least that it can be.
  receiveBuffer: 64,
  serial: {
    defaultBaud: 9600,
    bauds: [9600, 19200, 38400],
    parities: ['none', 'even', 'odd'],
    flowControl: true,
  },
  // The datasheet gives both product ids.
  usb: { vendorId: 0x1008, productIds: [0x1015, 0x1013] },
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
  flash: { sectors: SECTORS, sectorBytes: SECTOR_BYTES, macroBytes: MACRO_BYTES },
};
