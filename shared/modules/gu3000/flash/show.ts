import { indexOfBytes } from '../../../base/bytes';
import type { BootFrame, FlashContent } from '../../../module-contract/flash';
import type { Painter } from '../../../module-contract/painter';
import { waitOf, type Step } from '../../../protocol/program';
import { Bitmap } from '../../../raster/bitmap';
import { packArea } from '../../../raster/packing';
import { boundsOf, toBands, type Rect } from '../../../raster/rect';
import { commandsOf } from '../commands';
import { AVOIDED } from '../commands/rewrite-guard';
import { levelCode, restingSettings, waits } from '../commands/steps';
import type { Gu3000Model } from '../models';

/** Draws part of a frame from a place in flash that is not known yet. */
export interface Recall {
  frame: BootFrame;
  part: Rect;
}

export type MacroStep = Step | Recall;

export interface Show {
  first: MacroStep[];
  /** A play that follows another. */
  again: MacroStep[];
  playMs: number;
}

const changesBetween = (a: Bitmap, b: Bitmap): Rect[] => [a.differences(b).inkBounds() ?? []].flat();

/** The frames as commands. Without `readsFlash`, the macro itself holds the pictures, as image writes. */
export function showOf(
  model: Gu3000Model,
  painter: Painter,
  { frames, onRequest }: FlashContent,
  readsFlash: boolean,
): Show {
  const { step } = commandsOf(model);
  const last = frames.at(-1);
  let owedMs = 0;
  let playMs = 0;

  function draw(frame: BootFrame, changes: Rect[]): MacroStep[] {
    const bounds = boundsOf(changes);
    if (!bounds) return [];
    const part = toBands(bounds);
    // A block of flash is written in one piece, so what would spell the rewrite sequence cannot go there.
    const isSafe = indexOfBytes(packArea(frame.dots, part, 'columns'), AVOIDED) < 0;
    return readsFlash && isSafe ? [{ frame, part }] : painter.write(frame.dots, part);
  }

  function play(isFirst: boolean): MacroStep[] {
    owedMs = playMs = 0;
    return frames.flatMap((frame, index) => {
      const previous = frames[index - 1] ?? last ?? frame;
      const opens = isFirst && index === 0;
      // The macro starts on a blank glass, and again over its own last frame.
      const changes = [
        ...changesBetween(previous.dots, frame.dots),
        ...(opens ? changesBetween(new Bitmap(model.width, model.height), frame.dots) : []),
      ];
      const start = frame.effects?.start ?? [];
      owedMs += Math.max(0, frame.durationMs - waitOf(start));
      const waiting = waits(model, owedMs);
      owedMs -= waitOf(waiting);
      playMs += waitOf([...start, ...waiting]);
      return [
        ...(previous.effects?.stop ?? []),
        ...(opens || previous.brightness !== frame.brightness
          ? [step.brightness({ level: levelCode(frame.brightness) })]
          : []),
        ...draw(frame, changes),
        ...start,
        ...waiting,
      ];
    });
  }

  if (!last) return { first: [], again: [], playMs };
  const again = play(false);
  const first = [...restingSettings(step), ...(onRequest ? [step.clear()] : []), ...play(true)];
  return { first, again, playMs };
}
