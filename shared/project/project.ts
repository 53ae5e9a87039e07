import { z } from 'zod';
import { LIMITS } from '../base/limits';
import { fieldSchema, fontSchema, patternSchema, pictureSchema } from './assets';
import { eventSchema, idleSchema, inputSchema, popupSchema, ruleSchema } from './behaviour';
import { elementSchema } from './elements';
import { navigationSchema } from './settings-list';
import {
  decimalMark,
  codeName,
  duration,
  id,
  languageCode,
  name,
  percent,
  side,
  storedValue,
  whole,
} from './values';

export const FORMAT_VERSION = 3;

const layers = {
  /** A group inside another names it as its `parent`. */
  groups: z.array(z.strictObject({ id, name, parent: id.optional() })).default([]),
  /** Bottom layer first. A group's members stand together. */
  elements: z.array(elementSchema).max(LIMITS.elementsPerScreen).default([]),
};

export const screenSchema = z.strictObject({
  id,
  name,
  codeName,
  /** The module takes its nearest level. */
  brightness: percent.default(100),
  /** How long it is on the glass, for judging wear. */
  hoursPerDay: z.number().min(0).max(24).optional(),
  popup: popupSchema.optional(),
  ...layers,
});

/** Elements that are designed once and placed by instances, counted from its own top left. */
export const componentSchema = z.strictObject({ id, name, width: side, height: side, ...layers });

export const languageSchema = z.strictObject({
  code: languageCode,
  /** Where the design uses the font on the left, this language uses the one on the right. */
  fonts: z.record(id, id).default({}),
  /** A point unless given. */
  decimal: decimalMark.optional(),
});

export const transitionSchema = z.strictObject({
  kind: z.enum(['cut', 'slide', 'wipe']).default('cut'),
  direction: z.enum(['left', 'right', 'up', 'down']).default('left'),
  /** A wipe opens from the middle to both edges, along the axis of `direction`. */
  fromCentre: z.boolean().optional(),
  /** A module that can dissolve does so in the place of this wipe. */
  dissolves: z.boolean().optional(),
  durationMs: duration.default(400),
});

export const sequenceStepSchema = z.strictObject({
  id,
  /** A screen with some field values, or one frame of a picture, centred. */
  show: z.discriminatedUnion('kind', [
    z.strictObject({
      kind: z.literal('screen'),
      screen: id,
      values: z.record(id, storedValue).default({}),
    }),
    z.strictObject({ kind: z.literal('frame'), picture: id, frame: whole(0, LIMITS.pictureFrames) }),
  ]),
  /** How it comes in, before its `durationMs` starts. */
  transition: transitionSchema.prefault({}),
  durationMs: duration.default(1000),
  /** Instead of the screen's own. */
  brightness: percent.optional(),
  /** The brightness that it fades to over its duration. */
  fadeTo: percent.optional(),
});

export const sequenceSchema = z.strictObject({
  id,
  name,
  codeName,
  /** How many times it plays; 0 is endless. */
  plays: whole(0, 1000).default(1),
  steps: z.array(sequenceStepSchema).max(LIMITS.sequenceSteps).default([]),
});

export const contentSchema = z.strictObject({ kind: z.enum(['screen', 'sequence']), id });

/** What is left out is the module's default. */
export const connectionSchema = z.strictObject({
  /** A serial port's path, `hid` or `virtual`. */
  port: z.string().min(1).max(1024).default('virtual'),
  link: id.optional(),
  baud: whole(50, 4_000_000).optional(),
  parity: z.enum(['none', 'even', 'odd']).optional(),
  /** The module's busy line is wired to CTS. Without it the host paces its bytes. */
  flowControl: z.boolean().optional(),
  /** Off where the module's reply line is not wired: the window then waits by time. */
  verify: z.boolean().optional(),
  /** Everything is drawn by clears and plain image writes. */
  plain: z.boolean().optional(),
  /** What Program and the live mirror set the module's clock to: the computer's time unless given. */
  clock: z.enum(['computer', 'design', 'keep']).optional(),
  /** What the owner saw in each hardware check, by module and check: the answer's index, where 0 confirms what is assumed. */
  answers: z.record(id, z.record(id, whole(0, 64))).optional(),
  /** The module's own switches that are on, by id. */
  options: z.array(id).max(16).optional(),
});

