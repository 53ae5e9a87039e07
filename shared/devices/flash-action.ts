import { z } from 'zod';
import { hasSectors, type Profile } from '../module-contract/profile';
import { whole } from '../project/values';

export const macroActionSchema = z.enum(['run', 'stop', 'delete']);

/** What can be done to a module's flash without a design. A `sector` is erased. */
export const flashActionSchema = z.union([
  z.strictObject({ macro: macroActionSchema }),
  z.strictObject({ sector: whole(1, 64) }),
]);

export type FlashAction = z.infer<typeof flashActionSchema>;

const MACRO_TITLES = { run: 'Run the macro', stop: 'Stop the macro', delete: 'Delete the macro' };

export const titleOfAction = (action: FlashAction): string =>
  'sector' in action ? `Erase sector ${action.sector}` : MACRO_TITLES[action.macro];

/** A module without sectors runs its macro at power-up only. */
export function flashActionsOf(profile: Profile): FlashAction[] {
  if (!hasSectors(profile)) return profile.flash ? [{ macro: 'delete' }] : [];
  return [
    ...macroActionSchema.options.map((macro) => ({ macro })),
    ...Array.from({ length: profile.flash?.sectors ?? 0 }, (_, index) => ({ sector: index + 1 })),
  ];
}
