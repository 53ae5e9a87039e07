// Tables of equal glyphs with no index, such as glcdfont.c.
import type { Declaration } from '@shared/base/c-declarations';
import { TABLE_PACKING_NAMES } from '@shared/api/fonts';
import { describeCharacter } from '@shared/fonts/characters';
import { boundsOf, contains, type Rect } from '@shared/raster/rect';
import { cellFace } from '../read/cells';
import type { Member } from '../read/several';
import { checkGlyphCount, FontFault, type Face } from '../read/source';
import { noticeOf } from './declarations';
import { glyphAt, inColumns } from './table-layout';
import { readTable, statedSize, valuesOf, type Reading } from './table-reading';

const MOST_TABLES_TRIED = 24;
const SHORTEST_TABLE = 5;
const LONGEST_TABLE = 1 << 20;

function tableFace(table: Declaration, { layout, codes }: Reading): Face {
  checkGlyphCount(codes.length);
  const values = valuesOf(table);
  const glyphs = codes.map((_, index) => glyphAt(layout, values, index));
  const inks = glyphs.flatMap((dots) => dots.inkBounds() ?? []);
  const [stored, ink] = [glyphs[0]?.bounds, boundsOf(inks)];
  if (!stored || !ink) throw new FontFault(`${table.name} is blank`);
  // Bytes have room for more dots than a glyph may have, at either end.
  const stated = statedSize(table) ?? stored;
  const [width, height] = inColumns(layout) ? [stored.width, stated.height] : [stated.width, stored.height];
  const windows: Rect[] = [
    { x: 0, y: 0, width, height },
    { x: stored.width - width, y: stored.height - height, width, height },
  ];
  const cell = windows.find((each) => contains(stored, each) && contains(each, ink)) ?? stored;
  // Where letters fill the cell, the library that prints them adds the gap.
  const gap = 2 * inks.filter((each) => each.width === cell.width).length > inks.length ? 1 : 0;
  const cells = glyphs.map((dots, index) => {
    const own = layout.measured ? (values[layout.header + index * layout.stride] ?? 0) : 0;
    const { x = 0, width: inked = 0 } = dots.inkBounds() ?? {};
    const advance = own ? Math.max(own, inked && x + inked + 1) : cell.width + gap;
    return { code: codes[index] ?? 0, advance, rows: () => dots.crop(cell).toRows() };
  });
  const firstCode = codes[0] ?? 0;
  const how = `${cell.width}x${cell.height} glyphs in ${TABLE_PACKING_NAMES[layout.packing].toLowerCase()}`;
  const isPastAscii = codes.some((code) => code > 0x7f) && codes.every((code) => code <= 0xff);
  return {
    name: table.name,
    notice: noticeOf(table),
    ...cellFace(cells, cell.height),
    width: cell.width,
    charset: isPastAscii ? '' : undefined,
    table: { packing: layout.packing, firstCode },
    notes: [`${table.name} was read as ${how}, starting with ${describeCharacter(firstCode)}.`],
  };
}

export function findPlainTables(declarations: readonly Declaration[], saysFont: boolean): Member[] {
  return declarations
    .filter(({ values }) => values.length >= SHORTEST_TABLE && values.length <= LONGEST_TABLE)
    .slice(0, MOST_TABLES_TRIED)
    .flatMap((table): Member[] => {
      const guess = readTable(table, saysFont);
      if (!guess) return [];
      const face: Member['face'] = (options) => {
        const isChosen = options.packing !== undefined || options.firstCode !== undefined;
        const reading = isChosen ? readTable(table, true, options) : guess;
        const fits = reading ?? {
          ...guess,
          layout: { ...guess.layout, packing: options.packing ?? guess.layout.packing },
        };
        return tableFace(table, fits);
      };
      return [{ name: table.name, height: glyphAt(guess.layout, valuesOf(table), 0).height, face }];
    });
}
