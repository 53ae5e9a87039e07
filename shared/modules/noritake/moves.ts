import type { Move, Policy } from '../../module-contract/evidence';

/** The moves that a model has, which are those not declared `false`, and which of them it may use. */
export function movesAllowed<Id extends string>(
  declared: Record<Id, Move | false>,
  policy: Policy,
): { moves: Move[]; uses: Record<Id, boolean> } {
  const entries = Object.entries<Move | false>(declared);
  return {
    moves: entries.flatMap(([, move]) => move || []),
    uses: Object.fromEntries(entries.map(([id, move]) => [id, move && policy.allows(move)])) as Record<
      Id,
      boolean
    >,
  };
}
