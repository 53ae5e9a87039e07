import { z } from 'zod';
import type { Failure } from '../base/errors';
import { LIMITS } from '../base/limits';
import { appearanceSchema } from '../behaviour/appearance';
import { jobSchema } from '../compile/job';
import { flashActionSchema, macroActionSchema } from '../devices/flash-action';
import type { FlashDoubt } from '../devices/flash-doubt';
import type { Outcome, Progress } from '../devices/outcome';
import type { UnitRecord } from '../devices/production';
import type { PortKind } from '../devices/settings';
import type { FlashPlan } from '../module-contract/flash';
import { headingSchema } from '../project/packed';
import { connectionSchema, type Project } from '../project/project';
import { id, whole } from '../project/values';
import type { Value } from '../protocol/field';
import type { Rows } from '../raster/bitmap';
import { answers, bytes, nothing, packedProject } from './call';

export interface Device {
  /** As `--port` and `Connection.port` spell it. */
  port: string;
  kind: PortKind;
  name: string;
  /** The module's id, where the device says what it is. */
  module?: string;
}

export interface DeviceList {
  devices: Device[];
  /** Why a kind of port is missing from the list. */
  notes: Failure[];
}

/** What a job would overwrite in the module's flash. */
export interface FlashOverwrite {
  /** `sentAt` is when this window last programmed the very same image through this port. */
  sectors: { number: number; bytes: number; sentAt?: string }[];
  macroBytes: number;
  characters: number;
  /** Where the module will fall short of the design. */
  warnings: string[];
}

/** What a project puts in flash. */
export interface FlashLayout extends Pick<FlashPlan, 'sectors' | 'macro' | 'warnings'> {
  characters: { code: number; rows: Rows }[];
}

export interface VirtualGlass {
  rows: Rows;
  brightness: number;
}

export interface VirtualMemory {
  userCharacters: { code: number; rows: Rows }[];
  stores: Record<string, Uint8Array>;
}

const port = connectionSchema.shape.port.unwrap();
const target = { module: id, connection: connectionSchema };
/** The project's own connection says where it goes, and sets the job's link and baud rate. */
const design = {
  project: packedProject,
  job: jobSchema.pick({ content: true, boot: true, picturesOnly: true, skipSectors: true }),
};
/** Each command checks its own parameters as it is encoded. */
const command = z.strictObject({ name: id, params: z.record(id, z.custom<Value>()) });
const stream = bytes.refine(({ length }) => length <= LIMITS.streamBytes, 'Expected fewer bytes');

/**
 * A port does one job at a time and reports `device.progress` meanwhile. A new job ends a live mirror or a
 * playing sequence on its port, and is refused while any other job runs there.
 */
export const uploadCalls = {
  /** Nothing if the job leaves the flash alone. */
  'device.overwrites': answers<FlashOverwrite | undefined>().to(z.strictObject(design)),
  /** Nothing if the module has no flash. */
  'device.flashLayout': answers<FlashLayout | undefined>().to(z.strictObject({ project: packedProject })),
  /** It may stem from an earlier process. */
  'device.flashDoubt': answers<FlashDoubt | undefined>().to(z.strictObject(target)),
  'device.dismissFlashDoubt': answers().to(z.strictObject(target)),
  /** A looping sequence answers once it is stopped. */
  'device.program': answers<Outcome>().to(z.strictObject(design)),
  /**
   * Programs one unit on `port`, beside any on other ports. A sequence plays once; a failure is in the record.
   * An `action` is done instead of the job.
   */
  'device.produce': answers<UnitRecord>().to(
    z.strictObject({ ...design, port, action: flashActionSchema.optional() }),
  ),
  /** Shows the test card. A bridge that does not answer fails it, unless verification is off. */
  'device.test': answers<Outcome>().to(z.strictObject(target)),
  'device.macro': answers<Outcome>().to(z.strictObject({ ...target, action: macroActionSchema })),
  'device.eraseSector': answers<Outcome>().to(z.strictObject({ ...target, sector: whole(1, 64) })),
  /**
   * Sends commands, framed for the link, then wire bytes as they are, and gives whatever came back.
   * With `fresh`, the module is first brought in step and to a blank glass; without, nothing is added.
   */
  'device.send': answers<{ sent: Uint8Array; reply: Uint8Array }>().to(
    z.strictObject({
      ...target,
      commands: z.array(command).max(10_000).default([]),
      bytes: stream.optional(),
      fresh: z.boolean().default(false),
    }),
  ),
  /**
   * Answers once this screen, or a later one that overtook it, is on the glass. The port stays open.
   * With `appearance` it shows that moment of the running design instead.
   * The project may leave out the keys that are `kept` from the call before.
   */
  'device.mirror': answers<{ warnings: string[] } | undefined>().to(
    z.strictObject({
      project: z.custom<Partial<Project>>(
        (value) => headingSchema.partial().loose().safeParse(value).success,
        'Expected a project',
      ),
      kept: z.array(z.string()).default([]),
      screen: id,
      appearance: appearanceSchema.optional(),
    }),
  ),
  /** Releases the mirror's port, and leaves any other job alone. */
  'device.stopMirror': answers().to(nothing),
};

export const deviceCalls = {
  /** Cheap enough to ask every second or two. */
  'device.list': answers<DeviceList>().to(nothing),
  /** Plays the module on a serial port, passing on `device.heard`. It answers once it is stopped. */
  'device.listen': answers().to(z.strictObject(target)),
  /** Cancels or stops the port's job, and answers once the port is released. */
  'device.stop': answers().to(z.strictObject({ port })),
  'virtual.glass': answers<VirtualGlass>().to(z.strictObject({ module: id })),
  'virtual.memory': answers<VirtualMemory>().to(z.strictObject({ module: id })),
  'virtual.powerCycle': answers().to(z.strictObject({ module: id })),
};

export interface DeviceEvents {
  'device.progress': { port: string; progress: Progress };
  /** `atMs` counts from the start of listening. */
  'device.heard': { port: string; bytes: Uint8Array; atMs: number };
}
