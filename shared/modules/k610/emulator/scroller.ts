import type { Host } from '../../../module-contract/machine';
import { Bitmap } from '../../../raster/bitmap';
import type { Rect } from '../../../raster/rect';
import { LINE_BREAK, type Params } from '../commands';
import { SCROLL_LINES } from '../commands/windows';
import { FACES } from '../commands/faces';
import { FASTEST_VERTICAL_SCROLL, SCROLL_RATES } from '../commands/timing';
import { lineHeightOf, type FontStyle } from './canvas';
import { Progress } from './progress';

const DEFAULT_SPEED = 2;

interface Run {
  area: Rect;
  sideways: boolean;
  /** It travels towards the origin, so the text enters by its start. */
  forwards: boolean;
  text: Bitmap;
  /** Dots from one repeat to the next. */
  period: number;
  progress: Progress;
  stepsDrawn: number;
}

function glyphLines(text: Uint8Array, { font, proportional }: FontStyle): Bitmap[][] {
  const lines: Bitmap[][] = [[]];
  for (const code of text) {
    if (code === LINE_BREAK) lines.push([]);
    else lines.at(-1)?.push(FACES[font].glyph(code, proportional));
  }
  // A line break may end the last line too.
  return lines.length > 1 && !lines.at(-1)?.length ? lines.slice(0, -1) : lines;
}

function typeset(lines: Bitmap[][], style: FontStyle): Bitmap {
  const widths = lines.map((line) => line.reduce((width, glyph) => width + glyph.width + style.spacing, 0));
  const text = new Bitmap(Math.max(...widths), lines.length * lineHeightOf(style));
  lines.forEach((line, index) => {
    let x = 0;
    for (const glyph of line) {
      text.blit(glyph, x, index * lineHeightOf(style));
      x += glyph.width + style.spacing;
    }
  });
  return text;
}

/** The text scroll of window 1. It shifts display memory, so what it last showed stays when it ends. */
export class Scroller {
  private speed = DEFAULT_SPEED;
  private run: Run | undefined;

  constructor(
    private readonly host: Host,
    private readonly dots: Bitmap,
  ) {}

  get endsAtMs(): number {
    return this.run?.progress.endsAtMs ?? 0;
  }

  start({ mode, repeat, text: codes }: Params<'scrollText'>, area: Rect, style: FontStyle): void {
    const sideways = mode.direction === 'left' || mode.direction === 'right';
    const forwards = mode.direction === 'left' || mode.direction === 'up';
    const lines = glyphLines(codes, style);
    if (sideways && lines.length > SCROLL_LINES) {
      this.host.warn('range', `Only ${SCROLL_LINES} of the ${lines.length} lines can scroll sideways.`);
      lines.length = SCROLL_LINES;
    }
    const text = typeset(lines, style);
    const along = sideways ? 'width' : 'height';
    const period = text[along] + (mode.padded ? area[along] : 0);
    const total = period && period * (repeat || Infinity);
    const progress = new Progress(total, this.rateOf(sideways), this.host.nowMs);
    this.run = { area, sideways, forwards, text, period, progress, stepsDrawn: 0 };
    if (!mode.withContents) this.dots.fill(area, 0);
  }

  stop(): void {
    this.run = undefined;
  }

  setSpeed(speed: number): void {
    this.speed = speed;
    this.run?.progress.setRate(this.rateOf(this.run.sideways), this.host.nowMs);
  }

  /** Brings display memory up to now. It must come before anything else reads or writes there. */
  catchUp(): void {
    const { run } = this;
    if (!run) return;
    const steps = run.progress.stepsAt(this.host.nowMs);
    const moved = steps - run.stepsDrawn;
    if (!moved) return;
    run.stepsDrawn = steps;
    const { area, sideways, forwards, text, period } = run;
    const [span, length] = sideways ? [area.width, text.width] : [area.height, text.height];
    const shift = forwards ? -moved : moved;
    const next = new Bitmap(area.width, area.height);
    next.blit(this.dots.crop(area), sideways ? shift : 0, sideways ? 0 : shift);
    for (let depth = 0; depth < Math.min(moved, span); depth++) {
      const fed = (steps - 1 - depth) % period;
      const at = forwards ? span - 1 - depth : depth;
      const offset = at - (forwards ? fed : length - 1 - fed);
      if (sideways) next.blit(text, offset, 0, 'copy', { ...next.bounds, x: at, width: 1 });
      else next.blit(text, 0, offset, 'copy', { ...next.bounds, y: at, height: 1 });
    }
    this.dots.blit(next, area.x, area.y);
  }

  private rateOf(sideways: boolean): number {
    return SCROLL_RATES[sideways ? this.speed : Math.min(this.speed, FASTEST_VERTICAL_SCROLL)] ?? 0;
  }
}
