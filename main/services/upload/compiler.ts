import { serialize } from 'node:v8';
import type { FlashLayout } from '@shared/api/devices';
import { UserError } from '@shared/base/errors';
import type { Appearance } from '@shared/behaviour/appearance';
import type { Animator } from '@shared/compile/animator';
import { flashContent } from '@shared/compile/boot';
import { compileJob } from '@shared/compile/compile';
import { findContent } from '@shared/compile/content';
import type { Job } from '@shared/compile/job';
import { merged, type ProjectChanges } from '@shared/devices/project-changes';
import type { FlashPlan } from '@shared/module-contract/flash';
import { moduleOf } from '@shared/modules/registry';
import { unpackProject } from '@shared/modules/read-project';
import { checkedParts, type PackedProject } from '@shared/project/packed';
import { macroContent, projectSchema, type Project } from '@shared/project/project';
import type { Frame } from '@shared/protocol/link';
import type { Step } from '@shared/protocol/program';
import { digestOf, provenDelivery, type Delivery } from './delivery';
import { animatorFor, animatorOn, type Followed } from './motion';

const FRAMES_PER_PIECE = 1000;

/** A proven job. Its frames are serialised in pieces, so that main can unpack a long sequence a little at a time. */
export interface PackedJob {
  delivery: Omit<Delivery, 'frames' | 'repeat'>;
  frames: Uint8Array[];
  repeat?: { frames: Uint8Array[]; times: number };
  flash?: FlashLayout;
  /** The name of its screen or sequence. */
  content: string;
  sha256: string;
}

/** Without what only the proof and the source map read. */
function lean(step: Step): Step {
  return { ...step, checkpoint: undefined, sources: undefined, area: undefined, layout: undefined };
}

function packed(frames: readonly Frame[]): Uint8Array[] {
  return Array.from({ length: Math.ceil(frames.length / FRAMES_PER_PIECE) }, (_, piece) =>
    serialize(
      frames
        .slice(piece * FRAMES_PER_PIECE, (piece + 1) * FRAMES_PER_PIECE)
        .map((frame) => ({ ...frame, completes: frame.completes.map(lean) })),
    ),
  );
}

const layoutOf = ({ sectors, macro, characters, warnings }: FlashPlan): FlashLayout => ({
  sectors,
  macro,
  warnings,
  characters: characters.map(({ code, dots }) => ({ code, rows: dots.toRows() })),
});

const hasClock = ({ screens, components }: Project): boolean =>
  [...screens, ...components].some(({ elements }) => elements.some(({ kind }) => kind === 'clock'));

function prove(project: Project, job: Job): PackedJob {
  const compiled = compileJob(project, moduleOf(project), job);
  const { frames, repeat, ...delivery } = provenDelivery(compiled);
  return {
    delivery,
    frames: packed(frames),
    repeat: repeat && { ...repeat, frames: packed(repeat.frames) },
    flash: compiled.flash && layoutOf(compiled.flash),
    content: findContent(project, job.content).name,
    sha256: digestOf(frames),
  };
}

export type Compiler = {
  /** Compiles and proves. The same job again, as for the next unit of a batch, costs nothing. */
  prepare(project: PackedProject, job: Job): PackedJob;
  /** What the project puts in flash, unproven. */
  layOutFlash(project: PackedProject): FlashLayout | undefined;
  /**
   * The steps from what the mirror last gave to a screen, by its id, or to a moment of the running design.
   * With `start`, the mirror begins afresh.
   */
  mirror(
    changes: ProjectChanges,
    wanted: string | Appearance,
    start?: Pick<Job, 'link' | 'baud' | 'flowControl'>,
  ): Followed;
  /** Follows a screen that a job has just put on the glass, from the start of its motion. */
  follow(project: PackedProject, job: Job): Followed;
  /** The next part of a frame of what is being followed. */
  moveOn(): Followed;
};

/** All compiling for devices, on plain data, so that it can run in a worker. */
export function createCompiler(): Compiler {
  let design: { key: string; project: Project } | undefined;
  let last: { project: Project; key: string; job: PackedJob } | undefined;
  let mirrored: Project | undefined;
  let animator: Animator | undefined;
  const followed = (steps: Step[]): Followed => ({
    steps: steps.map(lean),
    restMs: animator?.restMs(performance.now()) ?? Infinity,
  });
  return {
    prepare(given, job) {
      const designKey = JSON.stringify(given);
      if (design?.key !== designKey) design = { key: designKey, project: unpackProject(given) };
      const { project } = design;
      const key = JSON.stringify(hasClock(project) ? job : { ...job, clock: undefined });
      if (last?.project !== project || last.key !== key) last = { project, key, job: prove(project, job) };
      return last.job;
    },
    layOutFlash(given) {
      const project = unpackProject(given);
      const module = moduleOf(project);
      return (
        module.flash && layoutOf(module.flash.plan(flashContent(project, module, macroContent(project))))
      );
    },
    mirror({ project: parts, kept }, wanted, start) {
      const changed = Object.keys(projectSchema.shape).filter((key) => !kept.includes(key));
      const fresh = checkedParts(parts, changed);
      const isSame = Object.keys(parts).length === 0;
      const project = (mirrored = mirrored && isSame ? mirrored : merged(mirrored, { project: fresh, kept }));
      if (start || !animator) animator = animatorFor(project, start ?? {});
      if (typeof wanted !== 'string') return followed(animator.show(project, wanted, performance.now()));
      const screen = project.screens.find(({ id }) => id === wanted);
      if (!screen)
        throw new UserError(`The project has no screen "${wanted}".`, 'Choose one of its screens.');
      return followed(animator.showScreen(project, screen, performance.now()));
    },
    follow(given, job) {
      animator = animatorOn(unpackProject(given), job);
      return followed([]);
    },
    moveOn: () => followed(animator?.moveOn(performance.now()) ?? []),
  };
}
