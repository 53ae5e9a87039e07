import type { Effects } from '../../../module-contract/effects';
import type { Painter } from '../../../module-contract/painter';
import { blinkOf } from '../../noritake/gu-series/blink';
import { combinedEffects } from '../../noritake/gu-series/effects';
import { commandsOf } from '../commands';
import type { Gu3000Model } from '../models';
import type { Uses } from '../moves';
import { moduleTextOf } from './module-text';
import { tickerOf } from './ticker';

export function effectsOf(model: Gu3000Model, uses: Uses, painter: Painter): Effects {
  const kinds = {
    moduleText: moduleTextOf(model),
    ticker: tickerOf(model, uses, painter),
    blink: blinkOf(model, model.tickMs, commandsOf(model).step.blink),
  };
  return combinedEffects(kinds, painter);
}
