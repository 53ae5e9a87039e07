import { identityOf, perModel } from '../../module-contract/family';
import type { Profile } from '../../module-contract/profile';
import type { Gu7806Model } from './models';

export const USER_CHARACTER = { width: 5, height: 7 } as const;
export const USER_CODES = [0, 1, 2, 3, 4, 5, 6, 7];

export const BRIGHTNESS_LEVELS = [25, 50, 75, 100];

export const profileOf = perModel((model: Gu7806Model): Profile => ({
  ...identityOf(model),
  brightnessLevels: BRIGHTNESS_LEVELS,
  receiveBuffer: 1,
  serial: {
    defaultBaud: 9600,
    bauds: [9600, 19200, 38400],
    parities: ['none'],
    flowControl: false,
    alwaysPaced: true,
  },
  romFonts: [
    { id: '5x7', name: '5×7 with katakana', cell: { width: 6, height: 8 } },
    { id: '5x5', name: '5×5 proportional capitals', cell: { width: 6, height: 6 } },
    { id: '10x14', name: '10×14 with katakana', cell: { width: 11, height: 15 } },
    { id: '5x7-cyrillic', name: '5×7 Cyrillic', cell: { width: 6, height: 8 } },
    { id: '10x14-cyrillic', name: '10×14 Cyrillic', cell: { width: 11, height: 15 } },
  ],
  userCharacters: [{ sizes: [USER_CHARACTER], codes: USER_CODES }],
}));
