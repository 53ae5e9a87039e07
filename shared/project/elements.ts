import { z } from 'zod';
import { LIMITS } from '../base/limits';
import type { Condition } from './conditions';
import { effects } from './effect-elements';
import { DEFAULT_PATTERN, direction, element, font, scrolling, translatable } from './element-parts';
import { settingsListSchema, type SettingsList } from './settings-list';
import { coordinate, id, name, reading, rows, text, translations, whole } from './values';

export { DEFAULT_FONT, DEFAULT_PATTERN, type Layout, type Pin } from './element-parts';

const shape = {
  stroke: whole(0, 64).default(1),
  fill: z.enum(['none', 'solid', 'pattern']).default('none'),
  pattern: id.default(DEFAULT_PATTERN),
};
/** With `field`, the field's value stands in for `value`. */
const bound = {
  value: reading.default(0),
  field: id.optional(),
  /** The field's range, decimals or options stand in for the element's own too. */
  followField: z.boolean().optional(),
};
const scale = { ...bound, min: reading.default(0), max: reading.default(100) };
/** These fields' values stand in for `min` and `max`. */
const ranged = { ...scale, minField: id.optional(), maxField: id.optional() };
const gauge = { ...ranged, direction: direction.default('right') };
/** Part of an ellipse that fills the box: `sweep` degrees clockwise, whose middle is `rotation` degrees from the top. */
const dial = (sweep: number) => ({
  ...ranged,
  sweep: whole(10, 360).default(sweep),
  rotation: whole(-180, 180).default(0),
});

const drawn = [
  element('text', {
    ...translatable,
    font,
    align: z.enum(['left', 'center', 'right']).default('left'),
    verticalAlign: z.enum(['top', 'middle', 'bottom']).default('top'),
    wrap: z.boolean().default(false),
    letterSpacing: whole(-8, 64).default(0),
    lineSpacing: whole(-8, 64).default(1),
    scale: whole(1, 8).default(1),
    /** What becomes of a text that its box cannot hold; `cut` unless given. One that wraps scrolls upwards. */
    overflow: z.enum(['cut', 'ellipsis', 'scroll']).optional(),
    ...scrolling,
  }),
  /** Corner to corner of its box. */
  element('line', { rising: z.boolean().default(false), stroke: whole(1, 64).default(1) }),
  element('polyline', {
    /** From the box's top left dot. */
    points: z
      .array(z.tuple([coordinate, coordinate]))
      .min(2)
      .max(LIMITS.extent),
    closed: z.boolean().default(false),
    stroke: whole(1, 64).default(1),
  }),
  element('rectangle', { ...shape, radius: whole(0, 256).default(0) }),
  element('ellipse', shape),
  element('dots', { rows }),
  /** With `field`, the field's value is the frame; one past either end shows the frame at that end. */
  element('image', {
    picture: id,
    frame: whole(0, LIMITS.pictureFrames).default(0),
    field: id.optional(),
    /** Without `field`, its frames play from the first, each for its own time. */
    play: z.enum(['still', 'loop', 'once']).optional(),
  }),
  /** With `field`, the field's value picks one of `icons`, where `null` is none; a value past them picks `icon`. */
  element('icon', {
    icon: id,
    field: id.optional(),
    icons: z.array(id.nullable()).max(LIMITS.options).optional(),
  }),
  element('pattern', { pattern: id.default(DEFAULT_PATTERN) }),
  element('progress', { ...gauge, border: z.boolean().default(true) }),
  element('meter', { ...gauge, segments: whole(1, 256).default(10), gap: whole(0, 16).default(1) }),
  element('sevenSegment', {
    ...bound,
    digits: whole(1, 10).default(3),
    decimals: whole(0, 6).default(0),
    stroke: whole(1, 16).default(2),
    leadingZeros: z.boolean().default(false),
  }),
  element('needle', {
    ...dial(120),
    /** The marks of its scale, the two ends included. */
    ticks: whole(0, 64).default(5),
    rim: z.boolean().default(true),
  }),
  element('arc', { ...dial(270), stroke: whole(1, 64).default(3), rim: z.boolean().default(true) }),
  /** A bar for each number of a series. */
  element('spectrum', {
    field: id.optional(),
    gap: whole(0, 16).default(1),
    peaks: z.boolean().default(true),
    holdMs: whole(0, 10_000).default(500),
    fallSpeed: whole(1, 200).default(20),
  }),
  /** The dots of a picture field, from the box's top left. */
  element('fieldPicture', { field: id.optional(), scale: whole(1, 8).default(1) }),
  /** `value` is the highlighted item, from 0. With a list field it is a column of that list's rows. */
  element('menu', {
    ...bound,
    items: z.array(name).min(1).max(LIMITS.options).default(['']),
    translations,
    /** Braces in its items stand as they are, as they did in format version 1. */
    literalItems: z.boolean().optional(),
    font,
    highlight: z.enum(['invert', 'pointer', 'outline']).default('invert'),
    layout: z.enum(['column', 'row']).default('column'),
    /** Of the highlighted item of a column. */
    overflow: z.enum(['cut', 'scroll']).optional(),
    ...scrolling,
    /** An inverted item has a lit row below its text as well as above. */
    padded: z.boolean().optional(),
  }),
  settingsListSchema,
  /** The field's last values, the newest at the right edge, each `step` dots wide. */
  element('trend', {
    ...scale,
    style: z.enum(['line', 'bars']).default('line'),
    step: whole(1, 64).default(2),
  }),
  element('qr', { text, correction: z.enum(['L', 'M', 'Q', 'H']).default('L') }),
] as const;

