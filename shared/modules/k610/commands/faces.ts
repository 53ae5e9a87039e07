import { COMMON_FACES, faceName, LARGE, RomFace, SMALL } from '../../noritake/rom-faces';
import type { K610Model } from '../models';
import { hasFont } from '../profile';
import type { FontName } from './windows';

/** Codes above 7Fh are assumed to follow Latin-1. */
export const FACES: Record<FontName, RomFace> = {
  ...COMMON_FACES,
  '5x7': new RomFace(SMALL, 'latin1'),
  '10x14': new RomFace(LARGE, 'latin1'),
  '7x15': new RomFace({ width: 7, height: 15 }, 'latin1'),
};

/** The font that an element names, or the 5x7 one if this module lacks it. */
export const fontOf = (model: K610Model, romFont: string): FontName =>
  hasFont(model, romFont) ? faceName(FACES, romFont) : '5x7';
