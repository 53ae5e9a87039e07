import { describe, expect, it } from 'vitest';
import { moved } from '@shared/edits/geometry';
import { replaceFont } from '@shared/edits/replace-font';
import { restyled, reworded } from '@shared/edits/restyle';
import { moduleOf } from '@shared/modules/registry';
import { inLanguage } from '@shared/project/languages';
import { forEditing, fromEditing, withLayout } from '@shared/project/layouts';
import { createProject } from '@shared/project/project';
import { usesOf } from '@shared/project/references';

// A line of n characters is 6n - 1 dots in the 5x7 font, and 8n - 1 in the 7x8.
const [SMALL, BOLD, LARGE] = ['bundled:5x7', 'bundled:7x8', 'bundled:16'];
const text = (more) => ({ kind: 'text', id: 't', text: 'Tea', x: 0, y: 0, width: 17, height: 7, ...more });
const design = (element, parts = {}) =>
  createProject('gu140x32f-7003', {
    fields: [
      { id: 'n', name: 'n', type: 'number', sample: 500, min: 0, max: 9999 },
      { id: 'a', name: 'a', type: 'text', sample: 'Abba', maxLength: 20 },
    ],
    languages: [{ code: 'de' }, { code: 'ja', fonts: { [SMALL]: LARGE } }],
    screens: [{ id: 's', name: 'S', elements: [element] }],
    ...parts,
  });
const first = (project, code = 'en') => inLanguage(project, code).screens[0].elements[0];

describe('a change of words', () => {
  it.each([
    ['makes room for the widest number', {}, '{n} W', 35],
    ['but not past the glass', { x: 110 }, '{n} W', 30],
    ["hugs a text field's sample", {}, '{a}', 23],
    ['hugs a fixed text', {}, 'Te', 11],
  ])('%s', (_, parts, words, width) => {
    const project = design(text(parts), { languages: [] });
    const before = first(project);
    expect(reworded(project, moduleOf(project), [before, { ...before, text: words }]).width).toBe(width);
  });
});

describe('a change of font', () => {
  it.each([
    ['hugs a fixed text', { font: BOLD, width: 23, height: 8 }, SMALL, 17],
    [
      'shrinks no further than the widest number',
      { text: '{n}', font: BOLD, width: 23, height: 8 },
      SMALL,
      23,
    ],
    ['grows to hold the widest number, as it did', { text: '{n}', width: 23 }, BOLD, 31],
    ['does not shrink round a short sample', { text: '{a}', font: BOLD, width: 31, height: 8 }, SMALL, 31],
    ['grows no further than the glass', { text: '{a}', x: 10, width: 119 }, BOLD, 130],
    [
      'keeps room for a translation',
      { width: 29, translations: { de: [{ source: 'Tea', text: 'Tasse' }] } },
      BOLD,
      39,
    ],
  ])('%s', (_, parts, font, width) => {
    const project = design(text(parts), { languages: [{ code: 'de' }] });
    const before = first(project);
    expect(restyled(project, moduleOf(project), [before, { ...before, font }]).width).toBe(width);
  });

  it('grows away from the edges that it is pinned to', () => {
    const project = design(text({ x: 123, y: 25, pin: { x: 'end', y: 'end' } }), { languages: [] });
    const replaced = replaceFont(project, moduleOf(project), SMALL, BOLD);
    expect(first(replaced)).toMatchObject({ x: 117, y: 24, width: 23, height: 8 });
  });

  it('is made everywhere in one step', () => {
    const project = design(text({ font: LARGE, layouts: { de: { font: SMALL, width: 17, height: 7 } } }), {
      components: [{ id: 'c', name: 'C', width: 17, height: 7, elements: [text({})] }],
    });
    const replaced = replaceFont(project, moduleOf(project), SMALL, BOLD);
    expect(usesOf(replaced, { kind: 'font', id: SMALL })).toEqual([]);
    expect(replaced.components[0]).toMatchObject({
      width: 23,
      height: 8,
      elements: [{ font: BOLD, width: 23 }],
    });
    expect(first(replaced)).toMatchObject({ font: LARGE, width: 17 });
    expect(first(replaced, 'de')).toMatchObject({ font: BOLD, width: 23, height: 8 });
    expect(replaced.languages[1].fonts).toEqual({ [BOLD]: LARGE });
  });
});

describe("a language's own layout", () => {
  const project = design(text({ layouts: { ja: { x: 30, height: 16 }, de: { font: BOLD } } }));
  const [stored] = project.screens[0].elements;
  const japanese = project.languages[1];
  const edit = (change, element = stored) =>
    fromEditing(element, change(forEditing(element, japanese)), japanese);

  it('stands in for what it names, in that language alone', () => {
    expect(['en', 'de', 'ja'].map((code) => first(project, code))).toMatchObject([
      { x: 0, height: 7, font: SMALL },
      { x: 0, height: 7, font: BOLD },
      { x: 30, width: 17, height: 16, font: LARGE },
    ]);
  });

  it('takes the place, size and font that are edited, and leaves the rest to all', () => {
    const changed = edit((shown) => ({ ...moved(shown, { x: 2, y: 3 }), font: SMALL, align: 'right' }));
    const layouts = { de: { font: BOLD }, ja: { x: 32, y: 3, height: 16, font: SMALL } };
    expect(changed).toEqual({ ...stored, align: 'right', layouts });
  });

  it('can be given up', () => {
    expect(edit((shown) => withLayout(shown, 'ja', undefined))).toEqual({
      ...stored,
      layouts: { de: { font: BOLD } },
    });
  });

  it('moves along with the element', () => {
    expect(moved(stored, { x: 5, y: 1 }).layouts).toEqual({ ja: { x: 35, height: 16 }, de: { font: BOLD } });
  });

  it('leaves freehand dots where they were in the other languages when one is added', () => {
    const dots = {
      kind: 'dots',
      id: 'd',
      x: 4,
      y: 0,
      width: 1,
      height: 1,
      rows: ['#'],
      layouts: { ja: { x: 40 } },
    };
    expect(edit((shown) => ({ ...shown, x: 38, width: 3, rows: ['#.#'] }), dots)).toMatchObject({
      x: 2,
      width: 3,
      layouts: { ja: { x: 38 } },
    });
  });
});

it.each([
  ['scroll', { x: 10, width: 245 }, 130],
  ['ellipsis', { x: 0, width: 245 }, 140],
  ['scroll', { x: 10, width: 60 }, 60],
])('a text that is set to %s keeps its box, as far as that is on the glass', (overflow, box, width) => {
  const project = design(text({ text: '{a}', ...box }));
  const before = first(project);
  expect(restyled(project, moduleOf(project), [before, { ...before, overflow }])).toMatchObject({
    x: box.x,
    width,
  });
});
