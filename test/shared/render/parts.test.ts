import { describe, expect, it } from 'vitest';
import { withValue } from '@shared/behaviour/field-store';
import { readProject } from '@shared/modules/read-project';
import { holdsComponent } from '@shared/project/components';
import { inLanguage } from '@shared/project/languages';
import type { Project } from '@shared/project/project';
import { parseValue, withSamples } from '@shared/project/shown-values';
import { art, design, TINY_FONT } from '../../support/design';
import { checkScreen, renderScreen } from '../../support/with-module';

const corner = (project: Project, width: number, height: number, values = {}) =>
  renderScreen(project, project.screens[0]!, values).crop({ x: 0, y: 0, width, height }).toRows();
const text = (content: string, rest = {}) =>
  ({ kind: 'text', font: 'tiny', width: 20, height: 3, text: content, ...rest }) as const;
const at = (id: string, x: number) => ({ id, x, y: 0 });
const number = (id: string, sample: number, rest = {}) =>
  ({ id, name: id, type: 'number', sample, ...rest }) as const;
const mode = {
  id: 'mode',
  name: 'mode',
  type: 'choice',
  sample: 'low',
  options: [
    { id: 'low', name: 'Low', label: 'L', translations: { de: [{ source: 'L', text: '7' }] } },
    { id: 'top', name: 'Top', label: 'T' },
  ],
} as const;

describe('components', () => {
  const inner = {
    id: 'inner',
    name: 'Inner',
    width: 8,
    height: 3,
    elements: [text('L', at('label', 0)), text('{a}', at('value', 4))],
  };
  const outer = {
    id: 'outer',
    name: 'Outer',
    width: 9,
    height: 3,
    elements: [{ kind: 'instance', component: 'inner', ...at('in', 1), width: 8, height: 3 }],
  };
  const parts = { components: [inner, outer], fields: [number('a', 1), number('b', 7)] };

  it('nest, each counted from its own corner', () => {
    const { project } = design([{ kind: 'instance', component: 'outer', x: 1 }], parts);
    expect(corner(project, 9, 3)).toEqual(art('..#....#. ..#....#. ..###..#.'));
  });

  it("take an instance's texts and bindings, through the nesting", () => {
    const own = { overrides: { 'in/label': { texts: ['T'] } }, bindings: { a: 'b' } };
    const { project } = design([{ kind: 'instance', component: 'outer', ...own }], parts);
    expect(corner(project, 8, 3)).toEqual(art('.###.### ..#....# ..#....#'));
  });

  it("show only while the instance's condition holds", () => {
    const { project } = design(
      [{ kind: 'instance', component: 'outer', visibleWhen: { field: 'b', test: '<', value: 7 } }],
      parts,
    );
    expect([corner(project, 2, 1), corner(project, 2, 1, { b: 6 })]).toEqual([['..'], ['.#']]);
  });

  it('in a loop are an error, and still draw', () => {
    const ring = { ...inner, elements: [...inner.elements, { ...outer.elements[0], component: 'outer' }] };
    const { project, screen } = design([{ kind: 'instance', component: 'outer' }], {
      ...parts,
      components: [ring, outer],
    });
    expect(holdsComponent(project.components, 'inner', 'outer')).toBe(true);
    expect(checkScreen(project, screen)).toMatchObject([
      { severity: 'error', element: 'a', message: expect.stringContaining('inside itself') },
    ]);
    expect(corner(project, 2, 1)).toEqual(['.#']);
  });
});

describe('languages', () => {
  const languages = [{ code: 'de' }];

  it('replace texts and labels, and leave the source where there is no translation', () => {
    const translations = { de: [{ source: 'T{mode}', text: '{mode}1' }] };
    const { project } = design([text('T{mode}', { translations }), text('L', { x: 8 })], {
      languages,
      fields: [mode],
    });
    expect(corner(project, 11, 1)).toEqual(['###.#...#..']);
    expect(corner(inLanguage(project, 'de'), 11, 1)).toEqual(['###..#..#..']);
  });

  it("follow a menu's items when those are reordered", () => {
    const translations = {
      de: [
        { source: 'A', text: 'de A' },
        { source: 'B', text: 'de B' },
      ],
    };
    const { project } = design([{ kind: 'menu', items: ['New', 'B', 'A'], translations }], { languages });
    expect(inLanguage(project, 'de').screens[0]!.elements[0]).toMatchObject({
      items: ['New', 'de B', 'de A'],
    });
  });

  const low = {
    ...TINY_FONT,
    id: 'low',
    height: 2,
    baseline: 2,
    width: 2,
    glyphs: [{ code: 0x78, left: 0, top: 0, advance: 3, rows: ['#.', '.#'] }],
  };

  it('use their own fonts', () => {
    const { project } = design([text('x')], {
      fonts: [TINY_FONT, low],
      languages: [{ code: 'de', fonts: { tiny: 'low' } }],
    });
    expect(corner(inLanguage(project, 'de'), 2, 3)).toEqual(art('#. .# ..'));
  });

  it('borrow a missing glyph from the fallback, on the same baseline, even round a ring', () => {
    const { project, screen } = design([text('xL')], {
      fonts: [TINY_FONT, low],
      fallbackFonts: { tiny: 'low', low: 'tiny' },
    });
    expect(corner(project, 6, 3)).toEqual(art('...#.. #..#.. .#.###'));
    expect(checkScreen(project, screen)).toEqual([]);
  });

  it('kern', () => {
    const { project } = design([text('LT')], { fonts: [{ ...TINY_FONT, kerning: [[0x4c, 0x54, -2]] }] });
    expect(corner(project, 5, 3)).toEqual(art('#.### #..#. ####.'));
  });
});

