// A plain table says little about itself. The right reading is the one under which its letters look like letters.
import type { Declaration } from '@shared/base/c-declarations';
import { TABLE_PACKINGS, type ReadOptions } from '@shared/api/fonts';
import { codePointsOf, codeRange } from '@shared/fonts/characters';
import type { Size } from '@shared/raster/rect';
import { likeness, outlineOf } from './likeness';
import { glyphAt, glyphCount, inColumns, layoutsOf, type TableLayout } from './table-layout';

export interface Reading {
  layout: TableLayout;
  /** The code of each glyph. */
  codes: number[];
}

/** They look wrong when they are mirrored, turned or taken for their neighbours. */
const TELLING = codePointsOf('2357CEFLPRTZ4Jpy');
const ALL_LETTERS = codePointsOf('0123456789ABCDEFGHJKLMNOPQRSTUVWXYZ');
const USUAL_FIRST_CODES = [0x20, 0, 0x30, 0x21, 0x41, 1, 0x10, 0x1f, 0x2b, 0x2d, 0x2e, 0x2f, 0x2a];
const LEAST_LIKENESS = 0.42;
/** A later reading is a less usual one, so it must be clearly better. */
const MARGIN = 0.02;
const LONGEST_HEADER = 8;
const MOST_UNSTATED_GLYPHS = 1024;

/** The size in its name, or else the last one in the comments above it. */
export function statedSize({ name, heading }: Declaration): Size | undefined {
  const [, width, height] =
    [...`${heading} ${name}`.matchAll(/(?<!\d)(0?[1-9]\d?) ?[x×*] ?(\d{1,2})(?!\d)/gi)].at(-1) ?? [];
  return width ? { width: Number(width), height: Number(height) } : undefined;
}

function commonStep(places: readonly number[]): number | undefined {
  const steps = places
    .slice(1)
    .map((place, at) => place - (places[at] ?? 0))
    .filter(Boolean);
  const middle = [...steps].sort((a, b) => a - b)[steps.length >> 1];
  return steps.filter((step) => step === middle).length >= 0.9 * steps.length ? middle : undefined;
}

function statedStrides(table: Declaration): number[] {
  const { width = 0, height = 0 } = statedSize(table) ?? {};
  const structural =
    table.rowLength ?? commonStep(table.groupStarts) ?? commonStep(table.comments.map(({ at }) => at));
  const bySize = [width * Math.ceil(height / 8), height * Math.ceil(width / 8)];
  // Tools also break lines after every 8, 12 or 16 bytes, wherever the glyphs end.
  const byLine = commonStep(table.lineEnds) ?? 0;
  return (structural ? [structural] : width ? bySize : [byLine < 8 ? byLine : 0]).filter(
    (stride) => stride >= 3,
  );
}

