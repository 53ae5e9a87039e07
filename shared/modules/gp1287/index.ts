import type { DisplayModule } from '../../module-contract/display-module';
import type { Effects } from '../../module-contract/effects';
import type { Policy } from '../../module-contract/evidence';
import type { Family } from '../../module-contract/family';
import { commandsOf } from './commands';
import { controlsOf } from './controls';
import { CONVERSATION } from './conversation';
import { createMachine } from './emulator/machine';
import { guideOf } from './guide';
import { LINKS } from './links';
import { MODELS, type Gp1287Model } from './models';
import { movesOf } from './moves';
import { painterOf } from './painter';
import { profileOf } from './profile';

/** The module has no fonts, and runs nothing by itself. */
const NO_EFFECTS: Effects = {
  kinds: {},
  check: () => [],
  compile: (_, drawn) => ({ start: [], stop: [], leaves: drawn, moving: [] }),
};

function createModule(model: Gp1287Model, policy: Policy): DisplayModule {
  const moves = movesOf(model);
  const painter = painterOf(model, { pages: policy.allows(moves.pages) });
  return {
    profile: profileOf(model),
    commands: commandsOf(model),
    links: LINKS,
    createMachine: (host, link) => createMachine(model, host, link),
    painter,
    controls: controlsOf(model, painter),
    effects: NO_EFFECTS,
    conversation: CONVERSATION,
    guide: guideOf(model),
    moves: Object.values(moves),
  };
}

export const gp1287: Family<Gp1287Model> = { id: 'gp1287', name: 'GP1287', models: MODELS, createModule };
