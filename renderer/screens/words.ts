import { refitted } from '@shared/edits/create';
import type { Element } from '@shared/project/elements';
import { hasItems } from '@shared/project/kinds';
import { retyped, textsOf, withTexts, wordsIn, type Worded } from '@shared/project/texts';
import { assetsOf } from '@shared/render/assets';
import { currentModule, studio, translatedInto } from '../state/store';

export function wordedOf(element: Element): Worded {
  return {
    texts: textsOf(element),
    translations: 'translations' in element ? element.translations : undefined,
  };
}

/** An element's text, or its items a line each, in the editor's language. */
export function typedText(element: Element): string {
  return element.kind === 'qr' ? element.text : wordsIn(wordedOf(element), translatedInto()).join('\n');
}

/** In another language than the source, what is typed is the translation, and the box, which all share, stays. */
export function withTypedText<E extends Element>(element: E, text: string): E {
  if (element.kind === 'qr') return refitted(element, { ...element, text }, assetsOf(studio().project));
  const language = translatedInto();
  const typed = hasItems(element) ? text.split('\n') : [text];
  if (language !== undefined)
    return { ...element, translations: retyped(wordedOf(element), language, typed).translations };
  return refitted(element, withTexts(element, typed), assetsOf(studio().project), currentModule());
}
