// Proportional column fonts that carry their own index. Each is known by its index adding up to its length.
import type { Declaration } from '@shared/base/c-declarations';
import { Bitmap } from '@shared/raster/bitmap';
import { cellFace, type Cell } from '../read/cells';
import { memberOf, type Member } from '../read/several';
import { checkCell, checkGlyph } from '../read/source';
import { noticeOf } from './declarations';

type Indexed = { height: number; cells: Cell[] } | undefined;

function cell(
  code: number,
  width: number,
  height: number,
  advance: number,
  isLit: (x: number, y: number) => number,
): Cell {
  const rows = (): string[] => {
    checkGlyph(`0x${code.toString(16)}`, { x: 0, y: 0, width, height }, advance);
    return width ? Bitmap.from(width, height, isLit).toRows() : [];
  };
  return { code, advance, rows };
}

/** ThingPulse's OLED library: width, height, first code and count; then an offset, a length and a width for each glyph. */
function jumpTable(values: readonly number[]): Indexed {
  const [, height = 0, first = 0, count = 0] = values;
  const [start, bands] = [4 + 4 * count, Math.ceil(height / 8)];
  if (!height || count < 2 || values.length <= start) return undefined;
  let end = 0;
  const cells: Cell[] = [];
  for (let index = 0; index < count; index++) {
    const [high = 0, low = 0, length = 0, width = 0] = values.slice(4 + 4 * index, 8 + 4 * index);
    const isEmpty = high === 0xff && low === 0xff;
    if (!isEmpty && 0x100 * high + low !== end) return undefined;
    const data = isEmpty ? [] : values.slice(start + end, start + (end += length));
    cells.push(
      cell(first + index, width, height, width, (x, y) => ((data[x * bands + (y >> 3)] ?? 0) >> (y & 7)) & 1),
    );
  }
  return end && start + end === values.length ? { height, cells } : undefined;
}

/** GLCD FontCreator: two bytes of size, width, height, first code and count; then the widths, and the glyphs by bands. */
function widthTable(values: readonly number[]): Indexed {
  const [, , , height = 0, first = 0, count = 0] = values;
  const [widths, bands] = [values.slice(6, 6 + count), Math.ceil(height / 8)];
  let end = 6 + count;
  if (!height || count < 2 || widths.reduce((sum, width) => sum + width * bands, end) !== values.length)
    return undefined;
  // The last band is aligned to the bottom row.
  const bitOf = (y: number): number => (y & 7) + (y >> 3 === bands - 1 ? 8 * bands - height : 0);
  const cells = widths.map((width, index) => {
    const data = values.slice(end, (end += width * bands));
    return cell(
      first + index,
      width,
      height,
      width + 1,
      (x, y) => ((data[(y >> 3) * width + x] ?? 0) >> bitOf(y)) & 1,
    );
  });
  return { height, cells };
}

export function findIndexedTables(declarations: readonly Declaration[]): Member[] {
  return declarations.flatMap((declaration) => {
    const { name, values } = declaration;
    const isBytes = values.every((value) => value >= 0 && value <= 0xff);
    const table = isBytes && (jumpTable(values) ?? widthTable(values));
    if (!table) return [];
    return memberOf(name, table.height, () => {
      checkCell(1, table.height);
      return { name, notice: noticeOf(declaration), ...cellFace(table.cells, table.height) };
    });
  });
}
