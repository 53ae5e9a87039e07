import { afterAll, describe, expect, it } from 'vitest';
import { Run } from '@shared/behaviour/run';
import { characterCosts } from '@shared/export/character-cost';
import { moduleOf } from '@shared/modules/registry';
import { inLanguage } from '@shared/project/languages';
import { createProject } from '@shared/project/project';
import { drawAppearance } from '@shared/render/appearance';
import { asFirmwareDraws, withMarksJoined } from '@shared/render/firmware-text';
import { scratchFolder } from '../../support/cli';
import { replay } from '../../support/exported';
import { runC, runPython, type Order } from '../../support/firmware/rigs';
import { renderScreen } from '../../support/with-module';

const folder = scratchFolder(afterAll)();
const box = (y) => ({ x: 0, y, width: 100, height: 8 });
const project = createProject('gu140x32f-7003', {
  fields: [
    {
      id: 'a',
      name: 'a',
      type: 'text',
      sample: 'Zoe\u0308',
      maxLength: 5,
      characters: 'ASCII U+00E0-00E9 ệかが',
    },
    { id: 'b', name: 'b', type: 'text', sample: 'B', characters: 'Bß' },
  ],
  languages: [{ code: 'de' }],
  screens: [
    {
      id: 's',
      name: 'S',
      elements: [
        {
          kind: 'text',
          id: 'a',
          text: '{a}',
          ...box(0),
          font: 'bundled:8',
          layouts: { de: { x: 30, font: 'bundled:7x8' } },
        },
        { kind: 'text', id: 'b', text: '{b}°', ...box(8), font: 'bundled:8' },
        { kind: 'moduleText', id: 'm', text: '{b}', ...box(16) },
      ],
    },
  ],
});

/** What is set, and a text for which the editor draws the same. No font has U+FFFF. */
const CASES = [
  ['a', 'cafe\u0301s', 'cafés'],
  ['a', 'abcde\u0301f', 'abcdé'],
  ['a', 'e\u0323\u0302 e\u0302\u0323', 'ệ ệ'],
  ['a', 'か\u3099か', 'がか'],
  ['a', 'Björk', 'Bj\uffffrk'],
  ['a', 'o\u0308\u0301e', 'o\uffff\uffffe'],
  // Another text in the same font brings these.
  ['a', 'ß°', 'ß°'],
  ['b', 'BЖß', 'B\uffffß'],
  // No field lists these, and no text is wrapped.
  ['a', 'a\u00a0b\u200bc', 'a\u00a0bc'],
  ['b', '\ufeffB\u202fB\u00adB\u2060', 'B\u202fBB'],
];

function editor(values, language = 'en') {
  const shown = inLanguage(project, language);
  return renderScreen(shown, shown.screens[0], values).toRows();
}

describe.concurrent('characters that firmware gives a field', () => {
  const orders: Order[] = [
    { call: 'show_s' },
    'look',
    { call: 'language', value: 1, python: '"de"' },
    'look',
    { call: 'language', value: 0, python: '"en"' },
    ...CASES.flatMap(([field, value]): Order[] => [{ call: `set_${field}`, value }, 'look']),
  ];
  const values = {};
  const expected = CASES.map(([field, , drawn]) => editor({ ...Object.assign(values, { [field]: drawn }) }));

  it.each([
    ['C', runC],
    ['Python', runPython],
  ])('are drawn by the %s, in the layout of each language', async (_, run) => {
    const { looks } = replay(await run({ folder, project }, orders), project);
    expect(looks.map(({ rows }) => rows)).toEqual([editor({}), editor({}, 'de'), ...expected]);
  });

  it('are drawn alike by Try it', () => {
    const run = new Run(project);
    const drawn = CASES.map(([field, value]) => {
      run.set(field, withMarksJoined(project, value));
      const appearance = asFirmwareDraws(project, run.appearance());
      return drawAppearance(project, moduleOf(project), appearance).view.shown.toRows();
    });
    expect(drawn).toEqual(expected);
  });
});

it('costs flash for each font that shows a field', () => {
  const costOf = (characters, ...fonts) =>
    characterCosts(
      createProject('gp1212a02a', {
        fields: [{ id: 'a', name: 'a', type: 'text', characters }],
        screens: [
          {
            id: 's',
            name: 'S',
            elements: fonts.map((font, at) => ({ kind: 'text', id: `t${at}`, text: '{a}', ...box(0), font })),
          },
        ],
      }),
    ).a;
  expect(costOf('Kana')).toBe(0);
  // 182 glyphs of at most 32 bytes of dots each, and a few more for their sizes.
  expect(costOf('Kana', 'bundled:16')).toBeGreaterThan(182 * 12);
  expect(costOf('Kana', 'bundled:16')).toBeLessThan(182 * 48);
  expect(costOf('Kana', 'bundled:16', 'bundled:16')).toBe(costOf('Kana', 'bundled:16'));
  expect(costOf('Kana', 'bundled:16', 'bundled:8')).toBeGreaterThan(costOf('Kana', 'bundled:16'));
});
