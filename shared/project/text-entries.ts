import { produce } from 'immer';
import type { Field } from './assets';
import { elementName } from './element-names';
import { placeNames, splitPlaces, type AnyValue, type FieldValues } from './fields';
import { hasItems, kindName } from './kinds';
import type { Project } from './project';
import type { SettingsList } from './settings-list';
import { editedField, ROW_TEXTS, rowTexts } from './settings-rows';
import { showsOwnTexts, textsOf, translated, translationsOf, type Translation } from './texts';
import type { Translations } from './values';

/** Something with texts that can be translated. */
interface Owner {
  /** From the project to the object that holds `translations`. */
  path: (string | number)[];
  sources: readonly string[];
  translations: Translations;
}

/** Where a text stands: in an element of a screen or a component, or in a field when that has a certain value. */
export type TextHome =
  | { kind: 'screen' | 'component'; id: string; element: string; row?: string }
  | { kind: 'field'; id: string; values: FieldValues };

/** One row of the table of texts. */
export interface TextEntry {
  /** Made of ids, so that it outlasts renaming and rewriting. */
  key: string;
  source: string;
  /** Its place, in words. */
  where: string;
  home: TextHome;
  owner: Owner;
  index: number;
}

function entriesOf(owner: Owner, key: string, where: string, home: TextHome, isList: boolean): TextEntry[] {
  return owner.sources.map((source, index) => ({
    key: isList ? `${key}#${index + 1}` : key,
    where: isList ? `${where}, item ${index + 1}` : where,
    ...{ source, home, owner, index },
  }));
}

function rowEntries(
  list: SettingsList,
  path: Owner['path'],
  key: string,
  holder: string,
  home: TextHome,
): TextEntry[] {
  return list.entries.flatMap((row, at) => {
    const owner = { path: [...path, 'entries', at], sources: rowTexts(row), translations: row.translations };
    return ROW_TEXTS.map((text, index) => ({
      key: `${key}/${row.id}/${text}`,
      where: `${holder}: row ${row.label}${index ? `, ${text}` : ''}`,
      home: { ...home, row: row.id },
      ...{ source: owner.sources[index] ?? '', owner, index },
    }));
  });
}

function elementEntries(project: Project, kind: 'screen' | 'component'): TextEntry[] {
  return project[`${kind}s`].flatMap(({ id, name, elements }, holderAt) =>
    elements.flatMap((element, at) => {
      const path = [`${kind}s`, holderAt, 'elements', at];
      const key = `${kind}:${id}/${element.id}`;
      const holder = kind === 'screen' ? name : `Component ${name}`;
      if (element.kind === 'settings')
        return rowEntries(element, path, key, holder, { kind, id, element: element.id });
      if (element.kind === 'instance') {
        return Object.entries(element.overrides).flatMap(([inner, { texts, translations }]) =>
          entriesOf(
            { path: [...path, 'overrides', inner], sources: texts, translations },
            `${key}/${inner}`,
            `${holder}: ${elementName(element)}`,
            { kind, id, element: `${element.id}/${inner}` },
            texts.length > 1,
          ),
        );
      }
      const translations = 'translations' in element ? element.translations : undefined;
      return entriesOf(
        { path, sources: showsOwnTexts(element, project.fields) ? textsOf(element) : [], translations },
        key,
        `${holder}: ${element.name || kindName(element.kind)}`,
        { kind, id, element: element.id },
        hasItems(element),
      );
    }),
  );
}

function fieldEntries(field: Field, at: number): TextEntry[] {
  const { id } = field;
  const entry = (owner: Owner, index: number, key: string, words: string, value: AnyValue): TextEntry => ({
    key: `field:${id}/${key}`,
    source: owner.sources[index] ?? '',
    where: `Field ${field.name}: ${words}`,
    home: { kind: 'field', id, values: { [id]: value } },
    ...{ owner, index },
  });
  switch (field.type) {
    case 'boolean': {
      const sources = [field.whenTrue, field.whenFalse];
      const owner = { path: ['fields', at], sources, translations: field.translations };
      return [true, false].map((value, index) => entry(owner, index, String(value), `when ${value}`, value));
    }
    case 'choice':
      return field.options.map(({ id: option, name, label, translations }, index) =>
        entry(
          { path: ['fields', at, 'options', index], sources: [label], translations },
          0,
          option,
          name,
          index,
        ),
      );
    case 'list': {
      const owner = { path: ['fields', at], sources: [field.whenEmpty], translations: field.translations };
      return [entry(owner, 0, 'empty', 'when empty', [])];
    }
    case 'number':
    case 'text':
    case 'series':
    case 'picture':
      return [];
  }
}

