import { equalBytes } from '../../../base/bytes';
import { withoutClockSetting } from '../../../compile/clock';
import type { CompiledEffects } from '../../../module-contract/effects';
import type { BootFrame } from '../../../module-contract/flash';
import type { Step } from '../../../protocol/program';
import type { Bitmap } from '../../../raster/bitmap';
import { intersect, toBands, type Rect } from '../../../raster/rect';
import { commandsOf, MACRO_TICK_MS, type Encoders } from '../commands';
import { brightness } from '../controls';
import { BOXES, placeOf, SPARE_BOX } from '../commands/layout';
import type { Gp1212Model } from '../models';
import { writeImages } from '../painter';
import type { NamedDots } from '../../../compile/flash/gallery';

/** Reads part of a picture whose place in flash is not known yet: into the selected box, or as what scrolls. */
export interface Transfer {
  picture: NamedDots;
  part: Rect;
  scrolls?: true;
}

export interface Wait {
  ticks: number;
}

export type MacroStep = Step | Transfer | Wait;

export interface TimedFrame {
  frame: BootFrame;
  ticks: number;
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

function sameSteps(a: readonly Step[], b: readonly Step[]): boolean {
  return a.length === b.length && a.every(({ bytes }, index) => equalBytes(bytes, b[index]?.bytes ?? []));
}

function sameEffects(a: CompiledEffects, b: CompiledEffects): boolean {
  const [scrolled, next] = [a.flashPicture?.dots, b.flashPicture?.dots];
  const samePicture = scrolled && next ? scrolled.equals(next) : scrolled === next;
  return samePicture && sameSteps(withoutClockSetting(a.start), withoutClockSetting(b.start));
}

/** What to redraw while the effects run on, or `undefined` if they have to start again. */
export function partsAround(from: BootFrame, to: BootFrame): Rect[] | undefined {
  const { effects } = from;
  if (!effects || !to.effects || !sameEffects(effects, to.effects)) return undefined;
  const areas = [...new Set(effects.start.flatMap(({ area }) => area ?? []))];
  const changes = areas.reduce((dots, area) => dots.fill(area, 0), from.dots.differences(to.dots));
  const bands = areas.map(toBands);
  if (bands.some((band) => changes.crop(band).inkBounds())) return undefined;
  const parts = changedParts(changes, bands);
  const boxesInUse = effects.start.filter(({ command }) => command === 'defineBmpBox').length;
  return parts.length && boxesInUse >= BOXES ? undefined : parts;
}

/** Effects' steps, with the scroll box reading its picture from flash instead of being sent it. */
function scrollingFromFlash(steps: readonly Step[], picture: NamedDots): MacroStep[] {
  return steps.flatMap((each): MacroStep[] => {
    if (each.command === 'scrollFromMemory') return [{ picture, part: picture.dots.bounds, scrolls: true }];
    return each.command === 'writeMemory' && each.sources?.includes(picture.key) ? [] : [each];
  });
}

/** Turns frames into steps, one after another, remembering what the module is left with. */
export class Playlist {
  private readonly step: Encoders;
  private previous: BootFrame | undefined;
  /** Where the spare box is, while it is selected and plain. */
  private box: Rect | undefined;
  private clockIsSet = false;

  /** Without `readsFlash`, the macro itself holds the pictures, as plain image writes. */
  constructor(
    private readonly model: Gp1212Model,
    private readonly readsFlash: boolean,
  ) {
    this.step = commandsOf(model).step;
  }

  play(frames: readonly TimedFrame[]): MacroStep[] {
    return frames.flatMap(({ frame, ticks }) => [...this.show(frame), { ticks }]);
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
    const parts = glass ? changedParts(glass.differences(frame.dots)) : [frame.dots.bounds];
    return [...(running?.stop ?? []), ...dim, ...this.draw(frame, parts), ...this.start(frame.effects)];
  }

  private draw(frame: BootFrame, parts: readonly Rect[]): MacroStep[] {
    if (!this.readsFlash) return parts.flatMap((part) => writeImages(this.model, frame.dots, part));
    return parts.flatMap((part) => [
      ...this.moveBox(part),
      frame.dots.crop(part).inkBounds() ? { picture: frame, part } : this.step.clearBmpBox(),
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

  private start(effects: CompiledEffects | undefined): MacroStep[] {
    if (!effects) return [];
    const deselect = this.box ? [this.step.selectBmpBox({ box: 0 })] : [];
    this.box = undefined;
    const steps = this.clockIsSet ? withoutClockSetting(effects.start) : effects.start;
    this.clockIsSet ||= steps.some(({ clock }) => clock);
    const picture = this.readsFlash && effects.flashPicture;
    return [...deselect, ...(picture ? scrollingFromFlash(steps, picture) : steps)];
  }
}
