import { equalBytes } from '../../../base/bytes';
import type { Assets, Effect } from '../../../module-contract/effects';
import type { EffectElement, ElementOf } from '../../../project/elements';
import type { Step } from '../../../protocol/program';
import { textOfLine, withVariables } from '../../../protocol/variables';
import { cornersOf } from '../../noritake/corners';
import { fittedLines, GAP, moduleTextEffect, type Lettering } from '../../noritake/module-text';
import { commandsOf, restingMode } from '../commands';
import { FACES, fontOf } from '../commands/faces';
import type { FontName } from '../commands/windows';
import type { K610Model } from '../models';

export interface TextStyle extends Lettering {
  font: FontName;
}

type Look = { romFont: string; proportional?: boolean; spacing?: number };

const RESTING: Look = { romFont: '5x7' };

/** Only the extended font command sets pitch and spacing, and it came with the windows. */
export function styleOf(model: K610Model, { romFont, proportional = false, spacing = GAP }: Look): TextStyle {
  const { windows } = model.firmware;
  const font = fontOf(model, romFont);
  const face = FACES[font];
  return {
    font,
    face,
    proportional: face.proportional || (windows && proportional),
    spacing: windows ? spacing : GAP,
  };
}

export const styleDefaults = ({ firmware }: K610Model): Omit<Look, 'romFont'> =>
  firmware.windows ? { proportional: false, spacing: GAP } : {};

function selectFont(model: K610Model, { font, face, proportional, spacing }: TextStyle): Step {
  const { step } = commandsOf(model);
  const isUsual = spacing === GAP && proportional === face.proportional;
  return isUsual && (font === '5x5' || font === '5x7' || font === '10x14')
    ? step.selectFont({ font })
    : step.extendedFont({ style: { font, proportional, spacing } });
}

/** Either look is the resting one unless given. */
export function changeFont(model: K610Model, from: Look = RESTING, to: Look = RESTING): Step[] {
  const [before, after] = [selectFont(model, styleOf(model, from)), selectFont(model, styleOf(model, to))];
  return equalBytes(before.bytes, after.bytes) ? [] : [after];
}

/** The effect that keeps its font selected while it runs. A ticker and a cursor on one screen have the same. */
export function fontHolder(elements: readonly EffectElement[]): ElementOf<'ticker' | 'cursor'> | undefined {
  return (
    elements.find((element) => element.kind === 'ticker') ??
    elements.find((element) => element.kind === 'cursor')
  );
}

export const moduleTextOf = (model: K610Model): Effect<ElementOf<'moduleText'>> => ({
  ...moduleTextEffect((element) => styleOf(model, element), styleDefaults(model)),
  // Spaces would not cover proportional letters.
  update: (start, element, running) =>
    styleOf(model, element).proportional || changeFont(model, fontHolder(running)).length ? undefined : start,
});

export function textSteps(model: K610Model, element: ElementOf<'moduleText'>, assets: Assets): Step[] {
  const { step } = commandsOf(model);
  const style = styleOf(model, element);
  const text = fittedLines(element, style, assets, model).flatMap(({ line, x, y, codes }) => [
    step.setCursor({ x, y: y + style.face.size.height }),
    ...codes.map((code) => withVariables(step.character({ code }), { code: textOfLine(line) })),
  ]);
  const reversed = [
    step.fillArea(cornersOf(element)),
    step.writeMode({ mode: { ...restingMode(model), pen: 'xor' } }),
    ...text,
    step.writeMode({ mode: restingMode(model) }),
  ];
  return [
    ...changeFont(model, RESTING, element),
    ...(element.reverse ? reversed : text),
    ...changeFont(model, element),
  ];
}
