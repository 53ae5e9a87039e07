import type { DisplayModule } from '../display-module';
import { commands } from './commands';
import { controls } from './controls';
import { conversation } from './conversation';
import { Machine7806ac } from './emulator/machine';
import { links } from './links';
import { painter } from './painter';
import { profile } from './profile';

export const gu112x16g7806ac: DisplayModule = {
  profile,
  commands,
  links,
  createMachine: (host, link) => new Machine7806ac(host, link),
  painter,
  controls,
  effects: { kinds: {}, check: () => [], compile: () => ({ start: [], stop: [], moving: [] }) },
  conversation,
  guide: { wiring: () => ({ connections: [], jumpers: [], cautions: [] }), checks: () => [] },
};
