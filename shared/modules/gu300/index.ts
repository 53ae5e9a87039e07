import type { DisplayModule } from '../../module-contract/display-module';
import type { Family } from '../../module-contract/family';
import { commandsOf } from './commands';
import { controlsOf } from './controls';
import { conversationOf } from './conversation';
import { effectsOf } from './effects';
import { Gu300Machine } from './emulator/machine';
import { guideOf } from './guide';
import { LINKS } from './links';
import { MODELS, type Gu300Model } from './models';
import { painterOf } from './painter';
import { profileOf } from './profile';

function createModule(model: Gu300Model): DisplayModule {
  const commands = commandsOf(model);
  const painter = painterOf(model, commands);
  return {
    profile: profileOf(model),
    commands,
    links: LINKS,
    createMachine: (host) => new Gu300Machine(model, commands, host),
    painter,
    controls: controlsOf(commands, painter),
    effects: effectsOf(model, commands, painter),
    conversation: conversationOf(model, commands),
    guide: guideOf(model, commands),
  };
}

export const gu300: Family<Gu300Model> = { id: 'gu300', name: '300', models: MODELS, createModule };
