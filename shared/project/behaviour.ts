import { z } from 'zod';
import { conditionSchema } from './conditions';
import { codeName, id, languageCode, name, percent, reading, storedValue, whole } from './values';

/** Firmware reads the hardware, and tells the design which input came. */
export const inputSchema = z.strictObject({
  id,
  name,
  codeName,
  kind: z.enum(['button', 'longPress', 'knob']),
  /** The button that a long press holds down, for trying the design out. */
  button: id.optional(),
  /** The key that stands for it there, as `KeyboardEvent.key` spells it. */
  key: z.string().min(1).max(32).optional(),
});

/** Something that a rule tells the firmware. */
export const eventSchema = z.strictObject({ id, name, codeName });

export const actionSchema = z.discriminatedUnion('kind', [
  /** A pop-up comes up over the screen that is there. */
  z.strictObject({ kind: z.literal('goTo'), screen: id }),
  /** In a pop-up's own rule, it closes the pop-up. */
  z.strictObject({ kind: z.literal('back') }),
  /** To the first screen, with nothing left for Back. */
  z.strictObject({ kind: z.literal('home') }),
  z.strictObject({ kind: z.literal('copy'), from: id, field: id }),
  /** Tells the firmware that the user has settled on the field's value. */
  z.strictObject({ kind: z.literal('confirm'), field: id }),
  z.strictObject({ kind: z.literal('set'), field: id, value: storedValue }),
  /** A knob that may turn either way steps backwards when turned left. A flag flips. */
  z.strictObject({
    kind: z.literal('step'),
    field: id,
    by: reading.default(1),
    wrap: z.boolean().default(false),
  }),
  z.strictObject({ kind: z.literal('play'), sequence: id }),
  z.strictObject({ kind: z.literal('brightness'), percent }),
  /** Without a language, the next one. */
  z.strictObject({ kind: z.literal('language'), language: languageCode.optional() }),
  z.strictObject({ kind: z.literal('event'), event: id }),
]);

/** Conditions, and actions. */
export const MOST_RULE_PARTS = 16;

/** Up to a day. */
const idleMs = whole(100, 86_400_000);

export const ruleSchema = z.strictObject({
  id,
  /** Without one, the rule holds on any screen. */
  screen: id.optional(),
  when: z.discriminatedUnion('kind', [
    z.strictObject({
      kind: z.literal('input'),
      input: id,
      turn: z.enum(['either', 'left', 'right']).default('either'),
    }),
    z.strictObject({ kind: z.literal('timeout'), afterMs: idleMs }),
    z.strictObject({ kind: z.literal('start') }),
    z.strictObject({ kind: z.literal('enter') }),
    /** The rule's conditions have come to hold. */
    z.strictObject({ kind: z.literal('condition') }),
  ]),
  /** All must hold. */
  conditions: z.array(conditionSchema).max(MOST_RULE_PARTS).default([]),
  actions: z.array(actionSchema).max(MOST_RULE_PARTS).default([]),
});

/** What makes a screen lie over whichever other is showing, and when it goes. */
export const popupSchema = z.strictObject({
  /** Counted from when it last came up, or one of its own rules took an input. */
  forMs: idleMs.optional(),
  while: conditionSchema.optional(),
  /** It comes up when `while` comes to hold. */
  byItself: z.boolean().optional(),
  /** What an input does that none of its own rules takes. One that passes goes to the screen beneath. */
  onInput: z.enum(['passes', 'closes', 'closesAndPasses', 'blocks']).default('closesAndPasses'),
  /** Otherwise the box around its elements is blanked first. */
  seeThrough: z.boolean().optional(),
});

/** What spares the phosphor while nobody works the panel. */
export const idleSchema = z.strictObject({
  dim: z.strictObject({ afterMs: idleMs, percent }).optional(),
  shift: z.strictObject({ everyMs: idleMs }).optional(),
  /** With `powerOff` the tube is switched off too, where the module can, which spares its filament. */
  blank: z.strictObject({ afterMs: idleMs, powerOff: z.boolean().optional() }).optional(),
});

export type Input = z.infer<typeof inputSchema>;
export type FirmwareEvent = z.infer<typeof eventSchema>;
export type RuleAction = z.infer<typeof actionSchema>;
export type Rule = z.infer<typeof ruleSchema>;
export type Popup = z.infer<typeof popupSchema>;
export type IdleRules = z.infer<typeof idleSchema>;
