import { UserError } from '../base/errors';
import { LIMITS } from '../base/limits';
import { languageCodes, sameLanguage } from '../project/languages';
import type { Project } from '../project/project';
import {
  brokenPlaces,
  statusOf,
  textEntries,
  translationOf,
  withTranslations,
  type TextChange,
  type TextEntry,
} from '../project/text-entries';
import type { IncomingTable } from './table';

export interface TextsImport {
  project: Project;
  changed: number;
  addedLanguages: string[];
  /** What was not taken as it stands, and why. */
  notes: string[];
}

type Row = IncomingTable['rows'][number];

/** A legacy code page holds "?" for each character that it lacks, or the same letter without its accent. */
function isDegraded(saved: string, whole: string): boolean {
  const [kept, wanted] = [[...saved], [...whole]];
  const fits = (character: string, at: number): boolean =>
    kept[at] === character ||
    (character > '\x7f' && (kept[at] === '?' || kept[at] === character.normalize('NFD')[0]));
  return kept.length === wanted.length && wanted.every(fits);
}

/** Question marks where no question ends. */
const LOST_CHARACTERS = /\?\?|\?\p{L}|^\s*\?|\ufffd/u;

/** A spreadsheet may trim a cell, and rewrite one that looks like a number or a truth value. */
function readsAs(cell: string, text: string, { codePage }: IncomingTable): boolean {
  const [saved, whole] = [cell.trim(), text.normalize('NFC').trim()];
  if (saved === whole || (codePage && isDegraded(saved, whole))) return true;
  if (/^(TRUE|FALSE)$/.test(saved)) return saved === whole.toUpperCase();
  return /^[\d.,]+$/.test(whole) && Number(saved.replace(',', '.')) === Number(whole.replace(',', '.'));
}

class Importer {
  readonly changes: TextChange[] = [];
  readonly notes: string[] = [];
  private readonly entries: Map<string, TextEntry>;
  private readonly taken = new Map<string, { text: string; place: string }>();

  constructor(
    private readonly project: Project,
    private readonly table: IncomingTable,
    /** The project's spelling of each of the table's languages. */
    private readonly codes: ReadonlyMap<string, string>,
  ) {
    this.entries = new Map(textEntries(project).map((entry) => [entry.key, entry]));
  }

  take(row: Row): void {
    const cells = Object.entries(row.texts)
      .map(([column, text]) => [this.codes.get(column) ?? column, text.normalize('NFC')] as const)
      .filter(([, text]) => text.trim());
    const source = cells.find(([code]) => code === this.project.sourceLanguage)?.[1];
    const entry = this.entryFor(row.key, source);
    if (!entry) {
      const texts = cells.map(([code, text]) => `${code} "${text}"`).join(', ');
      const cause = row.key ? `the key "${row.key}" is unknown` : 'there is no key';
      if (row.key || texts)
        this.note(row, `${cause}, so ${texts ? `its texts (${texts}) were` : 'it was'} left out.`);
      return;
    }
    const madeFrom =
      source === undefined || readsAs(source, entry.source, this.table) ? entry.source : source;
    if (madeFrom !== entry.source)
      this.note(
        row,
        `the source text of "${row.key}" is "${entry.source}" in the project, not "${madeFrom}". The project's stays, and new translations are marked as outdated.`,
      );
    for (const [language, text] of cells)
      if (language !== this.project.sourceLanguage)
        this.takeCell(row, entry, language, { source: madeFrom, text });
  }

  /** A menu's items may have been reordered since the table went out. */
  private entryFor(key: string, source: string | undefined): TextEntry | undefined {
    const entry = this.entries.get(key);
    if (source === undefined || !/#\d+$/.test(key) || entry?.source === source) return entry;
    const items = this.entries.get(key.replace(/\d+$/, '1'))?.owner.sources ?? entry?.owner.sources ?? [];
    return this.entries.get(key.replace(/\d+$/, String(items.indexOf(source) + 1))) ?? entry;
  }

  private takeCell(
    row: Row,
    entry: TextEntry,
    language: string,
    translation: { source: string; text: string },
  ): void {
    const { text } = translation;
    const cell = `the ${language} text "${text.slice(0, 200)}" of "${row.key}"`;
    const earlier = this.taken.get(`${language} ${entry.key}`);
    if (earlier)
      return earlier.text === text
        ? undefined
        : this.note(row, `${cell} was left out, since ${earlier.place} has the same key.`);
    this.taken.set(`${language} ${entry.key}`, { text, place: row.place });
    const old = translationOf(entry, language);
    if (old && readsAs(text, old.text, this.table)) {
      if (row.checked && old.source !== translation.source)
        this.changes.push({ entry, language, translation: { ...translation, text: old.text } });
      return;
    }
    if (text.length > LIMITS.textLength)
      return this.note(row, `${cell} was left out, since it is longer than ${LIMITS.textLength} characters.`);
    if (this.table.codePage && LOST_CHARACTERS.test(text) && !LOST_CHARACTERS.test(entry.source))
      return this.note(
        row,
        `${cell} was left out, since saving it as ${this.table.codePage} lost characters. Save the table as CSV UTF-8 or xlsx.`,
      );
    if (/^#(NAME\?|VALUE!|REF!|N\/A|DIV\/0!)$/.test(text))
      return this.note(
        row,
        `${cell} was left out, since it is a formula's error. Type it again, after an apostrophe.`,
      );
    const { fields } = this.project;
    const broken = brokenPlaces(translation.source, text, fields);
    const keepsOld = broken && old && statusOf(entry, language, fields) !== 'broken';
    if (broken)
      this.note(
        row,
        `${cell} ${broken}. ${keepsOld ? `The project keeps "${old.text}".` : 'It was taken, and is listed as a problem.'}`,
      );
    if (!keepsOld) this.changes.push({ entry, language, translation });
  }

  private note({ place }: Row, words: string): void {
    this.notes.push(`In ${place}, ${words}`);
  }
}

/** Adds and replaces translations. It never changes a source text, and an empty cell takes nothing away. */
export function importTexts(project: Project, table: IncomingTable): TextsImport {
  const own = languageCodes(project);
  const codes = new Map(
    table.languages.map((given) => [given, own.find((code) => sameLanguage(code, given)) ?? given]),
  );
  const addedLanguages = [...new Set(codes.values())].filter((code) => !own.includes(code));
  if (project.languages.length + addedLanguages.length > LIMITS.languages)
    throw new UserError(`A project holds at most ${LIMITS.languages} languages.`, 'Import fewer columns.');
  const importer = new Importer(project, table, codes);
  for (const row of table.rows) importer.take(row);
  const languages = [...project.languages, ...addedLanguages.map((code) => ({ code, fonts: {} }))];
  return {
    project: withTranslations(addedLanguages.length ? { ...project, languages } : project, importer.changes),
    changed: importer.changes.length,
    addedLanguages,
    notes: [...table.notes, ...importer.notes],
  };
}

export function describeImport({ changed, addedLanguages }: TextsImport): string {
  const added = addedLanguages.length ? `, and added ${addedLanguages.join(', ')} to the languages` : '';
  return `Took ${changed} new or changed ${changed === 1 ? 'translation' : 'translations'}${added}.`;
}
