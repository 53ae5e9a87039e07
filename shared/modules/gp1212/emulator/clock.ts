import type { Rect } from '../../../raster/rect';
import type { Params } from '../commands';
import { pointOf } from '../commands/layout';
import type { Context } from './context';
import type { Glyphs } from './glyphs';
import { BLANK, type Plane, type Source } from './plane';

const DAYS = 'SunMonTueWedThuFriSat';
const MINUTE_MS = 60_000;

function face(minutes: number, format: Params<'showClock'>['format']): string {
  const hours = Math.floor(minutes / 60);
  const day = (Math.floor(hours / 24) % 7) * 3;
  const twelve = format.endsWith('12h');
  const time = [hours % (twelve ? 12 : 24), minutes % 60].map((part) => String(part).padStart(2, '0'));
  return [
    ...(format.startsWith('day') ? [`${DAYS.slice(day, day + 3)}.`] : []),
    ...(twelve ? [hours % 24 < 12 ? 'AM' : 'PM'] : []),
    time.join(':'),
  ].join(' ');
}

/** The time of the week, and where it is shown. */
export class Clock {
  /** When Sunday began. */
  private originMs: number | undefined;
  private display: Params<'showClock'> | undefined;

  constructor(
    private readonly plane: Plane,
    private readonly glyphs: Glyphs,
  ) {}

  set({ weekday, hour, minute }: Params<'setClock'>, nowMs: number): void {
    this.originMs = nowMs - ((weekday * 24 + hour) * 60 + minute) * MINUTE_MS;
  }

  /** Moves the clock, or with `undefined` hides it. Its old place is left blank. */
  place(display: Params<'showClock'> | undefined, context: Context): void {
    const shown = this.picture(context);
    if (shown) this.plane.draw(shown.area, BLANK);
    this.display = display;
  }

  show(target: Plane, context: Context): void {
    const shown = this.picture(context);
    if (shown) target.draw(shown.area, shown.source);
  }

  private picture(context: Context): { area: Rect; source: Source } | undefined {
    if (!this.display || this.originMs === undefined) return undefined;
    const { format, address, font } = this.display;
    const text = face(Math.floor((context.nowMs - this.originMs) / MINUTE_MS), format);
    const codes = Array.from(text, (char) => char.charCodeAt(0));
    const { width, height, source } = this.glyphs.line(font, codes, context);
    const glass = this.plane.bounds;
    const { x, y } = pointOf(glass, address);
    const corner = { x: Math.min(x, glass.width - width), y: Math.min(y, glass.height - height) };
    return { area: { ...corner, width, height }, source };
  }
}
