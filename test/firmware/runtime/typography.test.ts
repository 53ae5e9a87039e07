// The editor's line breaks are held to Unicode in shared/fonts/wrap.test.ts. Here the runtimes are held to the editor.
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { codePointsOf } from '@shared/fonts/characters';
import { inLanguage } from '@shared/project/languages';
import { createProject } from '@shared/project/project';
import { scratchFolder } from '../../support/cli';
import { exportedText, replay } from '../../support/exported';
import { runC, runPython, type Order } from '../../support/firmware/rigs';
import { renderScreen } from '../../support/with-module';

const folder = scratchFolder(afterAll);
const RUNTIMES = [
  ['C', runC],
  ['Python', runPython],
] as const;

const LETTERS = 'AVa1漢字ー。「」“”«»().,?/%$-\u0e48';
const UNSEEN = '\u00ad\u200b\u2060\u00a0\u202f';

/** Each glyph is its own place in binary. */
const font = {
  ...{ id: 'f', name: 'Own', width: 3, height: 3, baseline: 3, proportional: true },
  kerning: [
    [65, 86, -1],
    [86, 65, 2],
    [65, 45, 1],
  ],
  glyphs: codePointsOf(LETTERS).map((code, at) => ({
    ...{ code, left: 0, top: 0, advance: code === 0xe48 ? 0 : 4 + (at % 2) },
    rows: [
      '###',
      ...at.toString(2).padStart(6, '0').replaceAll('0', '.').replaceAll('1', '#').match(/.../g)!,
    ],
  })),
};

describe.concurrent('a field breaks as in the editor', () => {
  const text = (id: string, x: number, width: number, style: object) =>
    ({ kind: 'text', id, x, y: 0, width, height: 56, font: 'f', text: '{t}', wrap: true, ...style }) as const;
  const project = createProject('gp1212a02a', {
    fonts: [font],
    fields: [{ id: 't', name: 't', type: 'text', sample: 'A', maxLength: 24, characters: LETTERS }],
    screens: [
      {
        id: 's',
        name: 'S',
        elements: [
          text('a', 0, 17, {}),
          text('b', 24, 30, { align: 'right', letterSpacing: 1, verticalAlign: 'bottom' }),
          text('c', 60, 26, { align: 'center', text: 'A\u00adV\u00ad{t}。\nA' }),
          text('d', 96, 150, { wrap: false, align: 'right', letterSpacing: 1, text: '{t}\u00adV' }),
        ],
      },
    ],
  });
  const pieces = fc.constantFrom(
    ...LETTERS,
    ...UNSEEN,
    ...'    \u00ad\u00adAVa\n',
    'AVA',
    '121',
    '漢字',
    'A\u00adV',
  );
  const values = [
    ...[
      '漢字漢字。漢',
      '漢字121漢',
      'AVa-AVaa',
      'AVA\u00adVAV',
      'AVa ? « aV »',
      'aa 1\u00a0%',
      'aaa\u0e48\u0e48a',
    ],
    ...fc
      .sample(fc.array(pieces, { minLength: 6, maxLength: 16 }), { seed: 25, numRuns: 80 })
      .map((some) => some.join('')),
  ];
  const orders = values.flatMap((value): Order[] => [{ call: 'set_t', value }, 'look']);

  it.each(RUNTIMES)('in the %s', async (_, run) => {
    const { looks } = replay(
      await run({ folder: folder(), project }, [{ call: 'show_s' }, ...orders]),
      project,
    );
    expect(looks).toHaveLength(values.length);
    for (const [at, t] of values.entries())
      expect(looks[at]!.rows, JSON.stringify(t)).toEqual(
        renderScreen(project, project.screens[0], { t }).toRows(),
      );
  });
});

describe.concurrent('decimal marks and unseen characters', () => {
  const box = (y: number) => ({ x: 0, y, width: 100, height: 8 });
  const design = (words: string, parts = {}) =>
    createProject('gu140x32f-7003', {
      fields: [
        { id: 'n', name: 'n', type: 'number', sample: 215, decimals: 1 },
        { id: 't', name: 't', type: 'text', sample: 'a\u00adb\u202fc' },
      ],
      screens: [
        {
          id: 's',
          name: 'S',
          elements: [
            { kind: 'text', id: 'a', text: words, ...box(0) },
            { kind: 'moduleText', id: 'b', text: words, ...box(8) },
            { kind: 'menu', id: 'c', items: [words], ...box(20), height: 10 },
          ],
        },
      ],
      ...parts,
    });
  const project = design('{n}\u00a0\u200b{t}', { languages: [{ code: 'de', decimal: ',' }] });
  const typed = (words: string) => renderScreen(design(words), design(words).screens[0]).toRows();

  it('in the editor', () => {
    const german = inLanguage(project, 'de');
    expect(renderScreen(german, german.screens[0]).toRows()).toEqual(typed('21,5 ab c'));
  });

  it.each(RUNTIMES)('in the %s', async (_, run) => {
    const orders: Order[] = [
      { call: 'show_s' },
      'look',
      { call: 'language', value: 1, python: '"de"' },
      'look',
    ];
    const { looks } = replay(await run({ folder: folder(), project }, orders), project);
    expect(looks.map(({ rows }) => rows)).toEqual([typed('21.5 ab c'), typed('21,5 ab c')]);
  });

  it('bring no code for commas or wrapping to a design that has neither', () => {
    const plain = design('{n} {t}');
    const code = exportedText(
      { ...plain, fields: [plain.fields[0], { ...plain.fields[1], sample: 'a' }] },
      'c',
    );
    expect(code).toContain('gd_fill_text');
    expect(code).not.toMatch(/gd_ends_line|GD_PART_MARK/);
  });
});
