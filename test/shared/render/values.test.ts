import { describe, expect, it } from 'vitest';
import { clockAfter } from '@shared/behaviour/clock';
import { createElement } from '@shared/edits/create';
import { deleteThing } from '@shared/edits/deletion';
import { newField, withFieldAdded } from '@shared/edits/fields';
import { moduleOf } from '@shared/modules/registry';
import { daysOf } from '@shared/project/calendar';
import { createProject } from '@shared/project/project';
import { assetsOf } from '@shared/render/assets';
import { checkProject, describeProblem } from '@shared/render/check';
import { renderElement } from '@shared/render/element';
import { firmwareTextWarnings } from '@shared/render/firmware-text';
import { renderScreen } from '../../support/with-module';

function designOf(fields: object[], elements: object[], more = {}) {
  const box = { x: 0, y: 0, width: 60, height: 9 };
  return createProject('gu140x32f-7003', {
    fields: fields.map((field, at) => ({ id: `f${at}`, name: `f${at}`, type: 'number', ...field })),
    screens: [
      { id: 's', name: 's', elements: elements.map((own, at) => ({ id: `e${at}`, ...box, ...own })) },
    ],
    ...more,
  } as Parameters<typeof createProject>[1]);
}

const problemsOf = (...parts: Parameters<typeof designOf>) => {
  const project = designOf(...parts);
  return checkProject(project, moduleOf(project)).map(
    (problem) => `${problem.languages ?? ''} ${describeProblem(problem)}`,
  );
};
const text = (width: number) => ({ kind: 'text', text: '{f0}', width });

describe('check', () => {
  it('tries a date with its longest names in each language', () => {
    const date = { format: 'date', dateStyle: 'weekday', sample: daysOf(2026, 3, 2) };
    const languages = [{ code: 'de' }, { code: 'ja' }];
    const problems = problemsOf([date], [text(53)], { languages });
    expect(problems.filter((each) => each.includes('cut off'))).toEqual([
      expect.stringMatching(/^de .*It reads "Donnerstag"/),
    ]);
    for (const kanji of '日月火水木金土')
      expect(problems.filter((each) => each.startsWith('ja')).join()).toContain(kanji);
  });

  it.each([
    [{ format: 'time', sample: 3600 }, 47, /1\d:\d\d [AP]M/],
    [{ format: 'duration', sample: 5 }, 29, /\d\d:\d\d/],
    [{ format: 'duration', sample: 5, max: 7200 }, 41, /\d:\d\d:\d\d/],
  ])('tries %j at its widest', (field, width, reads) => {
    expect(problemsOf([field], [text(width)])).toEqual([]);
    expect(problemsOf([field], [text(width - 6)])).toEqual([expect.stringMatching(reads)]);
  });

  it("tries a list's longest row, and its words for none", () => {
    const menu = { kind: 'menu', field: 'f0' };
    const list = { type: 'list', sample: ['a'], maxLength: 9, whenEmpty: 'None' };
    expect(problemsOf([list], [menu])).toEqual([]);
    expect(problemsOf([{ ...list, maxLength: 10 }], [menu])).toEqual([expect.stringContaining('cut off')]);
    expect(problemsOf([{ ...list, whenEmpty: 'No networks' }], [menu])).toEqual([
      expect.stringContaining('"No networks"'),
    ]);
  });

  it.each([
    [
      { type: 'series', sample: [1] },
      { kind: 'needle', field: 'f0' },
      'bound to a series field. Choose a number',
    ],
    [{}, { kind: 'spectrum', field: 'f0' }, 'bound to a number field. Choose a series'],
    [{}, { kind: 'fieldPicture' }, 'has no field'],
    [{}, { kind: 'arc', maxField: 'gone' }, 'a field that the project lacks'],
    [{ type: 'picture' }, { kind: 'fieldPicture', field: 'f0' }, 'cut off'],
    [{ type: 'picture' }, text(20), 'a text cannot show a picture'],
    [{ format: 'time' }, { kind: 'sevenSegment', field: 'f0' }, 'as a plain count'],
  ])('finds fault with %j in %j', (field, element, words) => {
    expect(problemsOf([field], [element])).toEqual([expect.stringContaining(words)]);
  });
});

describe('inverted menu text', () => {
  const blank = createProject('gu140x32f-7003');

  it.each(['bundled:5x5', 'bundled:5x7', 'bundled:7x8', 'bundled:8', 'bundled:16'])(
    'is clear of every edge in a new menu in %s',
    (font) => {
      for (const height of [18, 24, 27, 32]) {
        const menu = createElement(blank, moduleOf(blank), 'menu', {
          font,
          height,
          items: ['Égyp', '', '', '', ''],
        });
        const dots = renderElement(menu, assetsOf(blank));
        const highlight = dots.inkBounds()!;
        const ink = dots.crop(highlight).invert().inkBounds()!;
        const margins = [
          ink.x,
          ink.y,
          highlight.width - ink.x - ink.width,
          highlight.height - ink.y - ink.height,
        ];
        expect(Math.min(...margins)).toBeGreaterThan(0);
      }
    },
  );

  it('keeps rows of 8 dots in a stored one', () => {
    const project = designOf([], [{ kind: 'menu', items: ['a', 'b', 'c', 'd'], height: 32 }]);
    const left = renderScreen(project, project.screens[0]!)
      .toRows()
      .map((row) => row[0])
      .join('');
    expect(left).toBe('#'.repeat(8).padEnd(32, '.'));
  });
});

it('a bar looks as it did once the field of its range is deleted', () => {
  const project = designOf(
    [{ sample: 50 }, { sample: 200 }],
    [{ kind: 'progress', field: 'f0', maxField: 'f1' }],
  );
  const after = deleteThing(project, { kind: 'field', id: 'f1' });
  expect(after.screens[0]!.elements[0]).toMatchObject({ max: 200 });
  expect(after.screens[0]!.elements[0]).not.toHaveProperty('maxField');
});

it('a new list comes with its cursor, and outlasts it', () => {
  const blank = createProject('gu140x32f-7003');
  const project = withFieldAdded(blank, newField(blank, 'list'));
  const { id } = project.fields[1]!;
  expect(project.fields).toMatchObject([{ cursor: id }, { type: 'number', name: 'list row', sample: 0 }]);
  expect(deleteThing(project, { kind: 'field', id }).fields).toEqual([
    expect.not.objectContaining({ cursor: id }),
  ]);
});

it('a row with characters that the list does not name is warned of', () => {
  const project = designOf([{ type: 'list' }], [{ kind: 'menu', field: 'f0' }]);
  expect(firmwareTextWarnings(project, { f0: ['Attic', 'Küche'] }, { screen: 's', language: 'en' })).toEqual([
    expect.stringContaining('cannot draw "ü"'),
  ]);
});

it('a later moment has the clock run on from the samples', () => {
  const { fields } = designOf(
    [
      { format: 'time', clock: true, sample: 86_399 },
      { format: 'date', clock: true, sample: 10 },
      { format: 'time', sample: 5 },
    ],
    [],
  );
  expect(clockAfter(fields, 2500)).toEqual({ f0: 1, f1: 11 });
});
