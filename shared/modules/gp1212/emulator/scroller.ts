import { BAND, type Rect } from '../../../raster/rect';
import { MACRO_TICK_MS, SCROLL_MS_PER_DOT, type Params } from '../commands';
import { CELLS } from '../commands/fonts';
import type { Context } from './context';
import type { Glyphs } from './glyphs';
import type { Plane, Source } from './plane';

export interface Strip {
  width: number;
  source: Source;
}

interface Run {
  area: Rect;
  strip: Strip;
  startMs: number;
  msPerDot: number;
  passMs: number;
  endMs: number;
}

/** The scroll box. In each pass the strip comes in at the right and leaves wholly at the left. */
export class Scroller {
  area: Rect | undefined;
  text: Params<'scrollFont'> | undefined;
  readonly lines = new Map<number, Uint8Array>();
  /** Gives the picture for a box of so many bands. */
  picture: ((bands: number, context: Context) => Strip) | undefined;
  private run: Run | undefined;

  constructor(
    private readonly plane: Plane,
    private readonly glyphs: Glyphs,
  ) {}

  /** 0 unless a finite scroll is under way. */
  get endMs(): number {
    return this.run && this.run.endMs < Infinity ? this.run.endMs : 0;
  }

  start({ source, passes, speed, gap }: Params<'startScroll'>, context: Context): void {
    const { area } = this;
    if (!area) return context.warn('misuse', 'Scrolling is not started: there is no scroll box.');
    const bands = Math.min(this.plane.bands, area.height / BAND);
    const strip = source === 'text' ? this.textStrip(context) : this.picture?.(bands, context);
    if (!strip) return context.warn('misuse', `Scrolling is not started: no ${source} has been set up.`);
    const { nowMs: startMs } = context;
    this.stop(startMs);
    const msPerDot = SCROLL_MS_PER_DOT[speed];
    const gapMs = gap * MACRO_TICK_MS;
    const passMs = (area.width + strip.width) * msPerDot + gapMs;
    const endMs = passes ? startMs + passes * passMs - gapMs : Infinity;
    this.run = { area, strip, startMs, msPerDot, passMs, endMs };
  }

  /** The box keeps what it shows at this moment. */
  stop(nowMs: number): void {
    this.show(this.plane, nowMs);
    this.run = undefined;
  }

  stopIfOver(nowMs: number): void {
    if (this.run && nowMs >= this.run.endMs) this.stop(nowMs);
  }

  show(target: Plane, nowMs: number): void {
    if (!this.run) return;
    const { area, strip, startMs, msPerDot, passMs, endMs } = this.run;
    const moved = nowMs < endMs ? Math.floor(((nowMs - startMs) % passMs) / msPerDot) : 0;
    target.draw(area, (column, band) => {
      const at = column + moved - area.width;
      return at >= 0 && at < strip.width ? strip.source(at, band) : 0;
    });
  }

  private textStrip(context: Context): Strip | undefined {
    if (!this.text) return undefined;
    const { font, lines: count } = this.text;
    const lineBands = CELLS[font].height / BAND;
    const lines = Array.from({ length: count }, (_, index) =>
      this.glyphs.line(font, this.lines.get(index + 1) ?? [], context),
    );
    return {
      width: Math.max(...lines.map((line) => line.width)),
      source: (column, band) => lines[Math.floor(band / lineBands)]?.source(column, band % lineBands) ?? 0,
    };
  }
}
