import type { FontFace } from '@julusian/freetype2';
import type { Font } from '@shared/project/assets';
import { readPairs } from './gpos';
import { attempt, type Library } from './library';

/** Every pair is looked up, so the work grows with the square of this. */
const MOST_KERNED = 400;
const KERNED = /[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\d\p{P}]/u;

export type Kerning = NonNullable<Font['kerning']>;

/** The pairs among `codes` that come to a dot or more at `size`, from GPOS or else from the older `kern` table. */
export function readKerning(
  library: Library,
  font: FontFace,
  gpos: Uint8Array | undefined,
  { codes, size }: { codes: readonly number[]; size: number },
): Kerning {
  const glyphs = codes
    .filter((code) => KERNED.test(String.fromCodePoint(code)))
    .slice(0, MOST_KERNED)
    .map((code) => ({ code, index: font.getCharIndex(code) ?? 0 }));
  const { unitsPerEM } = font.properties();
  const pairsBy = (unitsOf: (left: number, right: number) => number): Kerning =>
    glyphs.flatMap((left) =>
      glyphs.flatMap((right): Kerning => {
        const dots = Math.trunc((unitsOf(left.index, right.index) * size) / unitsPerEM);
        return dots && Math.abs(dots) <= size ? [[left.code, right.code, dots]] : [];
      }),
    );
  return attempt('its kerning', () => {
    const modern = gpos ? pairsBy(readPairs(gpos)) : [];
    if (modern.length || !font.properties().faceFlags.kerning) return modern;
    return pairsBy(
      (left, right) => Object.values(font.getKerning(left, right, library.KerningMode.UNSCALED))[0] ?? 0,
    );
  });
}