/** How the exported C and Python behave. */
export const firmwareSchema = z.strictObject({
  /**
   * What a blocking call sends. `changes` trusts the glass and sends what differs. With `redraw`, a show resets and
   * clears the module and a setter draws its elements whole, as in format version 1.
   */
  blocking: z.enum(['changes', 'redraw']).default('changes'),
  /** Firmware can ask which fields the rules have changed. A design that keeps or confirms a field always can. */
  reportsChanges: z.boolean().optional(),
});

export const projectSchema = z.strictObject({
  format: z.literal('glowdot'),
  version: z.literal(FORMAT_VERSION),
  name,
  codeName,
  module: id,
  connection: connectionSchema.prefault({}),
  firmware: firmwareSchema.prefault({}),
  /** What the module shows by itself at power-up. */
  boot: contentSchema.optional(),
  /** Instead of that: what the module stores, and plays once each time that firmware starts it. */
  macro: contentSchema.optional(),
  /** `power` switches the tube off, where the module can. Otherwise it only blanks the glass. */
  powerOff: z.boolean().optional(),
  /** Flash sectors, from 1, that Glowdot leaves to the user's own data. */
  reservedSectors: z.array(whole(1, 64)).default([]),
  /** The language that the texts are written in, and those that they are translated into. */
  sourceLanguage: languageCode.default('en'),
  languages: z.array(languageSchema).max(LIMITS.languages).default([]),
  /** The source language's decimal mark; a point unless given. */
  sourceDecimal: decimalMark.optional(),
  /** What the product shows until it is told otherwise; the source language unless given. */
  startLanguage: languageCode.optional(),
  /** Characters that the font on the left lacks come from the one on the right. */
  fallbackFonts: z.record(id, id).default({}),
  fields: z.array(fieldSchema).default([]),
  inputs: z.array(inputSchema).max(LIMITS.options).default([]),
  navigation: navigationSchema.optional(),
  events: z.array(eventSchema).max(LIMITS.options).default([]),
  rules: z.array(ruleSchema).max(LIMITS.rules).default([]),
  idle: idleSchema.default({}),
  components: z.array(componentSchema).max(LIMITS.screens).default([]),
  screens: z.array(screenSchema).min(1).max(LIMITS.screens),
  sequences: z.array(sequenceSchema).default([]),
  patterns: z.array(patternSchema).default([]),
  pictures: z.array(pictureSchema).default([]),
  fonts: z.array(fontSchema).default([]),
});

export type Project = z.infer<typeof projectSchema>;
export type Screen = z.infer<typeof screenSchema>;
export type Component = z.infer<typeof componentSchema>;
export type Language = z.infer<typeof languageSchema>;
export type Sequence = z.infer<typeof sequenceSchema>;
export type SequenceStep = z.infer<typeof sequenceStepSchema>;
export type Transition = z.infer<typeof transitionSchema>;
export type Connection = z.infer<typeof connectionSchema>;
/** A screen or a sequence. */
export type Content = z.infer<typeof contentSchema>;

/** What the module's one macro shows. */
export const macroContent = ({ boot, macro }: Project): Content | undefined => boot ?? macro;

/** Whether the content is stored to play on request, instead of at power-up. */
export const playsOnRequest = ({ boot, macro }: Project, content: Content | undefined): boolean =>
  !boot && macro !== undefined && macro.kind === content?.kind && macro.id === content.id;

/** Whether anything in the design switches the tube off. */
export const switchesPower = ({ powerOff, idle }: Project): boolean =>
  Boolean(powerOff || idle.blank?.powerOff);

const UNTITLED = 'Untitled';

export function isUntitled({ name }: Project): boolean {
  return [UNTITLED, ''].includes(name.trim());
}

/** A project with one empty screen, or with whatever `parts` say; what they leave out takes its default. */
export function createProject(module: string, parts: Partial<z.input<typeof projectSchema>> = {}): Project {
  const screens = [{ id: 'screen-1', name: 'Screen 1' }];
  return projectSchema.parse({
    format: 'glowdot',
    version: FORMAT_VERSION,
    name: UNTITLED,
    module,
    screens,
    ...parts,
  });
}
