import type { Assets, Effects } from '../../../module-contract/effects';
import type { EffectElement } from '../../../project/elements';
import { problemsOf, type Finding } from '../../noritake/findings';
import { moduleTextEffect } from '../../noritake/module-text';
import { overlapFinding } from '../../noritake/overlap';
import { characterScreen, characterScreenFindings, compileCharacterScreen } from './character-screen';
import { compileGraphicText, faceOf, graphicTextFindings } from './graphic-text';

const screenIn = (elements: readonly EffectElement[]) =>
  elements.find((element) => element.kind === 'characterScreen');

function findings(element: EffectElement, all: readonly EffectElement[], assets: Assets): Finding[] {
  const screen = screenIn(all);
  if (screen === element) return characterScreenFindings(screen, assets);
  if (screen) {
    return [['error', 'A text-mode screen takes the whole glass. Move this element to another screen.']];
  }
  return [
    overlapFinding(element, all),
    ...(element.kind === 'moduleText' ? graphicTextFindings(element, assets) : []),
  ];
}

export const effects: Effects = {
  kinds: { moduleText: moduleTextEffect(faceOf), characterScreen },
  check: (elements, assets) =>
    elements.flatMap((element) => problemsOf(element, findings(element, elements, assets))),
  compile(elements, drawn, assets, resident = []) {
    const screen = screenIn(elements);
    if (screen) return compileCharacterScreen(screen, assets, resident);
    const texts = elements.filter((element) => element.kind === 'moduleText');
    return compileGraphicText(texts, drawn, assets);
  },
};
