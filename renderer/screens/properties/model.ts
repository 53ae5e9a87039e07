import { z } from 'zod';
import { pathPoints, withPath } from '@shared/edits/geometry';
import { restyled } from '@shared/edits/restyle';
import { elementSchema, isEffect, type Element } from '@shared/project/elements';
import { clamp } from '@shared/raster/rect';
import { moduleEffect } from '../../placing/placement';
import { beforeGesture, selectedElements } from '../../state/screen-changes';
import { currentModule, studio, translatedInto } from '../../state/store';
import { changeWithItems, typedText, withTypedText } from '../words';
import { fieldOf } from './applies';
import { DECLARATIONS, KIND_LABELS, type Declaration, type PropertyKey } from './declarations';

/** One property of an element, with all that its control needs. */
export interface PropertyModel extends Declaration {
  key: PropertyKey;
  value: unknown;
  /** The format's rule for it, without its default. */
  schema: z.ZodType;
  optional: boolean;
  /** The only values allowed, where they can be listed. */
  choices?: readonly unknown[];
  /** Digits after the point, where it is a reading that is shown with some. */
  decimals?: number;
}

const KEYS = Object.keys(DECLARATIONS) as PropertyKey[];

const READINGS: readonly PropertyKey[] = ['value', 'min', 'max'];

function decimalsOf(element: Element): number {
  const field = fieldOf(element);
  if (element.kind === 'sevenSegment') return element.decimals;
  return field?.type === 'number' && 'max' in element ? field.decimals : 0;
}

/** Of an effect, only those that its module names. */
function propertiesOf(element: Element): PropertyModel[] {
  const shape: Record<string, z.ZodType> =
    elementSchema.options.find((option) => option.shape.kind.value === element.kind)?.shape ?? {};
  const effect = moduleEffect(element);
  const moduleChoices: Record<string, readonly unknown[] | undefined> = { ...effect?.choices };
  const choiceNames: Record<string, readonly string[] | undefined> = { ...effect?.choiceNames };
  const offered = isEffect(element) ? { ...effect?.defaults, ...moduleChoices } : shape;
  return KEYS.flatMap((key) => {
    const [declaration, rule] = [DECLARATIONS[key], shape[key]];
    if (!rule || !(key in offered) || declaration.applies?.(element) === false) return [];
    const schema = (
      rule instanceof z.ZodDefault || rule instanceof z.ZodOptional ? rule.unwrap() : rule
    ) as z.ZodType;
    const names = choiceNames[key];
    const listed =
      schema instanceof z.ZodEnum ? schema.options : declaration.options?.map(({ value }) => value);
    return {
      ...declaration,
      ...(names && {
        options: names.map((label, at) => ({ value: Number(moduleChoices[key]?.[at]), label })),
      }),
      key,
      label: KIND_LABELS[element.kind]?.[key] ?? declaration.label,
      value:
        key === 'text' || key === 'items'
          ? typedText(element)
          : (Reflect.get(element, key) ?? declaration.absent),
      decimals: READINGS.includes(key) ? decimalsOf(element) : undefined,
      schema,
      optional: rule instanceof z.ZodOptional,
      choices: moduleChoices[key] ?? listed,
    };
  });
}

/** Changes each selected element. What is typed into one control is one undo step. */
export function changeSelected(what: string, change: (element: Element) => Element): void {
  const gesture = `${what} ${studio().selection.join()}`;
  changeWithItems(
    `Change ${what.toLowerCase()}`,
    selectedElements(beforeGesture(gesture)).map(change),
    gesture,
  );
}

function withProperty(element: Element, key: string, value: unknown): Element {
  if (key === 'text' || key === 'items') return elementSchema.parse(withTypedText(element, String(value)));
  const entries = Object.entries({ ...element, [key]: value }).filter((entry) => entry[1] !== undefined);
  const changed = elementSchema.parse(Object.fromEntries(entries));
  // The number reads as it did.
  if (key === 'decimals' && element.kind === 'sevenSegment' && changed.kind === 'sevenSegment')
    changed.value = clamp(
      Math.round(element.value * 10 ** (changed.decimals - element.decimals)),
      -(2 ** 31),
      2 ** 31 - 1,
    );
  const isPath = (path: Element) => path.kind === 'line' || path.kind === 'polyline';
  // A path keeps its points as its stroke thickens, so its box has to grow.
  if (key === 'stroke' && isPath(element) && isPath(changed)) return withPath(changed, pathPoints(element));
  return restyled(studio().project, currentModule(), [element, changed], translatedInto());
}

/** `undefined` takes an optional property away. With `holders`, only those of the selected elements change. */
export function setProperty(
  label: string,
  key: PropertyKey | 'blend' | 'visibleWhen' | 'blinking' | 'icons',
  value: unknown,
  holders?: readonly Element[],
): void {
  const ids = holders && new Set(holders.map(({ id }) => id));
  changeSelected(label, (element) =>
    ids?.has(element.id) === false ? element : withProperty(element, key, value),
  );
}

/** A property, and those of some elements that have it. Its value is the topmost one's. */
export interface HeldProperty {
  /** Tells it from a property of the same key that means something else, or takes other values. */
  identity: string;
  property: PropertyModel;
  holders: Element[];
  mixed: boolean;
}

function identityOf({ key, label, choices, decimals, schema, optional }: PropertyModel): string {
  const range = schema instanceof z.ZodNumber && [schema.minValue, schema.maxValue];
  return JSON.stringify([key, label, choices, decimals, range, optional]);
}

/** Every property that any of the elements has, in the panel's order. */
export function propertiesAmong(elements: readonly Element[]): HeldProperty[] {
  const found = new Map<string, HeldProperty>();
  for (const element of elements) {
    for (const property of propertiesOf(element)) {
      const identity = identityOf(property);
      const held = found.get(identity) ?? { identity, property, holders: [], mixed: false };
      held.mixed ||= held.property.value !== property.value;
      held.property = property;
      held.holders.push(element);
      found.set(identity, held);
    }
  }
  return [...found.values()].sort((a, b) => KEYS.indexOf(a.property.key) - KEYS.indexOf(b.property.key));
}

/** Whether the elements differ in what `read` gives. */
export function differ(elements: readonly Element[], read: (element: Element) => unknown): boolean {
  return new Set(elements.map((element) => JSON.stringify(read(element)))).size > 1;
}
