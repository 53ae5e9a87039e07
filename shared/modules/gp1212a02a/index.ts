import type { DisplayModule } from '../display-module';
import { commands } from './commands';
import { controls } from './controls';
import { conversation } from './conversation';
import { effects } from './effects/effects';
import { flash } from './flash/flash';
import { guide } from './guide';
import { links } from './links';
import { Gp1212a02aMachine } from './machine/machine';
import { painter } from './painter';
import { profile } from './profile';

export const gp1212a02a: DisplayModule = {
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
