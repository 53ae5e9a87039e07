import type { UserCharacter } from '../module-contract/controls';
import type { Program } from '../protocol/program';
import { Planner, type Change, type Update } from './search/planner';
import { pricesFor } from './search/prices';
import { StoreAllocator } from './search/store-allocator';
import type { Target } from './target';

/** What the module's memories hold besides the compiler's own things. */
export interface Memories {
  /** The project's user characters, which are already defined. */
  characters: readonly UserCharacter[];
  /** The compiler may load glyphs and pictures of its own. */
  spare: boolean;
  /** The steps of any effects that run between the changes. */
  effects?: Program;
}

/**
 * Compiles changes together, so that what they have in common travels once. Over all plays, loading included,
 * the result never costs more than each change compiled by itself.
 */
export function compileBatch(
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
    const allocator =
      store && !memories.effects?.some(store.overwrittenBy) ? new StoreAllocator(prices, store) : undefined;
    planner.recall(allocator?.storePans(planner.plans) ?? []);
    results.push(planner.assemble());
    planner.generateGlyphs();
    planner.recall(allocator?.storeRepeats(planner.plans) ?? []);
    planner.dropUnneededGlyphs();
    planner.dropUnprofitableGlyphs();
  }
  results.push(planner.assemble());
  return results.reduce((leader, result) => (result.cost < leader.cost ? result : leader)).updates;
}
