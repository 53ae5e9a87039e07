import { withoutZeroWidth } from '../../fonts/blanks';
import { mayRunRightToLeft, visualParts } from '../../fonts/directed-fields';
import { heldCharacters } from '../../fonts/field-characters';
import { forModuleFont, needsShaping, visualText } from '../../fonts/shaping';
import type { Field } from '../../project/assets';
import { formatNumber, rangeOf, splitPlaces, type TextField } from '../../project/fields';
import { hasItemValues } from '../../project/items';
import type { Project } from '../../project/project';
import type { Typeface } from '../../project/typeface';
import type { DecimalMark } from '../../project/values';
import { LABEL, NUMBER, PART, SYMBOL } from '../format/drawing';
import { word, type Part, type RomRecord } from '../format/parts';
import type { Writer } from './writer';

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

/** How one text is set. */
interface Setting {
  /** Turns a label into the characters that are drawn for it. */
  shape(label: string): string;
  /** Only then do characters without width mean anything. */
  wraps: boolean;
  mark: DecimalMark;
}

function heldBy(w: Writer, field: TextField): string {
  return w.once(`held ${field.id}`, () => `${heldCharacters(w.project, field)} `);
}

function repertoireOf(
  w: Writer,
  part: string | Field,
  { shape, wraps, mark }: Setting,
): { length: number; characters: string } {
  const among = (texts: string[], more = ''): ReturnType<typeof repertoireOf> => ({
    length: Math.max(...texts.map((text) => [...text].length)),
    characters: texts.join('') + more,
  });
  if (typeof part === 'string') return among([part]);
  if (part.type === 'text')
    return {
      length: part.maxLength,
      characters: wraps ? heldBy(w, part) : withoutZeroWidth(heldBy(w, part)),
    };
  if (hasItemValues(part)) return among(['']);
  if (part.type !== 'number') return among(labelsOf(part).map(shape));
  const { min, max } = rangeOf(part);
  const extras = (part.width ? ' ' : '') + (part.plusSign ? '+' : '');
  return among([formatNumber(min, part, mark), formatNumber(max, part, mark)], `0123456789${extras}`);
}

const literal = (w: Writer, text: string): Part[] => [
  ...word([...text].length),
  ...w.alphabet.spell(text).map((symbol) => ({ symbol })),
];

function partOf(w: Writer, hint: string, part: string | Field, { shape, wraps }: Setting): Part[] {
  if (typeof part === 'string') return [PART.literal, ...literal(w, part)];
  switch (part.type) {
    case 'list':
    case 'series':
    case 'picture':
      return [];
    case 'text': {
      // Another field's characters reach this one too, since all share one alphabet.
      const strips = !wraps && w.alphabet.zeroWidthCount > 0;
      if (strips) w.uses('ZERO_WIDTHS');
      return [strips ? PART.heldVisible : PART.held, ...word(w.values.offset(part))];
    }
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
  { fields, sourceDecimal: mark = '.' }: Project,
  font?: { typeface: Typeface; wrap?: boolean },
): LiveText | undefined {
  if (splitPlaces(text, fields).every((part) => typeof part === 'string')) return undefined;
  w.uses('SYMBOLS');
  const wraps = font?.wrap ?? false;
  warnOfUnshaped(w, text, fields, wraps);
  const kept = (words: string): string => (wraps ? words : withoutZeroWidth(words));
  const shape = (label: string): string =>
    font ? visualText(kept(label), font.typeface) : forModuleFont(label);
  const setting = { shape, wraps, mark };
  const shaped = font
    ? visualParts(text, fields, font.typeface).map((line) =>
        line.map((part) => (typeof part === 'string' ? kept(part) : part)),
      )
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
  const hasComma =
    mark !== '.' && parts.some((part) => typeof part !== 'string' && part.type === 'number' && part.decimals);
  if (hasComma) w.uses('DECIMAL_COMMAS');
  const record = w.rom.add(`${hint}_text`, [
    ...(hasComma ? [PART.mark, ...w.alphabet.spell(mark).map((symbol) => ({ symbol }))] : []),
    ...parts.flatMap((part) => partOf(w, hint, part, setting)),
    PART.end,
  ]);
  const lines = shaped.map((line) => line.map((part) => repertoireOf(w, part, setting)));
  const all = lines.flat();
  const longest = all.reduce((total, { length }) => total + length, lines.length - 1);
  w.longest.symbols = Math.max(w.longest.symbols, longest);
  return { record, lines, characters: [...new Set(all.map(({ characters }) => characters).join(''))] };
}
