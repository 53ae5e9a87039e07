import { identityOf } from '../../module-contract/family';
import type { Profile, RomFonts } from '../../module-contract/profile';
import type { K610Model } from './models';

export const BRIGHTNESS_LEVELS = [0, 14, 29, 43, 57, 71, 86, 100];

const BASIC_FONTS = ['5x7', '5x5', '10x14'];

const ROM_FONTS: RomFonts = [
  { id: '5x7', name: '5×7', cell: { width: 6, height: 8 } },
  { id: '5x5', name: '5×5 capitals', cell: { width: 6, height: 6 } },
  { id: '7x15', name: '7×15', cell: { width: 8, height: 16 } },
  { id: '10x14', name: '10×14', cell: { width: 11, height: 15 } },
  { id: '5x7-cyrillic', name: '5×7 Cyrillic', cell: { width: 6, height: 8 } },
  { id: '10x14-cyrillic', name: '10×14 Cyrillic', cell: { width: 11, height: 15 } },
];

export const hasFont = ({ firmware }: K610Model, id: string): boolean =>
  firmware.windows || BASIC_FONTS.includes(id);

export function profileOf(model: K610Model): Profile {
  const { receiveBuffer, defaultBaud, bauds, macroBytes } = model.firmware;
  return {
    ...identityOf(model),
    brightnessLevels: BRIGHTNESS_LEVELS,
    receiveBuffer,
    serial: {
      defaultBaud,
      bauds,
      parities: ['none', 'even'],
      flowControl: false,
      ...(receiveBuffer === 1 && { alwaysPaced: true }),
    },
    romFonts: [ROM_FONTS[0], ...ROM_FONTS.slice(1).filter((font) => hasFont(model, font.id))],
    userCharacters: [],
    ...(macroBytes > 0 && { flash: { sectors: 0, sectorBytes: 0, macroBytes } }),
  };
}
