import { COMMON_FACES, LARGE, RomFace, SMALL } from '../../noritake/rom-faces';
import type { FontName } from '.';

/** Codes above 7Fh are assumed to follow Latin-1. */
export const FACES: Record<FontName, RomFace> = {
  ...COMMON_FACES,
  '5x7': new RomFace(SMALL, 'latin1'),
  '10x14': new RomFace(LARGE, 'latin1'),
  '7x15': new RomFace({ width: 7, height: 15 }, 'latin1'),
};
