import { useEffect, useState } from 'react';
import type { Frame } from '@shared/project/frames';

const SHORTEST_MS = 16;

/** The number of the frame to show while `playing`, round and round. */
export function usePlayback(frames: readonly Frame[], playing: boolean): number {
  const [count, setCount] = useState(0);
  const index = count % Math.max(1, frames.length);
  const durationMs = frames[index]?.durationMs;
  const running = playing && frames.length > 1;
  useEffect(() => {
    if (!running) return undefined;
    const timer = setTimeout(() => setCount(index + 1), Math.max(SHORTEST_MS, durationMs ?? 0));
    return () => clearTimeout(timer);
  }, [running, index, durationMs]);
  return index;
}
