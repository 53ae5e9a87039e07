import type { DisplayModule } from '../display-module';
import { commands } from './commands';
import { controls } from './controls';
import { conversation } from './conversation';
import { effects } from './effects';
import { guide } from './guide';
import { links } from './links';
import { Gu120Machine } from './machine';
import { painter } from './painter';
import { profile } from './profile';

export const gu120x32300: DisplayModule = {
  profile,
  commands,
  links,
  createMachine: (host) => new Gu120Machine(host),
  painter,
  controls,
  effects,
  conversation,
  guide,
};
