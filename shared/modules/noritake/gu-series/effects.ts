import type { Effects } from '../../../module-contract/effects';
import type { Painter } from '../../../module-contract/painter';
import type { EffectElement, EffectKind } from '../../../project/elements';
import type { Step } from '../../../protocol/program';
import { problemsOf, type Finding } from '../findings';
import type { NativeEffect } from './native-effect';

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

/** Each of `kinds` is a `NativeEffect`. `clash` says what is wrong with one element among the screen's others. */
export function combinedEffects(
  kinds: Effects['kinds'],
  painter: Painter,
  clash?: (element: EffectElement, all: readonly EffectElement[]) => Finding,
): Effects {
  return {
    kinds,

    check: (elements, assets) =>
      withEffects(kinds, elements).flatMap(({ element, effect, number }) =>
        problemsOf(element, [
          number > (effect.limit ?? Infinity) && [
            'error',
            `A screen on this module holds at most ${effect.limit} of "${effect.label}". Remove this one.`,
          ],
          clash?.(element, elements),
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
