import type { DisplayModule } from '../../module-contract/display-module';
import type { Family } from '../../module-contract/family';
import { commands } from './commands';
import { controls } from './controls';
import { conversation } from './conversation';
import { effects } from './effects';
import { K610a7Machine } from './emulator/machine';
import { guide } from './guide';
import { links } from './links';
import { painter } from './painter';
import { profile } from './profile';

const module: DisplayModule = {
  profile,
  commands,
  links,
  createMachine: (host, link) => new K610a7Machine(host, link),
  painter,
  controls,
  effects,
  conversation,
  guide,
};

export const k610: Family = { id: 'k610', name: 'K610', models: [profile], createModule: () => module };
