import type { Step } from '../../protocol/program';
import { spansOf, type Cells, type Picture, type Span } from './cells';
import { cover, type Cover } from './cover';
import { Dictionary, type Glyph } from './glyphs';
import type { Prices } from './prices';
import { findShapes } from './shapes';
import { findGlyphRuns } from './glyph-runs';
import { Selection, type Primitive } from './primitives';

/** One way of drawing a change, with its cost in byte times. */
export interface Solution {
  steps: Step[];
  cost: number;
  /** One entry for each character printed. */
  glyphs: Glyph[];
}

const NO_GLYPHS = new Dictionary([]);

/** Primitives, and the writes that finish their work. */
interface Draft {
  primitives: Primitive[];
  writes: Cover;
}

const costOf = ({ primitives, writes }: Draft): number =>
  primitives.reduce((total, { cost }) => total + cost, writes.cost);

/** Selections of primitives, made in different ways since neither always wins. */
function selectPrimitives(prices: Prices, changes: Cells, find: (need: Cells) => Primitive[]): Selection[] {
  const candidates = find(changes);
  if (!candidates.length) return [];
  const bySaving = new Selection(prices, changes);
  const selections = [bySaving];
  if (prices.painter.shapes?.rowUnit === 1) {
    const bySize = new Selection(prices, changes);
    bySize.takeLargest(candidates);
    bySize.dropUnprofitable();
    selections.push(bySize);
  }
  for (const selection of selections) {
    selection.takeProfitable(candidates);
    // What is left may suit smaller primitives than those found for the whole.
    if (selection.primitives.length) selection.takeProfitable(find(selection.need));
    selection.dropUnprofitable();
  }
  return selections.filter(({ primitives }) => primitives.length);
}

/** Spans of columns too far apart for a write or any selected primitive to serve two. */
function independentSpans({ band }: Prices, changes: Cells, selections: readonly Selection[]): Span[] {
  const busy = new Uint8Array(changes.width);
  changes.bytes.forEach((byte, index) => byte && (busy[Math.floor(index / changes.bands)] = 1));
  for (const { primitives } of selections)
    for (const { area } of primitives) busy.fill(1, area.x, area.x + area.width);
  return spansOf(busy.length, (x) => busy[x] ?? 0, band.header / band.perColumn + 1);
}

/** Flips come first, while the dots under them are still the old ones. Clears come last, so that the glass is never emptier than it must be. */
function encode({ painter }: Prices, drafts: readonly Draft[]): Step[] {
  const primitives = drafts.flatMap((draft) => draft.primitives);
  const clears = ({ move }: Primitive): boolean => 'shape' in move && move.shape.startsWith('clear');
  const stepsOf = (group: Primitive[]): Step[] => {
    const runs = group.flatMap(({ move }) => ('run' in move ? move.run : []));
    return [
      ...group.flatMap(({ move, area }) =>
        'shape' in move ? (painter.shapes?.draw[move.shape]?.(area) ?? []) : [],
      ),
      ...(runs.length ? (painter.glyphs?.print(runs) ?? []) : []),
    ];
  };
  return [
    ...stepsOf(primitives.filter(({ flips }) => flips)),
    ...stepsOf(primitives.filter((primitive) => !primitive.flips && !clears(primitive))),
    ...drafts.flatMap(({ writes }) => writes.steps()),
    ...stepsOf(primitives.filter(clears)),
  ];
}

/** Leaves out each setting that `made`, which it keeps up to date, shows to be in force already. */
export function withoutRepeatedSettings(
  { painter }: Prices,
  steps: Step[],
  made = new Map<string, string>(),
): Step[] {
  return steps.filter(({ command, bytes }) => {
    if (!painter.settings?.includes(command)) return true;
    const value = bytes.join();
    if (made.get(command) === value) return false;
    made.set(command, value);
    return true;
  });
}

/** The best cover by image writes, which unlike other moves can go on beside a running effect. */
export function plainWrites(prices: Prices, from: Cells, to: Picture): Step[] {
  const changes = to.cells.changesFrom(from);
  return independentSpans(prices, changes, []).flatMap((span) => cover(prices, to, changes, span).steps());
}

/**
 * The cheapest way found from one picture to another. The best cover by image writes alone is always among the
 * candidates, and they are compared by their real encodings, so the result is never dearer than that.
 */
export function paint(
  prices: Prices,
  from: Cells | undefined,
  to: Picture,
  dictionary = NO_GLYPHS,
  settingsShare = 1,
): Solution {
  const changes = to.cells.changesFrom(from);
  const flipped = from && changes;
  const selections = selectPrimitives(prices, changes, (need) => [
    ...findShapes(prices, to.cells, need, flipped),
    ...findGlyphRuns(prices, dictionary, to.cells, need, flipped),
  ]);

  const plain: Draft[] = [];
  const best: Draft[] = [];
  for (const span of independentSpans(prices, changes, selections)) {
    const writesOnly = { primitives: [], writes: cover(prices, to, changes, span) };
    const drafts = selections.flatMap(({ primitives: all, need }): Draft[] => {
      const primitives = all.filter(({ area }) => area.x >= span[0] && area.x < span[1]);
      return primitives.length ? [{ primitives, writes: cover(prices, to, need, span) }] : [];
    });
    plain.push(writesOnly);
    best.push(
      drafts.reduce((leader, draft) => (costOf(draft) < costOf(leader) ? draft : leader), writesOnly),
    );
  }

  const priced = (steps: Step[], glyphs: Glyph[] = []): Solution => ({
    steps,
    glyphs,
    cost: prices.of(steps, settingsShare),
  });
  const candidates = [priced(encode(prices, plain))];
  const primitives = best.flatMap((draft) => draft.primitives);
  if (primitives.length) {
    const glyphs = primitives.flatMap(({ move }) => ('run' in move ? move.glyphs : []));
    candidates.push(priced(withoutRepeatedSettings(prices, encode(prices, best)), glyphs));
  }
  const clear = to.cells.inkBounds() ? undefined : prices.painter.clear?.();
  if (clear) candidates.push(priced(clear));
  return candidates.reduce((leader, candidate) => (candidate.cost < leader.cost ? candidate : leader));
}
