import { inLanguage, languageCodes } from '../project/languages';
import type { Project } from '../project/project';
import type { Typeface } from '../project/typeface';
import { needsGlyph } from './blanks';
import { codePointsOf } from './characters';
import { ALPHABETS } from './generated/alphabets';
import { charactersUsed } from './usage';

export interface Coverage {
  total: number;
  /** Code points that the font lacks. */
  missing: number[];
}

export const KNOWN_LANGUAGES: readonly string[] = ALPHABETS.map(([code]) => code);

/** The letters that a language is written with, capitals included; none for one that is not known. */
export function alphabetOf(language: string): number[] {
  let names: string[];
  try {
    const { language: base, script = '' } = new Intl.Locale(language.replaceAll('_', '-')).maximize();
    names = [`${base}-${script}`, base];
  } catch {
    return [];
  }
  const [letters = ''] = names.flatMap((name) => ALPHABETS.find(([code]) => code === name)?.[1] ?? []);
  return codePointsOf(letters);
}

export function coverageOf(typeface: Typeface, codes: readonly number[]): Coverage {
  return { total: codes.length, missing: codes.filter((code) => !typeface.glyph(code)) };
}

/** What the screens show in a font, in each of the project's languages. A font needs no glyph for spaces. */
export function charactersByLanguage(project: Project, fontId: string): [string, number[]][] {
  return languageCodes(project).map((language) => [
    language,
    charactersUsed({ ...inLanguage(project, language), languages: [] }, fontId).filter(needsGlyph),
  ]);
}
