import { UserError } from '../base/errors';
import type { AnyCommandSet } from '../protocol/command-set';
import type { Link } from '../protocol/link';
import type { Controls } from './controls';
import type { Conversation } from './conversation';
import type { Effects } from './effects';
import type { ModuleOption, Move } from './evidence';
import type { Flash } from './flash';
import type { Guide } from './guide';
import type { Host, Machine } from './machine';
import type { Painter } from './painter';
import type { Profile } from './profile';

/** Everything Glowdot knows of one module. */
export interface DisplayModule {
  profile: Profile;
  commands: AnyCommandSet;
  /** The first is the default serial link, whose bytes a `.bin` holds. */
  links: readonly [Link, ...Link[]];
  createMachine(host: Host, link: Link): Machine;
  painter: Painter;
  controls: Controls;
  effects: Effects;
  conversation: Conversation;
  guide: Guide;
  flash?: Flash;
  /** Every move that it has, whether or not its policy allows it. */
  moves: readonly Move[];
  options?: readonly ModuleOption[];
  /** It was made for plain drawing. */
  plain?: boolean;
  /** The module as it is on a link that puts it in a mode with other commands. */
  inMode?(link: Link): DisplayModule | undefined;
}

/** What can be done with a module over one of its links. */
export const moduleOn = (module: DisplayModule, link: Link): DisplayModule => module.inMode?.(link) ?? module;

/** The module's default link unless `id` names another. */
export function getLink(module: DisplayModule, id?: string): Link {
  const link = id === undefined ? module.links[0] : module.links.find((candidate) => candidate.id === id);
  if (link) return link;
  const known = module.links.map((candidate) => candidate.id).join(', ');
  throw new UserError(`The ${module.profile.name} has no "${id}" link.`, `Choose one of ${known}.`);
}
