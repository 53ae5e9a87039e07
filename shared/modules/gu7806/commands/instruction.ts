import { command, type Declaration } from '../../../protocol/command-set';
import type { Field } from '../../../protocol/field';

/** A command whose first byte is written with RS low. Its parameters and data follow with RS high. */
export function instruction<F extends Record<string, Field> = Record<never, Field>>(
  declaration: Omit<Declaration<F>, 'fields' | 'rsLow'> & { fields?: F },
): Declaration<F> {
  return command<F>({ rsLow: true, busyMs: () => 0.04, ...declaration });
}
