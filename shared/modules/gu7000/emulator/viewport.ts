import { Bitmap } from '../../../raster/bitmap';
import { modulo } from '../../../raster/draw';
import { BAND } from '../../../raster/rect';
import type { Params } from '../commands';
import { TICK_MS } from '../commands/timing';
import type { Gu7000Model } from '../models';
import { bandsOf, isFutaba, memoryBytesOf } from '../profile';
import type { Area } from './display-window';

const SAVER_PHASE_MS = 2000;
const CURSOR_PHASE_MS = 500;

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

  /** On Futaba's module the dots have moved in memory instead, so the view only catches up with them. */
  scroll({ shift, count, ticks }: Params<'scroll'>, startMs: number): void {
    const ring = memoryBytesOf(this.model);
    if (!isFutaba(this.model)) this.origin = (this.origin + shift * count) % ring;
    this.scrolling = { shift, count, ticks, from: modulo(this.origin - shift * count, ring), startMs };
  }

  blink(blink: Params<'blink'>, startMs: number): void {
    this.blinking = blink.pattern === 'none' ? undefined : { ...blink, startMs };
  }

  slide(slide: LineSlide, startMs: number): void {
    this.sliding = { ...slide, startMs };
  }

  get isPowered(): boolean {
    return this.powered;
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
    // The later datasheets say that the cursor blinks.
    const hidesCursor = this.model.controller !== 'original' && Math.floor(nowMs / CURSOR_PHASE_MS) % 2 === 1;
    for (let index = 0; index < width * bands; index++) {
      const address = (origin + index) % memory.length;
      const column = address === cursor && !hidesCursor ? 0xff : (shown[address] ?? 0);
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
    if (saver) return isFutaba(this.model) ? 'lit' : 'none';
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
