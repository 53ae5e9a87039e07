import type { Element } from './elements';
import { takesPlaces } from './fields';
import type { Translations } from './values';

export interface Translation {
  /** The source text that it was made from. */
  source: string;
  text: string;
}

/** The texts of an element that can be translated or overridden: its text, or its items. */
export function textsOf(element: Element): readonly string[] {
  if (element.kind === 'menu') return element.items;
  return takesPlaces(element) ? [element.text] : [];
}

export function withTexts<E extends Element>(element: E, texts: readonly string[]): E {
  return element.kind === 'menu' ? { ...element, items: [...texts] } : { ...element, text: texts[0] ?? '' };
}

/**
 * The translation of each of an owner's texts. One follows its source text when items are reordered. A text that was
 * rewritten keeps the translation at its place, which is then outdated.
 */
export function translationsOf(
  sources: readonly string[],
  translations: Translations,
  language: string,
): (Translation | undefined)[] {
  const stored = translations?.[language] ?? [];
  return sources.map((source, index) => {
    const own = stored[index] ?? undefined;
    if (own?.source === source) return own;
    const moved = stored.find((entry) => entry?.source === source) ?? undefined;
    return moved ?? (own && !sources.includes(own.source) ? own : undefined);
  });
}
