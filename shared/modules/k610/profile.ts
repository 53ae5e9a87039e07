import type { Profile } from '../../module-contract/profile';

export const profile: Profile = {
  id: 'gu112x16g-k610a7',
  name: 'GU112X16G-K610A7',
  maker: 'Noritake Itron',
  summary: 'Two windows that flash, wipe and scroll, with patterns, fades and a checksum.',
  width: 112,
  height: 16,
  dotSize: { width: 0.33, height: 0.575 },
  dotPitch: { width: 0.47, height: 0.725 },
  brightnessLevels: [0, 14, 29, 43, 57, 71, 86, 100],
  receiveBuffer: 256,
  serial: {
    defaultBaud: 9600,
    bauds: [9600, 19200, 38400, 76800],
    parities: ['none', 'even'],
    flowControl: false,
  },
  romFonts: [
    { id: '5x7', name: '5×7', cell: { width: 6, height: 8 } },
    { id: '5x5', name: '5×5 capitals', cell: { width: 6, height: 6 } },
    { id: '7x15', name: '7×15', cell: { width: 8, height: 16 } },
    { id: '10x14', name: '10×14', cell: { width: 11, height: 15 } },
    { id: '5x7-cyrillic', name: '5×7 Cyrillic', cell: { width: 6, height: 8 } },
    { id: '10x14-cyrillic', name: '10×14 Cyrillic', cell: { width: 11, height: 15 } },
  ],
  userCharacters: [],
};
