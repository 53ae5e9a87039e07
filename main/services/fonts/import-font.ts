import type { ConversionPlan, ReadOptions } from '@shared/api/fonts';
import { assembleFont, naturalCell } from '@shared/fonts/assemble';
import type { Font, Glyph } from '@shared/project/assets';
import { startConversion } from './conversion';
import type { OpenFont } from './open-font';

/** A font with what the user should know about its conversion. */
export interface ImportedFont {
  font: Font;
  notes: string[];
  taken: ConversionPlan['taken'];
}

/** Converts in one go, in the font's own cell unless told another. */
export function importFont(source: OpenFont, options: ReadOptions = {}, cellOf = naturalCell): ImportedFont {
  const { plan, next } = startConversion(source, options);
  const glyphs: Glyph[] = [];
  for (let batch = next(); batch.length; batch = next()) glyphs.push(...batch);
  return { font: assembleFont(plan, glyphs, cellOf(plan, glyphs)), notes: plan.notes, taken: plan.taken };
}
