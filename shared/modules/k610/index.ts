import type { Family } from '../../module-contract/family';
import { commandsOf } from './commands';
import { controlsOf } from './controls';
import { conversationOf } from './conversation';
import { effectsOf } from './effects';
import { K610Machine } from './emulator/machine';
import { guideOf } from './guide';
import { links } from './links';
import { MODELS, type K610Model } from './models';
import { painterOf } from './painter';
import { profileOf } from './profile';

export const k610: Family<K610Model> = {
  id: 'k610',
  name: 'K610',
  models: MODELS,
  createModule: (model) => ({
    profile: profileOf(model),
    commands: commandsOf(model),
    links,
    createMachine: (host, link) => new K610Machine(model, host, link),
    painter: painterOf(model),
    controls: controlsOf(model),
    effects: effectsOf(model),
    conversation: conversationOf(model),
    guide: guideOf(model),
  }),
};
