// A long sequence takes seconds to compile, so the preview lives off the window's thread.
import { toFailure, type Failure } from '@shared/base/errors';
import type { Job } from '@shared/compile/job';
import { previewSequence, type Preview, type PreviewSummary } from '@shared/compile/preview';
import { recordGlass } from '@shared/emulate/recording';
import { moduleOf } from '@shared/modules/registry';
import { encodeGif } from '@shared/pictures/encode';
import type { Project, Sequence } from '@shared/project/project';

export type PreviewRequest =
  | { kind: 'load'; json: string[]; sequence: Sequence; job: Omit<Job, 'content'> }
  | { kind: 'glass'; realMs: number }
  | { kind: 'gif' };

export type PreviewReply =
  | { kind: 'loaded'; summary: PreviewSummary }
  | { kind: 'failed'; failure: Failure }
  | { kind: 'glass'; realMs: number; rows: string[]; brightness: number }
  | { kind: 'gif'; bytes: Uint8Array };

let loaded: { preview: Preview; project: Project; sequence: Sequence } | undefined;

function answer(request: PreviewRequest): PreviewReply {
  if (request.kind === 'load') {
    const { json, sequence, job } = request;
    const project = JSON.parse(json.join('')) as Project;
    loaded = { preview: previewSequence(project, moduleOf(project), sequence, job), project, sequence };
    return { kind: 'loaded', summary: loaded.preview.summary };
  }
  if (!loaded) throw new Error('No sequence is loaded');
  const { preview, project, sequence } = loaded;
  if (request.kind === 'glass') {
    const { dots, brightness } = preview.glassAt(request.realMs);
    return { ...request, rows: dots.toRows(), brightness };
  }
  const { moments } = preview.summary;
  const startMs = moments[0]?.realMs ?? 0;
  const frames = recordGlass((ms) => preview.glassAt(startMs + ms), (moments.at(-1)?.realMs ?? 0) - startMs);
  return {
    kind: 'gif',
    bytes: encodeGif(frames, { plays: sequence.plays, look: moduleOf(project).profile }),
  };
}

addEventListener('message', ({ data }: MessageEvent<PreviewRequest>) => {
  try {
    postMessage(answer(data));
  } catch (error) {
    postMessage({ kind: 'failed', failure: toFailure(error) } satisfies PreviewReply);
  }
});
