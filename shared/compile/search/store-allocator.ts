import type { Store } from '../../module-contract/painter';
import type { Step } from '../../protocol/program';
import { Bitmap } from '../../raster/bitmap';
import { BAND, intersect, union, type Point, type Rect, type Size } from '../../raster/rect';
import { spansOf, type Cells } from './cells';
import { changedAreas, findPans, stripsOf } from './pans';
import type { Prices } from './prices';
import type { Task } from './task';

/** Changes further apart than this, in dots, may be recalled separately. */
const SEPARATE_GAP = 24;

/** A picture in the module's store. */
export interface Tile {
  load: Step[];
}

/** A copy from a tile to an area of the glass. */
export interface Recall<T extends Task> {
  task: T;
  area: Rect;
  tile: Tile;
  steps: Step[];
}

/** A picture that could be stored, and the areas of tasks that show the part of it from `offset`. */
interface Offer<T extends Task> {
  size: Size;
  picture(): Bitmap;
  uses: { task: T; area: Rect; offset: number }[];
}

function contentKey(cells: Cells, area: Rect): string {
  const bytes: number[] = [area.height];
  cells.forEachIn(area, (index) => bytes.push(cells.bytes[index] ?? 0));
  return String.fromCharCode(...bytes);
}

/** The changed areas of a task: all in one, and each by itself. */
function regionsOf(changes: Cells): Rect[] {
  const parts = changedAreas(changes).flatMap((rows) =>
    spansOf(changes.width, (x) => changes.countIn({ ...rows, x, width: 1 }), SEPARATE_GAP).flatMap(
      ([start, end]) => changes.inkBounds({ ...rows, x: start, width: end - start }) ?? [],
    ),
  );
  return parts.length > 1 ? [parts.reduce(union), ...parts] : parts;
}

/** Decides which pictures go into the module's store, and where. Nothing is ever evicted. */
export class StoreAllocator {
  /** By band, the columns in use. */
  private readonly used: number[];
  private readonly recallPrice: number;

  constructor(
    private readonly prices: Prices,
    private readonly store: Store,
  ) {
    this.used = Array<number>(store.height / BAND).fill(0);
    this.recallPrice = prices.marginal(store.recall({ x: 0, y: 0, width: 1, height: BAND }, { x: 0, y: 0 }));
  }

  /** Stores what slides through an area as one long picture. */
  storePans<T extends Task>(tasks: readonly T[]): Recall<T>[] {
    return this.allocate(
      findPans(tasks, false).flatMap((pan) =>
        stripsOf(pan, this.store.width).map(({ picture, views }) => ({
          size: picture,
          picture: () => picture,
          uses: views.map((view) => ({ ...view, area: pan.area })),
        })),
      ),
    );
  }

  /** Stores what is drawn more than once, in one play or over several. */
  storeRepeats<T extends Task>(tasks: readonly T[]): Recall<T>[] {
    const offers = new Map<string, Offer<T>>();
    const offer = (task: T, area: Rect): void => {
      const key = contentKey(task.to.cells, area);
      const entry = offers.get(key) ?? { size: area, picture: () => task.to.dots.crop(area), uses: [] };
      offers.set(key, entry);
      if (!entry.uses.some((use) => use.task === task && intersect(use.area, area)))
        entry.uses.push({ task, area, offset: 0 });
    };
    // A screen that is reached from different others changes in a different area each time.
    const arrivals = new Map<string, { area: Rect; tasks: T[] }>();
    for (const task of tasks) {
      if (!task.from || task.best.cost <= this.recallPrice) continue;
      const regions = regionsOf(task.to.cells.changesFrom(task.from));
      for (const area of regions) offer(task, area);
      const key = contentKey(task.to.cells, task.to.cells.bounds);
      const known = arrivals.get(key);
      const area = [...regions, ...(known ? [known.area] : [])].reduce(union);
      arrivals.set(key, { area, tasks: known?.tasks.concat(task) ?? [task] });
    }
    for (const { area, tasks: same } of arrivals.values())
      if (same.length > 1) for (const task of same) offer(task, area);
    return this.allocate([...offers.values()]);
  }

  private allocate<T extends Task>(offers: readonly Offer<T>[]): Recall<T>[] {
    const recalls = new Map<T, Recall<T>[]>();
    const priced = offers.map(({ uses, ...offer }) => {
      const savings = uses.map((use) => ({ ...use, saving: this.savingOf(use.task, use.area) }));
      return {
        ...offer,
        loading: this.loadPrice(offer.size),
        uses: savings.filter(({ saving }) => saving > 0),
      };
    });
    const gainOf = (loading: number, uses: readonly { task: T; saving: number }[]): number =>
      uses.reduce((total, { task, saving }) => total + saving * task.times, -loading);
    priced.sort((a, b) => gainOf(b.loading, b.uses) - gainOf(a.loading, a.uses));
    for (const { size, picture, loading, uses } of priced) {
      const open = uses.filter(
        ({ task, area }) => !recalls.get(task)?.some((other) => intersect(other.area, area)),
      );
      const at = gainOf(loading, open) > 0 && this.place(size);
      if (!at) continue;
      const tile = { load: this.store.load(picture(), at) };
      for (const { task, area, offset } of open) {
        const steps = this.store.recall(area, { x: at.x + offset, y: at.y });
        recalls.set(task, [...(recalls.get(task) ?? []), { task, area, tile, steps }]);
      }
    }
    return [...recalls.values()].flat();
  }

  /** The task's cost is taken to be spread evenly over its changed bytes. */
  private savingOf({ from, to, best }: Task, area: Rect): number {
    const changes = to.cells.changesFrom(from);
    return (
      (best.cost * changes.countIn(area)) / Math.max(1, changes.countIn(changes.bounds)) - this.recallPrice
    );
  }

  private loadPrice({ width, height }: Size): number {
    const narrow = this.prices.remember(`load ${height}`, () =>
      this.prices.marginal(this.store.load(new Bitmap(1, height), { x: 0, y: 0 })),
    );
    return narrow + (width - 1) * (height / BAND) * this.prices.band.perColumn;
  }

  /** The leftmost free place, on whichever bands. */
  private place({ width, height }: Size): Point | undefined {
    const bands = height / BAND;
    const lefts = this.used
      .slice(bands - 1)
      .map((_, band) => Math.max(...this.used.slice(band, band + bands)));
    const x = Math.min(...lefts);
    if (x + width > this.store.width) return undefined;
    const band = lefts.indexOf(x);
    this.used.fill(x + width, band, band + bands);
    return { x, y: band * BAND };
  }
}
