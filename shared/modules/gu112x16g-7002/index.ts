import type { DisplayModule } from '../display-module';
import { commands } from './commands';
import { controls } from './controls';
import { conversation } from './conversation';
import { effects } from './effects';
import { guide } from './guide';
import { links } from './links';
import { Gu7002Machine } from './machine';
import { painter } from './painter';
import { profile } from './profile';

export const gu112x16g7002: DisplayModule = {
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
