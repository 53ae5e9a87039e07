import { isHidden } from '../../../behaviour/settings/terms';
import { withoutZeroWidth } from '../../../fonts/blanks';
import { mayRunRightToLeft, visualParts } from '../../../fonts/directed-fields';
import { heldCharacters } from '../../../fonts/field-characters';
import { forModuleFont, needsShaping, visualText } from '../../../fonts/shaping';
import type { Field } from '../../../project/assets';
import { isPiece, type Piece } from '../../../project/calendar-pieces';
import {
  formatNumber,
  isWorded,
  rangeOf,
  shownParts,
  splitPlaces,
  type TextField,
} from '../../../project/fields';
import { hasItemValues } from '../../../project/items';
import type { Project } from '../../../project/project';
import type { Typeface } from '../../../project/typeface';
import type { DecimalMark } from '../../../project/values';
import { LABEL, NUMBER, PART, SYMBOL } from '../../format/drawing';
import { word, type Part, type RomRecord } from '../../format/parts';
import { DATED, UNIT } from '../../format/values';
import { cursorRow } from '../fields/lists';
import type { Writer } from '../writer';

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
  /** Zero-width characters matter only in a text that wraps. */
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

function labelsRecord(w: Writer, hint: string, labels: readonly string[]): RomRecord {
  return w.rom.add(
    `${hint}_labels`,
    labels.map((label) => w.rom.add(`${hint}_label`, literal(w, label))),
  );
}

function datedParts(w: Writer, hint: string, part: Piece, { shape }: Setting): Part[] {
  w.uses('TIMES', 'DATES', 'CALENDAR', 'SLICES');
  return DATED.pack({
    slot: w.values.slot(part.piece.of),
    unit: UNIT[part.piece.unit],
    figures: part.type === 'number' ? Math.max(1, part.width) : 0,
    names: part.type === 'choice' ? labelsRecord(w, hint, labelsOf(part).map(shape)) : null,
  });
}

function partOf(w: Writer, hint: string, part: string | Field, setting: Setting): Part[] {
  const { shape, wraps } = setting;
  if (typeof part === 'string') return [PART.literal, ...literal(w, part)];
  if (isPiece(part)) return [PART.dated, ...datedParts(w, hint, part, setting)];
  switch (part.type) {
    case 'list':
    case 'series':
    case 'picture':
      return [];
    case 'text': {
      // Another field's characters reach this one too, since all share one alphabet.
      const dropsZeroWidths = !wraps && w.alphabet.zeroWidthCount > 0;
      if (dropsZeroWidths) w.uses('ZERO_WIDTHS');
      return [dropsZeroWidths ? PART.heldVisible : PART.held, ...word(w.values.offset(part))];
    }
    case 'number': {
      const { decimals, width, plusSign } = part;
      const pad = part.pad === 'zero' ? SYMBOL.zero : SYMBOL.space;
      const form = { slot: w.values.slot(part), decimals, width, pad, plus: plusSign ? SYMBOL.plus : 0 };
      if (part.format === 'duration') {
        w.uses('TIMES', 'DURATIONS', 'SLICES');
        return [
          PART.duration,
          ...NUMBER.pack({ ...form, decimals: 0 }),
          ...w.alphabet.spell(':').map((symbol) => ({ symbol })),
        ];
      }
      if (decimals || width || plusSign) w.uses('NUMBER_FORMATS');
      return [PART.number, ...NUMBER.pack(form)];
    }
    case 'boolean':
    case 'choice': {
      const labels = labelsRecord(w, hint, labelsOf(part).map(shape));
      w.uses('LABELS');
      return [PART.label, ...LABEL.pack({ slot: w.values.slot(part), labels })];
    }
  }
}

/** The runtime draws from the left, a character at a time, so all that is known is shaped here. */
function warnOfUnshaped(
  w: Writer,
  text: string,
  { fields, sourceLanguage }: Pick<Project, 'fields' | 'sourceLanguage'>,
  wraps: boolean,
): void {
  const warn = (message: string) => w.once(message, () => w.warnings.push({ severity: 'warning', message }));
  for (const part of splitPlaces(text, fields)) {
    if (typeof part === 'string' || !isWorded(part) || !needsShaping(heldCharacters(w.project, part)))
      continue;
    if (isHidden(part)) continue;
    warn(
      `Exported code draws the field "${part.name}" from the left, a character at a time. Give it composed letters ` +
        'in visual order, or use a choice field, whose labels are shaped.',
    );
  }
  if (wraps && mayRunRightToLeft(text, fields, sourceLanguage))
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
  { fields, sourceLanguage, sourceDecimal: mark = '.' }: Project,
  font?: { typeface: Typeface; wrap?: boolean },
): LiveText | undefined {
  if (splitPlaces(text, fields).every((part) => typeof part === 'string')) return undefined;
  w.uses('SYMBOLS');
  const wraps = font?.wrap ?? false;
  warnOfUnshaped(w, text, { fields, sourceLanguage }, wraps);
  const kept = (words: string): string => (wraps ? words : withoutZeroWidth(words));
  const shape = (label: string): string =>
    font ? visualText(kept(label), font.typeface) : forModuleFont(label);
  const setting = { shape, wraps, mark };
  const pieces = font
    ? visualParts(text, fields, font.typeface, sourceLanguage).map((line) =>
        line.map((part) => (typeof part === 'string' ? kept(part) : part)),
      )
    : text
        .split('\n')
        .map((line) =>
          shownParts(line, fields, sourceLanguage).map((part) =>
            typeof part === 'string' ? shape(part) : part,
          ),
        );
  const shaped = pieces.map((line) =>
    line.map((part) => (typeof part !== 'string' && part.type === 'list' ? cursorRow(w, part) : part)),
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
