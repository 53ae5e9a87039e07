import type { Step } from '../../protocol/program';
import { spansOf, type Cells, type Picture, type Span } from './cells';
import { cover, type Cover } from './cover';
import { Dictionary, type Glyph } from './glyphs';
import type { Prices } from './prices';
import { shapeStrokes } from './shapes';
import { stampStrokes } from './stamps';
import { Selection, type Stroke } from './strokes';

export interface Painted {
  steps: Step[];
  cost: number;
  /** One entry for each character printed. */
  glyphs: Glyph[];
}

const NO_GLYPHS = new Dictionary([]);

/** Strokes, and the writes that finish their work. */
interface Draft {
  strokes: Stroke[];
  writes: Cover;
}

const costOf = ({ strokes, writes }: Draft): number =>
  strokes.reduce((total, { cost }) => total + cost, writes.cost);

/** Selections of strokes, made in different ways since neither always wins. */
function selectStrokes(prices: Prices, changes: Cells, find: (need: Cells) => Stroke[]): Selection[] {
  const candidates = find(changes);
  if (!candidates.length) return [];
  const careful = new Selection(prices, changes);
  const selections = [careful];
  if (prices.painter.shapes?.rowUnit === 1) {
    const bold = new Selection(prices, changes);
    bold.takeLargest(candidates);
    bold.dropUnprofitable();
    selections.push(bold);
  }
  for (const selection of selections) {
    selection.takeProfitable(candidates);
    // What is left may suit smaller strokes than those found for the whole.
    if (selection.strokes.length) selection.takeProfitable(find(selection.need));
    selection.dropUnprofitable();
  }
  return selections.filter(({ strokes }) => strokes.length);
}

/** Spans of columns too far apart for a write or any selected stroke to serve two. */
function independentSpans({ band }: Prices, changes: Cells, selections: readonly Selection[]): Span[] {
  const busy = new Uint8Array(changes.width);
  changes.bytes.forEach((byte, index) => byte && (busy[Math.floor(index / changes.bands)] = 1));
  for (const { strokes } of selections)
    for (const { area } of strokes) busy.fill(1, area.x, area.x + area.width);
  return spansOf(busy.length, (x) => busy[x] ?? 0, band.header / band.perColumn + 1);
}

/** Flips come first, while the dots under them are still the old ones. Clears come last, so that the glass is never emptier than it must be. */
function encode({ painter }: Prices, drafts: readonly Draft[]): Step[] {
  const strokes = drafts.flatMap((draft) => draft.strokes);
  const clears = ({ move }: Stroke): boolean => 'shape' in move && move.shape.startsWith('clear');
  const stepsOf = (group: Stroke[]): Step[] => {
    const runs = group.flatMap(({ move }) => ('run' in move ? move.run : []));
    return [
      ...group.flatMap(({ move, area }) =>
        'shape' in move ? (painter.shapes?.draw[move.shape]?.(area) ?? []) : [],
      ),
      ...(runs.length ? (painter.glyphs?.print(runs) ?? []) : []),
    ];
  };
  return [
    ...stepsOf(strokes.filter(({ flips }) => flips)),
    ...stepsOf(strokes.filter((stroke) => !stroke.flips && !clears(stroke))),
    ...drafts.flatMap(({ writes }) => writes.steps()),
    ...stepsOf(strokes.filter(clears)),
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
): Painted {
  const changes = to.cells.changesFrom(from);
  const flipped = from && changes;
  const selections = selectStrokes(prices, changes, (need) => [
    ...shapeStrokes(prices, to.cells, need, flipped),
    ...stampStrokes(prices, dictionary, to.cells, need, flipped),
  ]);

  const plain: Draft[] = [];
  const best: Draft[] = [];
  for (const span of independentSpans(prices, changes, selections)) {
    const writesOnly = { strokes: [], writes: cover(prices, to, changes, span) };
    const drafts = selections.flatMap(({ strokes: all, need }): Draft[] => {
      const strokes = all.filter(({ area }) => area.x >= span[0] && area.x < span[1]);
      return strokes.length ? [{ strokes, writes: cover(prices, to, need, span) }] : [];
    });
    plain.push(writesOnly);
    best.push(
      drafts.reduce((leader, draft) => (costOf(draft) < costOf(leader) ? draft : leader), writesOnly),
    );
  }

  const priced = (steps: Step[], glyphs: Glyph[] = []): Painted => ({
    steps,
    glyphs,
    cost: prices.of(steps, settingsShare),
  });
  const candidates = [priced(encode(prices, plain))];
  const strokes = best.flatMap((draft) => draft.strokes);
  if (strokes.length) {
    const glyphs = strokes.flatMap(({ move }) => ('run' in move ? move.glyphs : []));
    candidates.push(priced(withoutRepeatedSettings(prices, encode(prices, best)), glyphs));
  }
  const clear = to.cells.inkBounds() ? undefined : prices.painter.clear?.();
  if (clear) candidates.push(priced(clear));
  return candidates.reduce((leader, candidate) => (candidate.cost < leader.cost ? candidate : leader));
}
