import type { ReadOptions } from '@shared/api/fonts';
import { UserError } from '@shared/base/errors';
import { LIMITS } from '@shared/base/limits';
import { glyphInk } from '@shared/fonts/glyph-bounds';
import type { Size } from '@shared/raster/rect';
import { startConversion } from './conversion';
import type { OpenFont } from './open-font';

/**
 * Characters that together do not fit the cell at the size of `options`, or none if all do. A glyph can be shifted
 * sideways, but all stand on one baseline.
 */
function findMisfits(font: OpenFont, options: ReadOptions, cell: Size): number[] {
  const { next } = startConversion(font, options);
  let [highest, lowest] = [
    { code: 0x20, y: 0 },
    { code: 0x20, y: 0 },
  ];
  for (let batch = next(); batch.length; batch = next()) {
    for (const glyph of batch) {
      const [{ code }, ink] = [glyph, glyphInk(glyph)];
      if (!ink) continue;
      if (ink.width > cell.width) return [code];
      if (ink.y < highest.y) highest = { code, y: ink.y };
      if (ink.y + ink.height > lowest.y) lowest = { code, y: ink.y + ink.height };
      if (lowest.y - highest.y > cell.height) return [highest.code, lowest.code];
    }
  }
  return [];
}

/**
 * The options with the size that their `fit` asks for. Hinting makes glyphs grow unevenly, so every size is tried
 * from the top; beginning with the characters that did not fit the last one, most are ruled out at once.
 */
export function withFittingSize(font: OpenFont, options: ReadOptions): ReadOptions {
  const { fit } = options;
  if (!fit || !font.info.scalable) return options;
  let suspects: number[] = [];
  for (let size: number = LIMITS.glyphSide; size >= 1; size--) {
    const trial = { ...options, size, kerning: false, first: String.fromCodePoint(...suspects) };
    try {
      suspects = findMisfits(font, trial, fit);
      if (!suspects.length) return { ...options, size };
    } catch (error) {
      // At this size a glyph is past what any font may hold. A fault of the file itself shows at the last size too.
      if (!(error instanceof UserError) || size === 1) throw error;
    }
  }
  throw new UserError(
    `At no size do the chosen characters fit ${fit.width}x${fit.height} dots.`,
    'Choose a larger cell or fewer characters.',
  );
}
