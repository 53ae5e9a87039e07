import { z } from 'zod';
import type { DisplayModule } from '../module-contract/display-module';
import type { FlashPlan } from '../module-contract/flash';
import type { PlacedElement } from '../project/elements';
import type { Problem } from '../project/problem';
import { connectionSchema, contentSchema } from '../project/project';
import { id, rows, whole } from '../project/values';
import type { Link } from '../protocol/link';
import type { Checkpoint, Program } from '../protocol/program';
import type { Uncarried } from './uncarried';

const timeSchema = z.strictObject({
  weekday: whole(0, 6),
  hour: whole(0, 23),
  minute: whole(0, 59),
  second: whole(0, 59).optional(),
});

/** What to compile from a project. */
export const jobSchema = z.strictObject({
  content: contentSchema,
  link: id.optional(),
  /** What a sequence's timing is planned for; the module's default unless given. */
  baud: whole(50, 4_000_000).optional(),
  /** What exported code opens a serial port with; none unless given. */
  parity: connectionSchema.shape.parity,
  /** Off where the host cannot see the busy line, so that a sequence's timing allows for its pauses. */
  flowControl: z.boolean().optional(),
  /** The time as sending starts, or `keep` to leave the module's clock alone; the design's time unless given. */
  clock: z.union([timeSchema, z.literal('keep')]).optional(),
  /** Stores it so that the module shows it by itself at power-up. */
  boot: z.boolean().optional(),
  /** With `boot`: only the pictures kept for firmware, and the user fonts. The module's macro stays. */
  picturesOnly: z.boolean().optional(),
  /** Flash sectors that the user says are unchanged. */
  skipSectors: z.array(whole(1, 64)).optional(),
  /** The picture that our own stream left on the glass: only the difference is compiled. */
  from: rows.optional(),
  /** Time between frames is kept by the module's own waits where it has them, as a bare byte stream needs. */
  selfTimed: z.boolean().optional(),
});

export type Job = z.infer<typeof jobSchema>;

export interface Compiled {
  module: DisplayModule;
  link: Link;
  job: Job;
  /** Runs once. For a sequence it ends with the first play. */
  program: Program;
  /** Each further play of a sequence, and how many follow (`Infinity` for an endless one). */
  repeat?: { program: Program; times: number };
  flash?: FlashPlan;
  /** What the module must show by itself after a power cut, in order. */
  powerUp?: readonly (Checkpoint & { name: string; durationMs: number })[];
  /** What moves on a screen, which its program leaves at the start. */
  moving?: PlacedElement[];
  /** The transitions that will not come out as designed. `warnings` tells of them too. */
  uncarried?: Uncarried[];
  warnings: Problem[];
}
