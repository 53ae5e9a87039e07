import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import type { Project } from '@shared/project/project';
import { statusOf, textEntries } from '@shared/project/text-entries';
import { A, B, design, take, text, workbook, written } from '../../../support/translations';

describe('a table that goes out', () => {
  it('has the key, the languages, and where and how large each text is', async () => {
    const translations = { de: [{ source: 'Shut the door', text: 'Tür zu' }] };
    const csv = await written(
      design([text('a', 'Close the door', { translations })], { languages: [{ code: 'de' }] }),
      'csv',
    );
    // Ten cells of 6 dots less the last gap, and two lines of 8 less the last.
    expect(csv.toString()).toBe(
      `\ufeffkey,en,de,where,room,status\r\n${A},Close the door,Tür zu,Home: Text,About 10 characters on each of 2 lines (59 x 15 dots),de outdated\r\n`,
    );
  });

  const awkward = [
    '=1+1',
    '+49 30',
    '-5 °C',
    '@home',
    ' =x',
    "'=quoted",
    "'tis",
    'a;=b',
    '_x0041_ and _x005F_',
    '007 \\n {heat} {none} <x id="1"/>',
    'Menu:\n  one\n  two',
    'say "hi",\nthen <b>&amp;',
  ];
  const tricky = design(
    awkward.map((each, at) =>
      text(`t${at}`, each, { translations: { de: [{ source: each, text: `${each} ä` }] } }),
    ),
    { languages: [{ code: 'de' }] },
  );

  it('holds no formula', async () => {
    const cells = Papa.parse<string[]>(String(await written(tricky, 'csv'))).data.flat();
    expect(cells.filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
  });

  it.each(['csv', 'xlf', 'xlsx', 'po'] as const)(
    'comes back as %s with every text as it was',
    async (format) => {
      const { reads, notes } = await take(
        await written(tricky, format),
        design(awkward.map((each, at) => text(`t${at}`, each))),
      );
      expect([reads('de'), notes]).toEqual([awkward.map((each) => `${each} ä`), []]);
    },
  );
});

describe('a table reads the same', () => {
  const GERMAN = ['Tür schließen – „jetzt“', 'Jetzt {heat}°C'];
  const rows = [
    ['key', 'en', 'de'],
    [A, 'Close the door', GERMAN[0]!],
    [B, 'Now {heat}°C', GERMAN[1]!],
  ];
  const joined = (of: string[][], by = ',', end = '\n') => of.map((row) => row.join(by)).join(end);

  it.each([
    ['with semicolons and CRLF', joined(rows, ';', '\r\n')],
    ['with a sep line', `sep=;\n${joined(rows, ';')}`],
    ['with old Mac line ends', joined(rows, ',', '\r')],
    ['as UTF-16 with tabs', Buffer.from(`\ufeff${joined(rows, '\t')}`, 'utf16le')],
    ['as Windows-1252', iconv.encode(joined(rows, ';'), 'windows-1252')],
    ['as Mac Roman', iconv.encode(joined(rows), 'macintosh')],
    ['under a title, with empty rows', `Oven, texts, v2;;\n;;\n${joined(rows, ';', '\n;;\n\n')}`],
    [
      'with columns reordered, numbered and in capitals',
      joined([
        ['No', ' DE ', 'Key', 'EN'],
        ...rows.slice(1).map(([key, en, de], at) => [`${at + 1}`, de!, key!, en!]),
      ]),
    ],
    ['without the source column', joined(rows.map(([key, , de]) => [key!, de!]))],
    ['decomposed', joined(rows).normalize('NFD')],
    ['as xlsx, on its second sheet', workbook({ Notes: [['Hello']], Texts: [['Title'], [], ...rows] })],
  ])('%s', async (_how, file) => {
    const { reads, addedLanguages, notes } = await take(file);
    expect([reads('de'), addedLanguages]).toEqual([GERMAN, ['de']]);
    expect(notes.filter((note) => !note.includes('"No"'))).toEqual([]);
  });

  it.each([
    ['ja', 'shift_jis', 'ドアを閉めて表示'],
    ['ru', 'windows-1251', 'Закройте дверь'],
    ['pl', 'windows-1250', 'Zamknij drzwi, proszę żółć'],
    ['ko', 'cp949', '문을 닫으세요'],
    ['el', 'windows-1253', 'Κλείστε την πόρτα'],
  ])('in %s as %s', async (code, page, words) => {
    const { reads, notes } = await take(
      iconv.encode(`key;en;${code}\n${A};Close the door;${words}\n${B};Now {heat}°C;`, page),
    );
    expect([reads(code)[0], notes]).toEqual([words, []]);
  });

  it('as XLIFF 2 with segments and placeholders', async () => {
    const { reads } =
      await take(`<?xml version="1.0"?><xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="en" trgLang="fr"><file id="f"><unit id="${B}">
      <segment><source>Now</source><target>À</target></segment><ignorable><source> </source></ignorable>
      <segment><source><ph id="1" equiv="{heat}"/>°C</source><target><ph id="1" equiv="{heat}"/><mrk id="m">°C</mrk></target></segment></unit></file></xliff>`);
    expect(reads('fr')).toEqual(['Close the door', 'À {heat}°C']);
  });
});

describe('an import loses nothing', () => {
  const translated = design(
    [
      text('a', 'Close the door', {
        translations: {
          ja: [{ source: 'Close the door', text: 'ドア' }],
          de: [{ source: 'Shut it', text: 'Tür zu' }],
        },
      }),
      text('b', 'Now {heat}°C', { translations: { de: [{ source: 'Now {heat}°C', text: 'Nun {heat}°C' }] } }),
    ],
    { languages: [{ code: 'de' }, { code: 'ja' }] },
  );

  it('to a code page that lacks a language, or to an empty cell', async () => {
    const saved = iconv.encode(`key,de,ja\n${A},,ドア\n${B},Neu {heat}°C,現在{heat}`, 'windows-1252');
    const { reads, notes } = await take(saved, translated);
    expect([reads('de'), reads('ja')]).toEqual([
      ['Tür zu', 'Neu {heat}°C'],
      ['ドア', 'Now {heat}°C'],
    ]);
    expect(notes).toEqual([expect.stringMatching(/row 3.*windows-1252 lost characters/)]);
  });

  it('and names unknown keys and broken places', async () => {
    const { reads, notes } = await take(
      `key,de,fr\ngone,Weg,\n${B},Nun {Hitze},Là {chaleur}\n${B},Anders {heat},`,
      translated,
    );
    expect(notes).toEqual([
      'In row 2, the key "gone" is unknown, so its texts (de "Weg") were left out.',
      expect.stringMatching(/row 3.*lacks \{heat\} and has \{Hitze\}.*keeps "Nun \{heat\}°C"/),
      expect.stringMatching(/row 3.*\{chaleur\}.*listed as a problem/),
      expect.stringMatching(/row 4.*"Anders \{heat\}".*row 3 has the same key/),
    ]);
    expect([reads('de')[1], reads('fr')[1]]).toEqual(['Nun {heat}°C', 'Là {chaleur}']);
  });

  it('and leaves a translation marked until someone has looked at it', async () => {
    const status = ({ project: after }: { project: Project }) =>
      statusOf(textEntries(after)[0]!, 'de', after.fields);
    const xliff = String(await written(translated, 'xlf'));
    expect(status(await take(await written(translated, 'csv'), translated))).toBe('outdated');
    expect(status(await take(xliff, translated))).toBe('outdated');
    expect(status(await take(xliff.replace('needs-review-translation', 'final'), translated))).toBe('done');
    expect(status(await take(`key,en,de\n${A},An older source,Zumachen`, translated))).toBe('outdated');
  });

  it("when a menu's items were reordered meanwhile", async () => {
    const menu = design([
      { kind: 'menu', id: 'm', x: 0, y: 0, width: 50, height: 16, items: ['Two', 'One'] },
    ]);
    expect((await take('key,en,de\nscreen:s/m#1,One,Eins\nscreen:s/m#2,Two,Zwei', menu)).reads('de')).toEqual(
      ['Zwei', 'Eins'],
    );
  });
});

it.each([
  ['', 'is empty'],
  ['id,de\n1,x', 'no row of headings with a "key" column'],
  ['key,German words\na,x', 'no column for a language'],
  ['key,de,DE\na,x,y', 'two columns for "de"'],
  ['key,de\na,"open\nb,x', 'row 2 has a quotation mark'],
  ['<xliff version="1.2"><file>', 'is damaged'],
  [
    Buffer.concat([Buffer.from('key,de\na,Größe ändern\nb,T'), Buffer.of(0xfc, 0x72)]),
    'is UTF-8, but line 3',
  ],
  [`<xliff><file>${'<g>'.repeat(100_000)}`, 'nested more than 100 deep'],
  ['msgid "a"\nmsgstr "b\nmsgid "c"\nmsgstr "d"', 'is damaged'],
  ['msgid "a"\nmsgstr "b"', 'does not say what language'],
  [workbook({ '(old)': [['key', 'de']] }), 'hidden sheet'],
  ['<html></html>', 'not XLIFF'],
  [
    `<xliff><file><trans-unit id="a"><target>x</target></trans-unit></file></xliff>`,
    'does not say what language',
  ],
  [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 1, 2), 'old .xls'],
  [zipSync({ 'content.xml': strToU8('<a/>') }), 'no xlsx workbook'],
  [workbook({ Texts: [['key', 'de']] }).subarray(0, 300), 'damaged workbook'],
])('a file that cannot be read is refused with its cause (%#)', (file, cause) =>
  expect(take(file)).rejects.toThrow(cause),
);
