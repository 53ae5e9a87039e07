import type { Field } from './assets';
import type { Element } from './elements';
import { placeNames } from './fields';
import { abilitiesOf } from './kinds';
import type { Translations } from './values';

export interface Translation {
  /** The source text that it was made from. */
  source: string;
  text: string;
}

/** The texts of an element that can be translated or overridden: its text, or its items. */
export function textsOf(element: Element): readonly string[] {
  return abilitiesOf(element).texts?.of(element) ?? [];
}

export function withTexts<E extends Element>(element: E, texts: readonly string[]): E {
  return abilitiesOf(element).texts?.with(element, texts) ?? element;
}

/** Not so a ticker of a picture, or a menu of a choice's options. */
export function showsOwnTexts(element: Element, fields: readonly Field[]): boolean {
  return abilitiesOf(element).texts?.areShown(element, fields) ?? false;
}

/** Whether `{name}` places count in the element's own texts. */
export function takesPlaces(element: Element): boolean {
  return abilitiesOf(element).texts?.takePlaces(element) ?? false;
}

/** An element's texts in which `{name}` places count, an instance's overrides included. */
export function textsWithPlaces(element: Element): readonly string[] {
  if (element.kind === 'instance') return Object.values(element.overrides).flatMap(({ texts }) => texts);
  return takesPlaces(element) ? textsOf(element) : [];
}

/** The fields that decide what an element shows or whether it shows, in the project's order. */
export function fieldsUsedBy(element: Element, fields: readonly Field[]): Field[] {
  const names = textsWithPlaces(element).flatMap(placeNames);
  const bound =
    element.kind === 'instance' ? Object.values(element.bindings) : ['field' in element && element.field];
  return fields.filter(
    ({ id, name }) => bound.includes(id) || id === element.visibleWhen?.field || names.includes(name),
  );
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

/** An owner's translations with those of one language changed; nothing if none is left. */
export function translated(
  sources: readonly string[],
  translations: Translations,
  language: string,
  change: (old: Translation | undefined, index: number) => Translation | undefined,
): Translations {
  const list = translationsOf(sources, translations, language).map(
    (old, index) => change(old, index) ?? null,
  );
  const all = Object.entries({ ...translations, [language]: list }).filter(([, each]) => each.some(Boolean));
  return all.length ? Object.fromEntries(all) : undefined;
}

/** Texts with their translations. */
export interface Worded {
  texts: readonly string[];
  translations?: Translations;
}

/** How they read in a language; without one, in the source language. */
export function wordsIn({ texts, translations }: Worded, language: string | undefined): string[] {
  const found = language === undefined ? [] : translationsOf(texts, translations, language);
  return texts.map((text, index) => found[index]?.text ?? text);
}

/** What is typed in a language becomes its translation, wherever it differs from how that read. */
export function retyped(worded: Worded, language: string | undefined, typed: readonly string[]): Worded {
  if (language === undefined) return { ...worded, texts: typed };
  const { texts } = worded;
  const translations = translated(texts, worded.translations, language, (old, index) => {
    const [source = '', text = old?.text ?? source] = [texts[index], typed[index]];
    return text === (old?.text ?? source) ? old : { source, text };
  });
  return { texts, translations };
}
