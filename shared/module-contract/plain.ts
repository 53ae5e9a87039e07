import type { DisplayModule } from './display-module';
import { elementName } from '../project/element-names';
import type { EffectElement } from '../project/elements';
import type { Problem } from '../project/problem';

const PLAIN = "plain drawing uses none of the module's effects. Turn that off to run it.";

function stillWarning(element: EffectElement, reason: string): Problem {
  const message = `"${elementName(element)}" is drawn as a still picture, since ${reason}`;
  return { severity: 'warning', message, element: element.id };
}

/**
 * The module with no way to draw but clearing the glass and writing images. Its effects stay for their still
 * pictures, which the compiler draws in their place.
 */
export function plainOf(module: DisplayModule, reason = PLAIN): DisplayModule {
  const { write, writeRun, rowRanges, template, wrapsToTop, forbiddenByte, clear } = module.painter;
  const { open, setUp, resume, brightness, power, wait } = module.controls;
  const { effects } = module;
  return {
    ...module,
    plain: true,
    painter: { write, writeRun, rowRanges, template, wrapsToTop, forbiddenByte, clear },
    controls: { open, setUp, resume, brightness, power, wait },
    effects: {
      ...effects,
      check: (elements, assets) => [
        ...effects.check(elements, assets),
        ...elements.map((element) => stillWarning(element, reason)),
      ],
    },
  };
}
