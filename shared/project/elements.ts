import { z } from 'zod';
import { LIMITS } from '../base/limits';
import { conditionSchema, type Condition } from './conditions';
import {
  coordinate,
  duration,
  id,
  languageCode,
  name,
  reading,
  rows,
  side,
  text,
  translations,
  whole,
} from './values';

export const DEFAULT_FONT = 'bundled:5x7';
export const DEFAULT_PATTERN = 'bundled:checker';

const pin = z.enum(['start', 'middle', 'end', 'stretch']);

/** What it leaves out is the element's own. */
const layout = z
  .strictObject({ x: coordinate, y: coordinate, width: side, height: side, font: id })
  .partial();

/** Nothing is drawn outside an element's box. */
const common = {
  id,
  name: name.default(''),
  x: coordinate,
  y: coordinate,
  width: side,
  height: side,
  blend: z.enum(['set', 'clear', 'invert', 'opaque']).default('set'),
  hidden: z.boolean().default(false),
  locked: z.boolean().default(false),
  group: id.optional(),
  visibleWhen: conditionSchema.optional(),
  /** What it keeps to, across and down, when its component's instance or the glass takes another size. */
  pin: z.strictObject({ x: pin, y: pin }).partial().optional(),
  /** Its place, size or font in the languages that have their own. */
  layouts: z.record(languageCode, layout).optional(),
};

const element = <Kind extends string, Shape extends z.ZodRawShape>(kind: Kind, shape: Shape) =>
  z.strictObject({ kind: z.literal(kind), ...common, ...shape });

const font = id.default(DEFAULT_FONT);
const direction = z.enum(['right', 'left', 'up', 'down']);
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
const translatable = { text, translations };
const scale = { ...bound, min: reading.default(0), max: reading.default(100) };
const gauge = { ...scale, direction: direction.default('right') };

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
  element('image', { picture: id, frame: whole(0, LIMITS.pictureFrames).default(0), field: id.optional() }),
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
  /** `value` is the highlighted item, from 0. */
  element('menu', {
    ...bound,
    items: z.array(name).min(1).max(LIMITS.options),
    translations,
    /** Braces in its items stand as they are, as they did in format version 1. */
    literalItems: z.boolean().optional(),
    font,
    highlight: z.enum(['invert', 'pointer', 'outline']).default('invert'),
    layout: z.enum(['column', 'row']).default('column'),
  }),
  /** The field's last values, the newest at the right edge, each `step` dots wide. */
  element('trend', {
    ...scale,
    style: z.enum(['line', 'bars']).default('line'),
    step: whole(1, 64).default(2),
  }),
  element('qr', { text, correction: z.enum(['L', 'M', 'Q', 'H']).default('L') }),
] as const;

/** The id of one of the profile's ROM fonts; empty for its first. */
const romFont = z.string().max(64).default('');
const magnified = { magnifyX: whole(1, 4).default(1), magnifyY: whole(1, 4).default(1) };
/** Each character of the module's font is as wide as its dots. */
const proportional = z.boolean().default(false);
const boxStyle = z.enum(['normal', 'reverse', 'blink']).default('normal');

/** Carried out by the module itself, over everything drawn. A module's `effects` say which it has. */
const effects = [
  element('moduleText', {
    ...translatable,
    romFont,
    proportional,
    ...magnified,
    reverse: z.boolean().default(false),
  }),
  element('textBox', { ...translatable, romFont, style: boxStyle, doubleWidth: z.boolean().default(false) }),
  element('pictureBox', { picture: id, style: boxStyle }),
  element('ticker', {
    /** What scrolls: `text` in a project font, `text` in the module's font, or `picture`. */
    content: z.enum(['text', 'moduleText', 'picture']).default('text'),
    ...translatable,
    font,
    romFont,
    proportional,
    picture: id.optional(),
    direction: direction.default('left'),
    dotsPerSecond: whole(1, 1000).default(35),
    /** 0 is endless. */
    repeat: whole(0, 255).default(0),
    /** How long the box stays empty between passes. */
    gapMs: whole(0, 25_500).default(0),
    /** Power-up content keeps what scrolls in flash, where it may be longer. */
    fromFlash: z.boolean().default(false),
  }),
  /** Flashes what is drawn under it. */
  element('blink', {
    mode: z.enum(['blank', 'invert', 'fill']).default('blank'),
    onMs: duration.default(500),
    offMs: duration.default(500),
    /** 0 is endless. */
    repeat: whole(0, 255).default(0),
  }),
  element('clock', {
    romFont,
    twelveHour: z.boolean().default(false),
    showWeekday: z.boolean().default(false),
    /** The time it is set to; Sunday is 0. */
    weekday: whole(0, 6).default(3),
    hour: whole(0, 23).default(12),
    minute: whole(0, 59).default(34),
  }),
  /** A user window that firmware can go on printing into. */
  element('window', {
    ...translatable,
    romFont,
    proportional,
    ...magnified,
    overflow: z.enum(['overwrite', 'scrollUp', 'scrollLeft']).default('overwrite'),
  }),
  element('patternWindow', {
    pattern: id.default(DEFAULT_PATTERN),
    align: z.enum(['screen', 'topLeft', 'topRight', 'bottomLeft', 'bottomRight']).default('screen'),
    invert: z.boolean().default(false),
  }),
  /** The whole glass in character mode. Characters that `font` has are shown as user characters. */
  element('characterScreen', { ...translatable, romFont, font: id.optional() }),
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

export type Pin = z.infer<typeof pin>;
export type Layout = z.infer<typeof layout>;
export type Element = z.infer<typeof elementSchema>;
export type ElementKind = Element['kind'];
export type ElementOf<Kind extends ElementKind> = Extract<Element, { kind: Kind }>;
export type EffectElement = z.infer<(typeof effects)[number]>;
export type EffectKind = EffectElement['kind'];
export type DrawnElement = z.infer<(typeof drawn)[number]>;
export type Instance = ElementOf<'instance'>;
/** An element as it stands on the glass. One out of a component knows its instance, and the conditions of all around it. */
export type PlacedElement = (DrawnElement | EffectElement) & {
  within?: {
    instance: string;
    conditions: readonly Condition[];
    /** What it is a copy of, in the innermost component. */
    part: { component: string; element: string };
  };
};

const effectKinds = new Set<string>(effects.map((schema) => schema.shape.kind.value));

export function isEffectKind(kind: ElementKind): kind is EffectKind {
  return effectKinds.has(kind);
}

export function isEffect<E extends Element>(candidate: E): candidate is Extract<E, EffectElement> {
  return isEffectKind(candidate.kind);
}
