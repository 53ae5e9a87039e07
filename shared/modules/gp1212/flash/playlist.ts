import { equalBytes } from '../../../base/bytes';
import type { CompiledEffects } from '../../../module-contract/effects';
import type { BootFrame } from '../../../module-contract/flash';
import type { Step } from '../../../protocol/program';
import type { Bitmap } from '../../../raster/bitmap';
import { intersect, toBands, type Rect } from '../../../raster/rect';
import { commandsOf, MACRO_TICK_MS, type Encoders } from '../commands';
import { brightness } from '../controls';
import { BOXES, placeOf, SPARE_BOX } from '../commands/layout';
import type { Gp1212Model } from '../models';

/** Fills the selected box with part of a frame, whose place in flash is not known yet. */
export interface Transfer {
  frame: BootFrame;
  part: Rect;
}

export type MacroStep = Step | Transfer;

export interface TimedFrame {
  frame: BootFrame;
  ticks: number;
}

export const LONGEST_WAIT_TICKS = 0xff;

export function waits(step: Encoders, ticks: number): Step[] {
  const count = Math.ceil(ticks / LONGEST_WAIT_TICKS);
  return Array.from({ length: count }, (_, index) =>
    step.macroWait({ tenths: index ? LONGEST_WAIT_TICKS : ticks - (count - 1) * LONGEST_WAIT_TICKS }),
  );
}

/** Rounds the running time and not each duration, so the pace holds. A frame that gets no tick is dropped. */
export function timeFrames(frames: readonly BootFrame[]): TimedFrame[] {
  let elapsedMs = 0;
  let elapsedTicks = 0;
  return frames.flatMap((frame, index) => {
    elapsedMs += frame.durationMs;
    const mustShow = frame.durationMs >= MACRO_TICK_MS || index === frames.length - 1;
    const ticks = Math.max(Number(mustShow), Math.round(elapsedMs / MACRO_TICK_MS) - elapsedTicks);
    elapsedTicks += ticks;
    return ticks ? { frame, ticks } : [];
  });
}

function without(rect: Rect, hole: Rect): Rect[] {
  const cut = intersect(rect, hole);
  if (!cut) return [rect];
  const [right, bottom] = [cut.x + cut.width, cut.y + cut.height];
  return [
    { ...rect, height: cut.y - rect.y },
    { ...cut, x: rect.x, width: cut.x - rect.x },
    { ...cut, x: right, width: rect.x + rect.width - right },
    { ...rect, y: bottom, height: rect.y + rect.height - bottom },
  ].filter(({ width, height }) => width && height);
}

/** Rectangles of whole bands that cover the lit dots of `changes` and keep out of `avoid`. */
function changedParts(changes: Bitmap, avoid: readonly Rect[] = []): Rect[] {
  return avoid
    .reduce((parts, hole) => parts.flatMap((part) => without(part, hole)), [changes.bounds])
    .flatMap((part) => {
      const ink = changes.crop(part).inkBounds();
      return ink ? toBands({ ...ink, x: part.x + ink.x, y: part.y + ink.y }) : [];
    });
}

const difference = (a: Bitmap, b: Bitmap): Bitmap => a.clone().blit(b, 0, 0, 'xor');

function sameSteps(a: readonly Step[], b: readonly Step[]): boolean {
  return a.length === b.length && a.every(({ bytes }, index) => equalBytes(bytes, b[index]?.bytes ?? []));
}

/** What to redraw while the effects run on, or `undefined` if they have to start again. */
export function partsAround(from: BootFrame, to: BootFrame): Rect[] | undefined {
  const { effects } = from;
  if (!effects || !to.effects || !sameSteps(effects.start, to.effects.start)) return undefined;
  const areas = [...new Set(effects.start.flatMap(({ area }) => area ?? []))];
  const changes = areas.reduce((dots, area) => dots.fill(area, 0), difference(from.dots, to.dots));
  const bands = areas.map(toBands);
  if (bands.some((band) => changes.crop(band).inkBounds())) return undefined;
  const parts = changedParts(changes, bands);
  const boxesInUse = effects.start.filter(({ command }) => command === 'defineBmpBox').length;
  return parts.length && boxesInUse >= BOXES ? undefined : parts;
}

/** Turns frames into steps, one after another, remembering what the module is left with. */
export class Playlist {
  private readonly step: Encoders;
  private previous: BootFrame | undefined;
  /** Where the spare box is, while it is selected and plain. */
  private box: Rect | undefined;
  private clockSetting: Step | undefined;

  constructor(private readonly model: Gp1212Model) {
    this.step = commandsOf(model).step;
  }

  play(frames: readonly TimedFrame[]): MacroStep[] {
    return frames.flatMap(({ frame, ticks }) => [...this.show(frame), ...waits(this.step, ticks)]);
  }

  private show(frame: BootFrame): MacroStep[] {
    const { previous } = this;
    this.previous = frame;
    const dim = previous?.brightness === frame.brightness ? [] : brightness(this.step, frame.brightness);
    const running = previous?.effects;
    const kept = previous && partsAround(previous, frame);
    if (kept) return [...dim, ...this.draw(frame, kept)];

    if (running) this.box = undefined;
    const glass = running ? running.leaves : previous?.dots;
    const parts = glass ? changedParts(difference(glass, frame.dots)) : [frame.dots.bounds];
    return [...(running?.stop ?? []), ...dim, ...this.draw(frame, parts), ...this.start(frame.effects)];
  }

  private draw(frame: BootFrame, parts: readonly Rect[]): MacroStep[] {
    return parts.flatMap((part) => [
      ...this.moveBox(part),
      frame.dots.crop(part).inkBounds() ? { frame, part } : this.step.clearBmpBox(),
    ]);
  }

  private moveBox(part: Rect): Step[] {
    const { box, step } = this;
    const define = (area: Rect): Step => step.defineBmpBox({ box: SPARE_BOX, ...placeOf(this.model, area) });
    this.box = part;
    if (box && sameSteps([define(box)], [define(part)])) return [];
    const style = box ? [] : [step.styleBmpBox({ style: 'normal' })];
    return [define(part), step.selectBmpBox({ box: SPARE_BOX }), ...style];
  }

  private start(effects: CompiledEffects | undefined): Step[] {
    if (!effects) return [];
    const deselect = this.box ? [this.step.selectBmpBox({ box: 0 })] : [];
    this.box = undefined;
    return [...deselect, ...effects.start.filter((each) => !this.repeatsClockSetting(each))];
  }

  /** Setting the clock whenever it comes into view would keep putting it back. */
  private repeatsClockSetting(candidate: Step): boolean {
    if (candidate.command !== 'setClock') return false;
    const repeats = this.clockSetting !== undefined && sameSteps([this.clockSetting], [candidate]);
    this.clockSetting = candidate;
    return repeats;
  }
}
