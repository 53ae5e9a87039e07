import type { Profile } from '../../module-contract/profile';

export const USER_CHARACTER = { width: 5, height: 7 } as const;
export const USER_CODES = [0, 1, 2, 3, 4, 5, 6, 7];

/** The character mode's visible grid, and one cell of it in dots. */
export const TEXT_GRID = { columns: 16, lines: 2, cell: { width: 7, height: 8 } } as const;

export const profile: Profile = {
  id: 'gu112x16g-7806ac',
  name: 'GU112X16G-7806AC',
  maker: 'Noritake Itron',
  summary: 'Stands in for a 16×2 HD44780 LCD, with 8 user characters and graphics on top.',
  width: 112,
  height: 16,
  dotSize: { width: 0.33, height: 0.575 },
  dotPitch: { width: 0.47, height: 0.725 },
  brightnessLevels: [25, 50, 75, 100],
  receiveBuffer: 1,
  serial: { defaultBaud: 9600, bauds: [9600, 19200, 38400], parities: ['none'], flowControl: false },
  romFonts: [
    { id: '5x7', name: '5×7 with katakana', cell: { width: 6, height: 8 } },
    { id: '5x5', name: '5×5 proportional capitals', cell: { width: 6, height: 6 } },
    { id: '10x14', name: '10×14 with katakana', cell: { width: 11, height: 15 } },
    { id: '5x7-cyrillic', name: '5×7 Cyrillic', cell: { width: 6, height: 8 } },
    { id: '10x14-cyrillic', name: '10×14 Cyrillic', cell: { width: 11, height: 15 } },
  ],
  userCharacters: [{ sizes: [USER_CHARACTER], codes: USER_CODES }],
};
