import type { DisplayModule } from '../../module-contract/display-module';
import type { RowRange, Painter } from '../../module-contract/painter';
import type { Link } from '../../protocol/link';
import { hold, type Program } from '../../protocol/program';
import { BAND } from '../../raster/rect';
import { blankGlass } from '../target';
import { byteTimeMs, processingMs } from '../timing';

/** A byte on a clocked bus, whose rate is firmware's choice: about as fast as these modules take them. */
const CLOCKED_BYTE_MS = 0.05;
/** Marginal prices are averaged over this many copies, so that a packet's overhead is shared out. */
const COPIES = 32;

export interface RowRangePrice extends RowRange {
  header: number;
  /** Some modules have a shorter way to the left edge. */
  headerAtEdge: number;
  perColumn: number;
}

/**
 * What steps cost on one link, in byte times: their bytes on the wire, framing included, or the module's
 * processing time where that is longer. Everything is measured from real encodings.
 */
export class Prices {
  readonly painter: Painter;
  readonly rowRanges: readonly RowRangePrice[];
  /** A write along the top band, by which the search makes its estimates. */
  readonly band: { header: number; perColumn: number };
  /** What each value costs above the usual as an image byte or a coordinate. */
  readonly surcharges: readonly number[];
  /** No value has a surcharge. */
  readonly uniform: boolean;

  private readonly byteMs: number;
  private readonly remembered = new Map<unknown, number>();

  constructor(
    readonly module: DisplayModule,
    readonly link: Link,
  ) {
    this.painter = module.painter;
    const timed = link.bus === 'uart' || link.bus === 'hid';
    this.byteMs = timed ? byteTimeMs(link, module.profile.serial.defaultBaud) : CLOCKED_BYTE_MS;
    this.rowRanges = this.painter.rowRanges.map((rowRange) => this.measureRowRange(rowRange));
    this.band = this.measureRowRange({ y: 0, height: BAND });
    const priceOfByte = (byte: number): number => this.of([{ ...hold(0), bytes: Uint8Array.of(byte) }]);
    const usual = priceOfByte(0);
    this.surcharges = Array.from({ length: 0x100 }, (_, byte) =>
      byte === this.painter.forbiddenByte ? Infinity : priceOfByte(byte) - usual,
    );
    this.uniform = !this.surcharges.some(Boolean);
  }

  /** With `settingsShare` under 1, settings count less, since an earlier update has often made them. */
  of(steps: Program, settingsShare = 1): number {
    let bytes = 0;
    let workMs = 0;
    for (const frame of this.link.frame(steps)) bytes += frame.bytes.length;
    for (const step of steps) workMs += processingMs(step);
    const whole = Math.max(bytes, workMs / this.byteMs);
    const { settings } = this.painter;
    if (settingsShare === 1 || !settings) return whole;
    const bare = this.of(steps.filter(({ command }) => !settings.includes(command)));
    return bare + (whole - bare) * settingsShare;
  }

  /** What steps add to a longer program. */
  marginal(steps: Program, settingsShare = 1): number {
    return this.of(Array.from({ length: COPIES }, () => steps).flat(), settingsShare) / COPIES;
  }

  /** Measures once for each `key`. */
  remember(key: unknown, measure: () => number): number {
    const price = this.remembered.get(key) ?? measure();
    this.remembered.set(key, price);
    return price;
  }

  private measureRowRange(rowRange: RowRange): RowRangePrice {
    const blank = blankGlass(this.module);
    const price = (x: number, width: number): number =>
      this.marginal(this.painter.write(blank, { x, width, ...rowRange }));
    const wide = blank.width - BAND;
    const narrowPrice = price(1, BAND);
    const perColumn = (price(1, wide) - narrowPrice) / (wide - BAND);
    const header = narrowPrice - perColumn * BAND;
    return { ...rowRange, perColumn, header, headerAtEdge: header + price(0, BAND) - narrowPrice };
  }
}

const known = new WeakMap<DisplayModule, Map<Link, Prices>>();

export function pricesFor(module: DisplayModule, link: Link): Prices {
  const byLink = known.get(module) ?? new Map<Link, Prices>();
  const prices = byLink.get(link) ?? new Prices(module, link);
  known.set(module, byLink.set(link, prices));
  return prices;
}
