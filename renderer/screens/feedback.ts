import { create } from 'zustand';
import { type Failure } from '@shared/base/errors';
import type { FrameRate } from '@shared/compile/frame-rate';
import type { Compiled, Job } from '@shared/compile/job';
import { getLink } from '@shared/module-contract/display-module';
import { moduleOf } from '@shared/modules/registry';
import type { Problem } from '@shared/project/problem';
import type { Project } from '@shared/project/project';
import { currentSettings } from '../state/connection';
import { currentModule, studio, useStudio, type StudioState } from '../state/store';
import { jsonPieces } from '../ui/json-pieces';
import { editor, useEditor } from './editor';
import type { FeedbackReply, FeedbackRequest } from './feedback-worker';
import { changesFrom } from './project-changes';

/** What is worked out about the design once the user pauses. */
interface Feedback {
  /** The project and the screen that it is about. */
  project?: Project;
  screenId?: string;
  /** Of every screen in every language, once they are known. */
  problems?: readonly Problem[];
  compiled?: Compiled;
  /** Of its motion, if it has any. */
  frameRate?: FrameRate;
  /** Why the screen did not compile. */
  failure?: Failure;
}

const PAUSE_MS = 200;

export const useFeedback = create<Feedback>(() => ({}));

let worker: Worker | undefined;
/** What the worker was last asked about, and whether it is still at it. */
let asked: (Pick<StudioState, 'project' | 'screenId' | 'language'> & { job: Job }) | undefined;
let workersProject: Project | undefined;
let working = false;
let following = false;

function onReply({ data: reply }: MessageEvent<FeedbackReply>): void {
  if ('problems' in reply) working = false;
  // The workspace was left meanwhile, and may be back.
  if (!asked) return following ? refresh() : undefined;
  const { project, screenId, job } = asked;
  if ('problems' in reply) {
    useFeedback.setState({ frameRate: undefined, ...reply });
    return refresh();
  }
  const module = moduleOf(project);
  const compiled =
    'program' in reply ? { module, link: getLink(module, job.link), job, ...reply, warnings: [] } : undefined;
  useFeedback.setState({
    project,
    screenId,
    compiled,
    failure: 'failure' in reply ? reply.failure : undefined,
  });
}

function refresh(): void {
  const { project, screenId, language } = studio();
  const isKnown = asked?.project === project && asked.screenId === screenId && asked.language === language;
  if (working || editor().busy || isKnown) return;
  const link = currentModule().links.find(({ id }) => id === project.connection.link)?.id;
  const job = { content: { kind: 'screen', id: screenId }, link, baud: currentSettings().baud } as const;
  worker ??= Object.assign(new Worker('feedback-worker.js', { type: 'module' }), { onmessage: onReply });
  void jsonPieces(changesFrom(workersProject, project)).then((changes) =>
    worker?.postMessage({
      changes,
      job,
      language: language ?? project.sourceLanguage,
    } satisfies FeedbackRequest),
  );
  [asked, workersProject, working] = [{ project, screenId, language, job }, project, true];
}

/** Keeps the feedback fresh, never during a drag, until `signal` aborts. */
export function followDesign(signal: AbortSignal): void {
  following = true;
  let timer = window.setTimeout(refresh);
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
    [asked, following] = [undefined, false];
    useFeedback.setState({}, true);
  });
}