/** A component's elements, laid out in the instance's box by their pins. Each keeps its own blend. */
const instance = element('instance', {
  component: id,
  /** Other texts for an element: its text or its items. The key is its id, after those of any instances around it and a "/". */
  overrides: z
    .record(z.string(), z.strictObject({ texts: z.array(text).min(1).max(LIMITS.options), translations }))
    .default({}),
  /** Wherever the component uses the field on the left, this instance uses the one on the right. */
  bindings: z.record(id, id).default({}),
});

export const elementSchema = z.discriminatedUnion('kind', [...drawn, ...effects, instance]);

export type Element = z.infer<typeof elementSchema>;
export type ElementKind = Element['kind'];
export type ElementOf<Kind extends ElementKind> = Extract<Element, { kind: Kind }>;
export type EffectElement = z.infer<(typeof effects)[number]>;
export type EffectKind = EffectElement['kind'];
export type DrawnElement = z.infer<(typeof drawn)[number]>;
export type Instance = ElementOf<'instance'>;
/** Blinking that goes on while all its conditions hold. */
export interface Blink {
  onMs: number;
  offMs: number;
  conditions: readonly Condition[];
}
/** An element as it stands on the glass. One out of a component knows its instance, and the conditions of all around it. */
export type PlacedElement = (DrawnElement | EffectElement) & {
  /** Conditions that lowering has added to its own. */
  onlyWhen?: readonly Condition[];
  /** Among the conditions of `within`, one that its neighbours may share. */
  guard?: Condition;
  within?: {
    instance: string;
    conditions: readonly Condition[];
    blinks?: readonly Blink[];
    /** What it is a copy of, in the innermost component. */
    part?: { component: string; element: string };
  };
};

/** A settings list of a running design, with the plain elements that stand for it: in its own language, and in each. */
export type LoweredList = SettingsList & {
  parts?: PlacedElement[];
  partsByLanguage?: Readonly<Record<string, PlacedElement[]>>;
};

const effectKinds = new Set<string>(effects.map((schema) => schema.shape.kind.value));

export function isEffectKind(kind: ElementKind): kind is EffectKind {
  return effectKinds.has(kind);
}

export function isEffect<E extends Element>(candidate: E): candidate is Extract<E, EffectElement> {
  return isEffectKind(candidate.kind);
}
