import { refittedIn } from '@shared/edits/restyle';
import type { Element } from '@shared/project/elements';
import { hasItems } from '@shared/project/kinds';
import { layoutOf } from '@shared/project/layouts';
import { retyped, textsOf, withTexts, wordsIn, type Worded } from '@shared/project/texts';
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

/** In another language than the source, what is typed is the translation, and only a box of that language's own follows it. */
export function withTypedText<E extends Element>(element: E, text: string): E {
  const language = translatedInto();
  const refit = (changed: E): E =>
    refittedIn(studio().project, currentModule(), [element, changed], language);
  if (element.kind === 'qr') return refit({ ...element, text });
  const typed = hasItems(element) ? text.split('\n') : [text];
  if (language === undefined) return refit(withTexts(element, typed));
  const translated = { ...element, translations: retyped(wordedOf(element), language, typed).translations };
  return layoutOf(element, language) ? refit(translated) : translated;
}
