import { compileJob } from '@shared/compile/compile';
import type { Compiled, Job } from '@shared/compile/job';
import { prove } from '@shared/compile/prove';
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
  /** Nothing may be sent ahead of it. */
  bare?: boolean;
}

export function deliveryOfSteps(program: Program, { link }: Settings, phase: string): Delivery {
  return { frames: link.frame(program), phase };
}

/** Compiles for the connection's link and baud rate. */
export function compileFor(project: Project, job: Job, { link, baud }: Settings): Compiled {
  return compileJob(project, moduleOf(project), { ...job, link: link.id, baud });
}

/** Throws unless the emulator shows the design, dot for dot. */
export function provenDelivery(compiled: Compiled): Delivery {
  prove(compiled);
  const { link, program, repeat, job, flash } = compiled;
  const plays = job.content.kind === 'sequence' && !flash;
  return {
    frames: link.frame(program),
    repeat: repeat && { frames: link.frame(repeat.program), times: repeat.times },
    phase: plays ? 'Playing' : 'Sending',
    plays,
    startsMacro: Boolean(flash?.macro.length),
  };
}
