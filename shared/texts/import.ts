import { UserError } from '../base/errors';
import { LIMITS } from '../base/limits';
import { usualDecimal } from '../fonts/decimal-marks';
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
import type { Translation } from '../project/texts';
import { hasLostCharacters, hasWords, isFormulaError, readsAs, withoutStraySpace } from './cell-text';
import type { IncomingRow, IncomingTable } from './table';

export type ImportedText = TextChange & { translation: Translation };

/** What an import would do. */
export interface ImportPlan {
  changes: ImportedText[];
  /** What is not taken as it stands, and why. */
  notes: string[];
}

export interface TextsImport {
  project: Project;
  changed: number;
  addedLanguages: string[];
}

const MOST_NOTES_OF_A_KIND = 25;
const quoted = (text: string): string => `"${text.slice(0, LIMITS.nameLength)}"`;

/** Lists the first of each kind, so that a flood of one fault hides no other. */
class Notes {
  private readonly listed: string[] = [];
  private readonly counts = new Map<string, number>();

  /** `kind` names such findings in the plural. */
  add(kind: string, note: string): void {
    const count = (this.counts.get(kind) ?? 0) + 1;
    this.counts.set(kind, count);
    if (count <= MOST_NOTES_OF_A_KIND) this.listed.push(note);
  }

  list(): string[] {
    const more = [...this.counts]
      .filter(([, count]) => count > MOST_NOTES_OF_A_KIND)
      .map(
        ([kind, count]) =>
          `There are ${count.toLocaleString('en')} ${kind} in all; the first ${MOST_NOTES_OF_A_KIND} are listed.`,
      );
    return [...this.listed, ...more];
  }
}

class Importer {
  readonly changes: ImportedText[] = [];
  readonly notes = new Notes();
  private readonly entries: Map<string, TextEntry>;
  private readonly taken = new Map<string, { text: string; place: string }>();
  /** The project's spelling of each of the table's languages. */
  private readonly codes: Map<string, string>;

  constructor(
    private readonly project: Project,
    private readonly table: IncomingTable,
  ) {
    this.entries = new Map(textEntries(project).map((entry) => [entry.key, entry]));
    const own = languageCodes(project);
    this.codes = new Map(
      table.languages.map((given) => [given, own.find((code) => sameLanguage(code, given)) ?? given]),
    );
  }

  take(row: IncomingRow): void {
    const cells = Object.entries(row.texts)
      .filter(([, text]) => text.trim())
      .map(([column, text]) => ({
        language: this.codes.get(column) ?? column,
        text: text.normalize('NFC'),
        unfit: row.unfit?.[column],
      }));
    const given = cells.find(({ language }) => language === this.project.sourceLanguage);
    const source = given?.unfit || isFormulaError(given?.text ?? '', '') ? undefined : given?.text;
    const entry = this.entryFor(row.key, source);
    if (!entry) {
      const texts = cells.map(({ language, text }) => `${language} ${quoted(text)}`).join(', ');
      const cause = row.key ? `the key ${quoted(row.key)} is unknown` : 'there is no key';
      if (row.key || texts)
        this.note(
          'unknown keys',
          row,
          `${cause}, so ${texts ? `its texts (${texts}) were` : 'it was'} left out.`,
        );
      return;
    }
    const madeFrom =
      source === undefined || readsAs(source, entry.source, this.table.codePage)
        ? entry.source
        : source.slice(0, LIMITS.textLength);
    if (madeFrom !== entry.source)
      this.note(
        'changed source texts',
        row,
        `the source text of "${row.key}" is ${quoted(entry.source)} in the project, not ${quoted(madeFrom)}. The project's stays, and new translations are marked as outdated.`,
      );
    for (const { language, text, unfit } of cells.filter((cell) => cell !== given)) {
      const translation = { source: madeFrom, text: withoutStraySpace(text, entry.source, row.exact) };
      this.takeCell(row, { entry, language, translation }, unfit);
    }
  }

