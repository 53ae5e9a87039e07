// Files as translators and their tools hand them back.
import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { readProject } from '@shared/modules/read-project';
import { textEntries, translationOf } from '@shared/project/text-entries';
import { A, B, design, take, text, workbook, written, type Cell } from '../../../support/translations';

const fixture = (name: string) => readFileSync(`test/fixtures/faults/${name}`);

it.each([
  ['source-copy.xlf', 'a', 'de', 'Tür offen', 'source language'],
  ['number.xlsx', 'd', 'de', '50%'],
  ['half.xlf', 'e', 'de', undefined, 'screen:home/e'],
  ['indented.xlf', 'f', 'de', 'Preis'],
  ['error.csv', 'a', 'de', 'Tür offen', 'row 2'],
  ['spaced.csv', 'f', 'de', 'Preis'],
  ['line-end.xlsx', 'f', 'de', 'Preis'],
  ['region.xlf', 'f', 'de', 'Preis'],
  ['country.csv', 'f', 'pt-BR', 'Preço'],
  ['placeholder.xlf', 'b', 'de', 'Luft {temp}°C'],
  ['native.xlf', 'b', 'de', 'Luft {temp}°C'],
  ['named.csv', 'f', 'fr', 'Prix'],
  ['hidden.xlsx', 'f', 'de', 'Preis', 'hidden sheet'],
  ['de.po', 'f', 'de', 'Preis'],
  ['corner.xlsx', 'a', 'de', 'Tür offen', 'number 16384'],
  ['lastrow.xlsx', 'a', 'de', 'Tür offen', 'row 1048576'],
])('%s', async (name, id, language, wanted, note?: string) => {
  const { project, notes, addedLanguages } = await take(
    fixture(name),
    readProject(fixture('texts.glowdot'), 'texts'),
  );
  const entry = textEntries(project).find(({ key }) => key === `screen:home/${id}`)!;
  expect(translationOf(entry, language)).toEqual(wanted && { source: entry.source, text: wanted });
  expect(addedLanguages).toEqual(language === 'de' ? [] : [language]);
  expect(notes).toEqual(note ? [expect.stringContaining(note)] : []);
});

const german = (source: string, text_: string) => ({ translations: { de: [{ source, text: text_ }] } });
const withGerman = (source: string) =>
  design([text('a', source, german(source, 'Alt {heat}{goal}'))], { languages: [{ code: 'de' }] });
const KEPT = 'Alt {heat}{goal}';
const xliff1 = (unit: string, attributes = '') =>
  `<xliff version="1.2"><file source-language="en" target-language="de"><body><group><trans-unit id="${A}" ${attributes}>${unit}</trans-unit></group></body></file></xliff>`;
const xliff2 = (unit: string) =>
  `<x:xliff xmlns:x="urn:oasis:names:tc:xliff:document:2.0" srcLang="en" trgLang="de"><x:file id="f"><x:unit id="u1" name="${A}">${unit}</x:unit></x:file></x:xliff>`;
const pair = (source: string, target: string, attributes = '') =>
  `<source>${source}</source><target ${attributes}>${target}</target>`;
const segment = (source: string, target: string, attributes = '') =>
  `<segment ${attributes}>${pair(source, target)}</segment>`;
const SPACE = '<ignorable><source> </source></ignorable>';
const mark = (mid: number, words: string) => `<mrk mtype="seg" mid="${mid}">${words}</mrk>`;

