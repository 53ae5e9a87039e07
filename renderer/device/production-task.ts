import { findContent } from '@shared/compile/content';
import type { Job } from '@shared/compile/job';
import { flashActionsOf, titleOfAction, type FlashAction } from '@shared/devices/flash-action';
import { titleOfJob } from '@shared/devices/production';
import { hasSectors } from '@shared/module-contract/profile';
import { currentContent, currentModule, type StudioState } from '../state/store';
import { bootContent } from './program';

/** What Production does to each unit. */
export interface Task {
  title: string;
  /** What becomes of the unit, in a sentence. */
  effect: string;
  /** The screen or sequence, where the task has one. */
  name?: string;
  job: Pick<Job, 'content' | 'boot' | 'picturesOnly'>;
  /** It is done instead of the job. */
  action?: FlashAction;
}

/** All that Program and Device > Flash can do with this project. The first is the usual one. */
export function tasksOf(state: StudioState): [Task, ...Task[]] {
  const { profile } = currentModule(state);
  const task = (job: Task['job'], effect: string): Task => ({
    title: titleOfJob(job),
    effect,
    name: job.picturesOnly ? undefined : findContent(state.project, job.content).name,
    job,
  });
  const content = currentContent(state);
  const boot = bootContent(state);
  const show = task({ content, boot: false }, 'It shows until the power is cut; nothing is stored.');
  const pictures = task(
    { content, boot: true, picturesOnly: true },
    'The pictures kept for firmware and the fonts go into each unit’s flash. Its macro stays.',
  );
  const others = [
    ...(hasSectors(profile) ? [pictures] : []),
    ...flashActionsOf(profile).map((action) => ({
      title: titleOfAction(action),
      effect: 'No design is sent.',
      job: show.job,
      action,
    })),
  ];
  if (!boot) return [show, ...others];
  return [
    task({ content: boot, boot: true }, 'It goes into each unit’s flash, with nothing skipped.'),
    show,
    ...others,
  ];
}

export function chosenTask(state: StudioState, title: string | undefined): Task {
  const tasks = tasksOf(state);
  return tasks.find((task) => task.title === title) ?? tasks[0];
}
