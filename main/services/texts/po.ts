// Gettext's PO: one language to a file, with a text's key as its context.
import { po as gettext, type GetTextTranslation, type GetTextTranslations } from 'gettext-parser';
import { messageOf, UserError } from '@shared/base/errors';
import { decodeTextFile } from '@shared/base/text-file';
import { placeNames } from '@shared/project/fields';
import type { IncomingRow, OutgoingTable } from '@shared/texts/table';
import { decodeAs } from './code-pages';
import { sourcesByKey, type TextsFormat } from './format';
import { languageOfHeading, matchLanguages } from './language-tags';

const SOUGHT_BYTES = 65_536;
const FUZZY = 'it is marked as fuzzy. Take the mark off once it is right';

const isKeyed = (context = ''): boolean => /^\w+:\S/.test(context);
const startOf = (bytes: Uint8Array): string => decodeTextFile(bytes.subarray(0, SOUGHT_BYTES));

/** A text has one form, so an entry's first counts, whatever the header says of their number. */
function withoutPlurals(text: string): string {
  return text
    .replace(/^[ \t]*(?:msgid_plural|msgstr\[[1-9]\])(?:\s*"(?:[^"\\\n]|\\.)*")+/gm, (form) =>
      form.replace(/[^\n]/g, ''),
    )
    .replace(/^[ \t]*msgstr\[0\]/gm, 'msgstr');
}

function catalogueOf(name: string, bytes: Uint8Array, encoding?: string): GetTextTranslations {
  const charset = encoding ?? /charset=(?!utf|CHARSET)([\w-]+)/i.exec(startOf(bytes))?.[1];
  try {
    const text = charset ? decodeAs(bytes, charset) : decodeTextFile(bytes, { strict: true });
    // Without validation, a lost quotation mark would swallow the next entry.
    return gettext.parse(withoutPlurals(text), { validation: true });
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(
      `${name} is damaged (${messageOf(error)}).`,
      'Save it again from a PO editor, as UTF-8.',
    );
  }
}

/** From the header, or else from a file name such as "de.po", "German.po" or "oven-pt_BR.po". */
function languageOf(name: string, { headers }: GetTextTranslations, known: readonly string[]): string {
  const inName = /(?:^|[\\/ ._-])([a-z]{2}(?:[-_][A-Z]\w+)?)\.po$/.exec(name)?.[1];
  const stem = /([^\\/]*)\.po$/.exec(name)?.[1];
  const given = headers?.Language || headers?.['X-Poedit-Language'] || inName || stem;
  const code = languageOfHeading(given ?? '', known);
  if (code) return matchLanguages([code], known)[0] ?? code;
  throw new UserError(
    `${name} does not say what language it is translated into.`,
    'Give it a header such as "Language: de".',
  );
}

export const po: TextsFormat = {
  recognises: (bytes) => /^\s*(#|msg)/.test(startOf(bytes)) && /^\s*msgid\s+"/m.test(startOf(bytes)),
  read({ name, bytes }, known) {
    const [sourceLanguage = ''] = known.languages;
    const catalogue = catalogueOf(name, bytes, known.encoding);
    const entries = Object.values(catalogue.translations)
      .flatMap((context) => Object.values(context))
      .filter(({ msgid, msgstr }) => msgid && msgstr[0]);
    if (!entries.length) return { languages: [sourceLanguage], rows: [], notes: [] };
    const language = languageOf(name, catalogue, known.languages);
    if (language === sourceLanguage)
      return {
        languages: [language],
        rows: [],
        notes: [`${name} is in the source language, and was left out.`],
      };
    const sources = sourcesByKey(known);
    const keysOf = new Map<string, string[]>();
    for (const [key, source] of sources) keysOf.set(source, [...(keysOf.get(source) ?? []), key]);
    const rowsOf = ({
      msgctxt = '',
      msgid,
      msgstr: [text = ''],
      comments,
    }: GetTextTranslation): IncomingRow[] => {
      const isFuzzy = /\bfuzzy\b/.test(comments?.flag ?? '');
      const isKey = sources.has(msgid);
      // An entry whose context is no key translates every text that reads so.
      const keys = isKey ? [msgid] : isKeyed(msgctxt) ? [msgctxt] : (keysOf.get(msgid) ?? [msgctxt]);
      return keys.map((key) => ({
        place: `the entry "${msgid.slice(0, 40)}"`,
        key,
        texts: { [language]: text, [sourceLanguage]: isKey ? '' : msgid },
        ...{ checked: !isFuzzy, exact: true, mayBeUntranslated: true },
        ...(isFuzzy && { unfit: { [language]: FUZZY } }),
      }));
    };
    // Those with a key come first, since the first row for a key counts.
    const rows = entries
      .sort((a, b) => Number(isKeyed(b.msgctxt)) - Number(isKeyed(a.msgctxt)))
      .flatMap(rowsOf);
    return { languages: [sourceLanguage, language], rows, notes: [] };
  },
};

/** Without a language to translate into, it is a template. */
export function writePo({
  name,
  languages: [source = '', ...targets],
  fields,
  rows,
}: OutgoingTable): Uint8Array {
  if (targets.length > 1)
    throw new UserError(
      `A PO file holds one language, not ${targets.join(', ')}.`,
      'Choose one with --language, or write a .pot template.',
    );
  const entries = rows.map(({ key, source: msgid, where, room, translations: [translation] }) => {
    const places = placeNames(msgid);
    // With this flag tools protect and check the places, but its grammar has only plain names and no lone braces.
    const isFormat =
      places.length > 0 &&
      places.every((place) => fields.includes(place)) &&
      !/[{}]/.test(msgid.replace(/\{[A-Za-z_]\w*\}/g, ''));
    const isDoubtful = translation?.status === 'outdated' || translation?.status === 'broken';
    const flag = [isDoubtful && 'fuzzy', isFormat && 'python-brace-format'].filter(Boolean).join(', ');
    const comments = { extracted: `${where}. ${room}.`, flag };
    const entry = { msgctxt: key, msgid, msgstr: [translation?.text ?? ''], comments };
    return [key, { [msgid]: entry }] as const;
  });
  const headers = {
    'Project-Id-Version': name.replace(/\s+/g, ' '),
    Language: targets[0]?.replaceAll('-', '_') ?? '',
    ...{ 'PO-Revision-Date': '', 'Last-Translator': '', 'Language-Team': '' },
    'MIME-Version': '1.0',
    'Content-Type': 'text/plain; charset=utf-8',
    'Content-Transfer-Encoding': '8bit',
    'X-Source-Language': source,
  };
  return gettext.compile({ charset: 'utf-8', headers, translations: Object.fromEntries(entries) });
}
