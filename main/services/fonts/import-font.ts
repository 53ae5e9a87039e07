import type { ReadOptions } from '@shared/api/fonts';
import { assembleFont } from '@shared/fonts/assemble';
import type { Font, Glyph } from '@shared/project/assets';
import { startConversion } from './conversion';
import type { OpenFont } from './open-font';

/** A font with what the user should know about its conversion. */
export interface ImportedFont {
  font: Font;
  notes: string[];
}

/** Converts in one go, in the font's own cell. */
export function importFont(source: OpenFont, options: ReadOptions = {}): ImportedFont {
  const { plan, next } = startConversion(source, options);
  const glyphs: Glyph[] = [];
  for (let batch = next(); batch.length; batch = next()) glyphs.push(...batch);
  return { font: assembleFont(plan, glyphs), notes: plan.notes };
}