  /** A menu's items may have been reordered since the table went out. */
  private entryFor(key: string, source: string | undefined): TextEntry | undefined {
    const entry = this.entries.get(key);
    if (source === undefined || !/#\d+$/.test(key) || entry?.source.trim() === source.trim()) return entry;
    const items = this.entries.get(key.replace(/\d+$/, '1'))?.owner.sources ?? entry?.owner.sources ?? [];
    const at = items.findIndex((item) => item.trim() === source.trim());
    return this.entries.get(key.replace(/\d+$/, String(at + 1))) ?? entry;
  }

  /** Why a text that differs from the project's translation is not taken. */
  private refusalOf(
    row: IncomingRow,
    { entry, language, translation: { source, text } }: ImportedText,
  ): string | undefined {
    const { codePage } = this.table;
    const old = translationOf(entry, language);
    if (text.length > LIMITS.textLength) return `it is longer than ${LIMITS.textLength} characters`;
    if (codePage && hasLostCharacters(text, entry.source))
      return `saving it as ${codePage} lost characters. Save the table as CSV UTF-8 or xlsx`;
    if (isFormulaError(text, entry.source))
      return "it is a formula's error. Type it again, after an apostrophe";
    if (old && row.mayBeUntranslated && text.trim() === source.trim())
      return `it is a copy of the source text. The project keeps ${quoted(old.text)}`;
    return undefined;
  }

  private takeCell(row: IncomingRow, change: ImportedText, unfit: string | undefined): void {
    const { entry, language, translation } = change;
    const { text } = translation;
    const cell = `the ${language} text ${quoted(text)} of "${row.key}"`;
    const old = translationOf(entry, language);
    const isUnchanged = old && readsAs(text, old.text, this.table.codePage);
    const refusal = isUnchanged ? undefined : (unfit ?? this.refusalOf(row, change));
    if (refusal) return this.note('texts that were left out', row, `${cell} was left out, since ${refusal}.`);
    const earlier = this.taken.get(`${language} ${entry.key}`);
    if (earlier && earlier.text !== text)
      this.note('repeated keys', row, `${cell} was left out, since ${earlier.place} has the same key.`);
    if (earlier) return;
    this.taken.set(`${language} ${entry.key}`, { text, place: row.place });
    if (isUnchanged) {
      if (row.checked && old.source !== translation.source)
        this.changes.push({ ...change, translation: { ...translation, text: old.text } });
      return;
    }
    const { fields } = this.project;
    const broken = brokenPlaces(entry.source, text, fields);
    const keepsOld = broken && old && statusOf(entry, language, fields) !== 'broken';
    const outcome = keepsOld
      ? `The project keeps ${quoted(old.text)}.`
      : 'It was taken, and is listed as a problem.';
    if (broken) this.note('texts with broken places', row, `${cell} ${broken}. ${outcome}`);
    if (!keepsOld) this.changes.push(change);
  }

  private note(kind: string, { place }: IncomingRow, words: string): void {
    this.notes.add(kind, `In ${place}, ${words}`);
  }
}

/** The languages that the changes bring to the project. */
export function languagesAdded(project: Project, changes: readonly ImportedText[]): string[] {
  const own = languageCodes(project);
  return [...new Set(changes.map(({ language }) => language))].filter((code) => !own.includes(code));
}

/** New languages in which nothing is translated: the file only hands the source texts back, and vouches for none. */
function copiedLanguages(
  project: Project,
  { rows }: IncomingTable,
  changes: readonly ImportedText[],
): string[] {
  const vouched = new Set(
    rows.flatMap(({ checked, mayBeUntranslated, texts }) =>
      checked && !mayBeUntranslated ? Object.keys(texts) : [],
    ),
  );
  return languagesAdded(project, changes).filter((code) => {
    const given = changes.filter(({ language }) => language === code).map(({ translation }) => translation);
    return (
      !vouched.has(code) &&
      given.every(({ source, text }) => text === source) &&
      given.some(({ text }) => hasWords(text))
    );
  });
}

/** An import adds and replaces translations. It never changes a source text, and an empty cell takes nothing away. */
export function planImport(project: Project, table: IncomingTable): ImportPlan {
  const importer = new Importer(project, table);
  for (const note of table.notes) importer.notes.add('notes on the file', note);
  for (const row of table.rows) importer.take(row);
  const copies = copiedLanguages(project, table, importer.changes);
  for (const code of copies)
    importer.notes.add(
      'notes on the file',
      `Every ${code} text is a copy of its source, so ${code} was not added.`,
    );
  const changes = importer.changes.filter(({ language }) => !copies.includes(language));
  return { changes, notes: importer.notes.list() };
}

export function applyImport(project: Project, changes: readonly ImportedText[]): TextsImport {
  const addedLanguages = languagesAdded(project, changes);
  const added = addedLanguages.map((code) => ({ code, fonts: {}, decimal: usualDecimal(code) }));
  const languages = [...project.languages, ...added];
  if (languages.length > LIMITS.languages)
    throw new UserError(`A project holds at most ${LIMITS.languages} languages.`, 'Import fewer columns.');
  return {
    project: withTranslations(added.length ? { ...project, languages } : project, changes),
    changed: changes.length,
    addedLanguages,
  };
}

export function describeImport({ changed, addedLanguages }: TextsImport): string {
  const added = addedLanguages.length ? `, and added ${addedLanguages.join(', ')} to the languages` : '';
  return `Took ${changed} new or changed ${changed === 1 ? 'translation' : 'translations'}${added}.`;
}
