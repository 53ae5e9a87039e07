import { createHash } from 'node:crypto';
import { UserError } from '@shared/base/errors';
import { compileJob } from '@shared/compile/compile';
import type { Compiled, Job } from '@shared/compile/job';
import { prove } from '@shared/compile/prove';
import type { FlashAction } from '@shared/devices/flash-action';
import type { FlashScope } from '@shared/devices/flash-doubt';
import type { Settings } from '@shared/devices/settings';
import { moduleOf } from '@shared/modules/registry';
import type { Project } from '@shared/project/project';
import type { Frame } from '@shared/protocol/link';

const MACRO_PHASES = { run: 'Starting the macro', stop: 'Stopping the macro', delete: 'Deleting the macro' };

/** What an upload carries. */
export interface Delivery {
  frames: readonly Frame[];
  /** Each further play, and how many follow. */
  repeat?: { frames: readonly Frame[]; times: number };
  /** What frames without a phase of their own are called. */
  phase: string;
  /** It is a sequence that the host plays, so stopping it does no harm. */
  plays?: boolean;
  /** It is a screen on which something moves, for as long as the host plays that. */
  moves?: boolean;
  /** It leaves a macro running, and the module must then be asked nothing. */
  startsMacro?: boolean;
  /** It writes to flash. It `repairs` that much, unless it skips a part. `macro` holds any that it stores. */
  flash?: { scope: FlashScope; repairs: boolean; macro?: Uint8Array };
  /** It only deletes something from flash. */
  erases?: 'macro' | 'sector';
  /** It changes a picture that must be on the glass already. */
  isUpdate?: boolean;
  /** Where the module will fall short of the design. */
  warnings?: string[];
  /** Nothing may be sent ahead of it. */
  bare?: boolean;
}

export function deliveryOfAction(action: FlashAction, { module, link }: Settings): Delivery {
  const { flash, profile } = module;
  if (!flash) throw new UserError(`The ${profile.name} has no flash.`, 'Choose a module that has.');
  if ('sector' in action) {
    const phase = `Erasing sector ${action.sector}`;
    return { frames: link.frame(flash.eraseSector(action.sector)), phase, erases: 'sector' };
  }
  return {
    frames: link.frame(flash.macro(action.macro)),
    phase: MACRO_PHASES[action.macro],
    startsMacro: action.macro === 'run',
    erases: action.macro === 'delete' ? 'macro' : undefined,
  };
}

/** The job for the connection's link, baud rate and flow control. */
export function jobFor(job: Job, { link, baud, flowControl }: Settings): Job {
  return { ...job, link: link.id, baud, flowControl };
}

export function compileFor(project: Project, job: Job, settings: Settings): Compiled {
  return compileJob(project, moduleOf(project), jobFor(job, settings));
}

export function digestOf(frames: readonly Frame[]): string {
  return frames.reduce((digest, { bytes }) => digest.update(bytes), createHash('sha256')).digest('hex');
}

/** Throws unless the emulator shows the design, dot for dot. */
export function provenDelivery(compiled: Compiled): Delivery {
  prove(compiled);
  const { module, link, program, repeat, job, flash, warnings } = compiled;
  if (
    flash &&
    !flash.macro.length &&
    !flash.characters.length &&
    !flash.sectors.some(({ image }) => image.length)
  ) {
    throw new UserError(
      'The project has no pictures or fonts to store.',
      'Tick a picture under Device > Flash, or set a font to be downloaded.',
    );
  }
  const plays = job.content.kind === 'sequence' && !flash;
  return {
    frames: link.frame(program),
    repeat: repeat && { frames: link.frame(repeat.program), times: repeat.times },
    phase: plays ? 'Playing' : 'Sending',
    plays,
    ...(compiled.moving?.length && { moves: true }),
    warnings: [...new Set(warnings.map(({ message }) => message))],
    // Only a macro that runs on needs an interrupt.
    startsMacro: Boolean(flash?.macro.length && module.conversation.interrupt.length),
    flash: flash && {
      scope: flash.macro.length ? 'everything' : 'pictures',
      repairs: !job.skipSectors?.length,
      ...(flash.macro.length > 0 && { macro: flash.macro }),
    },
  };
}
