import { lazy } from '../base/lazy';
import type { Glyph } from '../project/assets';
import type { Typeface } from '../project/typeface';
import { GALMURI_HEIGHT, galmuriCodes, galmuriRows } from './galmuri';
import { rows5x5, rows5x7, rows7x8, rowsOfDigits, type RowsByCode } from './small-fonts';
import { UNIFONT_HEIGHT, unifontCodes, unifontRows } from './unifont';

export interface BundledFont extends Typeface {
  proportional: boolean;
  /** Travels with every copy and export of the font. */
  notice: string;
}

interface Source {
  codes(): Iterable<number>;
  rows(code: number): string[] | undefined;
  /** Unlit columns after each glyph. */
  gap: number;
}

const OWN_NOTICE = 'Drawn for Glowdot. Free to use, change and embed in any product, without attribution.';
export const UNIFONT_NOTICE =
  'Glyphs from UnifontEX by stgiga, based on GNU Unifont by Roman Czyborra, Paul Hardy and contributors. ' +
  'Licensed under the SIL Open Font License 1.1 (https://openfontlicense.org).';
const GALMURI_NOTICE =
  'Glyphs from Galmuri7, copyright (c) 2019-2025 Lee Minseo, with accented letters shortened to 8 dots. ' +
  'Licensed under the SIL Open Font License 1.1 (https://openfontlicense.org).';

const isVietnamese = (code: number): boolean => /[ƠơƯưẠ-ỹ]/.test(String.fromCodePoint(code));

function bundle(face: Omit<BundledFont, 'codes' | 'glyph'>, source: Source): BundledFont {
  const glyphs = new Map<number, Glyph>();
  const glyph = (code: number): Glyph | undefined => {
    const rows = glyphs.has(code) ? undefined : source.rows(code);
    if (rows) glyphs.set(code, { code, left: 0, top: 0, advance: (rows[0]?.length ?? 0) + source.gap, rows });
    return glyphs.get(code);
  };
  return { ...face, glyph, codes: lazy(() => [...source.codes()].sort((a, b) => a - b)) };
}

function drawn(glyphs: () => RowsByCode, gap = 1): Source {
  return { codes: () => glyphs().keys(), rows: (code) => glyphs().get(code), gap };
}

const fixed = { proportional: false, notice: OWN_NOTICE };
const proportional = { proportional: true, notice: OWN_NOTICE };

/** Part of the project format: a project names these by id, so their dots must never change. */
export const BUNDLED_FONTS: ReadonlyMap<string, BundledFont> = new Map([
  [
    'bundled:5x5',
    bundle({ name: 'Mini 5x5', width: 5, height: 5, baseline: 5, ...proportional }, drawn(rows5x5)),
  ],
  [
    'bundled:5x7',
    bundle({ name: 'Classic 5x7', width: 5, height: 7, baseline: 7, ...fixed }, drawn(rows5x7)),
  ],
  ['bundled:7x8', bundle({ name: 'Bold 7x8', width: 7, height: 8, baseline: 7, ...fixed }, drawn(rows7x8))],
  [
    'bundled:digits',
    bundle(
      { name: 'Large digits', width: 10, height: 16, baseline: 16, ...proportional },
      drawn(rowsOfDigits, 2),
    ),
  ],
  [
    'bundled:8',
    bundle(
      {
        name: 'Unicode 8',
        width: 8,
        height: GALMURI_HEIGHT,
        baseline: 7,
        proportional: true,
        notice: GALMURI_NOTICE,
      },
      { codes: galmuriCodes, rows: galmuriRows, gap: 0 },
    ),
  ],
  [
    'bundled:16',
    bundle(
      {
        name: 'Unicode 16',
        width: 16,
        height: UNIFONT_HEIGHT,
        baseline: 14,
        proportional: true,
        notice: UNIFONT_NOTICE,
        defersToFallback: isVietnamese,
      },
      { codes: unifontCodes, rows: unifontRows, gap: 0 },
    ),
  ],
]);
