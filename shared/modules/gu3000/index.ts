import type { DisplayModule } from '../../module-contract/display-module';
import type { ModuleOption, Policy } from '../../module-contract/evidence';
import type { Family } from '../../module-contract/family';
import { plainOf } from '../../module-contract/plain';
import { commandsOf } from './commands';
import { ALL_DISPLAYS } from './commands/packets';
import { controlsOf, dmaControlsOf } from './controls';
import { conversationOf } from './conversation';
import { effectsOf } from './effects';
import { DmaMachine } from './emulator/dma';
import { Gu3000Machine } from './emulator/machine';
import { flashOf } from './flash';
import { guideOf } from './guide';
import { dmaLink, linksOf } from './links';
import { MODELS, unlisted, type Gu3000Model } from './models';
import { movesOf } from './moves';
import { dmaPainterOf, painterOf } from './painter';
import { profileOf } from './profile';

const ANY_ADDRESS: ModuleOption = {
  id: 'any-address',
  label: 'Send to every address',
  hint: 'In packet and DMA mode, for a module whose switches 1 to 4 are not all off.',
};

function createModule(model: Gu3000Model, policy: Policy): DisplayModule {
  const { moves, uses } = movesOf(model, policy);
  const address = policy.option(ANY_ADDRESS.id) ? ALL_DISPLAYS : 0;
  const painter = painterOf(model, uses);
  const controls = controlsOf(model, uses);
  const normal: DisplayModule = {
    profile: profileOf(model),
    commands: commandsOf(model),
    links: linksOf(address),
    createMachine: (host, link) =>
      link === dmaLink
        ? new DmaMachine(model, host)
        : new Gu3000Machine(model, host, Boolean(link.signalling?.addressed)),
    painter,
    controls: { ...controls, open: (link) => (link === dmaLink ? dma.controls : controls).open(link) },
    effects: effectsOf(model, uses, painter),
    conversation: conversationOf(model),
    guide: guideOf(model),
    flash: flashOf(model, uses, painter),
    moves,
    options: [ANY_ADDRESS],
    inMode: (link) => (link === dmaLink ? dma : undefined),
  };
  const dmaPainter = dmaPainterOf(model, address);
  const dma = plainOf(
    { ...normal, painter: dmaPainter, controls: dmaControlsOf(model, address, dmaPainter), flash: undefined },
    "graphic DMA mode has none of the module's effects. Choose another link to run it.",
  );
  return normal;
}

export const gu3000: Family<Gu3000Model> = {
  id: 'gu3000',
  name: 'GU-3000',
  models: MODELS,
  unlisted,
  partSuffix: /^3[19]\d\d/,
  createModule,
};
