import type { Transition } from '../project/project';
import type { Bitmap } from '../raster/bitmap';
import { transitionFrames } from '../render/timeline';
import type { Target } from './target';
import { sendingMs } from './timing';
import { compileUpdate } from './update';

/** Faster frames than these look no smoother on a tube, and only cost bytes. */
export const SHORTEST_FRAME_MS = 40;
/** Frames further apart than this jerk, and one that takes longer than this to draw is seen torn. */
export const LONGEST_FRAME_MS = 125;

/** A slide or wipe between two pictures. */
export interface Passage {
  transition: Transition;
  from: Bitmap;
  to: Bitmap;
}

/** How a passage comes out: the frames between its ends, and the longest time that any takes to draw. */
export interface Outcome {
  frames: readonly Bitmap[];
  slowestMs: number;
}

/** As many frames as the link can carry in the transition's time. */
export function framesByLink(target: Target, { transition, from, to }: Passage): Outcome {
  const { module, link } = target;
  let frameMs = SHORTEST_FRAME_MS;
  for (;;) {
    const frames = transitionFrames(transition, from, to, frameMs);
    if (!frames.length) return { frames, slowestMs: 0 };
    let [totalMs, slowestMs] = [0, 0];
    const overrunAt = [...frames, to].findIndex((frame, index) => {
      const ms = sendingMs(compileUpdate(module, link, frames[index - 1] ?? from, frame), target);
      slowestMs = Math.max(slowestMs, ms);
      return (totalMs += ms) > transition.durationMs;
    });
    if (overrunAt < 0) return { frames, slowestMs };
    frameMs = Math.max(transition.durationMs / (frames.length + 0.5), totalMs / (overrunAt + 1));
  }
}

/** Whether it will be seen as one movement. */
export function isCarried({ transition, from, to }: Passage, { frames, slowestMs }: Outcome): boolean {
  const fewest = Math.max(1, transitionFrames(transition, from, to, LONGEST_FRAME_MS).length);
  return frames.length >= fewest && slowestMs <= LONGEST_FRAME_MS;
}

/** A sideways slide at the full rate, where the link alone would make it jerky and the module has a store. */
export function framesByStore({ module }: Target, passage: Passage, byLink: Outcome): Bitmap[] | undefined {
  const { transition, from, to } = passage;
  const { kind, direction } = transition;
  if (!module.painter.store || kind !== 'slide' || direction === 'up' || direction === 'down')
    return undefined;
  const frames = transitionFrames(transition, from, to, SHORTEST_FRAME_MS);
  const helps = frames.length > 2 * byLink.frames.length || !isCarried(passage, byLink);
  return frames.length && helps ? frames : undefined;
}
