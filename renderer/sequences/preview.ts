import { create } from 'zustand';
import type { Failure } from '@shared/base/errors';
import { safeFileName } from '@shared/base/file-name';
import { convertTime, type PreviewSummary } from '@shared/compile/preview';
import type { Glass } from '@shared/module-contract/machine';
import { Bitmap } from '@shared/raster/bitmap';
import { connectedProject, currentSettings } from '../state/connection';
import { deliver } from '../state/deliver';
import { projectParts } from '../state/project-text';
import { useStudio } from '../state/store';
import { attempt, notify } from '../ui/toasts';
import type { PreviewReply, PreviewRequest } from './preview-worker';
import { currentSequence, showsAtPowerUp, timeline, useTimeline } from './timeline-state';

const PAUSE_MS = 250;
/** A step's moment is that of its last byte, which rounding must not fall short of. */
const NUDGE_MS = 0.01;

/** It has neither a summary nor a failure while the sequence is being compiled. */
export const usePreview = create<{ summary?: PreviewSummary; failure?: Failure; glass?: Glass }>(() => ({}));

let worker: Worker | undefined;
let unanswered = 0;
/** Counts the times that work was given up, so that a load that was under way is dropped too. */
let forgotten = 0;
let shownMs: number | undefined;

function post(request: PreviewRequest): void {
  worker ??= Object.assign(new Worker('preview-worker.js', { type: 'module' }), { onmessage });
  unanswered++;
  worker.postMessage(request);
}

/** Asks for one picture at a time, so that a fast scrub skips those it has passed. */
function followPlayhead(): void {
  const { summary } = usePreview.getState();
  if (!summary || unanswered) return;
  const realMs = convertTime(summary.moments, 'designMs', timeline().playheadMs) + NUDGE_MS;
  if (realMs !== shownMs) post({ kind: 'glass', realMs });
}

function onmessage({ data: reply }: MessageEvent<PreviewReply>): void {
  unanswered--;
  if (reply.kind === 'loaded') usePreview.setState({ summary: reply.summary });
  if (reply.kind === 'failed') usePreview.setState({ failure: reply.failure }, true);
  if (reply.kind === 'gif') {
    void attempt(() =>
      deliver({ name: safeFileName(currentSequence()?.name ?? '', '.gif'), bytes: reply.bytes }),
    );
  }
  if (reply.kind === 'glass') {
    shownMs = reply.realMs;
    const { glass } = usePreview.getState();
    const dots = Bitmap.fromRows(reply.rows);
    if (glass?.brightness !== reply.brightness || !glass.dots.equals(dots)) {
      usePreview.setState({ glass: { dots, brightness: reply.brightness } });
    }
  }
  followPlayhead();
}

/** Gives up whatever the worker is busy with. */
function forget(): void {
  if (unanswered) {
    worker?.terminate();
    worker = undefined;
  }
  forgotten++;
  unanswered = 0;
  shownMs = undefined;
  usePreview.setState({}, true);
}

async function load(): Promise<void> {
  const sequence = currentSequence();
  if (!sequence?.steps.length) return;
  const { link, baud, flowControl } = currentSettings();
  const job = { link: link.id, baud, flowControl, boot: showsAtPowerUp() && !timeline().overLink };
  const own = forgotten;
  const json = (await projectParts(connectedProject())).flat();
  if (own === forgotten) post({ kind: 'load', json, sequence, job });
}

function advancePlayhead(elapsedMs: number): void {
  const moments = usePreview.getState().summary?.moments;
  const end = moments?.at(-1);
  if (!moments || !end) return;
  const realMs = convertTime(moments, 'designMs', timeline().playheadMs) + elapsedMs;
  if (realMs < end.realMs) useTimeline.setState({ playheadMs: convertTime(moments, 'realMs', realMs) });
  else if (currentSequence()?.plays === 0) useTimeline.setState({ playheadMs: 0 });
  else useTimeline.setState({ playheadMs: end.designMs, playing: false });
}

export function togglePlaying(): void {
  const { playing, playheadMs } = timeline();
  const atEnd = playheadMs >= (usePreview.getState().summary?.moments.at(-1)?.designMs ?? 0);
  useTimeline.setState({ playing: !playing, playheadMs: atEnd ? 0 : playheadMs });
}

export function exportGif(): void {
  useTimeline.setState({ playing: false });
  notify('Recording the preview…');
  post({ kind: 'gif' });
}

/** Keeps the preview in step with the design and the playhead, until the returned function is called. */
export function followSequence(): () => void {
  let timer = window.setTimeout(load);
  const reload = (): void => {
    forget();
    clearTimeout(timer);
    timer = window.setTimeout(load, PAUSE_MS);
  };
  let lastMs = performance.now();
  let frame = requestAnimationFrame(function tick(nowMs) {
    if (timeline().playing) advancePlayhead(Math.max(0, nowMs - lastMs));
    lastMs = nowMs;
    frame = requestAnimationFrame(tick);
  });
  const subscriptions = [
    useStudio.subscribe(
      (now, before) =>
        (now.project !== before.project ||
          now.sequenceId !== before.sequenceId ||
          now.language !== before.language) &&
        reload(),
    ),
    useTimeline.subscribe((now, before) => (now.overLink === before.overLink ? followPlayhead() : reload())),
  ];
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    cancelAnimationFrame(frame);
    clearTimeout(timer);
    forget();
    useTimeline.setState({ playing: false });
  };
}
