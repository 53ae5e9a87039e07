// What the table of cases cannot ask: lists at random against a plain model, and how the editor treats their rows.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { flowOf } from '@shared/behaviour/flow';
import { Run } from '@shared/behaviour/run';
import { consequencesOf } from '@shared/edits/consequences';
import { deleteThing } from '@shared/edits/deletion';
import { renameField } from '@shared/edits/fields';
import { rowFor, withNavigation, withoutRow, withRowAdded, withRowMoved } from '@shared/edits/settings-rows';
import { moduleOf } from '@shared/modules/registry';
import { inLanguage } from '@shared/project/languages';
import { describeSite, usesOf } from '@shared/project/references';
import { rowTree } from '@shared/project/settings-rows';
import { textEntries, withTranslations } from '@shared/project/text-entries';
import { drawAppearance } from '@shared/render/appearance';
import { assetsOf } from '@shared/render/assets';
import { checkProject, describeProblem } from '@shared/render/check';
import { renderScreen } from '@shared/render/screen';
import { furtherViews } from '@shared/render/settings-list';
import { placeOfText } from '@shared/render/text-places';
import * as part from '../../support/cases/parts';
import { group } from '../../support/cases/table';
import { EXAMPLES } from '../../support/examples';
import { exported } from '../../support/exported';
import { listsProject } from '../../support/firmware/random-lists';
import { readGlass } from '../../support/glass-text';

const edits = (field, more = {}) => ({ id: field, label: field, does: { kind: 'edit', field }, ...more });

function design(entries, { look = {}, ...more } = {}) {
  const list = { kind: 'settings', x: 0, y: 0, width: 120, height: 30, entries, ...look };
  return group(
    {
      navigation: { knob: 'knob', confirm: 'ok', back: 'back' },
      inputs: [...part.knobs('knob'), ...part.buttons('ok', 'back')],
      fields: [
        part.number('bass', 0, { min: -6, max: 6 }),
        ...['a', 'b', 'c'].map((id) => part.flag(id, id !== 'b')),
      ],
      screens: [{ id: 'list', elements: [list] }, part.screen('other')],
      ...more,
    },
    {},
  ).project;
}

const glassOf = (run) =>
  drawAppearance(run.project, moduleOf(run.project), run.appearance()).view.shown.toRows();
const lines = (rows) => readGlass(rows).map(({ text }) => text);
const problems = (project) => checkProject(project, moduleOf(project)).map(describeProblem);
const listOf = (project) => project.screens[0].elements[0];

it('shows as many neighbouring rows as fit, with the right one highlighted, whatever comes and goes', () => {
  const flag = fc.constantFrom('a', 'b', 'c');
  const rows = fc.array(fc.option(flag, { nil: undefined, freq: 2 }), { minLength: 1, maxLength: 8 });
  const moves = fc.array(fc.oneof(fc.constantFrom(1, 1, -1), flag), { minLength: 20, maxLength: 20 });
  const property = fc.property(
    rows,
    fc.integer({ min: 1, max: 3 }),
    fc.boolean(),
    moves,
    (flags, room, wraps, all) => {
      const entries = flags.map((field, at) => ({
        id: `R${at}`,
        label: `R${at}`,
        does: { kind: 'show' },
        visibleWhen: field && { field, is: true },
      }));
      const run = new Run(design(entries, { look: { height: 10 * room, wraps } }));
      const shows = { a: true, b: false, c: true };
      let chosen = 0;
      for (const move of [0, ...all]) {
        if (typeof move === 'string') run.set(move, (shows[move] = !shows[move]));
        else run.input('knob', move);
        const shown = flags.flatMap((field, at) => (!field || shows[field] ? at : []));
        chosen = shown.find((at) => at >= chosen) ?? shown.at(-1) ?? 0;
        const next = shown.indexOf(chosen) + (typeof move === 'number' ? move : 0);
        chosen = (wraps ? shown.at(next % shown.length) : shown[next]) ?? chosen;
        const seen = lines(glassOf(run));
        const names = shown.map((at) => (at === chosen ? `«R${at}»` : `R${at}`));
        const first = Math.max(0, names.indexOf(seen[0]));
        expect(seen).toEqual(names.slice(first, first + room));
        expect(seen).toHaveLength(Math.min(room, shown.length));
        if (shown.length) expect(seen).toContain(`«R${chosen}»`);
      }
    },
  );
  fc.assert(property, { numRuns: 30, seed: 1 });
});

it.each([0, 1, 2, 3, 4, 5])('starts as the editor draws it (design %i)', (seed) => {
  const project = listsProject('gu140x32f-7003', seed);
  for (const language of ['en', 'de']) {
    const [run, shown] = [new Run(project), inLanguage(project, language)];
    run.language = language;
    expect(glassOf(run)).toEqual(renderScreen(shown, moduleOf(project), shown.screens[0]).toRows());
  }
});

it('has further views that show its later rows, its sub-lists and its questions', () => {
  const row = (label, more = {}) => ({ id: label, label, does: { kind: 'show' }, ...more });
  const project = design([
    ...['A', 'B', 'C', 'D', 'E'].map((label) => row(label)),
    row('More', { does: { kind: 'list' } }),
    row('Inner', { parent: 'More' }),
    row('Wipe', { does: { kind: 'event', event: 'done' }, question: 'Sure?' }),
  ]);
  const [screen] = project.screens;
  const views = furtherViews(screen!.elements[0], assetsOf(project)).map((values) =>
    readGlass(renderScreen(project, moduleOf(project), screen!, values).toRows()).map(({ text }) => text),
  );
  expect(views).toEqual([
    ['D', 'E', '«More»'],
    ['E', 'More', '«Wipe»'],
    expect.arrayContaining(['Sure?']),
    ['«Inner»'],
  ]);
});

