import type { Field } from './assets';
import { isPiece } from './calendar-pieces';
import type { Element } from './elements';
import { isWorded, placeNames, splitPlaces, type WordedField } from './fields';
import { abilitiesOf, boundIds } from './kinds';
import { listShownBy } from './lists';
import { originsOf, type Origins } from './origins';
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
  const bound = element.kind === 'instance' ? Object.values(element.bindings) : boundIds(element);
  const shown = fields.filter(({ id, name }) => bound.includes(id) || names.includes(name));
  const sources = shown.map((field) =>
    field.type === 'list' ? field.cursor : isPiece(field) ? field.piece.of.id : undefined,
  );
  const others = [element.visibleWhen?.field, element.blinking?.when?.field, ...sources];
  return fields.filter((field) => shown.includes(field) || others.includes(field.id));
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

export function wordedOf(element: Element): Worded {
  return {
    texts: textsOf(element),
    translations: 'translations' in element ? element.translations : undefined,
  };
}

export function withWords<E extends Element>(element: E, { texts, translations }: Worded): E {
  const changed = { ...withTexts(element, texts), translations };
  if (!translations) delete changed.translations;
  return changed;
}

/** The texts in another order, each with its translations. A new one is that of `added` at its place, or empty. */
export function rearranged(
  { texts, translations }: Worded,
  origins: Origins,
  added: readonly string[] = [],
): Worded {
  const languages = Object.keys(translations ?? {})
    .map((code) => {
      const old = translationsOf(texts, translations, code);
      return [code, origins.map((was = -1) => old[was] ?? null)] as const;
    })
    .filter(([, list]) => list.some(Boolean));
  return {
    texts: origins.map((was = -1, place) => texts[was] ?? added[place] ?? ''),
    translations: languages.length ? Object.fromEntries(languages) : undefined,
  };
}

/**
 * What is typed in a language becomes its translation, wherever it differs from how that read. A line that is added,
 * moved or deleted is so in every language, and a new one reads the same in the source language until that is typed.
 */
export function retyped(worded: Worded, language: string | undefined, typed: readonly string[]): Worded {
  const origins = originsOf(wordsIn(worded, language), typed);
  const { texts: sources, translations } = rearranged(worded, origins);
  if (language === undefined) return { texts: typed, translations };
  const texts = sources.map((source, index) => source || (typed[index] ?? ''));
  return {
    texts,
    translations: translated(texts, translations, language, (old, index) => {
      const [source = '', text = ''] = [texts[index], typed[index]];
      return text === (old?.text ?? sources[index]) ? old : { source, text };
    }),
  };
}

/** The text fields and lists whose texts an element shows. */
export function textFieldsIn(element: Element, fields: readonly Field[]): WordedField[] {
  const list = listShownBy(element, fields);
  if (list) return [list];
  const parts = new Set(textsWithPlaces(element).flatMap((text) => splitPlaces(text, fields)));
  return [...parts].filter((part): part is WordedField => typeof part !== 'string' && isWorded(part));
}