describe('XLIFF', () => {
  it.each([
    ...['new', 'needs-translation'].map((state) => [
      xliff1(pair('Go. Now.', 'Go. Now.', `state="${state}"`)),
      KEPT,
      'source language',
    ]),
    [xliff2(segment('Go. Now.', 'Go. Now.', 'state="initial"')), KEPT, 'source language'],
    [xliff2(segment('Go. Now.', 'Go. Now.')), KEPT, 'source language'],
    [xliff1('<target state="new">Go. Now.</target>'), KEPT, 'source language'],
    [xliff1(pair('Go. Now.', 'Go. Now.')), KEPT, 'copy of the source'],
    [xliff1(pair('Go. Now.', 'Go. Now.', 'state="translated"')), 'Go. Now.'],
    [xliff1(pair('Go. Now.', 'Los.', 'state="needs-translation"')), 'Los.'],
    [xliff2(`${segment('Go.', 'Los.')}${SPACE}<segment><source>Now.</source></segment>`), KEPT, A],
    [xliff2(segment('Go.', '') + SPACE + segment('Now.', 'Jetzt.')), KEPT, A],
    [xliff2(segment('Go.', 'Los.') + SPACE + segment('Now.', 'Now.', 'state="initial"')), KEPT, A],
    [
      xliff1(
        `<seg-source>${mark(1, 'Go.')} ${mark(2, 'Now.')}</seg-source>${pair('Go. Now.', mark(1, 'Los.'))}`,
      ),
      KEPT,
      A,
    ],
    [xliff1(pair('Go. Now.', `${mark(1, '')} ${mark(2, 'Jetzt.')}`)), KEPT, A],
    [xliff1(pair('\n  Go.\n  Now.\n', `\n\t${mark(1, 'Los.')}\n\t${mark(2, 'Jetzt.')}\n`)), 'Los. Jetzt.'],
    [
      xliff1(pair('Go. Now.', `\n  ${mark(1, 'Los.')}\n  ${mark(2, 'Jetzt.')}\n`), 'xml:space="preserve"'),
      'Los. Jetzt.',
    ],
    [xliff2(segment('Go.', 'Los.') + SPACE + segment('Now.', 'Now.')), KEPT, A],
    [
      xliff1(pair('Go. Now.', '&lt;b&gt;Auf&lt;/b&gt; geht&amp;#39;s&lt;br/&gt;A &amp;amp; B')),
      "Auf geht's\nA & B",
    ],
    [xliff1(pair('Go. Now.', 'Los.\nJetzt.')), 'Los.\nJetzt.'],
    [xliff1(pair('Go. Now.', 'Los. '), 'xml:space="preserve"'), 'Los. '],
    [
      xliff1(
        pair(
          'Go. Now.',
          '<bpt id="1">&lt;b&gt;</bpt>Los<ept id="1">&lt;/b&gt;</ept><x ctype="lb"/>&lt;OK&gt;',
        ),
      ),
      'Los\n<OK>',
    ],
  ])('takes only what is translated (%#)', async (file, wanted, note?: string) => {
    const { reads, notes } = await take(file!, withGerman('Go. Now.'));
    expect([reads('de')[0], notes]).toEqual([wanted, note ? [expect.stringContaining(note)] : []]);
  });

  it.each<[string, (id: number, name: string) => string]>([
    ['bare', (id) => `<x id="${id}"/>`],
    ['with its text', (id, name) => `<x id="${id}" equiv-text="{${name}}"/>`],
    ['by its name', (_, name) => `<x id="${name}"/>`],
    ['numbered by the tool', (id) => `<ph id="${id}">{${id}}</ph>`],
    ['as a format', (id) => `<ph id="${id}" equiv-text="%s"/>`],
    ['as native code', (id, name) => `<ph id="${id}">&lt;var name="{${name}}"/&gt;</ph>`],
    ['escaped', (id, name) => `&lt;ph id="${id}"&gt;{${name}}&lt;/ph&gt;`],
    ['in a span', (_, name) => `&lt;span translate="no"&gt;{${name}}&lt;/span&gt;`],
    ['in CDATA', (id) => `<![CDATA[<x id="${id}"/>]]>`],
    ['protected', (_, name) => `<mrk mtype="protected">{${name}}</mrk>`],
    ['in data', (id) => `<ph id="p${id}" dataRef="d${id}"/>`],
  ])('finds a field whose placeholder is %s', async (_, code) => {
    const both = pair(
      `${code(1, 'heat')} of ${code(2, 'goal')}`,
      `Von ${code(2, 'goal')}: ${code(1, 'heat')}`,
    );
    const data = '<originalData><data id="d1">{heat}</data><data id="d2">{goal}</data></originalData>';
    for (const file of [xliff1(both), xliff2(`${data}<segment>${both}</segment>`)]) {
      const { reads, notes } = await take(file, withGerman('{heat} of {goal}'));
      expect([reads('de')[0], notes]).toEqual(['Von {goal}: {heat}', []]);
    }
  });

  it('finds bare placeholders in an indented file', async () => {
    const file = xliff1(pair('\n  <x id="1"/> of\n  <x id="2"/>\n', '\n  <x id="2"/>\n  nach <x id="1"/>\n'));
    const { reads, notes } = await take(file, withGerman('{heat} of {goal}'));
    expect([reads('de')[0], notes]).toEqual(['{goal} nach {heat}', []]);
  });

  it('keeps tags that the project has too', async () => {
    const file = xliff1(pair('Press &lt;b&gt;', '&lt;b&gt; drücken'));
    expect((await take(file, withGerman('Press <b>'))).reads('de')).toEqual(['<b> drücken']);
  });

  it('is written with placeholders whose ids match', async () => {
    const source = '{heat} of {goal} {none}';
    const project = design([text('a', source, german(source, '{goal}: {heat}'))], {
      languages: [{ code: 'de' }],
    });
    const [heat, goal] = ['heat', 'goal'].map(
      (name, at) => `<ph id="${at + 1}" equiv-text="{${name}}">{${name}}</ph>`,
    );
    const file = String(await written(project, 'xlf'));
    expect(file).toContain(`<source>${heat} of ${goal} {none}</source>`);
    expect(file).toContain(`>${goal}: ${heat}</target>`);
  });
});

