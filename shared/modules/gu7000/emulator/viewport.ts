import { Bitmap } from '../../../raster/bitmap';
import { BAND } from '../../../raster/rect';
import { TICK_MS, type Params } from '../commands';
import type { Gu7000Model } from '../models';
import { bandsOf, memoryBytesOf } from '../profile';
import type { Area } from './display-window';

const SAVER_PHASE_MS = 2000;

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
  private saver?: Started<Params<'screenSaver'>>;
  private sliding?: Started<LineSlide>;

  constructor(private readonly model: Gu7000Model) {}

  scroll({ shift, count, ticks }: Params<'scroll'>, startMs: number): void {
    this.scrolling = { shift, count, ticks, from: this.origin, startMs };
    this.origin = (this.origin + shift * count) % memoryBytesOf(this.model);
  }

  blink(blink: Params<'blink'>, startMs: number): void {
    this.blinking = blink.pattern === 'none' ? undefined : { ...blink, startMs };
  }

  slide(slide: LineSlide, startMs: number): void {
    this.sliding = { ...slide, startMs };
  }

  setSaver({ mode }: Params<'screenSaver'>, startMs: number): void {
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
    for (let index = 0; index < width * bands; index++) {
      const address = (origin + index) % memory.length;
      const column = address === cursor ? 0xff : (shown[address] ?? 0);
      const top = (index % bands) * BAND * width + Math.floor(index / bands);
      for (let row = 0; row < BAND; row++) dots.dots[top + row * width] = (column >> (7 - row)) & 1;
    }
    return look === 'invert' ? dots.invert() : dots;
  }

  private look(nowMs: number): 'none' | 'blank' | 'lit' | 'invert' {
    const { saver, blinking } = this;
    if (!this.powered || saver?.mode === 'allOff') return 'blank';
    if (saver?.mode === 'allOn') return 'lit';
    if (saver) return Math.floor((nowMs - saver.startMs) / SAVER_PHASE_MS) % 2 ? 'invert' : 'none';
    if (!blinking) return 'none';
    const period = blinking.onTicks + blinking.offTicks;
    if (blinking.count && nowMs >= blinking.startMs + blinking.count * period * TICK_MS) return 'none';
    return ((nowMs - blinking.startMs) / TICK_MS) % period < blinking.onTicks ? 'none' : blinking.pattern;
  }

  private originAt(nowMs: number): number {
    if (!this.scrolling) return this.origin;
    const { from, shift, count, ticks, startMs } = this.scrolling;
    if (nowMs >= startMs + count * ticks * TICK_MS) return this.origin;
    return from + shift * Math.floor((nowMs - startMs) / (ticks * TICK_MS));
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
