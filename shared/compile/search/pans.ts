import { Bitmap } from '../../raster/bitmap';
import { BAND, intersect, union, type Rect } from '../../raster/rect';
import { spansOf, type Cells } from './cells';
import type { Task } from './task';

/** Tasks in a row, in each of which `area` shows what it showed before, moved sideways. */
export interface Pan<T extends Task> {
  area: Rect;
  /** `shift` is in dots to the left. */
  frames: { task: T; shift: number }[];
}

/** The part of an area that must stay in view for a change to count as a move. */
const LEAST_OVERLAP = 0.25;

function isShifted(from: Cells, to: Cells, { x, y, width, height }: Rect, shift: number): boolean {
  for (let column = x + Math.max(0, -shift); column < x + width - Math.max(0, shift); column++) {
    for (let band = y / BAND; band < (y + height) / BAND; band++) {
      if (to.at(column, band) !== from.at(column + shift, band)) return false;
    }
  }
  return true;
}

function shiftIn(from: Cells, to: Cells, area: Rect): number | undefined {
  for (let distance = 1; distance <= area.width * (1 - LEAST_OVERLAP); distance++) {
    for (const shift of [distance, -distance]) {
      const kept = { ...area, x: area.x + Math.max(0, -shift), width: area.width - distance };
      if (isShifted(from, to, area, shift) && to.countIn(kept)) return shift;
    }
  }
  return undefined;
}

/** The changed area of each group of neighbouring bands. */
export function changedAreas(changes: Cells): Rect[] {
  const rows = (band: number, count: number): Rect => ({
    ...changes.bounds,
    y: band * BAND,
    height: count * BAND,
  });
  return spansOf(changes.bands, (band) => changes.countIn(rows(band, 1))).flatMap(
    ([first, end]) => changes.inkBounds(rows(first, end - first)) ?? [],
  );
}

function moveOf({ from, to }: Task, wholeGlass: boolean): { area: Rect; shift: number } | undefined {
  const changes = to.cells.changesFrom(from);
  const all = changes.inkBounds();
  if (!from || !all) return undefined;
  for (const area of wholeGlass ? [changes.bounds] : [all, ...changedAreas(changes)]) {
    const shift = shiftIn(from, to.cells, area);
    if (shift) return { area, shift };
  }
  return undefined;
}

export function findPans<T extends Task>(tasks: readonly T[], wholeGlass: boolean): Pan<T>[] {
  const pans: Pan<T>[] = [];
  let current: Pan<T> | undefined;
  for (const [index, task] of tasks.entries()) {
    const move = moveOf(task, wholeGlass);
    if (move && current && task.follows && intersect(current.area, move.area)) {
      current.area = union(current.area, move.area);
      current.frames.push({ task, shift: move.shift });
    } else {
      // A slide's first frame is no move of the glass before it where stopping an effect has cleared that.
      const before = tasks[index - 1];
      const lead =
        !wholeGlass && !current && task.follows && before?.leadsOn ? [{ task: before, shift: 0 }] : [];
      current = move && { area: move.area, frames: [...lead, { task, shift: move.shift }] };
      if (current) pans.push(current);
    }
  }
  return pans.filter(({ frames }) => frames.length > 1);
}

/** One long picture, of which each task shows the part from `offset`. */
export interface Strip<T extends Task> {
  picture: Bitmap;
  views: { task: T; offset: number }[];
}

/** A pan's frames joined into strips of at most `widest` columns. A frame that contradicts a strip starts the next. */
export function stripsOf<T extends Task>({ area, frames }: Pan<T>, widest: number): Strip<T>[] {
  const groups: { columns: Map<number, string>; views: Strip<T>['views'] }[] = [];
  let offset = 0;
  for (const { task, shift } of frames) {
    offset += shift;
    const { bytes, bands } = task.to.cells;
    const columns = Array.from({ length: area.width }, (_, column) => {
      const top = (area.x + column) * bands + area.y / BAND;
      return bytes.subarray(top, top + area.height / BAND).join();
    });
    let group = groups.at(-1);
    const known = group?.columns;
    const agrees = columns.every((column, index) => (known?.get(offset + index) ?? column) === column);
    if (!group || !agrees || group.columns.size + Math.abs(shift) > widest) {
      groups.push((group = { columns: new Map(), views: [] }));
    }
    for (const [index, column] of columns.entries()) group.columns.set(offset + index, column);
    group.views.push({ task, offset });
  }
  return groups.map(({ columns, views }) => {
    const left = Math.min(...columns.keys());
    const picture = new Bitmap(columns.size, area.height);
    for (const view of views) picture.blit(view.task.to.dots.crop(area), (view.offset -= left), 0);
    return { picture, views };
  });
}