describe('a spreadsheet', () => {
  it.each<[Cell, string | undefined]>([
    [{ value: 0.75, format: 9 }, '75%'],
    [{ value: 7, format: '000' }, '007'],
    [{ value: 5, format: '0\\ "kg"' }, '5 kg'],
    [{ value: 0.520833333333333, format: 20 }, '12:30'],
    [{ value: 120 }, '120'],
    [{ value: 21.5 }, undefined],
    [{ value: 45000, format: 14 }, undefined],
    [{ value: 45000, format: 'd/mmm' }, undefined],
    [{ value: 1, type: 'b' }, undefined],
    [{ value: '#N/A', type: 'e' }, undefined],
    ...[
      '#WERT!',
      '#NV',
      '#¿NOMBRE?',
      '#ЗНАЧ!',
      '#DIV/0!',
      '#SPILL!',
      'Err:509',
      'Fehler:502',
      '########',
    ].map<[Cell, undefined]>((error) => [error, undefined]),
    ['#1 Wahl', '#1 Wahl'],
    [' Preis\u00a0_x000D_\n', 'Preis'],
    ['Zwei_x000D_\nZeilen', 'Zwei\nZeilen'],
    ['_x005F_x0041_ _x0041_', '_x0041_ A'],
  ])('with the cell %j gives %j', async (cell, wanted) => {
    const { reads, notes } = await take(
      workbook({
        Texts: [
          ['key', 'de'],
          [A, cell],
        ],
      }),
      withGerman('Price'),
    );
    expect([reads('de')[0], notes]).toEqual(
      wanted ? [wanted, []] : [KEPT, [expect.stringContaining('row 2')]],
    );
  });

  it('keeps the spaces that the source has, and minds no source that it has turned into a number', async () => {
    const rows = [
      ['key', 'en', 'de'],
      [A, 'Price: ', 'Preis: \n'],
      [B, { value: 45000, format: 14 }, '1. März'],
    ];
    const { reads, notes } = await take(
      workbook({ Texts: rows }),
      design([text('a', 'Price: '), text('b', '3/1')]),
    );
    expect([reads('de'), notes]).toEqual([['Preis: ', '1. März'], []]);
  });

  it('may have spaces before its quotation marks', async () => {
    const { reads } = await take(`key, de\n${A}, "Tür zu, ""bitte"", ja"\n"${B}" , "Nun {heat}, "" a"`);
    expect(reads('de')).toEqual(['Tür zu, "bitte", ja', 'Nun {heat}, " a']);
  });

  it('is written with every cell typed as text, the empty ones too', async () => {
    const parts = unzipSync(
      await written(design([text('a', '=50%')], { languages: [{ code: 'de' }] }), 'xlsx'),
    );
    const [sheet, styles] = ['worksheets/sheet1', 'styles'].map((name) =>
      strFromU8(parts[`xl/${name}.xml`]!),
    );
    const formats = [.../<cellXfs.*<\/cellXfs>/.exec(styles!)![0].matchAll(/<xf( [^>]*)?>/g)].map(
      ([xf]) => /numFmtId="(\d+)"/.exec(xf)?.[1],
    );
    const used = [...sheet!.matchAll(/<c [^>]*s="(\d+)"/g)].map(([, style]) => formats[Number(style)]);
    expect(used).toEqual(Array(12).fill(/numFmtId="(\d+)" formatCode="@"/.exec(styles!)![1]));
    expect(strFromU8(parts['xl/sharedStrings.xml']!)).toContain('>=50%<');
  });
});