describe('fields that know their values', () => {
  it('give a follower their range', () => {
    const bar = {
      kind: 'progress',
      field: 'a',
      followField: true,
      border: false,
      width: 4,
      height: 1,
    } as const;
    expect(
      corner(design([bar], { fields: [number('a', 150, { min: 100, max: 200 })] }).project, 4, 1),
    ).toEqual(['##..']);
  });

  it("pick a picture's frame", () => {
    const pictures = [{ id: 'p', name: 'P', frames: [{ rows: ['#.'] }, { rows: ['.#'] }] }];
    const { project } = design([{ kind: 'image', picture: 'p', field: 'a', width: 2, height: 1 }], {
      pictures,
      fields: [number('a', 0)],
    });
    expect([-3, 1, 9].map((a) => corner(project, 2, 1, { a })[0])).toEqual(['#.', '.#', '.#']);
  });

  it('pick an icon, or none', () => {
    const icon = { kind: 'icon', icon: 'battery-full', width: 13, height: 7 } as const;
    const { project } = design([{ ...icon, field: 'mode', icons: [null, 'battery-low'] }], {
      fields: [mode],
    });
    expect(corner(project, 13, 7).join('')).not.toContain('#');
    expect(corner(project, 13, 7, { mode: 'top' })).toEqual(
      corner(design([{ ...icon, icon: 'battery-low' }]).project, 13, 7),
    );
  });

  it('draw a trend from the right, of the samples until the field is set', () => {
    const { project } = design([{ kind: 'trend', field: 'a', max: 3, width: 6, height: 4 }], {
      fields: [number('a', 1, { history: [9, 0, 3] })],
    });
    expect(corner(project, 6, 4)).toEqual(art('..###. ..#.#. ..#.## ###...'));
    const values = [2, 2].reduce((all, value) => withValue(all, project.fields[0]!, value), {});
    expect(corner(project, 6, 4, values)).toEqual(art('...... ..#### ...... ......'));
  });

  it.each([
    ['21.5', 215],
    [21.5, 215],
    ['21,5', 215],
    [' -0.05', -1],
    [0.1 + 0.2, 3],
    ['1e2', 1000],
    [1.15, 12],
  ])('take %s as %i tenths', (given, units) =>
    expect(
      parseValue(design([], { fields: [number('a', 0, { decimals: 1 })] }).project.fields[0]!, given),
    ).toBe(units),
  );

  it.each([
    ['a', '', 'not plainly one'],
    ['a', '1,234', 'not plainly one'],
    ['a', '0x10', 'not plainly one'],
    ['a', '25.1', 'from 0.0 to 25.0'],
    ['mode', 'Hot', '"Low", "Top"'],
    ['b', '1', 'no field named "b"'],
  ])('refuse %s=%s', (name, value, message) => {
    const { project } = design([], { fields: [number('a', 0, { decimals: 1, min: 0, max: 250 }), mode] });
    expect(() => withSamples(project, [[name, value]])).toThrow(message);
  });

  it("fill a menu's items, except in a file of version 1, where braces stood as they were", () => {
    const menu = (item: string) =>
      design([{ kind: 'menu', items: [item], width: 40, height: 9 }], { fields: [number('a', 1)] }).project;
    const old = readProject(Buffer.from(JSON.stringify({ ...menu('{a}'), version: 1 })), 'old.glowdot');
    expect(corner(menu('{a}'), 40, 9)).toEqual(corner(menu('1'), 40, 9));
    expect(corner(old, 40, 9)).toEqual(corner({ ...menu('{a}'), fields: [] }, 40, 9));
  });
});