describe('check', () => {
  it('finds nothing in the streamer, which has at most 12 rules', () => {
    const streamer = EXAMPLES.find(({ name }) => name === 'Streamer');
    expect(problems(streamer)).toEqual([]);
    expect(streamer.rules.length).toBeLessThanOrEqual(12);
  });

  it('tries a row that is out of view with its widest value, in each language', () => {
    const translations = { de: [{ source: 'Level', text: 'Tiefenanhebung ab' }] };
    const entries = [
      ...['a', 'b', 'c'].map((id) => edits(id)),
      edits('bass', { label: 'Level', translations }),
    ];
    const project = design(entries, { languages: [{ code: 'de' }] });
    const found = checkProject(project, moduleOf(project)).filter(({ element }) => element);
    expect(found).toMatchObject([{ element: listOf(project).id, languages: ['de'], text: '-6' }]);
    expect(found[0].message).toMatch(/^"Value of Tiefenanhebung ab" does not fit in its settings list/);
  });

  it('names a glyph that a question lacks, and rows that cannot work', () => {
    const entries = [
      { id: 'q', label: 'Reset', question: 'ก?', does: { kind: 'event', event: 'gone' } },
      { id: 's', label: 'More', does: { kind: 'list' } },
    ];
    const project = design(entries, { navigation: { confirm: 'ok' } });
    expect(() => exported(project, 'c')).toThrow(/A settings list cannot be exported/);
    expect(problems(project)).toEqual([
      expect.stringMatching(/^"ก\?" has no glyph for "ก"/),
      expect.stringMatching(/^"Settings list" cannot be worked, since no input moves/),
      expect.stringMatching(/^The row "Reset" uses an event that the project lacks/),
      expect.stringMatching(/^The row "More" opens a sub-list without rows/),
    ]);
  });
});

describe('rows', () => {
  const project = design(
    [
      edits('bass', { label: 'Bass', value: '{bass} dB' }),
      { id: 'more', label: 'More', does: { kind: 'list' }, visibleWhen: { field: 'a', is: true } },
      edits('c', { parent: 'more' }),
      { id: 'go', label: 'Go', does: { kind: 'screen', screen: 'other' } },
    ],
    { languages: [{ code: 'de' }] },
  );
  const outline = (list) => rowTree(list.entries).map(({ row, depth }) => '>'.repeat(depth) + row.label);

  it('are translated under keys that outlast inserting a row, and previewed where they stand', () => {
    const entries = textEntries(project);
    expect(entries.map(({ source }) => source)).toEqual([
      'Bass',
      '{bass} dB',
      'More',
      'c',
      'Go',
      'other',
      'ON',
      'OFF',
    ]);
    const { list } = withRowAdded(listOf(project), rowFor(project.fields[1]), { before: 'bass' });
    const longer = { ...project, screens: [{ ...project.screens[0], elements: [list] }, project.screens[1]] };
    expect(textEntries(longer).map(({ key }) => key)).toEqual(
      expect.arrayContaining(entries.map(({ key }) => key)),
    );

    const change = { entry: entries[3], language: 'de', translation: { source: 'c', text: 'Ton' } };
    const german = inLanguage(withTranslations(project, [change]), 'de');
    const { values } = placeOfText(project, entries[3]);
    expect(lines(renderScreen(german, moduleOf(project), german.screens[0], values).toRows())).toEqual([
      '«Ton ON»',
    ]);
  });

  it('follow a renamed field, and go with a deleted one', () => {
    expect(listOf(renameField(project, project.fields[0], 'low')).entries[0].value).toBe('{low} dB');
    const bass = { kind: 'field', id: 'bass' };
    expect(usesOf(project, bass).map((site) => describeSite(project, site))).toEqual([
      'The row Bass on list',
    ]);
    const without = deleteThing(project, bass);
    expect(outline(listOf(without))).toEqual(['More', '>c', 'Go']);
    expect(consequencesOf(project, without, bass)).toMatchObject([{ isLost: true, outcome: 'Deleted' }]);
  });

  it('move and go with their sub-lists, and never into their own', () => {
    const list = listOf(project);
    expect(outline(withRowMoved(list, 'more', { before: 'bass' }))).toEqual(['More', '>c', 'Bass', 'Go']);
    expect(outline(withRowMoved(list, 'go', { before: 'c' }))).toEqual(['Bass', 'More', '>Go', '>c']);
    expect(withRowMoved(list, 'more', { after: 'c' })).toBe(list);
    expect(withoutRow(list, 'more').entries.map(({ id }) => id)).toEqual(['bass', 'go']);
  });

  it('lead to screens in the flow, without a rule', () => {
    expect(flowOf(project)).toMatchObject({
      links: [{ from: 'list', to: 'other' }],
      unreachable: [],
      deadEnds: ['other'],
    });
  });
});

it("a project's first list takes the inputs whose names fit, and adds the others", () => {
  const { navigation, inputs } = withNavigation(
    design([], { navigation: undefined, inputs: part.buttons('Down', 'Up', 'Enter') }),
  );
  expect(inputs.map(({ name }) => name)).toEqual(['Down', 'Up', 'Enter', 'Back']);
  expect(navigation).toEqual({ up: 'Up', down: 'Down', confirm: 'Enter', back: inputs[3].id });
});