describe('a heading', () => {
  const project = design([text('a', 'Door')], {
    languages: 'de es-MX pt zh-Hans'.split(' ').map((code) => ({ code })),
  });
  it.each([
    ['de', 'de_DE|DE-de|deu|German|Deutsch|German (DE)|German (Germany)|Target [de-DE]|de (German)'],
    [
      'fr',
      'French|French translation|Translation FR|French/Français|français|Francais|Französisch|French (fr)',
    ],
    [
      'pt-BR',
      'Portuguese (BR)|Portuguese BR|Portuguese-Brazil|Portuguese (Brazil)|Português (Brasil)|Brazilian Portuguese|pt_br|Portuguese (pt-BR)',
    ],
    ['fr-CA', 'French (CA)|French - Canada|Canadian French'],
    ['de-CH', 'de_CH|German (Switzerland)'],
    ['es-MX', 'es|Spanish|Spanish (MX)'],
    ['zh-Hans', 'zh_CN|CN|Chinese Simplified|Chinese (Simplified)|Simplified Chinese|Chinese'],
    ['zh-TW', 'zh_TW|Chinese (Taiwan)'],
    ['zh-Hant', '繁體中文|Chinese Traditional'],
    ['sv', 'Swedish|Swedish (sv)|svenska'],
    ['ja', 'Japanese|日本語'],
  ])('is %s', async (code, headings) => {
    for (const heading of headings.split('|')) {
      const result = await take(`key,en_US,${heading},Width (px)\n${A},Door,Wort,`, project);
      const added = project.languages.some((own) => own.code === code) ? [] : [code];
      expect([result.reads(code)[0], result.addedLanguages, result.notes], heading).toEqual([
        'Wort',
        added,
        [],
      ]);
    }
  });

  it.each(['en_US', 'en-GB', 'English (UK)', 'English (source)'])(
    '%s over the source texts is no translation',
    async (heading) =>
      expect((await take(`key,${heading},de\n${A},Door,Tür`, project)).addedLanguages).toEqual([]),
  );

  it('that only mentions a language gives way to its column', async () => {
    const { reads, notes } = await take(`key,Comment (French),French\n${A},Too long,Porte`, project);
    expect([reads('fr'), notes]).toEqual([
      ['Porte'],
      [expect.stringContaining('"Comment (French)" was passed over')],
    ]);
  });

  it('beside the source is a variety of its own', async () =>
    expect((await take(`key,en,en-GB\n${A},Door,Hatch`, project)).addedLanguages).toEqual(['en-GB']));

  it('adds its language, with its decimal mark, only with a translation', async () => {
    const { project: after } = await take(`key,fr,it,ja\n${A},Porte,,戸\ngone,,Porta,`);
    expect(after.languages.map(({ code, decimal }) => code + decimal)).toEqual(['fr,', 'ja.']);
    expect((await take(xliff1(pair('Close the door', '')))).addedLanguages).toEqual([]);
  });
});

