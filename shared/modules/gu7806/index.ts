import type { DisplayModule } from '../../module-contract/display-module';
import type { Family } from '../../module-contract/family';
import { commands } from './commands';
import { controls } from './controls';
import { conversation } from './conversation';
import { effects } from './effects';
import { Machine7806ac } from './emulator/machine';
import { guide } from './guide';
import { links } from './links';
import { painter } from './painter';
import { profile } from './profile';

const module: DisplayModule = {
  profile,
  commands,
  links,
  createMachine: (host, link) => new Machine7806ac(host, link),
  painter,
  controls,
  effects,
  conversation,
  guide,
};

export const gu7806: Family = { id: 'gu7806', name: '7806A', models: [profile], createModule: () => module };
