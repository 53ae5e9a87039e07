import { decodeCharacter, encodeCharacter } from '../../../fonts/code-pages';
import type { Size } from '../../../raster/rect';

/** The cell of a single-byte character. */
export const CELLS = {
  '6x8': { width: 6, height: 8 },
  '8x16': { width: 8, height: 16 },
  '12x24': { width: 12, height: 24 },
  '16x32': { width: 16, height: 32 },
} as const satisfies Record<string, Size>;

/** The cell of a double-byte character. The 6x8 font has none. */
export const DOUBLE_CELLS = {
  '16x16': { width: 16, height: 16 },
  '24x24': { width: 24, height: 24 },
  '32x32': { width: 32, height: 32 },
} as const satisfies Record<string, Size>;

export type FontSize = keyof typeof CELLS;
export type DoubleSize = keyof typeof DOUBLE_CELLS;

export const USER_CHARACTERS_PER_SIZE = 16;

/**
 * Every documented single-byte code has a character, so user characters take the ones that Japanese
 * terminals have long done without: half-width punctuation and small kana.
 */
export const FIRST_USER_CODE = 0xa1;
/** A row that Shift-JIS leaves empty. */
export const FIRST_DOUBLE_USER_CODE = 0x8540;

export function sizeName({ width, height }: Size): string {
  return `${width}x${height}`;
}

export function isFontSize(name: string): name is FontSize {
  return Object.hasOwn(CELLS, name);
}

export function isLeadByte(code: number): boolean {
  return (code >= 0x81 && code <= 0x9f) || (code >= 0xe0 && code <= 0xfc);
}

export function isTrailByte(code: number): boolean {
  return code >= 0x40 && code <= 0xfc && code !== 0x7f;
}

/** The cell of a character in a font. */
export function cellOf(font: FontSize, code: number): Size {
  const cell = CELLS[font];
  return code > 0xff ? { width: 2 * cell.width, height: cell.height } : cell;
}

const LAST_CODE = 0xeaa4;

/** Single bytes follow JIS X 0201, in which 5Ch is a yen sign. */
export function codePointOf(code: number): number | undefined {
  if (code > LAST_CODE) return undefined;
  return decodeCharacter(code > 0xff ? 'shift-jis' : 'jis-x0201', code);
}

export function codeOf(font: FontSize, codePoint: number): number | undefined {
  const single = encodeCharacter('jis-x0201', codePoint);
  if (single !== undefined || font === '6x8') return single;
  const double = encodeCharacter('shift-jis', codePoint) ?? 0;
  return double > 0xff && double <= LAST_CODE ? double : undefined;
}
