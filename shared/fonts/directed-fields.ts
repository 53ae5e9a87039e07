// In right-to-left text a field keeps its place whatever its value, so exported code can hold the text in visual order.
import type { Field } from '../project/assets';
import { shownParts } from '../project/fields';
import type { Typeface } from '../project/typeface';
import { listedCharacters } from './field-characters';
import { NUMBER_END, NUMBER_START, RIGHT_TO_LEFT, visualText } from './shaping';

const MARKS = { leftToRight: '\u200e', rightToLeft: '\u200f', isolate: '\u2068', endIsolate: '\u2069' };
/** Private-use codes stand for the fields while a text is put in order. */
const FIRST_STAND_IN = 0x10f000;

function wordsOf(part: string | Field): string {
  if (typeof part === 'string') return part;
  switch (part.type) {
    case 'text':
      return part.sample + listedCharacters(part).characters;
    case 'boolean':
      return part.whenTrue + part.whenFalse;
    case 'choice':
      return part.options.map(({ label }) => label).join('');
    case 'list':
      return part.sample.join('') + listedCharacters(part).characters;
    case 'number':
    case 'series':
    case 'picture':
      return '';
  }
}

const runsRightToLeft = (part: string | Field): boolean => RIGHT_TO_LEFT.test(wordsOf(part));

export function mayRunRightToLeft(text: string, fields: readonly Field[], language?: string): boolean {
  return shownParts(text, fields, language).some(runsRightToLeft);
}

/** A value is ordered by itself, and counts as a digit or as one letter among its neighbours. */
function setApart(field: Field, value: string): string {
  if (field.type === 'number') return NUMBER_START + value + NUMBER_END;
  const mark = runsRightToLeft(field) ? MARKS.rightToLeft : MARKS.leftToRight;
  return mark + MARKS.isolate + value + MARKS.endIsolate + mark;
}

/** A text with its `{field}` places filled in, for `layoutText`. */
export function fillDirected(
  text: string,
  fields: readonly Field[],
  shown: (field: Field) => string,
  language?: string,
): string {
  if (!text.includes('{')) return text;
  const parts = shownParts(text, fields, language);
  const filled = parts.some(runsRightToLeft) ? (field: Field) => setApart(field, shown(field)) : shown;
  return parts.map((part) => (typeof part === 'string' ? part : filled(part))).join('');
}

/** The lines of a text as shaped literals and fields, from left to right. */
export function visualParts(
  text: string,
  fields: readonly Field[],
  typeface: Typeface,
  language?: string,
): (string | Field)[][] {
  const placed: Field[] = [];
  const filled = fillDirected(
    text,
    fields,
    (field) => String.fromCodePoint(FIRST_STAND_IN + placed.push(field) - 1),
    language,
  );
  return visualText(filled, typeface)
    .split('\n')
    .map((line) =>
      line
        .split(/([\u{10f000}-\u{10ffff}])/u)
        .filter(Boolean)
        .map((part) => placed[(part.codePointAt(0) ?? 0) - FIRST_STAND_IN] ?? part),
    );
}
