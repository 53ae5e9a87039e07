// A settings list has each row once for every line, and few of those show at a time. A guard lets a runtime pass over a
// whole run of them with one test.
import type { PlacedElement } from '../../../project/elements';
import { boundsOf, type Rect } from '../../../raster/rect';
import { ELEMENT, ENTRY, GUARD, LIVE, MODE, PICTURE } from '../../format/drawing';
import type { Part } from '../../format/parts';
import { edgesOf, type Entry } from './entries';
import { NO_DOTS } from './pictures';
import type { Writer } from '../writer';

/** Neighbours with one guard, or a single element. */
function runsOf<Guarded extends PlacedElement>(elements: readonly Guarded[]): Guarded[][] {
  const runs: Guarded[][] = [];
  for (const element of elements) {
    const run = runs.at(-1);
    const isAlike = element.guard && JSON.stringify(run?.[0]?.guard) === JSON.stringify(element.guard);
    if (run && isAlike) run.push(element);
    else runs.push([element]);
  }
  return runs;
}

function unguarded<Guarded extends PlacedElement>(element: Guarded): Guarded {
  const { within, guard } = element;
  const conditions = within?.conditions.filter((condition) => condition !== guard);
  return within ? { ...element, within: { ...within, conditions } } : element;
}

function entryFor(w: Writer, box: Rect, mode: number, parts: Part[]): Entry {
  const content = w.rom.add('guard', parts);
  return { box, record: w.rom.add('guard_entry', ENTRY.pack({ box: edgesOf(box), mode, content })) };
}

/** An empty entry whose box is compared whenever a guard's field changes. So hidden entries can be skipped in comparing. */
function watcher(w: Writer, fields: ReadonlySet<string>, box: Rect): Entry {
  const spans = w.values.spans(w.values.fields.filter(({ id }) => fields.has(id)));
  const drawer = { drawer: 'picture', number: ELEMENT.picture };
  w.uses('LIVE_ELEMENTS');
  return entryFor(w, box, MODE.live, [
    ...LIVE.pack({ spans, conditions: null, drawer, x: 0, y: 0 }),
    ...PICTURE.pack({ dots: w.rom.add('no_dots', NO_DOTS) }),
  ]);
}

/** The entries of all the elements. `entriesOf` gets each with its place among them. */
export function guardedEntries<Guarded extends PlacedElement>(
  w: Writer,
  elements: readonly Guarded[],
  entriesOf: (element: Guarded, at: number) => Entry[],
): Entry[] {
  const [fields, boxes] = [new Set<string>(), [] as Rect[]];
  let at = 0;
  const all = runsOf(elements).flatMap((run) => {
    const guard = run[1]?.guard;
    const entries = run.flatMap((element) => entriesOf(guard ? unguarded(element) : element, at++));
    const box = boundsOf(entries.map((entry) => entry.box));
    if (guard?.field === undefined || !box) return entries;
    fields.add(guard.field);
    boxes.push(box);
    w.uses('GUARDS', 'SLICES');
    const parts = GUARD.pack({ conditions: w.values.conditions([guard]), count: entries.length });
    return [entryFor(w, box, MODE.guard, parts), ...entries];
  });
  const guarded = boundsOf(boxes);
  return guarded ? [...all, watcher(w, fields, guarded)] : all;
}
