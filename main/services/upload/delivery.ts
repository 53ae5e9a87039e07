import { createHash } from 'node:crypto';
import { compileJob } from '@shared/compile/compile';
import type { Compiled, Job } from '@shared/compile/job';
import { prove } from '@shared/compile/prove';
import type { FlashScope } from '@shared/devices/flash-doubt';
import type { Settings } from '@shared/devices/settings';
import { moduleOf } from '@shared/modules/registry';
import type { Project } from '@shared/project/project';
import type { Frame } from '@shared/protocol/link';
import type { Program } from '@shared/protocol/program';

/** What an upload carries. */
export interface Delivery {
  frames: readonly Frame[];
  /** Each further play, and how many follow. */
  repeat?: { frames: readonly Frame[]; times: number };
  /** What frames without a phase of their own are called. */
  phase: string;
  /** It is a sequence that the host plays, so stopping it does no harm. */
  plays?: boolean;
  /** It leaves a macro running, and the module must then be asked nothing. */
  startsMacro?: boolean;
  /** It writes to flash. It `repairs` that much, unless it skips a part. `macro` holds any that it stores. */
  flash?: { scope: FlashScope; repairs: boolean; macro?: Uint8Array };
  /** Nothing may be sent ahead of it. */
  bare?: boolean;
}

export function deliveryOfSteps(program: Program, { link }: Settings, phase: string): Delivery {
  return { frames: link.frame(program), phase };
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
  const { module, link, program, repeat, job, flash } = compiled;
  const plays = job.content.kind === 'sequence' && !flash;
  return {
    frames: link.frame(program),
    repeat: repeat && { frames: link.frame(repeat.program), times: repeat.times },
    phase: plays ? 'Playing' : 'Sending',
    plays,
    // Only a macro that runs on needs an interrupt.
    startsMacro: Boolean(flash?.macro.length && module.conversation.interrupt.length),
    flash: flash && {
      scope: flash.macro.length ? 'everything' : 'pictures',
      repairs: !job.skipSectors?.length,
      ...(flash.macro.length > 0 && { macro: flash.macro }),
    },
  };
}
