import type { Effects } from '../../../module-contract/effects';
import type { Painter } from '../../../module-contract/painter';
import type { EffectElement, EffectKind } from '../../../project/elements';
import type { Step } from '../../../protocol/program';
import { problemsOf } from '../../noritake/findings';
import type { Gu7000Model } from '../models';
import type { Uses } from '../moves';
import { hasHiddenArea } from '../profile';
import { blinkOf } from './blink';
import { moduleTextOf } from './module-text';
import { wholeGlass, type NativeEffect } from './native-effect';
import { tickerOf } from './ticker';
import { userWindowOf } from './user-window';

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

export function effectsOf(model: Gu7000Model, uses: Uses, painter: Painter): Effects {
  const kinds = {
    moduleText: moduleTextOf(model, uses),
    window: userWindowOf(model),
    ...(hasHiddenArea(model) && { ticker: tickerOf(model, uses) }),
    blink: blinkOf(model),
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
          ...effect.findings(element, assets),
        ]),
      ),

    compile(elements, drawn, assets) {
      const compiled = withEffects(kinds, elements).map(({ element, effect, number }) => {
        const { start, finale = [], stop = [], covers } = effect.steps(element, assets, number);
        const credited = (steps: Step[]): Step[] => steps.map((step) => ({ ...step, sources: [element.id] }));
        // The real glyphs are unknown, so later differences can only be taken from the drawn dots.
        const uncover = covers.flatMap((area) => painter.write(drawn, area));
        return { start: credited(start), finale: credited(finale), stop: credited([...stop, ...uncover]) };
      });
      return {
        start: [...compiled.flatMap(({ start }) => start), ...compiled.flatMap(({ finale }) => finale)],
        stop: compiled.flatMap(({ stop }) => stop),
        leaves: drawn,
        moving: elements.some((element) => element.kind === 'blink' && !element.repeat)
          ? [wholeGlass(model)]
          : [],
      };
    },
  };
}
