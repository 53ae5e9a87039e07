// The ways in which a plain table can hold glyphs of one size.
import type { TablePacking } from '@shared/api/fonts';
import { LIMITS } from '@shared/base/limits';
import { Bitmap } from '@shared/raster/bitmap';

export interface TableLayout {
  packing: TablePacking;
  /** Values before the first glyph, and for each glyph. */
  header: number;
  stride: number;
  /** Bits in a value, and values in one column or row. */
  bits: number;
  depth: number;
  /** All of a glyph's first band comes before its second. */
  banded: boolean;
  /** Each glyph starts with its width. */
  measured: boolean;
}

export const inColumns = ({ packing }: TableLayout): boolean => packing.startsWith('columns');

export function glyphCount({ header, stride }: TableLayout, values: readonly number[]): number {
  return Math.floor((values.length - header) / stride);
}

export function glyphAt(layout: TableLayout, values: readonly number[], index: number): Bitmap {
  const { header, stride, bits, depth, banded, measured, packing } = layout;
  const start = header + index * stride + Number(measured);
  const lines = (stride - Number(measured)) / depth;
  const lowFirst = packing.endsWith('low');
  const isLit = (line: number, along: number): number => {
    const [part, bit] = [Math.floor(along / bits), along % bits];
    const value = values[start + (banded ? part * lines + line : line * depth + part)] ?? 0;
    return (value >>> (lowFirst ? bit : bits - 1 - bit)) & 1;
  };
  return inColumns(layout)
    ? Bitmap.from(lines, depth * bits, isLit)
    : Bitmap.from(depth * bits, lines, (x, y) => isLit(y, x));
}

function isMeasured(values: readonly number[], header: number, stride: number): boolean {
  const widths = values.filter((_, at) => at >= header && (at - header) % stride === 0);
  return (
    widths.every((width) => width <= Math.min(stride + 8, LIMITS.glyphSide)) &&
    2 * widths.filter(Boolean).length > widths.length
  );
}

/** Every layout of glyphs `stride` values apart whose cell has a likely shape, the most usual first. */
export function layoutsOf(
  values: readonly number[],
  { header, stride, bits }: Pick<TableLayout, 'header' | 'stride' | 'bits'>,
  packings: readonly TablePacking[],
): TableLayout[] {
  const layouts: TableLayout[] = [];
  for (const measured of isMeasured(values, header, stride) ? [true, false] : [false]) {
    for (let depth = 1; depth * bits <= LIMITS.glyphSide; depth++) {
      const [lines, length] = [(stride - Number(measured)) / depth, depth * bits];
      if (!Number.isInteger(lines) || lines < 3 || lines > LIMITS.glyphSide) continue;
      for (const packing of packings) {
        const isLikely = packing.startsWith('columns')
          ? lines <= 1.5 * length && 5 * lines >= length
          : lines >= 5 && lines <= 3 * length && 1.5 * lines >= length - bits;
        for (const banded of depth > 1 ? [false, true] : [false])
          if (isLikely) layouts.push({ packing, header, stride, bits, depth, banded, measured });
      }
    }
  }
  return layouts;
}
