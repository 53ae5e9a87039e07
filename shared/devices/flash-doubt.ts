import { z } from 'zod';

/** What a job writes to flash: the pictures and fonts for firmware, or the power-up content as well. */
export const flashScopeSchema = z.enum(['pictures', 'everything']);

/** A reason to think that a module's flash is damaged. It stands until `scope` has been stored again. */
export const flashDoubtSchema = z.object({
  /** One of our own flash writes did not end, or the module answered only after filler, for no reason that we know. */
  cause: z.enum(['cut short', 'filler']),
  scope: flashScopeSchema,
  /** ISO 8601. */
  since: z.iso.datetime(),
});

export type FlashScope = z.infer<typeof flashScopeSchema>;
export type FlashDoubt = z.infer<typeof flashDoubtSchema>;

export function describeDoubt({ cause, scope, since }: FlashDoubt): string {
  const when = new Date(since).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
  const victim = scope === 'pictures' ? 'its stored pictures' : 'what it shows at power-up';
  return cause === 'cut short'
    ? `A flash write on this port was cut short (${when}), and filler may have gone into the module's flash, so ${victim} may be broken.`
    : `The module was found inside an unfinished command (${when}). If that was a flash write, filler has gone into its flash, and ${victim} may be broken.`;
}
