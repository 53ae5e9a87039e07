import type { Profile, RomFont } from '../../module-contract/profile';
import { BAND, type Size } from '../../raster/rect';
import type { Gu7000Model } from './models';

export const USER_WINDOWS = 4;
/** A built-in character without its spacing. */
export const GLYPH: Size = { width: 5, height: 7 };
export const BRIGHTNESS_LEVELS = [12.5, 25, 37.5, 50, 62.5, 75, 87.5, 100];
export const RECEIVE_BUFFER = 12;
/** In the power-up code page these join single and double box lines, so no letter or sign is hidden. */
export const DOWNLOAD_CODES = [
  0xb5, 0xb6, 0xb7, 0xb8, 0xbd, 0xbe, 0xc6, 0xc7, 0xd0, 0xd1, 0xd2, 0xd3, 0xd4, 0xd5, 0xd6, 0xd7,
];

/** Bytes in one column of memory, so also the scroll shift that moves the view one dot. */
export const bandsOf = ({ height }: Gu7000Model): number => height / BAND;
export const memoryBytesOf = (model: Gu7000Model): number => model.memoryWidth * bandsOf(model);
export const hiddenWidthOf = ({ memoryWidth, width }: Gu7000Model): number => memoryWidth - width;

export function romFontsOf(model: Gu7000Model): Profile['romFonts'] {
  const pitched = (id: string, width: number): RomFont => ({
    id,
    name: `5x7, ${Math.floor(model.width / width)} to a line`,
    cell: { width, height: BAND },
  });
  return [pitched('5x7', 6), pitched('5x7-wide', 7)];
}

export function profileOf(model: Gu7000Model): Profile {
  const { id, name, maker, summary, width, height, dotSize, dotPitch } = model;
  return {
    id,
    name,
    maker,
    summary,
    width,
    height,
    dotSize,
    dotPitch,
    brightnessLevels: BRIGHTNESS_LEVELS,
    receiveBuffer: RECEIVE_BUFFER,
    serial: {
      defaultBaud: 38400,
      bauds: [9600, 19200, 38400, 115200],
      parities: ['none'],
      flowControl: true,
    },
    romFonts: romFontsOf(model),
    userCharacters: [{ sizes: [GLYPH, { width: 7, height: BAND }], codes: DOWNLOAD_CODES }],
  };
}
