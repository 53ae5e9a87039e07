import type { Effects } from '../../../module-contract/effects';
import type { Painter } from '../../../module-contract/painter';
import type { EffectElement } from '../../../project/elements';
import type { Finding } from '../../noritake/findings';
import { combinedEffects } from '../../noritake/gu-series/effects';
import { commandsOf } from '../commands';
import { TICK_MS } from '../commands/timing';
import type { Gu7000Model } from '../models';
import type { Uses } from '../moves';
import { hasHiddenArea } from '../profile';
import { blinkOf } from '../../noritake/gu-series/blink';
import { cursorOf } from './cursor';
import { moduleTextOf } from './module-text';
import { screenSaverOf } from './screen-saver';
import { tickerOf } from './ticker';
import { scrollSpeedOf, userWindowOf } from './user-window';

function otherSpeed(element: EffectElement, all: readonly EffectElement[]): Finding {
  const scrolling = all.flatMap((each) =>
    each.kind === 'window' && each.overflow === 'scrollLeft' ? each : [],
  );
  const [first, own] = [scrolling[0], scrolling.find((each) => each === element)];
  return (
    first &&
    own &&
    scrollSpeedOf(own) !== scrollSpeedOf(first) && [
      'error',
      'The module has one speed for all windows that scroll left. Give them the same.',
    ]
  );
}

export function effectsOf(model: Gu7000Model, uses: Uses, painter: Painter): Effects {
  const kinds = {
    moduleText: moduleTextOf(model, uses),
    window: userWindowOf(model),
    ...(hasHiddenArea(model) && { ticker: tickerOf(model, uses) }),
    blink: blinkOf(model, TICK_MS, commandsOf(model).step.blink),
    cursor: cursorOf(model),
    screenSaver: screenSaverOf(model),
  };
  return combinedEffects(kinds, painter, otherSpeed);
}