describe('PO', () => {
  const header = (lines: string) => `# A comment\nmsgid ""\nmsgstr "${lines}"\n\n`;

  it('is read in its charset, with its escapes, and without what is fuzzy or obsolete', async () => {
    const entries = `msgid "Close the door"\nmsgstr ""\n"Tür \\"zu\\"\\n"\n"bitte"\n\n#, fuzzy\nmsgctxt "${B}"\nmsgid "Now {heat}°C"\nmsgstr "Geraten"\n\n#~ msgid "Old"\n#~ msgstr "Alt"\n`;
    const file = header('Language: de_DE\\nContent-Type: text/plain; charset=ISO-8859-1\\n') + entries;
    const { reads, notes } = await take(iconv.encode(file.replaceAll('\n', '\r\n'), 'latin1'));
    expect([reads('de-DE'), notes]).toEqual([
      ['Tür "zu"\nbitte', 'Now {heat}°C'],
      [expect.stringContaining('fuzzy')],
    ]);
  });

  it('may name its language only in its name, and have keys as ids', async () => {
    const { reads } = await take(
      `\ufeff${header('')}msgid "${A}"\nmsgstr "Feche"`,
      undefined,
      'oven.pt_BR.po',
    );
    expect(reads('pt-BR')[0]).toBe('Feche');
  });

  it('is written with keys as contexts, and marks what is outdated', async () => {
    const project = design([text('b', 'Now {heat}', german('Then {heat}', 'Dann {heat}'))], {
      languages: [{ code: 'de' }],
    });
    const file = String(await written(project, 'po'));
    expect(file).toContain('"Language: de\\n"');
    expect(file).toContain(
      `#, fuzzy, python-brace-format\nmsgctxt "${B}"\nmsgid "Now {heat}"\nmsgstr "Dann {heat}"`,
    );
    expect(await take(file, project)).toMatchObject({ changed: 0, notes: [] });
    expect(await take(file.replace('fuzzy, ', ''), project)).toMatchObject({ changed: 1, notes: [] });
  });
});

it('a flood of one fault is counted, and hides no other', async () => {
  const unknown = Array.from({ length: 2000 }, (_, at) => `gone${at},Weg`);
  const { notes } = await take(['key,de', ...unknown, `${A},#WERT!`].join('\n'));
  expect(notes).toHaveLength(27);
  expect(notes.slice(-2)).toEqual([
    expect.stringContaining('#WERT!'),
    expect.stringContaining('2,000 unknown keys'),
  ]);
});

it.each([
  ['a.csv', `key,en,en_US,fr\n${A},Close the door,Close the door,Close the door`],
  ['a.xlf', xliff1(pair('Close the door', 'Close the door'))],
  ['fr.po', `msgctxt "${A}"\nmsgid "Close the door"\nmsgstr "Close the door"`],
])('%s with nothing but copies of the source adds no language', async (name, file) =>
  expect((await take(file, undefined, name)).addedLanguages).toEqual([]),
);

it("takes another tool's PO, with its own contexts and with plurals", async () => {
  const file = [
    'msgctxt "button"\nmsgid "Close the door"\nmsgstr "Tür zu"',
    'msgid "Now {heat}°C"\nmsgid_plural ""\n"Now {heat}°Cs"\nmsgstr[0] "Nun "\n"{heat}"\nmsgstr[1] "\\"Viele\\""',
  ].join('\n\n');
  const { reads, notes } = await take(file, undefined, 'German.po');
  expect([reads('de'), notes]).toEqual([['Tür zu', 'Nun {heat}'], []]);
});
