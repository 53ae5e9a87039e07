import { z } from 'zod';
import { refitted } from '@shared/edits/create';
import { pathPoints, withPath } from '@shared/edits/geometry';
import { elementSchema, isEffect, type Element } from '@shared/project/elements';
import { assetsOf } from '@shared/render/assets';
import { moduleEffect } from '../../placing/placement';
import { beforeGesture, changeElements, selectedElements } from '../../state/screen-changes';
import { studio } from '../../state/store';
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
}

const KEYS = Object.keys(DECLARATIONS) as PropertyKey[];

/** Of an effect, only those that its module names. */
export function propertiesOf(element: Element): PropertyModel[] {
  const shape: Record<string, z.ZodType> =
    elementSchema.options.find((option) => option.shape.kind.value === element.kind)?.shape ?? {};
  const effect = moduleEffect(element);
  const moduleChoices: Record<string, readonly unknown[] | undefined> = { ...effect?.choices };
  const offered = isEffect(element) ? { ...effect?.defaults, ...moduleChoices } : shape;
  return KEYS.flatMap((key) => {
    const [declaration, rule] = [DECLARATIONS[key], shape[key]];
    if (!rule || !(key in offered) || declaration.applies?.(element) === false) return [];
    const schema = (
      rule instanceof z.ZodDefault || rule instanceof z.ZodOptional ? rule.unwrap() : rule
    ) as z.ZodType;
    const listed =
      schema instanceof z.ZodEnum ? schema.options : declaration.options?.map(({ value }) => value);
    return {
      ...declaration,
      key,
      label: KIND_LABELS[element.kind]?.[key] ?? declaration.label,
      value: Reflect.get(element, key),
      schema,
      optional: rule instanceof z.ZodOptional,
      choices: moduleChoices[key] ?? listed,
    };
  });
}

/** Changes each selected element. What is typed into one control is one undo step. */
export function changeSelected(what: string, change: (element: Element) => Element): void {
  const gesture = `${what} ${studio().selection.join()}`;
  changeElements(
    `Change ${what.toLowerCase()}`,
    selectedElements(beforeGesture(gesture)).map(change),
    gesture,
  );
}

function withProperty(element: Element, key: string, value: unknown): Element {
  const entries = Object.entries({ ...element, [key]: value }).filter((entry) => entry[1] !== undefined);
  const changed = elementSchema.parse(Object.fromEntries(entries));
  const isPath = (path: Element) => path.kind === 'line' || path.kind === 'polyline';
  // A path keeps its points as its stroke thickens, so its box has to grow.
  if (key === 'stroke' && isPath(element) && isPath(changed)) return withPath(changed, pathPoints(element));
  return refitted(element, changed, assetsOf(studio().project));
}

/** `undefined` takes an optional property away. */
export function setProperty(label: string, key: PropertyKey | 'blend' | 'visibleWhen', value: unknown): void {
  changeSelected(label, (element) => withProperty(element, key, value));
}
