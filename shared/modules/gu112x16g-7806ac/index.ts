import type { DisplayModule } from '../display-module';
import { commands } from './commands';
import { controls } from './controls';
import { conversation } from './conversation';
import { effects } from './effects';
import { Machine7806ac } from './emulator/machine';
import { guide } from './guide';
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
  effects,
  conversation,
  guide,
};
