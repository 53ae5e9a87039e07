// What the schemas of several kinds of element share.
import { z } from 'zod';
import { conditionSchema } from './conditions';
import { coordinate, id, languageCode, name, side, text, translations, whole } from './values';

export const DEFAULT_FONT = 'bundled:5x7';
export const DEFAULT_PATTERN = 'bundled:checker';

const pin = z.enum(['start', 'middle', 'end', 'stretch']);

/** What it leaves out is the element's own. */
const layout = z
  .strictObject({ x: coordinate, y: coordinate, width: side, height: side, font: id })
  .partial();

export const BLINK_MS = { min: 20, max: 60_000 };
const blinkMs = whole(BLINK_MS.min, BLINK_MS.max).default(500);

/** It starts lit. With `when`, it is steady unless that holds. */
const blinking = z.strictObject({ when: conditionSchema.optional(), onMs: blinkMs, offMs: blinkMs });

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
  blinking: blinking.optional(),
  /** What it keeps to, across and down, when its component's instance or the glass takes another size. */
  pin: z.strictObject({ x: pin, y: pin }).partial().optional(),
  /** Its place, size or font in the languages that have their own. */
  layouts: z.record(languageCode, layout).optional(),
};

export function element<Kind extends string, Shape extends z.ZodRawShape>(
  kind: Kind,
  shape: Shape,
): z.ZodObject<z.util.Writeable<{ kind: z.ZodLiteral<Kind> } & typeof common & Shape>, z.core.$strict> {
  return z.strictObject({ kind: z.literal(kind), ...common, ...shape });
}

export const font = id.default(DEFAULT_FONT);
export const direction = z.enum(['right', 'left', 'up', 'down']);
export const translatable = { text, translations };

/** How a text scrolls. What it leaves out is as in `USUAL_SCROLLING`. */
export const scrolling = {
  scrollStyle: z.enum(['round', 'toAndFro']).optional(),
  dotsPerSecond: whole(1, 1000).optional(),
  pauseMs: whole(0, 60_000).optional(),
};
export const USUAL_SCROLLING = { scrollStyle: 'round', dotsPerSecond: 30, pauseMs: 1500 } as const;

export type Blinking = z.infer<typeof blinking>;
export type Pin = z.infer<typeof pin>;
export type Layout = z.infer<typeof layout>;
