// XLIFF 1.2 is written, since every translation tool reads it.
import { escapeMarkup } from '@shared/base/markup';
import type { TextStatus } from '@shared/project/text-entries';
import type { OutgoingTable } from '@shared/texts/table';

const STATES: Readonly<Record<TextStatus, string>> = {
  done: 'translated',
  outdated: 'needs-review-translation',
  broken: 'needs-review-translation',
  missing: 'needs-translation',
  needless: 'needs-translation',
};

/** A text with its fields as placeholders. `ids` is shared by a unit's source and target, whose placeholders must match. */
function content(text: string, fields: readonly string[], ids: string[]): string {
  const seen: string[] = [];
  const placeholder = (place: string): string => {
    const occurrence = `${place} ${seen.filter((earlier) => earlier === place).length}`;
    seen.push(place);
    const id = ids.indexOf(occurrence) + 1 || ids.push(occurrence);
    return `<ph id="${id}" equiv-text="${escapeMarkup(place)}">${escapeMarkup(place)}</ph>`;
  };
  return text
    .split(/(\{[^{}\n]+\})/)
    .map((part, at) =>
      at % 2 && fields.includes(part.slice(1, -1)) ? placeholder(part) : escapeMarkup(part),
    )
    .join('');
}

/** One `file` for each language, or one without a target if there is none yet. */
export function writeXliff({
  name,
  languages: [source = '', ...targets],
  fields,
  rows,
}: OutgoingTable): string {
  const file = (language: string | undefined): string[] => [
    `  <file original="${escapeMarkup(name)}" datatype="plaintext" source-language="${source}"${language ? ` target-language="${language}"` : ''}>`,
    '    <body>',
    ...rows.flatMap((row) => {
      const { text = '', status = 'missing' } =
        row.translations.find((each) => each.language === language) ?? {};
      const ids: string[] = [];
      return [
        `      <trans-unit id="${escapeMarkup(row.key)}" xml:space="preserve">`,
        `        <source>${content(row.source, fields, ids)}</source>`,
        ...(language
          ? [`        <target state="${STATES[status]}">${content(text, fields, ids)}</target>`]
          : []),
        `        <note>${escapeMarkup(`${row.where}. ${row.room}.`)}</note>`,
        '      </trans-unit>',
      ];
    }),
    '    </body>',
    '  </file>',
  ];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">',
    ...(targets.length ? targets : [undefined]).flatMap(file),
    '</xliff>\n',
  ].join('\n');
}
