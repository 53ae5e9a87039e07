import type { DisplayModule } from '../display-module';
import { commands } from './commands';
import { controls } from './controls';
import { conversation } from './conversation';
import { effects } from './effects';
import { K610a7Machine } from './emulator/machine';
import { guide } from './guide';
import { links } from './links';
import { painter } from './painter';
import { profile } from './profile';

export const gu112x16gK610a7: DisplayModule = {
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
