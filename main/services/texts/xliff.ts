// XLIFF 1.2 is written, since every translation tool reads it. Versions 1.2 and 2 are read.
import { DOMParser, type Element, type Node } from '@xmldom/xmldom';
import { messageOf, UserError } from '@shared/base/errors';
import { escapeMarkup } from '@shared/base/markup';
import { decodeTextFile } from '@shared/base/text-file';
import { languageCode } from '@shared/project/values';
import type { TextStatus } from '@shared/project/text-entries';
import type { IncomingTable, OutgoingTable } from '@shared/texts/table';
import { decodeAs } from './code-pages';
import type { TextsFormat } from './format';

const STATES: Readonly<Record<TextStatus, string>> = {
  done: 'translated',
  outdated: 'needs-review-translation',
  broken: 'needs-review-translation',
  missing: 'needs-translation',
  needless: 'needs-translation',
};
const CHECKED_STATES = ['translated', 'reviewed', 'signed-off', 'final'];

const isElement = (node: Node): node is Element => node.nodeType === node.ELEMENT_NODE;
const children = (parent: Element, ...names: string[]): Element[] =>
  [...parent.childNodes].filter(isElement).filter(({ localName }) => names.includes(localName ?? ''));
const descendants = (parent: Element, name: string): Element[] => [
  ...parent.getElementsByTagNameNS('*', name),
];

/** Tools wrap parts of a text in elements of their own, and may make an empty one of a `{field}` place. */
function textOf(node: Node): string {
  if (!isElement(node)) return node.nodeType === node.COMMENT_NODE ? '' : (node.nodeValue ?? '');
  if (node.childNodes.length) return [...node.childNodes].map(textOf).join('');
  return node.getAttribute('equiv-text') ?? node.getAttribute('equiv') ?? node.getAttribute('disp') ?? '';
}

function rootOf(name: string, bytes: Uint8Array): Element {
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(decodeTextFile(bytes.subarray(0, 200)))?.[1];
  const text = declared && !/^utf/i.test(declared) ? decodeAs(bytes, declared) : decodeTextFile(bytes);
  let fault = '';
  const onError = (level: string, message: string, context: { locator?: { lineNumber?: number } }): void => {
    if (level !== 'warning') fault ||= `at line ${context.locator?.lineNumber ?? 1} (${message})`;
  };
  try {
    const root = new DOMParser({ onError }).parseFromString(text.trimStart(), 'text/xml').documentElement;
    if (root?.localName === 'xliff' && !fault) return root;
  } catch (error) {
    fault ||= `(${messageOf(error)})`;
  }
  throw new UserError(
    fault ? `${name} is damaged ${fault}.` : `${name} is XML, but not XLIFF.`,
    'Export it again from the translation tool.',
  );
}

export const xliff: TextsFormat = {
  recognises: (bytes) => /^\s*<[?!\w]/.test(decodeTextFile(bytes.subarray(0, 200))),
  read({ name, bytes }, { languages: [sourceLanguage = ''] }) {
    const root = rootOf(name, bytes);
    const table: IncomingTable = { languages: [sourceLanguage], rows: [], notes: [] };
    for (const file of children(root, 'file')) {
      const named = file.getAttribute('target-language') ?? root.getAttribute('trgLang');
      if (named && languageCode.safeParse(named).success) table.languages.push(named);
      for (const unit of [...descendants(file, 'trans-unit'), ...descendants(file, 'unit')]) {
        const parts = unit.localName === 'unit' ? children(unit, 'segment', 'ignorable') : [unit];
        const targets = parts.flatMap((part) => children(part, 'target'));
        const place = `the unit at line ${unit.lineNumber}`;
        if (!targets.map(textOf).join('').trim()) continue;
        const language = named ?? targets[0]?.getAttribute('xml:lang') ?? '';
        if (!languageCode.safeParse(language).success) {
          throw new UserError(
            `${name} does not say what language ${place} is translated into.`,
            'Give its file a target-language, such as "de".',
          );
        }
        table.languages.push(language);
        // White space between segments has a target only if it was changed.
        const target = parts.flatMap((part) => children(part, 'target')[0] ?? children(part, 'source'));
        table.rows.push({
          place,
          key: unit.getAttribute('resname') ?? unit.getAttribute('name') ?? unit.getAttribute('id') ?? '',
          texts: {
            [language]: target.map(textOf).join(''),
            [sourceLanguage]: parts
              .flatMap((part) => children(part, 'source'))
              .map(textOf)
              .join(''),
          },
          checked: [...targets, ...parts].some((part) =>
            CHECKED_STATES.includes(part.getAttribute('state') ?? ''),
          ),
        });
      }
    }
    return { ...table, languages: [...new Set(table.languages)] };
  },
};

/** One `file` for each language, or one without a target if there is none yet. */
export function writeXliff({ name, languages: [source = '', ...targets], rows }: OutgoingTable): string {
  const file = (language: string | undefined): string[] => [
    `  <file original="${escapeMarkup(name)}" datatype="plaintext" source-language="${source}"${language ? ` target-language="${language}"` : ''}>`,
    '    <body>',
    ...rows.flatMap((row) => {
      const { text, status = 'missing' } = row.translations.find((each) => each.language === language) ?? {};
      return [
        `      <trans-unit id="${escapeMarkup(row.key)}" xml:space="preserve">`,
        `        <source>${escapeMarkup(row.source)}</source>`,
        ...(language
          ? [`        <target state="${STATES[status]}">${escapeMarkup(text ?? '')}</target>`]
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
