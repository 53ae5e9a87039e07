import type { Glass } from '../module-contract/machine';

export interface RecordedFrame {
  glass: Glass;
  durationMs: number;
}

/** The shortest frame that a GIF shows reliably. */
const FRAME_MS = 20;
const MOST_SAMPLES = 3000;

/** The glass from 0 to `untilMs`, a frame for each change. Past a minute, it is looked at less often. */
export function recordGlass(glassAt: (ms: number) => Glass, untilMs: number): RecordedFrame[] {
  const stepMs = Math.max(FRAME_MS, untilMs / MOST_SAMPLES);
  const frames: RecordedFrame[] = [];
  for (let ms = 0; ms < untilMs + stepMs; ms += stepMs) {
    const glass = glassAt(Math.min(ms, untilMs));
    const last = frames.at(-1);
    if (last?.glass.brightness === glass.brightness && last.glass.dots.equals(glass.dots))
      last.durationMs += stepMs;
    else frames.push({ glass, durationMs: stepMs });
  }
  return frames;
}
