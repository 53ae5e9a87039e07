import type { Effects } from '../../../module-contract/effects';
import type { Painter } from '../../../module-contract/painter';
import type { EffectElement, EffectKind } from '../../../project/elements';
import type { Step } from '../../../protocol/program';
import { problemsOf, type Finding } from '../../noritake/findings';
import type { Gu7000Model } from '../models';
import type { Uses } from '../moves';
import { hasHiddenArea } from '../profile';
import { blinkOf } from './blink';
import { cursorOf } from './cursor';
import { moduleTextOf } from './module-text';
import type { NativeEffect } from './native-effect';
import { screenSaverOf } from './screen-saver';
import { tickerOf } from './ticker';
import { scrollSpeedOf, userWindowOf } from './user-window';

/** The elements that this module has an effect for, each numbered among its kind. */
function withEffects(kinds: Effects['kinds'], elements: readonly EffectElement[]) {
  const counts = new Map<EffectKind, number>();
  return elements.flatMap((element) => {
    const effect = (kinds as Partial<Record<EffectKind, NativeEffect<EffectElement>>>)[element.kind];
    const number = (counts.get(element.kind) ?? 0) + 1;
    counts.set(element.kind, number);
    return effect ? [{ element, effect, number }] : [];
  });
}

/** Anything else that is sent moves the cursor, and even the cursor's commands end a screen saver. */
const LAST_KINDS: readonly EffectKind[] = ['cursor', 'screenSaver'];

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
    blink: blinkOf(model),
    cursor: cursorOf(model),
    screenSaver: screenSaverOf(model),
  };
  return {
    kinds,

    check: (elements, assets) =>
      withEffects(kinds, elements).flatMap(({ element, effect, number }) =>
        problemsOf(element, [
          number > (effect.limit ?? Infinity) && [
            'error',
            `A screen on this module holds at most ${effect.limit} of "${effect.label}". Remove this one.`,
          ],
          otherSpeed(element, elements),
          ...effect.findings(element, assets),
        ]),
      ),

    compile(elements, drawn, assets) {
      const inOrder = [...elements].sort((a, b) => LAST_KINDS.indexOf(a.kind) - LAST_KINDS.indexOf(b.kind));
      const compiled = withEffects(kinds, inOrder).map(({ element, effect, number }) => {
        const { start, finale = [], stop = [], covers, moving = [] } = effect.steps(element, assets, number);
        const credited = (steps: Step[]): Step[] => steps.map((step) => ({ ...step, sources: [element.id] }));
        // The real glyphs are unknown, so later differences can only be taken from the drawn dots.
        const uncover = covers.flatMap((area) => painter.write(drawn, area));
        return {
          start: credited(start),
          finale: credited(finale),
          stop: credited([...stop, ...uncover]),
          moving,
        };
      });
      return {
        start: [...compiled.flatMap(({ start }) => start), ...compiled.flatMap(({ finale }) => finale)],
        stop: compiled.flatMap(({ stop }) => stop),
        leaves: drawn,
        moving: compiled.flatMap(({ moving }) => moving),
      };
    },
  };
}
