import { missingCharacters } from '../fonts/glyphs';
import { listedCharacters } from '../fonts/field-characters';
import { layoutText } from '../fonts/layout';
import type { Assets } from '../module-contract/effects';
import type { Field } from '../project/assets';
import { daysOf, YEARS } from '../project/calendar';
import type { PlacedElement } from '../project/elements';
import {
  formatField,
  rangeOf,
  splitPlaces,
  type AnyValue,
  type Locale,
  type FieldValues,
  type NumberField,
} from '../project/fields';
import { listShownBy } from '../project/lists';
import { textsWithPlaces } from '../project/texts';
import type { Typeface } from '../project/typeface';

/** How many values try a text field's characters in a module's own font. */
const MOST_PIECES = 16;
const DIGITS = [...'0123456789'];

type Measure = (text: string) => number;

function widestOf<T>(candidates: readonly T[], width: (candidate: T) => number): T | undefined {
  const widths = candidates.map(width);
  return candidates[widths.indexOf(Math.max(...widths))];
}

/** Without a range, a number is taken to have as many characters as its sample, or as its least width. */
function plausibleRange(field: NumberField): { min: number; max: number } {
  const others = (field.decimals ? 1 : 0) + (field.plusSign || field.sample < 0 ? 1 : 0);
  const most = 10 ** Math.min(9, Math.max(String(Math.abs(field.sample)).length, field.width - others)) - 1;
  return rangeOf({
    ...field,
    min: field.min ?? Math.min(field.sample, field.sample < 0 ? -most : 0),
    max: field.max ?? Math.max(field.sample, most),
  });
}

/** The widest number starts as an end of the range does, and goes on with one free digit and then the widest. */
function numberCandidates(field: NumberField, measure: Measure): number[] {
  const { min, max } = plausibleRange(field);
  const wide = widestOf(DIGITS, (digit) => measure(digit + digit)) ?? '8';
  const near = (end: number): number[] => {
    const digits = String(Math.abs(end));
    return [...digits].flatMap((_, at) =>
      DIGITS.map(
        (digit) => Math.sign(end) * Number((digits.slice(0, at) + digit).padEnd(digits.length, wide)),
      ),
    );
  };
  return [max, min, ...near(max), ...near(min)].filter((value) => value >= min && value <= max);
}

const upTo = (count: number): number[] => Array.from({ length: count }, (_, at) => at);

/** Every hour, or every month with every weekday, among each of the digits. */
function calendarCandidates(field: NumberField): number[] {
  const { min, max } = rangeOf(field);
  const minutes = upTo(60).map((minute) => minute * 61);
  const [hours, days] = [
    upTo(24).flatMap((hour) => [0, 8, 24, 40, 48].map((minute) => hour * 3600 + minute * 61)),
    [YEARS.last - 71, YEARS.last - 59].flatMap((year) =>
      upTo(12).flatMap((month) => upTo(9).map((day) => daysOf(year, month + 1, 20 + day))),
    ),
  ];
  // Without a range, a duration is taken to have as many characters as its sample.
  const longest = [599, 3599, 35_999, 359_999].find((each) => each >= Math.abs(field.sample)) ?? max;
  const end = field.max === undefined ? Math.min(max, Math.max(3599, longest)) : max;
  const start = field.min === undefined ? (field.sample < 0 ? -end : 0) : min;
  const durations = [start, end].flatMap((last) => [
    last,
    ...minutes.map((rest) => last - (last % 3600) + Math.sign(last) * rest),
  ]);
  const all = {
    duration: durations.filter((value) => value >= start && value <= end),
    time: [...hours, ...minutes],
    date: days,
  };
  return [field.sample, ...(field.format ? all[field.format] : [])].filter(
    (value) => value >= min && value <= max,
  );
}

/** As few of the values as show every character that they all do. */
function showingAll(values: readonly number[], textOf: (value: number) => string): number[] {
  const seen = new Set<string>();
  return values.filter(
    (value) => seen.size < [...textOf(value)].reduce((all, each) => all.add(each), seen).size,
  );
}

interface Trials {
  widest: AnyValue;
  /** Values that between them show every character and every label. */
  others: AnyValue[];
}

