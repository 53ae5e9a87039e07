import type { DisplayModule } from '../../module-contract/display-module';
import type { Policy } from '../../module-contract/evidence';
import type { Family } from '../../module-contract/family';
import { commandsOf } from './commands';
import { controlsOf } from './controls';
import { conversationOf } from './conversation';
import { effectsOf } from './effects';
import { Gu300Machine } from './emulator/machine';
import { guideOf } from './guide';
import { LINKS } from './links';
import { MODELS, unlistedModel, type Gu300Model } from './models';
import { FLICKERLESS, movesOf } from './moves';
import { painterOf } from './painter';
import { profileOf } from './profile';

function createModule(model: Gu300Model, policy: Policy): DisplayModule {
  const moves = movesOf(model);
  const speed = policy.option(FLICKERLESS.id) ? 'flickerless' : 'quick';
  const commands = commandsOf(model, speed);
  // The machine learns the write speed from its bytes.
  const quickCommands = speed === 'quick' ? commands : commandsOf(model);
  const secondRam = policy.allows(moves.secondRam);
  const painter = painterOf(model, commands, { down: policy.allows(moves.down), secondRam });
  const textAddress = policy.allows(moves.textAddress);
  return {
    profile: profileOf(model),
    commands,
    links: LINKS,
    createMachine: (host, link) =>
      new Gu300Machine(model, quickCommands, host, { bridged: Boolean(link.bridge), textAddress }),
    painter,
    controls: controlsOf(commands, painter, { speed, secondRam }),
    effects: effectsOf(model, commands, painter, {
      textAddress,
      katakana: policy.allows({ ...moves.katakana, unavoidable: undefined }),
    }),
    conversation: conversationOf(model, commands),
    guide: guideOf(model, commands),
    moves: Object.values(moves),
    options: [FLICKERLESS],
  };
}

export const gu300: Family<Gu300Model> = {
  id: 'gu300',
  name: '300',
  models: MODELS,
  unlisted: unlistedModel,
  // The -352, -355 and -372 share the series' name, and speak another protocol.
  partSuffix: /^3[01]\d$/,
  createModule,
};
