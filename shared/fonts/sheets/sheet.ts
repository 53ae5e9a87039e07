import { codePointsOf } from '../characters';

/**
 * Glyphs drawn as text. Each band names its characters and then shows them side by side, a space apart.
 * Projects refer to these fonts by id, so a released glyph's dots must never change.
 */
export type Sheet = readonly (readonly [characters: string, drawing: string])[];

/** Each character's rows, by code point. */
export function readSheets(...sheets: Sheet[]): Map<number, string[]> {
  const glyphs = new Map<number, string[]>();
  for (const [characters, drawing] of sheets.flat()) {
    const lines = drawing
      .trim()
      .split('\n')
      .map((line) => line.trim().split(' '));
    codePointsOf(characters).forEach((code, column) => {
      glyphs.set(
        code,
        lines.map((line) => line[column] ?? ''),
      );
    });
  }
  return glyphs;
}
