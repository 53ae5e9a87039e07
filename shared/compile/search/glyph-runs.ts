import type { GlyphFormat } from '../../module-contract/painter';
import { Bitmap } from '../../raster/bitmap';
import { BAND } from '../../raster/rect';
import { printedSize } from '../moves';
import { Cells, spansOf } from './cells';
import { forEachWindow, runPrices, type Dictionary, type Glyph } from './glyphs';
import type { Prices } from './prices';
import { bandRange, type Primitive } from './primitives';

const settledDots = new WeakMap<GlyphFormat, Uint8Array>();

/** Only the glyph's own dots count as settled: that a module blanks the spacing around them is not certain. */
function settledBy(format: GlyphFormat): Uint8Array {
  const { cell, glyph, offset, magnify } = format;
  const bytes =
    settledDots.get(format) ??
    Cells.of(new Bitmap(cell.width, cell.height).fill({ ...offset, ...glyph }).magnify(magnify.x, magnify.y))
      .bytes;
  settledDots.set(format, bytes);
  return bytes;
}

function primitiveOf(prices: Prices, format: GlyphFormat, x: number, y: number, glyphs: Glyph[]): Primitive {
  const { width, height } = printedSize(format);
  const { start, each } = runPrices(prices, format);
  const area = { x, y, width: width * glyphs.length, height };
  const one = settledBy(format);
  const settles = new Uint8Array(one.length * glyphs.length);
  glyphs.forEach((_, index) => settles.set(one, index * one.length));
  const run = { x, y, format, codes: glyphs.map(({ code }) => code) };
  return {
    move: { run, glyphs },
    area,
    flips: format.xor,
    cost: start + each * glyphs.length,
    settles,
    ...bandRange(area),
  };
}

function runsInFormat(
  prices: Prices,
  format: GlyphFormat,
  dictionary: Dictionary,
  source: Cells,
  need: Cells,
): Primitive[] {
  const size = printedSize(format);
  const { start, each } = runPrices(prices, format);
  // Places are counted along the bands, with a spare one between bands so that no chain runs on into the next.
  const stride = source.width + 1;
  const matches = new Map<number, Glyph>();
  forEachWindow(format, source, need, (x, band, columns) => {
    const glyph = dictionary.find(columns, format.glyph.height);
    if (glyph) matches.set(band * stride + x, glyph);
  });
  return [...matches.keys()].flatMap((place) => {
    if (matches.has(place - size.width)) return [];
    const chain: Glyph[] = [];
    for (let glyph; (glyph = matches.get(place + chain.length * size.width));) chain.push(glyph);
    const xOf = (index: number): number => (place % stride) + index * size.width;
    const y = Math.floor(place / stride) * BAND;
    return spansOf(chain.length, (index) => need.countIn({ x: xOf(index), y, ...size }), start / each).map(
      ([first, end]) => primitiveOf(prices, format, xOf(first), y, chain.slice(first, end)),
    );
  });
}

/** The runs of known glyphs that would settle some of `need`. `flipped` is every changing dot, where that is known. */
export function findGlyphRuns(
  prices: Prices,
  dictionary: Dictionary,
  target: Cells,
  need: Cells,
  flipped: Cells | undefined,
): Primitive[] {
  return (prices.painter.glyphs?.formats ?? []).flatMap((format) => {
    const source = format.xor ? flipped : target;
    return source && dictionary.hasSize(format.glyph)
      ? runsInFormat(prices, format, dictionary, source, need)
      : [];
  });
}
