import type { DisplayModule } from '../../module-contract/display-module';
import type { Family } from '../../module-contract/family';
import { commands } from './commands';
import { controls } from './controls';
import { conversation } from './conversation';
import { effects } from './effects';
import { Gu7002Machine } from './emulator/machine';
import { guide } from './guide';
import { links } from './links';
import { painter } from './painter';
import { profile } from './profile';

const module: DisplayModule = {
  profile,
  commands,
  links,
  createMachine: (host) => new Gu7002Machine(host),
  painter,
  controls,
  effects,
  conversation,
  guide,
};

export const gu7000: Family = {
  id: 'gu7000',
  name: 'GU-7000',
  models: [profile],
  createModule: () => module,
};
