import { codePointsOf } from '@shared/fonts/characters';
import { Bitmap } from '@shared/raster/bitmap';

/** A shape that no built-in character has: the top row lit, and the code point's bits under it. */
export const markOf = (character: string, width: number, height: number) =>
  Bitmap.from(
    width,
    height,
    (x, y) => y === 0 || (character.codePointAt(0)! >> (((y - 1) * width + x) % 16)) & 1,
  );

/** A downloaded font of such shapes. */
export function markedFont(characters: string, [width, height]: readonly [number, number], more = {}) {
  const glyphs = codePointsOf(characters).map((code) => ({
    code,
    left: 0,
    top: 0,
    advance: width + 1,
    rows: markOf(String.fromCodePoint(code), width, height).toRows(),
  }));
  return { id: 'own', name: 'Own', width, height, baseline: height, download: true, glyphs, ...more };
}
