import { mayRunRightToLeft, visualParts } from '../../fonts/directed-fields';
import { heldCharacters } from '../../fonts/field-characters';
import { glyphFor, missingGlyph } from '../../fonts/layout';
import { composeMarks, needsShaping, visualText } from '../../fonts/shaping';
import type { Field } from '../../project/assets';
import { formatNumber, rangeOf, splitPlaces } from '../../project/fields';
import type { Typeface } from '../../project/typeface';
import { bitmapOf } from '../../raster/bitmap';
import { BAND, boundsOf } from '../../raster/rect';
import { FONT, GLYPH, LABEL, NUMBER, PART, SYMBOL, type LETTERING } from '../format/drawing';
import { counted, type ValuesOf } from '../format/notation';
import { coord, word, type Part, type RomRecord } from '../format/parts';
import { pictureParts } from './pictures';
import type { Writer } from './writer';

/** The longest text that a poll draws in one go. */
const LIGHT_CHARACTERS = 16;

/** A text with fields in it. */
export interface LiveText {
  record: RomRecord;
  /** Every character that it can show. */
  characters: string[];
  /** For each of its lines, the longest that each of its parts can be, and what that can be made of. */
  lines: { length: number; characters: string }[][];
}

function labelsOf(field: Extract<Field, { type: 'boolean' | 'choice' }>): string[] {
  return field.type === 'choice'
    ? field.options.map(({ label }) => label)
    : [field.whenFalse, field.whenTrue];
}

/** Turns a label into the characters that are drawn for it. */
type Shape = (label: string) => string;

function repertoireOf(w: Writer, part: string | Field, shape: Shape): { length: number; characters: string } {
  const among = (texts: string[], more = ''): ReturnType<typeof repertoireOf> => ({
    length: Math.max(...texts.map((text) => [...text].length)),
    characters: texts.join('') + more,
  });
  if (typeof part === 'string') return among([part]);
  if (part.type === 'text')
    return {
      length: part.maxLength,
      characters: w.once(`held ${part.id}`, () => `${heldCharacters(w.project, part)} `),
    };
  if (part.type !== 'number') return among(labelsOf(part).map(shape));
  const { min, max } = rangeOf(part);
  const extras = (part.width ? ' ' : '') + (part.plusSign ? '+' : '');
  return among([formatNumber(min, part), formatNumber(max, part)], `0123456789${extras}`);
}

const literal = (w: Writer, text: string): Part[] => [
  ...word([...text].length),
  ...w.alphabet.spell(text).map((symbol) => ({ symbol })),
];

function partOf(w: Writer, hint: string, part: string | Field, shape: Shape): Part[] {
  if (typeof part === 'string') return [PART.literal, ...literal(w, part)];
  switch (part.type) {
    case 'text':
      return [PART.held, ...word(w.values.offset(part))];
    case 'number': {
      const { decimals, width, plusSign } = part;
      const pad = part.pad === 'zero' ? SYMBOL.zero : SYMBOL.space;
      if (decimals || width || plusSign) w.uses('NUMBER_FORMATS');
      const plus = plusSign ? SYMBOL.plus : 0;
      return [PART.number, ...NUMBER.pack({ slot: w.values.slot(part), decimals, width, pad, plus })];
    }
    case 'boolean':
    case 'choice': {
      const labels = labelsOf(part).map((label) => w.rom.add(`${hint}_label`, literal(w, shape(label))));
      w.uses('LABELS');
      return [
        PART.label,
        ...LABEL.pack({ slot: w.values.slot(part), labels: w.rom.add(`${hint}_labels`, labels) }),
      ];
    }
  }
}

/** The runtime draws from the left, a character at a time, so all that is known is shaped here. */
function warnOfUnshaped(w: Writer, text: string, fields: readonly Field[], wraps: boolean): void {
  const warn = (message: string) => w.once(message, () => w.warnings.push({ severity: 'warning', message }));
  for (const part of splitPlaces(text, fields)) {
    if (typeof part === 'string' || part.type !== 'text' || !needsShaping(heldCharacters(w.project, part)))
      continue;
    warn(
      `Exported code draws the field "${part.name}" from the left, a character at a time. Give it composed letters ` +
        'in visual order, or use a choice field, whose labels are shaped.',
    );
  }
  if (wraps && mayRunRightToLeft(text, fields))
    warn(
      `Exported code cannot wrap "${text}", which has a field in right-to-left text, as the editor does. ` +
        'Switch Wrap off and break its lines yourself.',
    );
}

/** Nothing for a text without fields. */
export function liveText(
  w: Writer,
  hint: string,
  text: string,
  fields: readonly Field[],
  font?: { typeface: Typeface; wrap?: boolean },
): LiveText | undefined {
  if (splitPlaces(text, fields).every((part) => typeof part === 'string')) return undefined;
  w.uses('SYMBOLS');
  warnOfUnshaped(w, text, fields, font?.wrap ?? false);
  const shape: Shape = (label) => (font ? visualText(label, font.typeface) : composeMarks(label));
  const shaped = font
    ? visualParts(text, fields, font.typeface)
    : text
        .split('\n')
        .map((line) =>
          splitPlaces(line, fields).map((part) => (typeof part === 'string' ? shape(part) : part)),
        );
  const parts: (string | Field)[] = [];
  for (const part of shaped.flatMap((line, index) => (index ? ['\n', ...line] : line))) {
    const last = parts.at(-1);
    if (typeof part === 'string' && typeof last === 'string') parts[parts.length - 1] = last + part;
    else parts.push(part);
  }
  const record = w.rom.add(`${hint}_text`, [
    ...parts.flatMap((part) => partOf(w, hint, part, shape)),
    PART.end,
  ]);
  const lines = shaped.map((line) => line.map((part) => repertoireOf(w, part, shape)));
  const all = lines.flat();
  const longest = all.reduce((total, { length }) => total + length, lines.length - 1);
  w.longest.symbols = Math.max(w.longest.symbols, longest);
  return { record, lines, characters: [...new Set(all.map(({ characters }) => characters).join(''))] };
}

function fontParts(w: Writer, typeface: Typeface, scale: number, wanted: ReadonlySet<string>): Part[] {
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
    const closing = Math.min(glyph.advance, typeface.cellWidth?.(glyph.code) ?? typeface.width);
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
  return [...head, ...records];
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
  { scale = 1, letterSpacing = 0, lineSpacing = 1 } = {},
): ValuesOf<typeof LETTERING.fields> {
  const { typeface } = font;
  w.uses('FONTS');
  if (typeface.kerning) w.uses('KERNING');
  const { wanted, record } = w.once(`font ${font.id} ${scale}`, () => {
    const characters = new Set<string>();
    return { wanted: characters, record: w.late('font', () => fontParts(w, typeface, scale, characters)) };
  });
  for (const character of text.characters) wanted.add(character);
  w.alphabet.spell(text.characters.join(''));
  const step = Math.max(widestStep(typeface, text.characters) + letterSpacing, typeface.height + lineSpacing);
  const length = text.lines.flat().reduce((total, part) => total + part.length, text.lines.length);
  if (length > LIGHT_CHARACTERS || scale > 1 || typeface.height > 2 * BAND || typeface.kerning)
    w.uses('SLICES');
  w.longest.dots = Math.max(w.longest.dots, length * (step + (typeface.kerning ? 64 : 0)) * scale);
  return { text: text.record, style: { font: record, spacing: letterSpacing * scale } };
}
