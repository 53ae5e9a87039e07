import { UserError } from '../base/errors';
import type { Field } from './assets';
import type { Element, LoweredList } from './elements';
import { laidOut } from './layouts';
import type { Language, Project } from './project';
import { listInLanguage } from './settings-rows';
import { textsOf, withTexts, wordsIn } from './texts';
import type { Translations } from './values';

type Languages = Pick<Project, 'sourceLanguage' | 'languages'>;

/** The source language first. */
export function languageCodes({ sourceLanguage, languages }: Languages): string[] {
  return [sourceLanguage, ...languages.map(({ code }) => code)];
}

export function startLanguageOf(project: Languages & Pick<Project, 'startLanguage'>): string {
  return languageCodes(project).find((code) => code === project.startLanguage) ?? project.sourceLanguage;
}

/** `pt_br` is `pt-BR`. */
export function sameLanguage(one: string, other: string): boolean {
  const plain = (code: string): string => code.toLowerCase().replaceAll('_', '-');
  return plain(one) === plain(other);
}

/** The project's own spelling of a code that a person or a host gave. */
export function findLanguage(project: Languages, given: string): string {
  const codes = languageCodes(project);
  const code = codes.find((candidate) => sameLanguage(candidate, given));
  if (code) return code;
  throw new UserError(`The project has no language "${given}".`, `Choose one of ${codes.join(', ')}.`);
}

/** "German" for `de`, or what another language calls it; nothing for a code that is no known language's. */
export function languageName(code: string, spoken = 'en'): string | undefined {
  const tag = (of: string): string => of.replaceAll('_', '-');
  try {
    return new Intl.DisplayNames(tag(spoken), { type: 'language', fallback: 'none' }).of(tag(code));
  } catch {
    return undefined;
  }
}

/** "German (de)" */
export function languageLabel(code: string): string {
  const name = languageName(code);
  return name ? `${name} (${code})` : code;
}

/** Makes `translate` give the same object for the same input, so that what is cached against it stays. */
function remembered<T extends object>(translate: (item: T, language: Language) => T): typeof translate {
  const results = new WeakMap<Language, WeakMap<T, T>>();
  return (item, language) => {
    const known = results.get(language) ?? new WeakMap<T, T>();
    results.set(language, known);
    const result = known.get(item) ?? translate(item, language);
    known.set(item, result);
    return result;
  };
}

const shown = (texts: readonly string[], translations: Translations, { code }: Language): string[] =>
  wordsIn({ texts, translations }, code);

const elementIn = remembered<Element>((stored, language) => {
  const element = laidOut(stored, language);
  if (element.kind === 'instance') {
    const overrides = Object.entries(element.overrides).map(
      ([path, { texts, translations }]) => [path, { texts: shown(texts, translations, language) }] as const,
    );
    return overrides.length ? { ...element, overrides: Object.fromEntries(overrides) } : element;
  }
  if (element.kind === 'settings') {
    const { partsByLanguage }: LoweredList = element;
    return {
      ...listInLanguage(element, language),
      ...(partsByLanguage && { parts: partsByLanguage[language.code] }),
    };
  }
  return 'translations' in element
    ? withTexts(element, shown(textsOf(element), element.translations, language))
    : element;
});

function fieldIn(field: Field, language: Language): Field {
  switch (field.type) {
    case 'boolean': {
      const words = [field.whenTrue, field.whenFalse];
      const [whenTrue = '', whenFalse = ''] = shown(words, field.translations, language);
      return { ...field, whenTrue, whenFalse };
    }
    case 'choice': {
      const options = field.options.map((option) => ({
        ...option,
        label: shown([option.label], option.translations, language)[0] ?? '',
      }));
      return { ...field, options };
    }
    case 'list':
      return { ...field, whenEmpty: shown([field.whenEmpty], field.translations, language)[0] ?? '' };
    case 'number':
    case 'text':
    case 'series':
    case 'picture':
      return field;
  }
}

function listsIn<Holder extends { elements: Element[] }>(): (
  holders: Holder[],
  language: Language,
) => Holder[] {
  const one = remembered<Holder>((holder, language) => ({
    ...holder,
    elements: holder.elements.map((element) => elementIn(element, language)),
  }));
  return remembered<Holder[]>((holders, language) => holders.map((holder) => one(holder, language)));
}

const screensIn = listsIn<Project['screens'][number]>();
const componentsIn = listsIn<Project['components'][number]>();
const fieldsIn = remembered<Field[]>((fields, language) => fields.map((field) => fieldIn(field, language)));

const projectIn = remembered<Project>((project, language) => ({
  ...project,
  sourceLanguage: language.code,
  sourceDecimal: language.decimal,
  languages: [],
  startLanguage: undefined,
  fields: fieldsIn(project.fields, language),
  components: componentsIn(project.components, language),
  screens: screensIn(project.screens, language),
}));

/**
 * The project as it reads in one language, by default the one that it starts in: a project with that language's texts,
 * fonts and layouts, and the same ids. A text without a translation shows its source. It is for showing, never for saving.
 */
export function inLanguage(project: Project, code = project.startLanguage): Project {
  const language = project.languages.find((candidate) => candidate.code === code);
  return language ? projectIn(project, language) : project;
}

/** One element as it reads in a language. */
export function elementInLanguage(
  { languages }: Languages,
  element: Element,
  code: string | undefined,
): Element {
  const language = languages.find((candidate) => candidate.code === code);
  return language ? elementIn(element, language) : element;
}
