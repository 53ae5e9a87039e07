import type { UserCharacter } from '../../module-contract/controls';
import type { Step } from '../../protocol/program';
import type { Bitmap } from '../../raster/bitmap';
import { defineCharacters } from '../scene';
import { compileUpdate } from '../update';
import { pictureOf, type Picture } from './cells';
import { definitionPrice } from './glyph-survey';
import { Dictionary, glyphOf, SHARED_SETTINGS, type Glyph } from './glyphs';
import { chooseGlyphs } from './glyph-choice';
import { paint, withoutRepeatedSettings, type Solution } from './paint';
import { findPans } from './pans';
import type { Prices } from './prices';
import type { Recall, Tile } from './store-allocator';
import type { Task } from './task';

/** One picture on the glass that is to become another. */
export interface Change {
  /** Absent where the glass may hold anything. */
  from: Bitmap | undefined;
  to: Bitmap;
  /** How often it will be sent. */
  times: number;
  /** Whenever it is sent, only brightness and time have passed since the change before it. */
  follows?: boolean;
  leadsOn?: Task['leadsOn'];
}

/** The steps that carry out a change. */
export interface Update {
  /** Loads what this update is the first to use. It shows nothing, and is sent once. */
  prepare: Step[];
  show: Step[];
}

/** Dropping a glyph can spoil the runs of others, so their worth is checked again, this many times at most. */
const PRUNING_ROUNDS = 3;
/** A glyph that no more updates than this use is judged by compiling them without it. */
const RARE_USE = 3;

/** A task, and what has been decided for it so far. */
interface Plan extends Task {
  start: Bitmap | undefined;
  recalls: Recall<Plan>[];
  /** The best way to draw what the recalls leave undone without any generated glyph. */
  withoutGenerated: Solution;
}

/**
 * Improves a batch of changes, one kind of shared thing after another. A generated glyph is a user character that
 * the compiler makes from a recurring cell, as opposed to one of the project's own.
 */
export class Planner {
  readonly plans: Plan[];
  private readonly own: Dictionary;
  private generated: Glyph[] = [];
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
    this.plans = changes.map(({ from: start, to: end, times, follows = false, leadsOn = false }) => {
      const [from, to] = [start && picture(start).cells, picture(end)];
      const best = paint(prices, from, to, this.own);
      return { start, from, to, times, follows, leadsOn, recalls: [], best, withoutGenerated: best };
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
        this.prices.of(all.flat()) >= frames.reduce((total, { task }) => total + task.best.cost, 0)
      )
        continue;
      frames.forEach(({ task }, index) => {
        const steps = all[index] ?? [];
        task.best = task.withoutGenerated = { steps, cost: this.prices.of(steps), glyphs: [] };
        this.panned.add(task);
      });
    }
  }

  /** Copies these areas from the store, and draws only what is left. */
  recall(recalls: readonly Recall<Plan>[]): void {
    for (const recall of recalls) {
      const { task, area } = recall;
      const from = task.from?.clone();
      from?.forEachIn(area, (index) => (from.bytes[index] = task.to.cells.bytes[index] ?? 0));
      task.from = from;
      task.recalls.push(recall);
    }
    for (const plan of new Set(recalls.map(({ task }) => task))) {
      plan.withoutGenerated = paint(this.prices, plan.from, plan.to, this.own);
      this.repaint(plan);
    }
  }

  /** Fills the free user-character slots with recurring cells, and redraws with them. */
  generateGlyphs(): void {
    const plans = this.plans.filter((plan) => !this.panned.has(plan));
    this.useGlyphs(chooseGlyphs(this.prices, plans, this.own.glyphs), plans);
  }

  /** Gives up the generated glyphs that save less than their definitions cost. */
  dropUnprofitableGlyphs(): void {
    for (let round = 0; round < PRUNING_ROUNDS; round++) {
      const savings = new Map<Glyph, number>();
      for (const { best, withoutGenerated, times } of this.plans) {
        const printed = best.glyphs.filter((glyph) => this.generated.includes(glyph));
        const share = ((withoutGenerated.cost - best.cost) * times) / printed.length;
        for (const glyph of printed) savings.set(glyph, (savings.get(glyph) ?? 0) + share);
      }
      const kept = this.generated.filter(
        (glyph) => (savings.get(glyph) ?? 0) > definitionPrice(this.prices, glyph.dots),
      );
      const dropped = new Set(this.generated.filter((glyph) => !kept.includes(glyph)));
      if (!dropped.size) return;
      this.useGlyphs(
        kept,
        this.plans.filter(({ best }) => best.glyphs.some((glyph) => dropped.has(glyph))),
      );
    }
  }

  /** Drops each rarely used glyph whose updates cost no more without it: its share of their savings says little. */
  dropUnneededGlyphs(): void {
    for (const glyph of [...this.generated].reverse()) {
      const users = this.plans.filter(({ best }) => best.glyphs.includes(glyph));
      if (users.length > RARE_USE) continue;
      const { generated } = this;
      const total = (): number => users.reduce((sum, { best, times }) => sum + best.cost * times, 0);
      const withIt = total() + definitionPrice(this.prices, glyph.dots);
      const before = users.map((plan) => ({ plan, best: plan.best }));
      this.useGlyphs(
        generated.filter((other) => other !== glyph),
        users,
      );
      if (total() <= withIt) continue;
      this.useGlyphs(generated, []);
      for (const { plan, best } of before) plan.best = best;
    }
  }

  /** The updates as planned so far, and what they cost over all plays. */
  assemble(): { updates: Update[]; cost: number } {
    const { prices } = this;
    const loaded = new Set<Glyph | Tile>(this.own.glyphs);
    const isNew = (item: Glyph | Tile): boolean => !loaded.has(item) && Boolean(loaded.add(item));
    const settings = new Map<string, string>();
    let cost = 0;
    const updates = this.plans.map(({ recalls, best, follows, times }) => {
      if (!follows) settings.clear();
      const prepare = [
        ...defineCharacters(prices.module, best.glyphs.filter(isNew)),
        ...recalls.flatMap(({ tile }) => (isNew(tile) ? tile.load : [])),
      ];
      const show = withoutRepeatedSettings(
        prices,
        [...recalls.flatMap(({ steps }) => steps), ...best.steps],
        settings,
      );
      cost += prices.of(prepare) + prices.of(show) * times;
      return { prepare, show };
    });
    return { updates, cost };
  }

  private useGlyphs(generated: Glyph[], affected: readonly Plan[]): void {
    this.generated = generated;
    this.dictionary = new Dictionary([...generated, ...this.own.glyphs]);
    for (const plan of affected) this.repaint(plan);
  }

  private repaint(plan: Plan): void {
    const share = this.plans.length > 1 ? SHARED_SETTINGS : 1;
    const idle = !this.dictionary.glyphs.length || !plan.withoutGenerated.cost;
    plan.best = idle ? plan.withoutGenerated : paint(this.prices, plan.from, plan.to, this.dictionary, share);
  }
}