/** Every text of the project. A flag's two words count only if some text shows the flag. */
export function textEntries(project: Project): TextEntry[] {
  const ofElements = [...elementEntries(project, 'screen'), ...elementEntries(project, 'component')];
  const shown = new Set(ofElements.flatMap(({ source }) => placeNames(source)));
  const bound = new Set(
    [...project.screens, ...project.components]
      .flatMap(({ elements }) => elements)
      .flatMap((element) => {
        if (element.kind === 'settings')
          return element.entries.flatMap((row) => editedField(row, project.fields)?.id ?? []);
        return element.kind === 'instance' ? Object.values(element.bindings) : [];
      }),
  );
  const ofFields = project.fields.flatMap((field, at) =>
    field.type === 'boolean' && !shown.has(field.name) && !bound.has(field.id) ? [] : fieldEntries(field, at),
  );
  return [...ofElements, ...ofFields].filter(({ source }) => source.trim());
}

export function translationOf({ owner, index }: TextEntry, language: string): Translation | undefined {
  return translationsOf(owner.sources, owner.translations, language)[index];
}

/** How a translation's `{field}` places differ from its source's, in words; nothing if they agree. */
export function brokenPlaces(source: string, text: string, fields: readonly Field[]): string | undefined {
  const used = (of: string): string[] =>
    splitPlaces(of, fields).flatMap((part) => (typeof part === 'string' ? [] : part.name));
  const lost = used(source).filter((name) => !used(text).includes(name));
  const strange = placeNames(text).filter(
    (name) => !placeNames(source).includes(name) && !used(text).includes(name),
  );
  const listed = (names: string[]): string => [...new Set(names)].map((name) => `{${name}}`).join(' and ');
  const faults = [
    lost.length && `lacks ${listed(lost)}`,
    strange.length && `has ${listed(strange)}, which is no field`,
  ];
  return faults.filter(Boolean).join(' and ') || undefined;
}

/** `needless` is a text without words, such as "{time}" or "100 %", that has no translation. */
export type TextStatus = 'done' | 'needless' | 'missing' | 'outdated' | 'broken';

export function statusOf(entry: TextEntry, language: string, fields: readonly Field[]): TextStatus {
  const translation = translationOf(entry, language);
  if (!translation) {
    const words = splitPlaces(entry.source, fields).filter((part) => typeof part === 'string');
    return /\p{L}/u.test(words.join(' ').replace(/°[CF]/g, '')) ? 'missing' : 'needless';
  }
  if (brokenPlaces(entry.source, translation.text, fields)) return 'broken';
  return translation.source === entry.source ? 'done' : 'outdated';
}

export interface TextChange {
  entry: TextEntry;
  language: string;
  /** Without one, the text shows its source again. */
  translation: Translation | undefined;
}

/** Changes a draft of the project that the entries were listed from. */
export function putTranslations(draft: Project, changes: readonly TextChange[]): void {
  for (const { entry, language, translation } of changes) {
    const { path, sources } = entry.owner;
    const owner = path.reduce<object>((at, key) => Reflect.get(at, key), draft) as {
      translations?: Translations;
    };
    const translations = translated(sources, owner.translations, language, (old, index) =>
      index === entry.index ? translation : old,
    );
    if (translations) owner.translations = translations;
    else delete owner.translations;
  }
}

export function withTranslations(project: Project, changes: readonly TextChange[]): Project {
  return produce(project, (draft) => putTranslations(draft, changes));
}