function labelOf(text: string): number | undefined {
  const character = /(['"])(\S| )\1/u.exec(text)?.[2] ?? /^(?:\S*\w\w\S*\s+)*(\S)$/u.exec(text)?.[1];
  if (character) return character.codePointAt(0);
  if (/^\W*(\w+\W+)?(sp|space)\W*$/i.test(text)) return 0x20;
  const digits = /\b(?:U\+|0x)([\da-f]{2,5})\b/i.exec(text)?.[1];
  return digits ? parseInt(digits, 16) : undefined;
}

/** The codes that comments give, if there is one for every glyph: all after their glyphs, or all before. */
function labelledCodes(
  { comments }: Declaration,
  { header, stride }: TableLayout,
  count: number,
): number[] | undefined {
  if (comments.length < count) return undefined;
  const labels = new Map(
    comments.flatMap(({ at, text }) => (labelOf(text) === undefined ? [] : [[at, labelOf(text)]])),
  );
  return [1, 0]
    .map((side) =>
      Array.from({ length: count }, (_, index) => labels.get(header + (index + side) * stride) ?? -1),
    )
    .find((codes) => !codes.includes(-1) && new Set(codes).size === count);
}

/** Rows of a table of several dimensions may be shorter than declared, and C fills them with zeros. */
export function valuesOf({ values, groupStarts, rowLength }: Declaration): number[] {
  if (!rowLength || rowLength > 1024 || !groupStarts.length || groupStarts.length > 70_000) return values;
  return groupStarts.flatMap((start, index) => {
    const row = values.slice(start, groupStarts[index + 1]);
    return row.length && row.length < rowLength
      ? [...row, ...Array<number>(rowLength - row.length).fill(0)]
      : row;
  });
}

function best<Item>(items: Iterable<Item>, score: (item: Item) => number, least: number): Item | undefined {
  let [chosen, highest]: [Item | undefined, number] = [undefined, least - MARGIN];
  for (const item of items) {
    const own = score(item);
    if (own > highest + MARGIN) [chosen, highest] = [item, own];
  }
  return chosen;
}

const mean = (scores: readonly number[]): number =>
  scores.reduce((sum, score) => sum + score, 0) / scores.length;

export function readTable(
  table: Declaration,
  saysFont: boolean,
  options: ReadOptions = {},
): Reading | undefined {
  const values = valuesOf(table);
  const bits = [8, 16, 32].find((size) => values.every((value) => value < 2 ** size));
  if (!bits || !table.closed) return undefined;
  const packings = options.packing ? [options.packing] : TABLE_PACKINGS;
  const layoutsFor = (strides: readonly number[]): TableLayout[] =>
    strides.flatMap((stride) => {
      const spare = values.length % stride;
      // Libraries put a few bytes of size before the glyphs, or a zero after them.
      const headers = spare > LONGEST_HEADER ? [] : spare ? [spare, 0] : [0];
      return headers.flatMap((header) => layoutsOf(values, { header, stride, bits }, packings));
    });
  const stated = statedStrides(table);
  const others = codeRange(3, 512).filter((stride) => {
    const count = values.length / stride;
    return !table.rowLength && !stated.includes(stride) && count >= 10 && count <= MOST_UNSTATED_GLYPHS;
  });
  const runFrom = (first: number, layout: TableLayout): number[] =>
    codeRange(first, first + glyphCount(layout, values) - 1);
  const labelled = (layout: TableLayout) => labelledCodes(table, layout, glyphCount(layout, values));
  const outline = (layout: TableLayout, index: number) => outlineOf(glyphAt(layout, values, index));

  function* readings(strides: readonly number[]): Generator<Reading> {
    for (const layout of layoutsFor(strides)) {
      const labels = labelled(layout);
      if (labels) yield { layout, codes: labels };
      for (const first of USUAL_FIRST_CODES) yield { layout, codes: runFrom(first, layout) };
    }
  }
  const asItsOwnLetters = ({ layout, codes }: Reading): number => {
    const scores: number[] = [];
    for (const code of TELLING) {
      if (codes.includes(code)) scores.push(likeness(outline(layout, codes.indexOf(code)), code));
      if (scores.length === 4 && mean(scores) < LEAST_LIKENESS / 2) return 0;
    }
    // A few letters can match by chance.
    return scores.length < 4 ? 0 : mean(scores) - 0.6 / scores.length;
  };
  const matched = best(readings([...stated, ...others]), asItsOwnLetters, LEAST_LIKENESS);
  const given = (layout: TableLayout) =>
    options.firstCode === undefined ? undefined : runFrom(options.firstCode, layout);
  if (matched) return { ...matched, codes: given(matched.layout) ?? matched.codes };
  if (!saysFont) return undefined;

  // Its glyphs are in an order of their own, or are no Latin letters, so only what the file states is believed.
  const whole = layoutsFor(stated).filter(({ stride }) => values.length % stride === 0);
  const asAnyLetters = (layout: TableLayout): number => {
    const count = glyphCount(layout, values);
    const outlines = codeRange(0, Math.min(count, 64) - 1)
      .map((at) => outline(layout, count - 1 - at))
      .filter(Boolean);
    return mean(outlines.map((each) => Math.max(...ALL_LETTERS.map((code) => likeness(each, code)))));
  };
  const isPlain = (layout: TableLayout): boolean =>
    (Boolean(options.packing) || (inColumns(layout) && layout.depth === 1)) &&
    Boolean(table.rowLength ?? table.groupStarts.length + table.comments.length);
  const layout = best(whole, asAnyLetters, 0.6) ?? whole.find(isPlain);
  if (!layout) return undefined;
  const said = /\b(?:first|start\w*|from)\b[a-z :=]{0,24}?(0x[\da-f]{2}|\d{2,3})\b/i.exec(table.heading)?.[1];
  const first = said ? Number(said) : glyphCount(layout, values) % 0x80 ? 0x20 : 0;
  return { layout, codes: given(layout) ?? labelled(layout) ?? runFrom(first, layout) };
}
