import { BREAK_CLASSES, breakClassOf } from '../../../fonts/break-classes';
import { closingWidth, glyphFor, missingGlyph } from '../../../fonts/glyphs';
import type { Typeface } from '../../../project/typeface';
import { bitmapOf } from '../../../raster/bitmap';
import { BAND, boundsOf } from '../../../raster/rect';
import { FONT, GLYPH, SYMBOL, type LETTERING } from '../../format/drawing';
import { counted, type ValuesOf } from '../../format/notation';
import { coord, type Part } from '../../format/parts';
import { pictureParts } from './pictures';
import type { LiveText } from './texts';
import type { Writer } from '../writer';

/** The longest text that a poll draws in one go. */
const LIGHT_CHARACTERS = 20;

/** What the texts in one font and scale need of it. */
interface FontUse {
  wanted: Set<string>;
  wraps: boolean;
}

function fontParts(w: Writer, typeface: Typeface, scale: number, { wanted, wraps }: FontUse): Part[] {
  const codeOf = (character: string): number => character.codePointAt(0) ?? 0;
  const symbols = [...wanted].map((character) => ({
    character,
    symbol: w.alphabet.spell(character)[0] ?? 0,
  }));
  const glyphs = [missingGlyph(typeface)];
  const glyphAt = symbols.map(({ character, symbol }) => ({
    symbol,
    glyph: glyphFor(typeface, codeOf(character)),
  }));
  for (const { symbol, glyph } of glyphAt) glyphs[symbol] = glyph;
  const kerns = w.features.has('KERNING');
  let leastStep = Infinity;
  const records = Array.from(glyphs, (glyph = missingGlyph(typeface)) => {
    leastStep = Math.min(leastStep, glyph.advance);
    const closing = closingWidth(glyph, typeface);
    const pairs = (typeface.kerning ? glyphAt : []).flatMap(({ symbol, glyph: next }) => {
      const dots = typeface.kerning?.(glyph.code, next.code);
      leastStep = Math.min(leastStep, glyph.advance + (dots ?? 0));
      return dots ? [[{ symbol }, ...coord(dots * scale)]] : [];
    });
    return w.rom.add(`glyph_${glyph.code.toString(16)}`, [
      ...GLYPH.pack({ advance: glyph.advance * scale, closing: closing * scale }),
      ...(kerns ? counted(pairs) : []),
      ...pictureParts(
        bitmapOf(glyph.rows).magnify(scale),
        { x: glyph.left * scale, y: glyph.top * scale },
        false,
      ),
    ]);
  });
  const ink = boundsOf(
    glyphs.flatMap(({ left, top, rows }) => ({ ...bitmapOf(rows).bounds, x: left, y: top })),
  );
  const { x = 0, y = 0, width = 0, height = 0 } = ink ?? {};
  const head = FONT.pack({
    count: records.length,
    height: typeface.height * scale,
    inkLeft: x * scale,
    inkTop: y * scale,
    inkRight: (x + width) * scale,
    inkBottom: (y + height) * scale,
    forwardSpacing: -leastStep * scale,
  });
  const classes = records.map((_, symbol): number =>
    symbol === SYMBOL.newline ? BREAK_CLASSES.space : BREAK_CLASSES.letter,
  );
  for (const { character, symbol } of wraps ? symbols : [])
    classes[symbol] ||= breakClassOf(codeOf(character));
  return [...head, ...records, ...(wraps ? classes : [])];
}

/** The farthest that any of some characters moves the pen, or reaches at the end of a line. */
export function widestStep(typeface: Typeface, characters: Iterable<string>): number {
  return [...characters].reduce(
    (widest, character) =>
      Math.max(widest, Math.abs(glyphFor(typeface, character.codePointAt(0) ?? 0).advance)),
    missingGlyph(typeface).advance,
  );
}

/** A text in a font, which is stored with the glyphs that texts can need, at their size. */
export function letteringOf(
  w: Writer,
  text: LiveText,
  font: { id: string; typeface: Typeface },
  { scale = 1, letterSpacing = 0, lineSpacing = 1, wrap = false } = {},
): ValuesOf<typeof LETTERING.fields> {
  const { typeface } = font;
  w.uses('FONTS');
  if (typeface.kerning) w.uses('KERNING');
  const { use, record } = w.once(`font ${font.id} ${scale}`, () => {
    const all: FontUse = { wanted: new Set(), wraps: false };
    return { use: all, record: w.late('font', () => fontParts(w, typeface, scale, all)) };
  });
  use.wraps ||= wrap;
  for (const character of text.characters) use.wanted.add(character);
  w.alphabet.spell(text.characters.join(''));
  const step = Math.max(widestStep(typeface, text.characters) + letterSpacing, typeface.height + lineSpacing);
  const length = text.lines.flat().reduce((total, part) => total + part.length, text.lines.length);
  if (length > LIGHT_CHARACTERS || scale > 1 || typeface.height > 2 * BAND || typeface.kerning)
    w.uses('SLICES');
  w.longest.dots = Math.max(w.longest.dots, length * (step + (typeface.kerning ? 64 : 0)) * scale);
  return { text: text.record, style: { font: record, spacing: letterSpacing * scale } };
}
