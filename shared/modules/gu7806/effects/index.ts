import type { Assets, Effects } from '../../../module-contract/effects';
import type { Painter } from '../../../module-contract/painter';
import type { EffectElement } from '../../../project/elements';
import { problemsOf, type Finding } from '../../noritake/findings';
import { overlapFinding } from '../../noritake/overlap';
import type { Gu7806Model } from '../models';
import { characterScreenFindings, characterScreenOf, compileCharacterScreen } from './character-screen';
import { compileGraphicText, graphicTextFindings, graphicTextOf } from './graphic-text';

const screenIn = (elements: readonly EffectElement[]) =>
  elements.find((element) => element.kind === 'characterScreen');

function findings(
  model: Gu7806Model,
  element: EffectElement,
  all: readonly EffectElement[],
  assets: Assets,
): Finding[] {
  const screen = screenIn(all);
  if (screen === element) return characterScreenFindings(model, screen, assets);
  if (screen) {
    return [['error', 'A text-mode screen takes the whole glass. Move this element to another screen.']];
  }
  return [
    overlapFinding(element, all),
    ...(element.kind === 'moduleText' ? graphicTextFindings(model, element, assets) : []),
  ];
}

export const effectsOf = (model: Gu7806Model, painter: Painter): Effects => ({
  kinds: { moduleText: graphicTextOf(model), characterScreen: characterScreenOf(model) },
  check: (elements, assets) =>
    elements.flatMap((element) => problemsOf(element, findings(model, element, elements, assets))),
  compile(elements, drawn, assets, resident = [], drawnChanges = false) {
    const screen = screenIn(elements);
    if (screen) return compileCharacterScreen(model, screen, assets, resident);
    const texts = elements.filter((element) => element.kind === 'moduleText');
    return compileGraphicText(model, painter, texts, drawn, assets, drawnChanges);
  },
});
