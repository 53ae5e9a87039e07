import { missingCharacters } from '../fonts/glyphs';
import { listedCharacters } from '../fonts/field-characters';
import { layoutText } from '../fonts/layout';
import type { Assets } from '../module-contract/effects';
import type { Field } from '../project/assets';
import type { PlacedElement } from '../project/elements';
import {
  formatField,
  rangeOf,
  splitPlaces,
  type FieldValue,
  type FieldValues,
  type NumberField,
} from '../project/fields';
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

interface Trials {
  widest: FieldValue;
  /** Values that between them show every character and every label. */
  others: FieldValue[];
}

function trialsOf(field: Field, typeface: Typeface | undefined): Trials {
  const mayLack = (text: string): boolean => !typeface || missingCharacters(text, typeface).length > 0;
  const measure: Measure = (text) => {
    if (!typeface) return [...text].length;
    return field.type === 'text' && mayLack(text)
      ? 0
      : layoutText(text, typeface, { width: 0, height: 0 }).width;
  };
  const widest = (candidates: readonly FieldValue[]): FieldValue =>
    widestOf(candidates, (value) => measure(formatField(field, { [field.id]: value }))) ?? field.sample;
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
const known = new WeakMap<object, WeakMap<Field, Trials>>();

function trialsIn(field: Field, typeface: Typeface | undefined): Trials {
  const byField = known.get(typeface ?? MODULE_FONT) ?? new WeakMap<Field, Trials>();
  known.set(typeface ?? MODULE_FONT, byField);
  const trials = byField.get(field) ?? trialsOf(field, typeface);
  byField.set(field, trials);
  return trials;
}

/** The font that measures an element's fields; none where the module's own does. */
export function typefaceShowing(element: PlacedElement, assets: Assets): Typeface | undefined {
  const inOwnFont = element.kind !== 'ticker' || element.content === 'text';
  return inOwnFont && 'font' in element && element.font ? assets.typeface(element.font) : undefined;
}

/** Field values to try an element with: first each of its fields at its widest, then their other values in turn. */
export function trialValues(
  element: PlacedElement,
  fields: readonly Field[],
  typeface: Typeface | undefined,
): FieldValues[] {
  if (element.kind === 'sevenSegment') {
    const field = fields.find(({ id }) => id === element.field);
    const ends = field?.type === 'number' ? [field.max, field.min] : [];
    return ends.flatMap<FieldValues>((end) => (field && end !== undefined ? { [field.id]: end } : []));
  }
  const parts = textsWithPlaces(element).flatMap((text) => splitPlaces(text, fields));
  const trials = [...new Set(parts.filter((part) => typeof part !== 'string'))].map(
    (field) => [field.id, trialsIn(field, typeface)] as const,
  );
  if (!trials.length) return [];
  const rounds = Math.max(...trials.map(([, { others }]) => others.length));
  return Array.from({ length: 1 + rounds }, (_, round) =>
    Object.fromEntries(trials.map(([id, { widest, others }]) => [id, others[round - 1] ?? widest])),
  );
}
