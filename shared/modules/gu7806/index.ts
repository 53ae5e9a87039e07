import type { DisplayModule } from '../../module-contract/display-module';
import type { Policy } from '../../module-contract/evidence';
import type { Family } from '../../module-contract/family';
import { commandsOf } from './commands';
import { controlsOf } from './controls';
import { conversationOf } from './conversation';
import { endsOnRow15 } from './edges';
import { effectsOf } from './effects';
import { Gu7806Machine } from './emulator/machine';
import { guideOf } from './guide';
import { linksOf } from './links';
import { MODELS, unlistedModel, type Gu7806Model } from './models';
import { MOVES, movesOf, ROW_16_MOVES } from './moves';
import { painterOf } from './painter';
import { profileOf } from './profile';

function createModule(model: Gu7806Model, policy: Policy): DisplayModule {
  const confirmed = {
    rowsStartAnywhere: policy.allows(MOVES.rowAnywhere),
    row16IsClipped: endsOnRow15(model) && policy.allows(ROW_16_MOVES.anyArea),
  };
  const painter = painterOf(model, confirmed);
  return {
    profile: profileOf(model),
    commands: commandsOf(model),
    links: linksOf(model),
    createMachine: (host, link) => new Gu7806Machine(model, host, link, confirmed),
    painter,
    controls: controlsOf(model),
    effects: effectsOf(model, painter),
    conversation: conversationOf(model),
    guide: guideOf(model),
    moves: movesOf(model),
  };
}

export const gu7806: Family<Gu7806Model> = {
  id: 'gu7806',
  name: '7806A',
  models: MODELS,
  unlisted: unlistedModel,
  partSuffix: /^7806[a-z]*$/,
  createModule,
};
