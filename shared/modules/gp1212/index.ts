import type { Family } from '../../module-contract/family';
import { commandsOf } from './commands';
import { controlsOf } from './controls';
import { conversationOf } from './conversation';
import { effectsOf } from './effects';
import { Gp1212Machine } from './emulator/machine';
import { flashOf } from './flash';
import { guideOf } from './guide';
import { links } from './links';
import { MODELS, type Gp1212Model } from './models';
import { MOVES } from './moves';
import { painterOf } from './painter';
import { profileOf } from './profile';

export const gp1212: Family<Gp1212Model> = {
  id: 'gp1212',
  name: 'GP1212',
  models: MODELS,
  createModule: (model, policy) => ({
    profile: profileOf(model),
    commands: commandsOf(model),
    links,
    createMachine: (host, link) => new Gp1212Machine(model, host, link),
    painter: painterOf(model, policy),
    controls: controlsOf(model),
    effects: effectsOf(model),
    conversation: conversationOf(model),
    guide: guideOf(model),
    flash: flashOf(model, policy),
    moves: MOVES,
  }),
};
