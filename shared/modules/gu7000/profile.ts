import type { Profile } from '../../module-contract/profile';
import type { Size } from '../../raster/rect';

/** Columns of display memory. Those past the glass are the hidden area. */
export const MEMORY_WIDTH = 512;
export const USER_WINDOWS = 4;
/** A built-in character without its spacing. */
export const GLYPH: Size = { width: 5, height: 7 };

export const profile: Profile = {
  id: 'gu112x16g-7002',
  name: 'GU112X16G-7002',
  maker: 'Noritake Itron',
  summary: 'Hardware scroll through a 512-dot memory, four windows and 16 download characters.',
  width: 112,
  height: 16,
  dotSize: { width: 0.33, height: 0.575 },
  dotPitch: { width: 0.47, height: 0.725 },
  brightnessLevels: [12.5, 25, 37.5, 50, 62.5, 75, 87.5, 100],
  receiveBuffer: 12,
  serial: { defaultBaud: 38400, bauds: [9600, 19200, 38400, 115200], parities: ['none'], flowControl: true },
  romFonts: [
    { id: '5x7', name: '5x7, 18 to a line', cell: { width: 6, height: 8 } },
    { id: '5x7-wide', name: '5x7, 16 to a line', cell: { width: 7, height: 8 } },
  ],
  userCharacters: [
    {
      sizes: [GLYPH, { width: 7, height: 8 }],
      // In the power-up code page these join single and double box lines, so no letter or sign is hidden.
      codes: [0xb5, 0xb6, 0xb7, 0xb8, 0xbd, 0xbe, 0xc6, 0xc7, 0xd0, 0xd1, 0xd2, 0xd3, 0xd4, 0xd5, 0xd6, 0xd7],
    },
  ],
};
