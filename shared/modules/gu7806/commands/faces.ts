import { COMMON_FACES, LARGE, RomFace, SMALL } from '../../noritake/rom-faces';

/** The symbols of the HD44780's Japanese ROM, which the datasheet's "LCD compatible" fonts are taken to share. */
const extras = {
  0x7e: '→',
  0x7f: '←',
  0xdf: '°',
  0xe0: 'α',
  0xe1: 'ä',
  0xe2: 'β',
  0xe3: 'ε',
  0xe4: 'µ',
  0xe5: 'σ',
  0xe6: 'ρ',
  0xe8: '√',
  0xec: '¢',
  0xee: 'ñ',
  0xef: 'ö',
  0xf2: 'θ',
  0xf3: '∞',
  0xf4: 'Ω',
  0xf5: 'ü',
  0xf6: 'Σ',
  0xf7: 'π',
  0xfd: '÷',
  0xff: '█',
};

export const FACES = {
  ...COMMON_FACES,
  '5x7': new RomFace(SMALL, 'jis-x0201', { extras }),
  '10x14': new RomFace(LARGE, 'jis-x0201', { extras }),
};
