import type * as FreeType from '@julusian/freetype2';
import { messageOf } from '@shared/base/errors';
import { FontFault } from '../read/source';

export type Library = typeof FreeType;

/** FreeType measures in 64ths of a dot. */
export const UNITS = 64;

export async function loadLibrary(): Promise<Library> {
  try {
    const loaded: Library & { default?: Library } = await import('@julusian/freetype2');
    return loaded.default ?? loaded;
  } catch (error) {
    throw new FontFault(
      `FreeType does not load on this computer (${messageOf(error).split('\n', 1).join('')})`,
      'Install Glowdot again, or convert the font to BDF.',
    );
  }
}

export function attempt<Result>(subject: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof FontFault ? error : new FontFault(`${subject} is damaged (${messageOf(error)})`);
  }
}

/** The em may be a fraction of a dot long, which only unhinted glyphs follow. */
export function setSize(font: FreeType.FontFace, size: number): void {
  if (Number.isInteger(size)) return font.setPixelSizes(0, size);
  // The binding takes whole points only, so the fraction goes into the resolution.
  const dotsPerInch = Math.round(72 * size);
  font.setCharSize(0, 1, dotsPerInch, dotsPerInch);
}
