import type { DisplayModule } from '../../module-contract/display-module';
import type { Policy } from '../../module-contract/evidence';
import type { Family } from '../../module-contract/family';
import { commandsOf } from './commands';
import { controlsOf } from './controls';
import { conversationOf } from './conversation';
import { effectsOf } from './effects';
import { Gu7000Machine } from './emulator/machine';
import { guideOf } from './guide';
import { linksOf } from './links';
import { describeSuffix, MODELS, unlisted, type Gu7000Model } from './models';
import { movesOf } from './moves';
import { painterOf } from './painter';
import { profileOf } from './profile';

function createModule(model: Gu7000Model, policy: Policy): DisplayModule {
  const { moves, uses } = movesOf(model, policy);
  const painter = painterOf(model, uses);
  return {
    profile: profileOf(model),
    commands: commandsOf(model),
    links: linksOf(model),
    createMachine: (host) => new Gu7000Machine(model, host),
    painter,
    controls: controlsOf(model, uses),
    effects: effectsOf(model, uses, painter),
    conversation: conversationOf(model),
    guide: guideOf(model),
    moves,
  };
}

export const gu7000: Family<Gu7000Model> = {
  id: 'gu7000',
  name: 'GU-7000',
  models: MODELS,
  unlisted,
  // The 72xx have other fonts and commands, and the 78xx are another family.
  partSuffix: /^7[079]\d\d/,
  describeSuffix,
  createModule,
};
