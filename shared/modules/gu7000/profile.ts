import { identityOf, perModel } from '../../module-contract/family';
import type { RomFonts, Profile, RomFont } from '../../module-contract/profile';
import { BAND, type Point, type Size } from '../../raster/rect';
import { LARGE_FONTS } from '../noritake/gu-series/large-fonts';
import type { Gu7000Model } from './models';
import { hiddenWidthOf } from '../noritake/gu-series/display';

/** A built-in character without its spacing. */
export const GLYPH: Size = { width: 5, height: 7 };
/** The download character that fills its cell. */
export const FULL_GLYPH: Size = { width: 7, height: BAND };
/** A one-byte character of the large fonts. A two-byte one is twice as wide. */
export const LARGE_CELL: Size = { width: 8, height: 16 };
export const BRIGHTNESS_LEVELS = [12.5, 25, 37.5, 50, 62.5, 75, 87.5, 100];

const RECEIVE_BUFFERS = { original: 12, b: 60, futaba: 255 };

const codesFrom = (first: number, end: number): number[] =>
  Array.from({ length: end - first }, (_, index) => first + index);

/** In the power-up code page these join single and double box lines, so no letter or sign is hidden. */
const NORITAKE_CODES = [0xb5, 0xb6, 0xb7, 0xb8, 0xbd, 0xbe, 0xc6, 0xc7, ...codesFrom(0xd0, 0xd8)];
/** The first 16 are box lines too. The others are in sets that are selected only while they are printed. */
const FUTABA_CODES = [...codesFrom(0xc0, 0x100), ...codesFrom(0x20, 0xc0)];

export const isFutaba = ({ controller }: Gu7000Model): boolean => controller === 'futaba';
export const downloadCodesOf = (model: Gu7000Model): readonly number[] =>
  isFutaba(model) ? FUTABA_CODES : NORITAKE_CODES;
export const narrowDownloadOf = (model: Gu7000Model): Size =>
  isFutaba(model) ? { ...GLYPH, height: BAND } : GLYPH;
export const mostMagnifiedOf = (model: Gu7000Model): Point => ({ x: 4, y: isFutaba(model) ? 4 : 2 });

export const tallerChoices = (model: Gu7000Model): number[] =>
  Array.from({ length: mostMagnifiedOf(model).y }, (_, index) => index + 1);

/** Enough lies beyond the glass to scroll through. */
export const hasHiddenArea = (model: Gu7000Model): boolean => hiddenWidthOf(model) >= BAND;

/** The row of its band in which a 5x7 glyph starts. Only on 16-high glass does the lower line stand a dot lower. */
export const glyphRowOf = ({ height }: Gu7000Model, band: number): number =>
  Number(height === 16 && band === 1);

export const romFontsOf = perModel((model: Gu7000Model): RomFonts => {
  const pitched = (id: string, width: number): RomFont => ({
    id,
    name: `5x7, ${Math.floor(model.width / width)} to a line`,
    cell: { width, height: BAND },
  });
  const large = model.largeFonts ? LARGE_FONTS : [];
  return [
    pitched('5x7', 6),
    pitched('5x7-wide', 7),
    ...large.map(({ id, language }) => ({ id, name: `8x16, ${language} 16x16`, cell: LARGE_CELL })),
  ];
});

export const profileOf = perModel((model: Gu7000Model): Profile => {
  return {
    ...identityOf(model),
    brightnessLevels: BRIGHTNESS_LEVELS,
    receiveBuffer: RECEIVE_BUFFERS[model.controller],
    serial: {
      defaultBaud: 38400,
      bauds: [9600, 19200, 38400, 115200],
      parities: ['none'],
      flowControl: true,
    },
    romFonts: romFontsOf(model),
    userCharacters: [{ sizes: [narrowDownloadOf(model), FULL_GLYPH], codes: downloadCodesOf(model) }],
  };
});
