import { UserError } from '../base/errors';
import type { DisplayModule } from '../module-contract/display-module';
import type { Family } from '../module-contract/family';
import type { Project } from '../project/project';
import { gp1212 } from './gp1212';
import { gu300 } from './gu300';
import { gu7000 } from './gu7000';
import { gu7806 } from './gu7806';
import { k610 } from './k610';

export const FAMILIES: readonly Family[] = [gp1212, gu7000, k610, gu7806, gu300];

export const MODULES: readonly DisplayModule[] = FAMILIES.flatMap((family) =>
  family.models.map((model) => family.createModule(model)),
);

export function getModule(id: string): DisplayModule {
  const module = MODULES.find(({ profile }) => profile.id === id.toLowerCase());
  if (module) return module;
  const known = MODULES.map(({ profile }) => profile.id).join(', ');
  throw new UserError(`Glowdot knows no module "${id}".`, `Choose one of ${known}.`);
}

/** The module that a project is designed for. */
export function moduleOf({ module }: Pick<Project, 'module'>): DisplayModule {
  return getModule(module);
}
