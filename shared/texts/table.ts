import type { Profile } from '../module-contract/profile';
import { languageCodes } from '../project/languages';
import type { Project } from '../project/project';
import {
  statusOf,
  textEntries,
  translationOf,
  type TextEntry,
  type TextStatus,
} from '../project/text-entries';
import { placeOfText, roomOf } from '../render/text-places';

export const TABLE_FORMATS = ['xlsx', 'csv', 'xlf', 'po'] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

/** The texts as they go to a translator. */
export interface OutgoingTable {
  name: string;
  /** The source language first. */
  languages: string[];
  /** The names that stand for a field between braces. */
  fields: string[];
  rows: {
    key: string;
    source: string;
    where: string;
    room: string;
    translations: { language: string; text: string | undefined; status: TextStatus }[];
  }[];
}

/** What a reader knows of the project, by which it recognises columns, code pages and placeholders. */
export interface KnownTexts {
  /** The source language first. */
  languages: string[];
  sources: string[];
  /** The key of each of the sources. */
  keys?: string[];
}

export function knownTexts(project: Project): KnownTexts {
  const entries = textEntries(project);
  const [sources, keys] = [entries.map(({ source }) => source), entries.map(({ key }) => key)];
  return { languages: languageCodes(project), sources, keys };
}

export interface IncomingRow {
  /** Such as "row 5". */
  place: string;
  key: string;
  texts: Record<string, string>;
  /** By language, why its text cannot be taken. */
  unfit?: Record<string, string>;
  /** The translator has said that it is right as it stands. */
  checked?: boolean;
  /** Spaces at the ends of its texts are meant. */
  exact?: boolean;
  /** A text that is the same as its source may only be a tool's filling. */
  mayBeUntranslated?: boolean;
}

/** The texts as they come back. */
export interface IncomingTable {
  /** The source language is among them if the file has it. */
  languages: string[];
  rows: IncomingRow[];
  /** The code page that it was saved in, if it was not Unicode. */
  codePage?: string;
  /** How the file was read, where it left a choice. */
  notes: string[];
}

/** For module text that has been moved to a module without fonts. */
const USUAL_CELL = { width: 6, height: 8 };

export function roomFor(project: Project, { romFonts }: Profile, entry: TextEntry): string {
  const place = placeOfText(project, entry);
  if (!place) return 'On no screen yet';
  const named = 'romFont' in place.element ? place.element.romFont : '';
  const font = romFonts.find(({ id }) => id === named) ?? romFonts[0];
  const room = roomOf(project, place, font?.cell ?? USUAL_CELL);
  const isShared =
    entry.home.kind === 'field' && 'text' in place.element && !/^\{[^{}]+\}$/.test(place.element.text);
  return isShared && 'text' in place.element ? `${room}, for all of "${place.element.text}"` : room;
}

/** `languages` is those to translate into, which the project need not have yet. */
export function outgoingTable(
  project: Project,
  profile: Profile,
  languages = languageCodes(project).slice(1),
): OutgoingTable {
  return {
    name: project.name,
    languages: [project.sourceLanguage, ...languages],
    fields: project.fields.map(({ name }) => name),
    rows: textEntries(project).map((entry) => ({
      key: entry.key,
      source: entry.source,
      where: entry.where,
      room: roomFor(project, profile, entry),
      translations: languages.map((language) => ({
        language,
        text: translationOf(entry, language)?.text,
        status: statusOf(entry, language, project.fields),
      })),
    })),
  };
}
