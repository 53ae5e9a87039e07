import type { UserCharacter } from '../modules/controls';
import type { Bitmap } from '../raster/bitmap';
import type { Program, Step } from './program';
import { defineCharacters } from './scene';
import { pictureOf, type Picture } from './search/cells';
import { Dictionary, glyphOf, SHARED_SETTINGS, type Glyph } from './search/glyphs';
import { definitionPrice, mineGlyphs } from './search/mine';
import { paint, withoutRepeatedSettings, type Painted } from './search/paint';
import { findPans } from './search/pans';
import { pricesFor, type Prices } from './search/prices';
import { Shelf, type Recall, type Tile } from './search/shelf';
import type { Task } from './search/task';
import type { Target } from './target';
import { compileUpdate } from './update';

export interface Change {
  /** Absent where the glass may hold anything. */
  from: Bitmap | undefined;
  to: Bitmap;
  /** How often it will be sent. */
  times: number;
  /** Whenever it is sent, only brightness and time have passed since the change before it. */
  follows?: boolean;
}

export interface Update {
  /** Loads what this update is the first to use. It shows nothing, and is sent once. */
  prepare: Step[];
  show: Step[];
}

/** What the module's memories hold besides the compiler's own things. */
export interface Memories {
  /** The project's user characters, which are already defined. */
  characters: readonly UserCharacter[];
  /** The compiler may load glyphs and pictures of its own. */
  spare: boolean;
  /** The steps of any effects that run between the changes. */
  effects?: Program;
}

/** Dropping a glyph can spoil the runs of others, so their worth is checked again, this many times at most. */
const PRUNING_ROUNDS = 3;

interface Plan extends Task {
  start: Bitmap | undefined;
  recalls: Recall<Plan>[];
  /** What is left after the recalls: as it will be sent, and as it would be without mined glyphs. */
  painted: Painted;
  unmined: Painted;
}

/** Improves a sequence's plans, one kind of shared thing after another. */
class Planner {
  readonly plans: Plan[];
  private readonly own: Dictionary;
  private mined: Glyph[] = [];
  private dictionary: Dictionary;
  private readonly panned = new Set<Plan>();

  constructor(
    private readonly prices: Prices,
    changes: readonly Change[],
    characters: readonly UserCharacter[],
  ) {
    this.own = this.dictionary = new Dictionary(characters.map(glyphOf));
    const pictures = new Map<Bitmap, Picture>();
    const picture = (dots: Bitmap): Picture => {
      const known = pictures.get(dots) ?? pictureOf(dots);
      pictures.set(dots, known);
      return known;
    };
    this.plans = changes.map(({ from: start, to: end, times, follows = false }) => {
      const [from, to] = [start && picture(start).cells, picture(end)];
      const painted = paint(prices, from, to, this.own);
      return { start, from, to, times, follows, cost: painted.cost, recalls: [], painted, unmined: painted };
    });
  }

  /** Moves the view instead of the dots, wherever that is cheaper over a whole pan. */
  scroll(): void {
    const { painter, module, link } = this.prices;
    for (const { frames } of painter.pan ? findPans(this.plans, true) : []) {
      const start = frames[0]?.task.start;
      const pictures = frames.map(({ task, shift }) => ({ dots: task.to.dots, shift }));
      const all =
        (start && painter.pan?.(start, pictures, (from, to) => compileUpdate(module, link, from, to))) ?? [];
      if (
        !all.length ||
        this.prices.of(all.flat()) >= frames.reduce((total, { task }) => total + task.cost, 0)
      )
        continue;
      frames.forEach(({ task }, index) => {
        const steps = all[index] ?? [];
        task.painted = task.unmined = { steps, cost: this.prices.of(steps), glyphs: [] };
        this.panned.add(task);
      });
    }
  }

