import { z } from 'zod';
import { LIMITS } from '../base/limits';
import { transitionSchema } from '../project/project';
import { id, languageCode, reading, storedValue, whole } from '../project/values';

const values = z
  .record(z.string(), z.union([storedValue, z.array(reading).readonly(), z.array(z.string()).readonly()]))
  .readonly();

const subjectSchema = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('screen'),
    screen: id,
    values,
    /** Of what moves on it: see `Ages`. */
    ages: z.record(z.string(), z.number()).readonly().optional(),
  }),
  z.strictObject({ kind: z.literal('frame'), picture: id, frame: whole(0, LIMITS.pictureFrames) }),
  z.strictObject({ kind: z.literal('blank') }),
]);

/** What a running design wants on the glass at one moment, as plain data. */
export const appearanceSchema = z.strictObject({
  show: subjectSchema,
  /** `show` is part of the way in, from 0 to 1. */
  entering: z
    .strictObject({ from: subjectSchema, transition: transitionSchema, progress: z.number() })
    .optional(),
  /** The tube is to be switched off, and `show` is blank. */
  off: z.literal(true).optional(),
  language: languageCode,
  /** The module takes its nearest level. */
  brightness: z.number().min(0).max(100),
  /** Dots by which all that is drawn is moved. The module's own effects stay where they are. */
  shift: z.strictObject({ x: whole(0, 1), y: whole(0, 1) }),
});

export type Appearance = z.infer<typeof appearanceSchema>;
export type Subject = Appearance['show'];
