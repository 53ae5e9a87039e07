// What the rows of a settings list say, in each language.
import type { Field } from './assets';
import type { Condition } from './conditions';
import type { Element } from './elements';
import type { Language } from './project';
import type { SettingsList, SettingsRow } from './settings-list';
import { wordsIn } from './texts';

export const ROW_TEXTS = ['label', 'value', 'question', 'yes', 'no'] as const;
export type RowText = (typeof ROW_TEXTS)[number];

export const isSettingsList = (element: Element): element is SettingsList => element.kind === 'settings';

export const asksFirst = ({ does, question }: SettingsRow): boolean => does.kind === 'event' && !!question;

/** In the order of `ROW_TEXTS`. Those that it never shows are empty. */
export function rowTexts(row: SettingsRow): string[] {
  const { label, value = '', question = '', yes = 'Yes', no = 'No' } = row;
  return [label, value, ...[question, yes, no].map((text) => (asksFirst(row) ? text : ''))];
}

export function rowInLanguage(row: SettingsRow, code: string | undefined): SettingsRow {
  const [label = '', value, question, yes, no] = wordsIn(
    { texts: rowTexts(row), translations: row.translations },
    code,
  );
  return { ...row, label, value, question, yes, no };
}

/** Its box and its main font are those of the language already. */
export function listInLanguage(list: SettingsList, { code, fonts }: Language): SettingsList {
  const { valueFont } = list;
  return {
    ...list,
    entries: list.entries.map((row) => rowInLanguage(row, code)),
    valueFont: valueFont !== undefined && Object.hasOwn(fonts, valueFont) ? fonts[valueFont] : valueFont,
  };
}

export function editedField({ does }: SettingsRow, fields: readonly Field[]): Field | undefined {
  return does.kind === 'edit' ? fields.find(({ id }) => id === does.field) : undefined;
}

/** The text on its right, with places. */
export function valueText(row: SettingsRow, fields: readonly Field[]): string {
  const field = editedField(row, fields);
  return row.value || (field ? `{${field.name}}` : '');
}

/** All that a list writes, with places: in its own font, and in that of its values. */
export function listTexts(
  { entries }: SettingsList,
  fields: readonly Field[],
  language: string,
): { labels: string[]; values: string[] } {
  return {
    labels: entries.flatMap((row) => [row.label, asksFirst(row) ? (row.question ?? '') : '']),
    values: entries.flatMap((row) => [
      row.does.kind === 'language' ? languageNameIn(row, language) : valueText(row, fields),
      ...rowTexts(row).slice(ROW_TEXTS.indexOf('yes')),
    ]),
  };
}

export const rowConditions = ({ visibleWhen, enabledWhen }: SettingsRow): Condition[] =>
  [visibleWhen, enabledWhen].filter((condition) => condition !== undefined);

/** The rows that can be reached, each followed by those of its sub-list. */
export function rowTree(
  rows: readonly SettingsRow[],
  parent?: string,
  around: readonly string[] = [],
): { row: SettingsRow; depth: number }[] {
  return rows
    .filter((row) => row.parent === parent && !around.includes(row.id))
    .flatMap((row) => [
      { row, depth: around.length },
      ...(row.does.kind === 'list' ? rowTree(rows, row.id, [...around, row.id]) : []),
    ]);
}

/** The key among a screen's values for the row that a still picture of the list is to show highlighted. */
export const shownRowKey = ({ id }: { id: string }): string => `\nrow of ${id}`;
/** And for whether it shows that row's question. */
export const shownQuestionKey = ({ id }: { id: string }): string => `\nquestion of ${id}`;

// Not from `Intl`, whose names differ between machines.
const OWN_NAMES: Readonly<Record<string, string | undefined>> = {
  ...{ ar: 'العربية', bg: 'Български', ca: 'Català', cs: 'Čeština', da: 'Dansk', de: 'Deutsch' },
  ...{ el: 'Ελληνικά', en: 'English', es: 'Español', et: 'Eesti', fa: 'فارسی', fi: 'Suomi', fr: 'Français' },
  ...{
    he: 'עברית',
    hr: 'Hrvatski',
    hu: 'Magyar',
    id: 'Indonesia',
    it: 'Italiano',
    ja: '日本語',
    ko: '한국어',
  },
  ...{ lt: 'Lietuvių', lv: 'Latviešu', nb: 'Norsk', nl: 'Nederlands', no: 'Norsk', pl: 'Polski' },
  ...{ pt: 'Português', ro: 'Română', ru: 'Русский', sk: 'Slovenčina', sl: 'Slovenščina', sr: 'Српски' },
  ...{ sv: 'Svenska', th: 'ไทย', tr: 'Türkçe', uk: 'Українська', vi: 'Tiếng Việt', zh: '中文' },
};

/** What a language row calls a language. It is drawn in that language's font. */
export function languageNameIn({ does }: SettingsRow, code: string): string {
  const [base = '', ...more] = code.split(/[-_]/);
  const usual = [OWN_NAMES[base.toLowerCase()] ?? base.toUpperCase(), ...more].join(' ');
  return (does.kind === 'language' && does.names?.[code]) || usual;
}
