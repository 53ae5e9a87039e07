import { Bitmap } from '../../../raster/bitmap';
import { modulo } from '../../../raster/draw';
import { BAND } from '../../../raster/rect';
import type { Area } from './display-window';
import type { Params } from './commands';
import { bandsOf, memoryBytesOf, type GuDisplay, type Habits } from './display';
import type { DisplayMemory } from './display-memory';

const SAVER_PHASE_MS = 2000;
const CURSOR_PHASE_MS = 500;

/** The power switch, and the GU-7000's screen savers. */
interface Saver {
  mode: 'powerOff' | 'powerOn' | 'allOff' | 'allOn' | 'alternate';
}

type Started<Action> = Action & { startMs: number };

/** An MD3 line on its way `dots` to the left, from what memory held `before`. */
interface LineSlide {
  line: Area;
  before: Uint8Array;
  dots: number;
  durationMs: number;
}

/** How memory reaches the glass over time: scroll, blink, screen saver and power. None of them changes memory. */
export class Viewport {
  /** The byte of memory at the top left, once any scroll is over. */
  private origin = 0;
  private powered = true;
  private scrolling?: Started<Params<'scroll'> & { from: number }>;
  private blinking?: Started<Params<'blink'>>;
  private saver?: Started<Saver>;
  private sliding?: Started<LineSlide>;

  constructor(
    private readonly model: GuDisplay,
    private readonly habits: Habits,
  ) {}

  /** On Futaba's module the dots have moved in memory instead, so the view only catches up with them. */
  scroll({ shift, count, ticks }: Params<'scroll'>, startMs: number): void {
    const ring = memoryBytesOf(this.model);
    if (!this.habits.scrollMovesDots) this.origin = (this.origin + shift * count) % ring;
    this.scrolling = { shift, count, ticks, from: modulo(this.origin - shift * count, ring), startMs };
  }

  /** Shows memory from this byte on, at once. */
  lookAt(origin: number): void {
    this.origin = origin;
    this.scrolling = undefined;
  }

  /** Ends a scroll or a slide where it would have ended. */
  skipMotion(): void {
    this.scrolling = this.sliding = undefined;
  }

  blink(blink: Params<'blink'>, startMs: number): void {
    this.blinking = blink.pattern === 'none' ? undefined : { ...blink, startMs };
  }

  /** Call it before the cursor's line of `bands` moves `dots` to the left in memory. */
  slide(
    { current, bytes }: DisplayMemory,
    move: { bands: number; dots: number; durationMs: number },
    startMs: number,
  ): void {
    const line = {
      ...current.area,
      top: current.band,
      bottom: Math.min(current.area.bottom, current.band + move.bands),
    };
    this.sliding = { ...move, line, before: bytes.slice(), startMs };
  }

  get isPowered(): boolean {
    return this.powered;
  }

  setSaver({ mode }: Saver, startMs: number): void {
    if (mode === 'powerOff' || mode === 'powerOn') this.powered = mode === 'powerOn';
    else this.saver = { mode, startMs };
  }

  endSaver(): void {
    this.saver = undefined;
  }

  /** `cursor` is the byte of memory that shows as the cursor bar. */
  dots(memory: Uint8Array, cursor: number | undefined, nowMs: number): Bitmap {
    const { width, height } = this.model;
    const bands = bandsOf(this.model);
    const dots = new Bitmap(width, height);
    const look = this.look(nowMs);
    if (look === 'blank') return dots;
    if (look === 'lit') return dots.fill();
    const shown = this.withSlide(memory, nowMs);
    const origin = this.originAt(nowMs);
    const hidesCursor = this.habits.cursor !== 'steady' && Math.floor(nowMs / CURSOR_PHASE_MS) % 2 === 1;
    for (let index = 0; index < width * bands; index++) {
      const address = (origin + index) % memory.length;
      let column = shown[address] ?? 0;
      if (address === cursor && !hidesCursor) column = this.habits.cursor === 'reverses' ? ~column : 0xff;
      const top = (index % bands) * BAND * width + Math.floor(index / bands);
      for (let row = 0; row < BAND; row++) dots.dots[top + row * width] = (column >> (7 - row)) & 1;
    }
    return look === 'invert' ? dots.invert() : dots;
  }

  private look(nowMs: number): 'none' | 'blank' | 'lit' | 'invert' {
    const { saver, blinking } = this;
    if (!this.powered || saver?.mode === 'allOff') return 'blank';
    if (saver?.mode === 'allOn') return 'lit';
    if (saver && Math.floor((nowMs - saver.startMs) / SAVER_PHASE_MS) % 2) return 'invert';
    if (saver) return this.habits.saverRest;
    if (!blinking) return 'none';
    const period = blinking.onTicks + blinking.offTicks;
    if (blinking.count && nowMs >= blinking.startMs + blinking.count * period * this.habits.tickMs)
      return 'none';
    return ((nowMs - blinking.startMs) / this.habits.tickMs) % period < blinking.onTicks
      ? 'none'
      : blinking.pattern;
  }

  private originAt(nowMs: number): number {
    if (!this.scrolling) return this.origin;
    const { from, shift, count, ticks, startMs } = this.scrolling;
    if (nowMs >= startMs + count * ticks * this.habits.tickMs) return this.origin;
    return from + shift * Math.floor((nowMs - startMs) / (ticks * this.habits.tickMs));
  }

  private withSlide(memory: Uint8Array, nowMs: number): Uint8Array {
    if (!this.sliding || nowMs >= this.sliding.startMs + this.sliding.durationMs) return memory;
    const { line, before, dots, durationMs, startMs } = this.sliding;
    const moved = Math.floor((dots * (nowMs - startMs)) / durationMs);
    const bands = bandsOf(this.model);
    const shown = memory.slice();
    for (let x = line.left; x < line.right; x++) {
      const settled = x + moved - dots;
      for (let band = line.top; band < line.bottom; band++) {
        const column =
          settled < line.left ? before[(x + moved) * bands + band] : memory[settled * bands + band];
        shown[x * bands + band] = column ?? 0;
      }
    }
    return shown;
  }
}
