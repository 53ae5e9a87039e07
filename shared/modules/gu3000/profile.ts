import { identityOf, perModel } from '../../module-contract/family';
import type { FlashCapacity, Profile, RomFont } from '../../module-contract/profile';
import type { Point } from '../../raster/rect';
import { LARGE_FONTS } from '../noritake/gu-series/large-fonts';
import { FONT_SIZES, FONTS, USER_CODES, type FontSize } from './commands/fonts';
import type { Gu3000Model } from './models';

export const BRIGHTNESS_LEVELS = [0, 12.5, 25, 37.5, 50, 62.5, 75, 87.5, 100];

export const PICTURE_RAM_BYTES = 0x1000;
export const BASE_FLASH_BYTES = 0x8000;
export const BLOCK_BYTES = 0x10000;
export const MACRO_SLOTS = 4;
export const MACRO_SLOT_BYTES = 0x1000;
export const MACRO_BYTES = MACRO_SLOTS * MACRO_SLOT_BYTES;

/** Sector 1 is the base flash, and the others are the blocks of the extension. Each starts 64 KB after the last. */
export const capacityOf = ({ isB }: Gu3000Model): FlashCapacity => ({
  sectors: isB ? 5 : 1,
  sectorBytes: BLOCK_BYTES,
  firstSectorBytes: BASE_FLASH_BYTES,
  macroBytes: MACRO_BYTES,
});

export const mostMagnifiedOf = ({ height }: Gu3000Model): Point => ({ x: 4, y: Math.min(4, height / 16) });

const fontSizesOf = ({ height }: Gu3000Model): FontSize[] =>
  FONT_SIZES.filter((size) => FONTS[size].height <= height);

const cellOf = (size: FontSize): RomFont['cell'] => ({
  width: FONTS[size].width,
  height: FONTS[size].height,
});

function romFontsOf(model: Gu3000Model): Profile['romFonts'] {
  const named = (id: FontSize): RomFont => ({ id, name: id, cell: cellOf(id) });
  return [
    named('6x8'),
    ...LARGE_FONTS.map(({ id, language }) => ({ id, name: `8x16, ${language} 16x16`, cell: cellOf('8x16') })),
    ...fontSizesOf(model).slice(2).map(named),
  ];
}

export const profileOf = perModel((model: Gu3000Model): Profile => ({
  ...identityOf(model),
  brightnessLevels: BRIGHTNESS_LEVELS,
  receiveBuffer: 256,
  serial: {
    defaultBaud: 38400,
    bauds: [4800, 9600, 19200, 38400, 57600, 115200],
    parities: ['none', 'even', 'odd'],
    flowControl: true,
  },
  romFonts: romFontsOf(model),
  userCharacters: fontSizesOf(model).map((size) => ({ sizes: [cellOf(size)], codes: USER_CODES })),
  flash: capacityOf(model),
}));
