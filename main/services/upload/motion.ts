// Playing a screen's motion on a module, once the screen is there.
import { Animator } from '@shared/compile/animator';
import { clockSettingOf } from '@shared/compile/clock';
import type { Job } from '@shared/compile/job';
import { Mirror } from '@shared/compile/mirror';
import { targetOf } from '@shared/compile/target';
import { moduleOf } from '@shared/modules/registry';
import type { Project } from '@shared/project/project';
import type { Step } from '@shared/protocol/program';
import type { Meter } from './meter';
import type { Session } from './session';
import { confirm } from './verdict';

/** Steps for a glass that is being followed, and how long after them a frame of its motion is due. */
export interface Followed {
  steps: Step[];
  restMs: number;
}

/** Gives the next part of a frame, wherever that is compiled. The first call starts the motion. */
export type FrameSource = () => Promise<Followed>;

export function animatorFor(project: Project, job: Pick<Job, 'link' | 'baud' | 'flowControl'>): Animator {
  const target = targetOf(moduleOf(project), job);
  return new Animator(target, new Mirror(target, () => clockSettingOf(project.connection.clock)));
}

/** One that takes over the screen which a job has just put on the glass. */
export function animatorOn(project: Project, job: Job): Animator {
  const animator = animatorFor(project, job);
  const screen = project.screens.find(({ id }) => id === job.content.id);
  if (screen) animator.showScreen(project, screen, performance.now());
  return animator;
}

export function framesInThisThread(project: Project, job: Job): FrameSource {
  let animator: Animator | undefined;
  return async () => {
    animator ??= animatorOn(project, job);
    return { steps: animator.moveOn(performance.now()), restMs: animator.restMs(performance.now()) };
  };
}

/** Sends a part of a frame, and gives the time at which the next is due and the link is free for it. */
export async function sendPart(session: Session, { steps, restMs }: Followed): Promise<number> {
  const dueMs = performance.now() + restMs;
  await session.play(steps);
  if (session.isOverdue) await confirm(session);
  return Math.max(dueMs, performance.now() + session.untilFreeMs);
}

/** Ends when nothing moves any more. Stopping it throws. */
export async function playMotion(session: Session, next: FrameSource, meter: Meter): Promise<void> {
  meter.start(0);
  meter.advance('looping', 'Playing its motion', 0);
  for (let dueMs; (dueMs = await sendPart(session, await next())) < Infinity;) {
    // Even a frame that takes no time must let a stop through.
    await session.line.sleepUntil(Math.max(dueMs, performance.now() + 1));
  }
  await confirm(session);
}
