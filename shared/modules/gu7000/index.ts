import type { Family } from '../../module-contract/family';
import { commandsOf } from './commands';
import { controlsOf } from './controls';
import { conversationOf } from './conversation';
import { effectsOf } from './effects';
import { Gu7000Machine } from './emulator/machine';
import { guideOf } from './guide';
import { links } from './links';
import { MODELS, type Gu7000Model } from './models';
import { painterOf } from './painter';
import { profileOf } from './profile';

export const gu7000: Family<Gu7000Model> = {
  id: 'gu7000',
  name: 'GU-7000',
  models: MODELS,
  createModule: (model) => ({
    profile: profileOf(model),
    commands: commandsOf(model),
    links,
    createMachine: (host) => new Gu7000Machine(model, host),
    painter: painterOf(model),
    controls: controlsOf(model),
    effects: effectsOf(model),
    conversation: conversationOf(model),
    guide: guideOf(model),
  }),
};
