import { z } from 'zod';
import { LIMITS } from '../base/limits';
import { fieldSchema, fontSchema, patternSchema, pictureSchema } from './assets';
import { elementSchema } from './elements';
import { duration, id, name, percent, reading, text, whole } from './values';

export const FORMAT_VERSION = 1;

export const screenSchema = z.strictObject({
  id,
  name,
  /** The module takes its nearest level. */
  brightness: percent.default(100),
  groups: z.array(z.strictObject({ id, name })).default([]),
  /** Bottom layer first. A group's members stand together. */
  elements: z.array(elementSchema).max(LIMITS.elementsPerScreen).default([]),
});

export const transitionSchema = z.strictObject({
  kind: z.enum(['cut', 'slide', 'wipe']).default('cut'),
  direction: z.enum(['left', 'right', 'up', 'down']).default('left'),
  durationMs: duration.default(400),
});

export const sequenceStepSchema = z.strictObject({
  id,
  /** A screen with some field values, or one frame of a picture, centred. */
  show: z.discriminatedUnion('kind', [
    z.strictObject({
      kind: z.literal('screen'),
      screen: id,
      values: z.record(id, z.union([text, reading, z.boolean()])).default({}),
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
});

export const projectSchema = z.strictObject({
  format: z.literal('glowdot'),
  version: z.literal(FORMAT_VERSION),
  name,
  module: id,
  connection: connectionSchema.prefault({}),
  /** What the module shows by itself at power-up. */
  boot: contentSchema.optional(),
  /** Flash sectors, from 1, that Glowdot leaves to the user's own data. */
  reservedSectors: z.array(whole(1, 64)).default([]),
  fields: z.array(fieldSchema).default([]),
  screens: z.array(screenSchema).min(1).max(LIMITS.screens),
  sequences: z.array(sequenceSchema).default([]),
  patterns: z.array(patternSchema).default([]),
  pictures: z.array(pictureSchema).default([]),
  fonts: z.array(fontSchema).default([]),
});

export type Project = z.infer<typeof projectSchema>;
export type Screen = z.infer<typeof screenSchema>;
export type Sequence = z.infer<typeof sequenceSchema>;
export type SequenceStep = z.infer<typeof sequenceStepSchema>;
export type Transition = z.infer<typeof transitionSchema>;
export type Connection = z.infer<typeof connectionSchema>;
/** A screen or a sequence. */
export type Content = z.infer<typeof contentSchema>;

/** A project with one empty screen, or with whatever `parts` say; what they leave out takes its default. */
export function createProject(module: string, parts: Partial<z.input<typeof projectSchema>> = {}): Project {
  const screens = [{ id: 'screen-1', name: 'Screen 1' }];
  return projectSchema.parse({
    format: 'glowdot',
    version: FORMAT_VERSION,
    name: 'Untitled',
    module,
    screens,
    ...parts,
  });
}
