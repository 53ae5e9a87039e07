import { speaksOfFont } from '../read/says-font';
import { fontDeclarations } from './declarations';
import { findIndexedTables } from './indexed-tables';
import { findPlainTables } from './plain-tables';
import { findU8g2Fonts } from './u8g2';

/** The names of the arrays that hold fonts, and would be noise as pictures. */
export function fontArrays(source: string, fileName: string): Set<string> {
  if (!speaksOfFont(source, fileName)) return new Set();
  const all = fontDeclarations(source);
  // The frames of a counter look like digits too, so a plain table must also be called a font.
  const tables = all.filter(({ name }) => speaksOfFont(name, fileName));
  const fonts = [...findU8g2Fonts(all), ...findIndexedTables(all), ...findPlainTables(tables, false)];
  const gfxParts = all.filter(({ type }) => /\bGFXfont\b/.test(type)).flatMap(({ references }) => references);
  return new Set([...gfxParts, ...fonts.map(({ name }) => name)]);
}
