import type { DisplayModule } from '../../module-contract/display-module';
import type { Family } from '../../module-contract/family';
import { commands } from './commands';
import { controls } from './controls';
import { conversation } from './conversation';
import { effects } from './effects';
import { Gp1212a02aMachine } from './emulator/machine';
import { flash } from './flash';
import { guide } from './guide';
import { links } from './links';
import { painter } from './painter';
import { profile } from './profile';

const module: DisplayModule = {
  profile,
  commands,
  links,
  createMachine: (host, link) => new Gp1212a02aMachine(host, link),
  painter,
  controls,
  effects,
  conversation,
  guide,
  flash,
};

export const gp1212: Family = { id: 'gp1212', name: 'GP1212', models: [profile], createModule: () => module };
