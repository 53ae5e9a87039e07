import { UserError } from '../base/errors';
import type { DisplayModule } from '../module-contract/display-module';
import { policyOf, type PolicySource } from '../module-contract/evidence';
import type { Family } from '../module-contract/family';
import { gp1212 } from './gp1212';
import { gu300 } from './gu300';
import { gu7000 } from './gu7000';
import { gu7806 } from './gu7806';
import { k610 } from './k610';

export const FAMILIES: readonly Family[] = [gp1212, gu7000, k610, gu7806, gu300];

const ROWS = FAMILIES.flatMap((family) => family.models.map((model) => ({ family, model })));
const made = new Map<string, DisplayModule>();

/** The module as a connection has set it up. The same settings give the same object. */
export function getModule(id: string, connection: PolicySource = {}): DisplayModule {
  const row = ROWS.find(({ model }) => model.id === id.toLowerCase());
  if (!row) {
    const known = ROWS.map(({ model }) => model.id).join(', ');
    throw new UserError(`Glowdot knows no module "${id}".`, `Choose one of ${known}.`);
  }
  const { family, model } = row;
  const { plain = false, answers, options = [] } = connection;
  const key = JSON.stringify([model.id, plain, answers?.[model.id] ?? {}, options]);
  const module = made.get(key) ?? { ...family.createModule(model, policyOf(model.id, connection)), plain };
  made.set(key, module);
  return module;
}

export const MODULES: readonly DisplayModule[] = ROWS.map(({ model }) => getModule(model.id));

/** The module that a project is designed for. */
export function moduleOf({
  module,
  connection,
}: {
  module: string;
  connection?: PolicySource;
}): DisplayModule {
  return getModule(module, connection);
}
