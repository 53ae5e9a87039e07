import type { Host } from '../../../module-contract/machine';
import type { Bitmap } from '../../../raster/bitmap';
import { tiled } from '../../../raster/draw';
import type { Rect, Size } from '../../../raster/rect';
import type { Params } from '../commands';
import { ENDLESS_FLASH } from '../commands/windows';
import { FLASH_MS, WIPE_RATES } from '../commands/timing';
import { builtInPattern } from '../commands/patterns';
import { Progress } from './progress';

type WipeName = Params<'wipe'>['wipe'];

/** The axis that a wipe runs along, and where on it the covered part stays. */
interface WipeShape {
  covers: boolean;
  sideways: boolean;
  anchor: 'start' | 'centre' | 'end';
}

const WIPES: Record<WipeName, WipeShape> = {
  coverRight: { covers: true, sideways: true, anchor: 'start' },
  coverLeft: { covers: true, sideways: true, anchor: 'end' },
  coverDown: { covers: true, sideways: false, anchor: 'start' },
  coverUp: { covers: true, sideways: false, anchor: 'end' },
  uncoverRight: { covers: false, sideways: true, anchor: 'end' },
  uncoverLeft: { covers: false, sideways: true, anchor: 'start' },
  uncoverDown: { covers: false, sideways: false, anchor: 'end' },
  uncoverUp: { covers: false, sideways: false, anchor: 'start' },
  coverToSides: { covers: true, sideways: true, anchor: 'centre' },
  uncoverFromSides: { covers: false, sideways: true, anchor: 'centre' },
  coverToTopAndBottom: { covers: true, sideways: false, anchor: 'centre' },
  uncoverFromTopAndBottom: { covers: false, sideways: false, anchor: 'centre' },
};

const DEFAULT_WIPE_SPEED = 4;
const DEFAULT_FLASH_SPEED = 8;

function stepsOf({ sideways, anchor }: WipeShape, area: Rect): number {
  const span = sideways ? area.width : area.height;
  return anchor === 'centre' ? Math.ceil(span / 2) : span;
}

function coveredPart(shape: WipeShape, area: Rect, steps: number): Rect {
  const bare = shape.covers ? stepsOf(shape, area) - steps : steps;
  const before = shape.anchor === 'start' ? 0 : bare;
  const lost = shape.anchor === 'centre' ? 2 * bare : bare;
  return shape.sideways
    ? { ...area, x: area.x + before, width: Math.max(0, area.width - lost) }
    : { ...area, y: area.y + before, height: Math.max(0, area.height - lost) };
}

/** One of the two windows. It changes what the glass shows, never display memory. */
export class Window {
  mode: Params<'windowMode'>['mode'] = 'invert';
  pattern = builtInPattern(0);
  patternOptions = { invert: false, aligned: false, top: false, left: false };
  area: Rect;
  private isShown = false;
  private flashSpeed = { on: DEFAULT_FLASH_SPEED, off: DEFAULT_FLASH_SPEED };
  private flashing: { times: number; sinceMs: number } | undefined;
  private wipeSpeed = DEFAULT_WIPE_SPEED;
  private wiping: { shape: WipeShape; progress: Progress } | undefined;

  constructor(
    { width, height }: Size,
    private readonly host: Host,
  ) {
    this.area = { x: 0, y: 0, width, height };
  }

  get isInUse(): boolean {
    return this.isShown || this.flashEndsAtMs > this.host.nowMs;
  }

  get flashEndsAtMs(): number {
    return this.flashing ? this.flashing.sinceMs + this.flashing.times * this.flashCycleMs : 0;
  }

  get wipeEndsAtMs(): number {
    return this.wiping?.progress.endsAtMs ?? 0;
  }

  define(area: Rect): void {
    this.wiping = undefined;
    this.area = area;
  }

  show(): void {
    this.isShown = true;
  }

  kill(): void {
    this.endWipe();
    this.flashing = undefined;
    this.isShown = false;
  }

  flash(times: number): void {
    this.flashing = { times: times === ENDLESS_FLASH ? Infinity : times, sinceMs: this.host.nowMs };
  }

  /** The flash under way starts again at the new speed. */
  setFlashSpeed(speed: Params<'flashSpeed'>['speed']): void {
    const { nowMs } = this.host;
    if (this.flashing) {
      const done = Math.floor((nowMs - this.flashing.sinceMs) / this.flashCycleMs);
      this.flashing = { times: Math.max(0, this.flashing.times - done), sinceMs: nowMs };
    }
    this.flashSpeed = speed;
  }

  wipe(name: WipeName): void {
    this.endWipe();
    const shape = WIPES[name];
    const rate = WIPE_RATES[this.wipeSpeed] ?? 0;
    this.wiping = { shape, progress: new Progress(stepsOf(shape, this.area), rate, this.host.nowMs) };
    this.isShown = true;
  }

  setWipeSpeed(speed: number): void {
    this.wipeSpeed = speed;
    this.wiping?.progress.setRate(WIPE_RATES[speed] ?? 0, this.host.nowMs);
  }

  drawOver(glass: Bitmap): void {
    if (!this.isVisible) return;
    const part = this.currentPart();
    if (this.mode === 'invert') glass.invert(part);
    else if (this.mode === 'pattern') glass.blit(this.patternIn(part), part.x, part.y);
    else glass.fill(part, this.mode === 'fill');
  }

  private get flashCycleMs(): number {
    return (FLASH_MS[this.flashSpeed.on] ?? 0) + (FLASH_MS[this.flashSpeed.off] ?? 0);
  }

  private get isVisible(): boolean {
    const { nowMs } = this.host;
    if (!this.flashing || nowMs >= this.flashEndsAtMs) return this.isShown;
    return (nowMs - this.flashing.sinceMs) % this.flashCycleMs < (FLASH_MS[this.flashSpeed.on] ?? 0);
  }

  private currentPart(): Rect {
    if (!this.wiping) return this.area;
    return coveredPart(this.wiping.shape, this.area, this.wiping.progress.stepsAt(this.host.nowMs));
  }

  /** What an uncover wipe took from the window's area stays lost. */
  private endWipe(): void {
    this.define(this.wiping?.shape.covers ? this.area : this.currentPart());
  }

  /** An aligned pattern hangs on a corner of `part`, so it travels with a wipe. */
  private patternIn(part: Rect): Bitmap {
    const { invert, aligned, top, left } = this.patternOptions;
    const corner = { x: left ? 0 : -part.width, y: top ? 0 : -part.height };
    const dots = tiled(this.pattern, aligned ? { ...part, ...corner } : part);
    return invert ? dots.invert() : dots;
  }
}