function trialsOf(field: Field, typeface: Typeface | undefined, locale: Locale): Trials {
  if (field.type === 'series' || field.type === 'picture') return { widest: field.sample, others: [] };
  if (field.type === 'list') {
    const { widest } = trialsOf({ ...field, type: 'text', sample: field.sample.join('') }, typeface, locale);
    return { widest: [String(widest)], others: [[]] };
  }
  const mayLack = (text: string): boolean => !typeface || missingCharacters(text, typeface).length > 0;
  const measure: Measure = (text) => {
    if (!typeface) return [...text].length;
    return field.type === 'text' && mayLack(text)
      ? 0
      : layoutText(text, typeface, { width: 0, height: 0 }).width;
  };
  const textOf = (value: AnyValue): string => formatField(field, { [field.id]: value }, locale);
  const widest = (candidates: readonly AnyValue[]): AnyValue =>
    widestOf(candidates, (value) => measure(textOf(value))) ?? field.sample;
  if (field.type === 'number' && field.format) {
    const candidates = calendarCandidates(field);
    const others = showingAll(candidates, textOf).filter((value) => mayLack(textOf(value)));
    return { widest: widest(candidates), others };
  }
  if (field.type === 'number') {
    const { min, max } = plausibleRange(field);
    const endings = DIGITS.map((_, by) => min + by).filter((value) => value <= max);
    return {
      widest: widest(numberCandidates(field, measure)),
      others: mayLack(DIGITS.join('')) ? endings : [],
    };
  }
  if (field.type === 'text') {
    const characters = [...new Set(field.sample + listedCharacters(field).characters)];
    const pieces = characters.flatMap((_, at) =>
      at % field.maxLength ? [] : characters.slice(at, at + field.maxLength).join(''),
    );
    const wide = widestOf(characters, (character) => measure(character + character)) ?? '';
    // A project font is asked for the listed characters directly; only the module can say what its own font lacks.
    const others = field.characters && !typeface ? pieces.slice(0, MOST_PIECES) : [];
    return { widest: wide.repeat(field.maxLength), others };
  }
  const all = field.type === 'boolean' ? [true, false] : field.options.map((_, index) => index);
  return { widest: widest(all), others: all };
}

/** A module's own font has cells of one width. */
const MODULE_FONT = {};
const known = new WeakMap<object, WeakMap<Field, Record<string, Trials>>>();

function trialsIn(field: Field, typeface: Typeface | undefined, { sourceLanguage }: Locale): Trials {
  const byField = known.get(typeface ?? MODULE_FONT) ?? new WeakMap<Field, Record<string, Trials>>();
  const byLanguage = byField.get(field) ?? {};
  known.set(typeface ?? MODULE_FONT, byField.set(field, byLanguage));
  const language = (field.type === 'number' && field.format && sourceLanguage) || 'en';
  return (byLanguage[language] ??= trialsOf(field, typeface, { sourceLanguage: language }));
}

/** The font that measures an element's fields; none where the module's own does. */
export function typefaceShowing(element: PlacedElement, assets: Assets): Typeface | undefined {
  const inOwnFont = element.kind !== 'ticker' || element.content === 'text';
  return inOwnFont && 'font' in element && element.font ? assets.typeface(element.font) : undefined;
}

/** Field values to try an element with: first each of its fields at its widest, then their other values in turn. */
export function trialValues(
  element: PlacedElement,
  project: Locale & { fields: readonly Field[] },
  typeface: Typeface | undefined,
): FieldValues[] {
  const { fields } = project;
  if (element.kind === 'sevenSegment') {
    const field = fields.find(({ id }) => id === element.field);
    const ends = field?.type === 'number' ? [field.max, field.min] : [];
    return ends.flatMap<FieldValues>((end) => (field && end !== undefined ? { [field.id]: end } : []));
  }
  const list = listShownBy(element, fields);
  const parts = list ? [list] : textsWithPlaces(element).flatMap((text) => splitPlaces(text, fields));
  const trials = [...new Set(parts.filter((part) => typeof part !== 'string'))].map(
    (field) => [field.id, trialsIn(field, typeface, project)] as const,
  );
  if (!trials.length) return [];
  const rounds = Math.max(...trials.map(([, { others }]) => others.length));
  return Array.from({ length: 1 + rounds }, (_, round) =>
    Object.fromEntries(trials.map(([id, { widest, others }]) => [id, others[round - 1] ?? widest])),
  );
}
