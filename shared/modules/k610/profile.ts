import type { Profile } from '../../module-contract/profile';
import type { K610Model } from './models';

export const BRIGHTNESS_LEVELS = [0, 14, 29, 43, 57, 71, 86, 100];

export function profileOf(model: K610Model): Profile {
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
}
