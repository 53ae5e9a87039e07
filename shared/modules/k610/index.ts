import type { DisplayModule } from '../../module-contract/display-module';
import type { Policy } from '../../module-contract/evidence';
import type { Family } from '../../module-contract/family';
import { commandsOf } from './commands';
import { controlsOf } from './controls';
import { conversationOf } from './conversation';
import { effectsOf } from './effects';
import { K610Machine } from './emulator/machine';
import { flashOf, type Chaining } from './flash';
import { guideOf } from './guide';
import { linksOf } from './links';
import { describeSuffix, MODELS, unlistedModel, type K610Model } from './models';
import { MACRO_MOVES, movesOf, WINDOW_MOVES } from './moves';
import { painterOf } from './painter';
import { profileOf } from './profile';

/** A move that is used whatever the answer cannot be asked about as it is, so it is tried as assumed and as documented. */
function chainingOf(policy: Policy): Chaining {
  const chain = { ...MACRO_MOVES.chain, unavoidable: undefined };
  if (policy.allows(chain)) return 'works';
  return policy.allows({ ...chain, evidence: 'datasheet' }) ? 'unknown' : 'fails';
}

function createModule(model: K610Model, policy: Policy): DisplayModule {
  const { windows, macroBytes } = model.firmware;
  const confirmed = {
    lines: windows && policy.allows(WINDOW_MOVES.lines),
    wipe: windows && policy.allows(WINDOW_MOVES.wipe),
    fade: windows && policy.allows(WINDOW_MOVES.fade),
  };
  const module: DisplayModule = {
    profile: profileOf(model),
    commands: commandsOf(model),
    links: linksOf(model),
    createMachine: (host, link) => new K610Machine(model, host, link, confirmed),
    painter: painterOf(model, confirmed),
    controls: controlsOf(model, confirmed),
    effects: effectsOf(model),
    conversation: conversationOf(model),
    guide: guideOf(model),
    moves: movesOf(model),
  };
  if (!macroBytes) return module;
  const painter = policy.plain ? { ...module.painter, shapes: undefined } : module.painter;
  return { ...module, flash: flashOf(model, { ...module, painter }, chainingOf(policy)) };
}

export const k610: Family<K610Model> = {
  id: 'k610',
  name: 'K610',
  models: MODELS,
  unlisted: unlistedModel,
  // The K612C5 parts have another command set.
  partSuffix: /^k61[02]a[478]$/,
  describeSuffix,
  createModule,
  // It stayed in texts that came from another module, where it had no effect.
  fromFormat2: (element) =>
    'proportional' in element && element.proportional ? { ...element, proportional: false } : element,
};
