import type { Painter } from '../compile/painter';
import type { Host, Machine } from '../emulate/machine';
import type { AnyCommandSet } from '../protocol/command-set';
import type { Link } from '../protocol/link';
import type { Controls } from './controls';
import type { Conversation } from './conversation';
import type { Effects } from './effects';
import type { Flash } from './flash';
import type { Guide } from './guide';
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
}
