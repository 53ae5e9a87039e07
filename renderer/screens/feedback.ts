import { create } from 'zustand';
import { toFailure, type Failure } from '@shared/base/errors';
import { compileJob } from '@shared/compile/compile';
import type { Compiled } from '@shared/compile/job';
import { moduleOf } from '@shared/modules/registry';
import type { Problem } from '@shared/project/problem';
import type { Project } from '@shared/project/project';
import { checkScreen } from '@shared/render/problems';
import { currentModule, studio, useStudio } from '../state/store';
import { editor, useEditor } from './editor';

/** What is worked out about the design once the user pauses. */
interface Feedback {
  /** The project and the screen that it is about. */
  project?: Project;
  screenId?: string;
  /** Of every screen. */
  problems: readonly Problem[];
  compiled?: Compiled;
  /** Why the screen did not compile. */
  failure?: Failure;
}

const PAUSE_MS = 200;

export const useFeedback = create<Feedback>(() => ({ problems: [] }));

function compileScreen(project: Project, id: string): Pick<Feedback, 'compiled' | 'failure'> {
  const link = currentModule().links.find((candidate) => candidate.id === project.connection.link)?.id;
  try {
    return {
      compiled: compileJob(project, moduleOf(project), {
        content: { kind: 'screen', id },
        link,
        baud: project.connection.baud,
      }),
    };
  } catch (error) {
    return { failure: toFailure(error) };
  }
}

function refresh(): void {
  const { project, screenId } = studio();
  const known = useFeedback.getState();
  if (editor().busy || (known.project === project && known.screenId === screenId)) return;
  const problems =
    known.project === project
      ? known.problems
      : project.screens.flatMap((screen) => checkScreen(project, moduleOf(project), screen));
  useFeedback.setState({ project, screenId, problems, ...compileScreen(project, screenId) }, true);
}

/** Keeps the feedback fresh, never during a drag, until `signal` aborts. */
export function followDesign(signal: AbortSignal): void {
  let timer = window.setTimeout(refresh, PAUSE_MS);
  const postpone = (): void => {
    clearTimeout(timer);
    timer = window.setTimeout(refresh, PAUSE_MS);
  };
  const subscriptions = [
    useStudio.subscribe(postpone),
    useEditor.subscribe((now, before) => now.busy !== before.busy && postpone()),
  ];
  signal.addEventListener('abort', () => {
    clearTimeout(timer);
    for (const unsubscribe of subscriptions) unsubscribe();
    useFeedback.setState({ problems: [] }, true);
  });
}
