import { toFailure, type Failure } from '@shared/base/errors';
import { compileJob } from '@shared/compile/compile';
import type { Job } from '@shared/compile/job';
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

/** Each request is answered twice: with the screen's program or why there is none, and then with the problems. */
export type FeedbackReply = { program: Program } | { failure: Failure } | { problems: Problem[] };

let project: Project | undefined;

function answer(work: () => FeedbackReply, failed: (failure: Failure) => FeedbackReply): void {
  try {
    postMessage(work());
  } catch (error) {
    postMessage(failed(toFailure(error)));
  }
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
    () => ({ problems: checkProject(design, moduleOf(design)) }),
    ({ reason, remedy }) => ({ problems: [{ severity: 'error', message: `${reason} ${remedy}` }] }),
  );
};
