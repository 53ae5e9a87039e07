import { toFailure, type Failure } from '@shared/base/errors';
import { compileJob } from '@shared/compile/compile';
import { frameRateOf, frameRateProblems, type FrameRate } from '@shared/compile/frame-rate';
import type { Job } from '@shared/compile/job';
import { targetOf } from '@shared/compile/target';
import { moduleOf } from '@shared/modules/registry';
import { inLanguage } from '@shared/project/languages';
import type { Problem } from '@shared/project/problem';
import type { Project } from '@shared/project/project';
import type { Program } from '@shared/protocol/program';
import { checkProject } from '@shared/render/check';
import { withChanges, type ProjectChanges } from './project-changes';

export interface FeedbackRequest {
  /** `ProjectChanges`, as JSON in pieces. */
  changes: string[];
  language: string;
  job: Job;
}

/** Each request is answered twice: with the screen's program or why there is none, and then with the problems and its frame rate. */
export type FeedbackReply =
  { program: Program } | { failure: Failure } | { problems: Problem[]; frameRate?: FrameRate };

let project: Project | undefined;

function answer(work: () => FeedbackReply, failed: (failure: Failure) => FeedbackReply): void {
  try {
    postMessage(work());
  } catch (error) {
    postMessage(failed(toFailure(error)));
  }
}

function rateOf(shown: Project, job: Job): { frameRate?: FrameRate; problems: Problem[] } {
  const screen = shown.screens.find(({ id }) => id === job.content.id);
  if (!screen) return { problems: [] };
  const target = targetOf(moduleOf(shown), job);
  const frameRate = frameRateOf(shown, screen, target);
  return { frameRate, problems: frameRateProblems(frameRate, screen, target) };
}

onmessage = ({ data: { changes: pieces, language, job } }: MessageEvent<FeedbackRequest>) => {
  const changes = JSON.parse(pieces.join('')) as ProjectChanges;
  const design =
    Object.keys(changes).length || !project ? (project = withChanges(project, changes)) : project;
  const shown = { ...inLanguage(design, language), startLanguage: undefined };
  answer(
    // A checkpoint's bitmap would not survive the trip, and the window proves nothing.
    () => ({
      program: compileJob(shown, moduleOf(design), job).program.map((step) => ({
        ...step,
        checkpoint: undefined,
      })),
    }),
    (failure) => ({ failure }),
  );
  answer(
    () => {
      const { frameRate, problems } = rateOf(shown, job);
      return { frameRate, problems: [...checkProject(design, moduleOf(design)), ...problems] };
    },
    ({ reason, remedy }) => ({ problems: [{ severity: 'error', message: `${reason} ${remedy}` }] }),
  );
};
