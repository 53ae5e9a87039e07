import { UserError } from '../errors';
import type { Link } from '../protocol/link';
import type { DisplayModule } from './display-module';
import { gp1212a02a } from './gp1212a02a';
import { gu112x16g7002 } from './gu112x16g-7002';
import { gu112x16g7806ac } from './gu112x16g-7806ac';
import { gu112x16gK610a7 } from './gu112x16g-k610a7';
import { gu120x32300 } from './gu120x32-300';

export const MODULES: readonly DisplayModule[] = [
  gp1212a02a,
  gu112x16g7002,
  gu112x16gK610a7,
  gu112x16g7806ac,
  gu120x32300,
];

export function getModule(id: string): DisplayModule {
  const module = MODULES.find(({ profile }) => profile.id === id.toLowerCase());
  if (module) return module;
  const known = MODULES.map(({ profile }) => profile.id).join(', ');
  throw new UserError(`Glowdot knows no module "${id}".`, `Choose one of ${known}.`);
}

/** The module's default link unless `id` names another. */
export function getLink(module: DisplayModule, id?: string): Link {
  const link = id === undefined ? module.links[0] : module.links.find((candidate) => candidate.id === id);
  if (link) return link;
  const known = module.links.map((candidate) => candidate.id).join(', ');
  throw new UserError(`The ${module.profile.name} has no "${id}" link.`, `Choose one of ${known}.`);
}