  recall(recalls: readonly Recall<Plan>[]): void {
    for (const recall of recalls) {
      const { task, area } = recall;
      const from = task.from?.clone();
      from?.forEachIn(area, (index) => (from.bytes[index] = task.to.cells.bytes[index] ?? 0));
      task.from = from;
      task.recalls.push(recall);
    }
    for (const plan of new Set(recalls.map(({ task }) => task))) {
      plan.unmined = paint(this.prices, plan.from, plan.to, this.own);
      this.repaint(plan);
    }
  }

  mine(): void {
    const plans = this.plans.filter((plan) => !this.panned.has(plan));
    this.useGlyphs(mineGlyphs(this.prices, plans, this.own.glyphs), plans);
  }

  /** Gives up the mined glyphs that save less than their definitions cost. */
  prune(): void {
    for (let round = 0; round < PRUNING_ROUNDS; round++) {
      const savings = new Map<Glyph, number>();
      for (const { painted, unmined, times } of this.plans) {
        const share = ((unmined.cost - painted.cost) * times) / painted.glyphs.length;
        for (const glyph of painted.glyphs) savings.set(glyph, (savings.get(glyph) ?? 0) + share);
      }
      const kept = this.mined.filter(
        (glyph) => (savings.get(glyph) ?? 0) > definitionPrice(this.prices, glyph.dots),
      );
      const dropped = new Set(this.mined.filter((glyph) => !kept.includes(glyph)));
      if (!dropped.size) return;
      this.useGlyphs(
        kept,
        this.plans.filter(({ painted }) => painted.glyphs.some((glyph) => dropped.has(glyph))),
      );
    }
  }

  /** The updates as planned so far, and what they cost over all plays. */
  assemble(): { updates: Update[]; cost: number } {
    const { prices } = this;
    const loaded = new Set<Glyph | Tile>(this.own.glyphs);
    const isNew = (item: Glyph | Tile): boolean => !loaded.has(item) && Boolean(loaded.add(item));
    const settings = new Map<string, string>();
    let cost = 0;
    const updates = this.plans.map(({ recalls, painted, follows, times }) => {
      if (!follows) settings.clear();
      const prepare = [
        ...defineCharacters(prices.module, painted.glyphs.filter(isNew)),
        ...recalls.flatMap(({ tile }) => (isNew(tile) ? tile.load : [])),
      ];
      const show = withoutRepeatedSettings(
        prices,
        [...recalls.flatMap(({ steps }) => steps), ...painted.steps],
        settings,
      );
      cost += prices.of(prepare) + prices.of(show) * times;
      return { prepare, show };
    });
    return { updates, cost };
  }

  private useGlyphs(mined: Glyph[], affected: readonly Plan[]): void {
    this.mined = mined;
    this.dictionary = new Dictionary([...mined, ...this.own.glyphs]);
    for (const plan of affected) this.repaint(plan);
  }

  private repaint(plan: Plan): void {
    const share = this.plans.length > 1 ? SHARED_SETTINGS : 1;
    const idle = !this.dictionary.glyphs.length || !plan.unmined.cost;
    plan.painted = idle ? plan.unmined : paint(this.prices, plan.from, plan.to, this.dictionary, share);
    plan.cost = plan.painted.cost;
  }
}

/**
 * Compiles changes together, so that what they have in common travels once. Over all plays, loading included,
 * the result never costs more than each change compiled by itself.
 */
export function compileUpdates(
  { module, link }: Target,
  changes: readonly Change[],
  memories: Memories,
): Update[] {
  const prices = pricesFor(module, link);
  const planner = new Planner(prices, changes, memories.characters);
  const results = [planner.assemble()];
  planner.scroll();
  if (memories.spare) {
    const { store } = module.painter;
    const shelf =
      store && !memories.effects?.some(store.overwrittenBy) ? new Shelf(prices, store) : undefined;
    planner.recall(shelf?.takePans(planner.plans) ?? []);
    results.push(planner.assemble());
    planner.mine();
    planner.recall(shelf?.takeRepeats(planner.plans) ?? []);
    planner.prune();
  }
  results.push(planner.assemble());
  return results.reduce((leader, result) => (result.cost < leader.cost ? result : leader)).updates;
}
