import type { Family } from '../../module-contract/family';
import { commandsOf } from './commands';
import { controlsOf } from './controls';
import { conversationOf } from './conversation';
import { effectsOf } from './effects';
import { Gu7806Machine } from './emulator/machine';
import { guideOf } from './guide';
import { linksOf } from './links';
import { MODELS, type Gu7806Model } from './models';
import { painterOf } from './painter';
import { profileOf } from './profile';

export const gu7806: Family<Gu7806Model> = {
  id: 'gu7806',
  name: '7806A',
  models: MODELS,
  createModule: (model) => ({
    profile: profileOf(model),
    commands: commandsOf(model),
    links: linksOf(model),
    createMachine: (host, link) => new Gu7806Machine(model, host, link),
    painter: painterOf(model),
    controls: controlsOf(model),
    effects: effectsOf(model),
    conversation: conversationOf(model),
    guide: guideOf(model),
  }),
};
