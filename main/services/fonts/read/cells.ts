import type { Face, SourceGlyph } from './source';

/** A glyph of a font that stores whole cells and no baseline. */
export interface Cell {
  code: number;
  advance: number;
  rows(): string[];
}

/** They stand on the baseline: H, E, L and 1. */
const STANDING = [0x48, 0x45, 0x4c, 0x31];
/** The space, and the ideographic one of Shift-JIS. */
const SPACES = [0x20, 0x8140];

/** Blank cells are gaps in the set, and are left out. */
export function cellFace<Own extends Cell>(
  cells: readonly Own[],
  height: number,
  isBlank = (cell: Own): boolean => !cell.rows().some((row) => row.includes('#')),
): Pick<Face, 'ascent' | 'descent' | 'glyphs'> {
  const kept = cells.filter((cell) => SPACES.includes(cell.code) || !isBlank(cell));
  const [standing] = STANDING.flatMap((wanted) => kept.find(({ code }) => code === wanted) ?? []);
  const ascent =
    (standing
      ?.rows()
      .map((row) => row.includes('#'))
      .lastIndexOf(true) ?? -1) + 1 || height;
  const glyphs = kept.map(({ code, advance, rows }): SourceGlyph => ({
    code,
    label: `0x${code.toString(16)}`,
    read: () => ({ left: 0, top: -ascent, advance, rows: rows() }),
  }));
  return { ascent, descent: height - ascent, glyphs };
}
