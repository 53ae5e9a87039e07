import { describe, expect, it } from 'vitest';
import { flowOf } from '@shared/behaviour/flow';
import { moduleOf } from '@shared/modules/registry';
import { createProject, type Project } from '@shared/project/project';
import { checkProject, describeProblem } from '@shared/render/check';
import { wearOf } from '@shared/render/wear';
import { design, TINY_FONT } from '../../support/design';

const check = ({ project }: { project: Project }) => checkProject(project, moduleOf(project));
const texts = (of: { project: Project }) => check(of).map(({ text }) => text);
/** Room for so many characters of the 5x7 font. */
const label = (text: string, room: number, rest = {}) =>
  ({ kind: 'text', text, width: 6 * room - 1, height: 7, ...rest }) as const;
const number = (sample: number, rest = {}) =>
  ({ id: 'n', name: 'n', type: 'number', sample, ...rest }) as const;

describe('checking a project', () => {
  it('finds a translation that is cut off or lacks a glyph, and quotes it', () => {
    const translations = {
      de: [{ source: 'Stop', text: 'Anhalten' }],
      ja: [{ source: 'Stop', text: '停止' }],
    };
    const problems = check(
      design([label('Stop', 4, { translations })], { languages: [{ code: 'de' }, { code: 'ja' }] }),
    );
    expect(problems).toMatchObject([
      { screen: 'main', element: 'a', languages: ['de'], text: 'Anhalten' },
      { languages: ['ja'], message: expect.stringContaining('U+505C') },
    ]);
    expect(describeProblem(problems[0]!)).toMatch(/"Anhalten".*cut off/);
  });

  it('lists what languages share once, and counts missing translations', () => {
    expect(check(design([label('Stop', 3)], { languages: [{ code: 'de' }] }))).toMatchObject([
      { languages: ['en', 'de'] },
      { languages: ['de'], message: expect.stringContaining('One text has no translation') },
    ]);
  });

  it.each([
    [number(5, { min: 0, max: 99 }), []],
    [number(5, { min: 0, max: 100 }), ['100']],
    [number(5, { min: -10, max: 10 }), ['-10']],
    [number(55), []],
    [{ id: 'n', name: 'n', type: 'text', sample: 'A', maxLength: 3, characters: 'A' }, ['AAA']],
    [{ id: 'n', name: 'n', type: 'boolean', sample: true }, ['OFF']],
  ])('tries the widest value of a field (%#)', (field, cutOff) => {
    expect(texts(design([label('{n}', 2)], { fields: [field] }))).toEqual(cutOff);
  });

  it('knows that the widest number is not always the greatest', () => {
    const digit = (character: string, width: number) => ({
      code: character.charCodeAt(0),
      left: 0,
      top: 0,
      advance: width + 1,
      rows: ['#'.repeat(width)],
    });
    const font = { ...TINY_FONT, glyphs: [...'0123456789'].map((each) => digit(each, each === '4' ? 3 : 1)) };
    const narrow = design([{ kind: 'text', text: '{n}', font: 'tiny', width: 6 }], {
      fonts: [font],
      fields: [number(11, { min: 10, max: 51 })],
    });
    expect(texts(narrow)).toEqual(['44']);
  });

  it('tries every option, also inside a component that the samples hide', () => {
    const options = ['Long one', '券'].map((name, at) => ({ id: `o${at}`, name, label: name }));
    const components = [
      {
        id: 'c',
        name: 'C',
        width: 60,
        height: 7,
        elements: [{ ...label('{n}', 10), id: 'inner', x: 0, y: 0 }],
      },
    ];
    const hidden = {
      kind: 'instance',
      component: 'c',
      visibleWhen: { field: 'n', test: '=', value: 'o1' },
    } as const;
    expect(
      check(
        design([hidden], {
          components,
          fields: [{ id: 'n', name: 'n', type: 'choice', sample: 'o0', options }],
        }),
      ),
    ).toMatchObject([{ element: 'a', text: '券' }]);
  });

  it('finds a seven-segment with too few digits for its range', () => {
    const display = { kind: 'sevenSegment', field: 'n', digits: 2, width: 24, height: 16 } as const;
    expect(check(design([display], { fields: [number(5, { max: 100 })] }))).toMatchObject([
      { message: expect.stringContaining('dashes') },
    ]);
  });
});

describe('the flow', () => {
  const on = { kind: 'input', input: 'ok' };
  const flowing = (...rules: [screen: string | undefined, to: string][]) =>
    design([], {
      inputs: [{ id: 'ok', name: 'OK', kind: 'button' }],
      screens: [...'abcd'].map((id) => ({ id, name: id })),
      rules: rules.map(([screen, to], at) => ({
        id: `r${at}`,
        screen,
        when: on,
        actions: [to === 'back' ? { kind: 'back' } : { kind: 'goTo', screen: to }],
      })),
    });

  it('lists unreachable screens and dead ends', () => {
    expect(flowOf(flowing(['a', 'b'], ['c', 'd'], ['d', 'back']).project)).toMatchObject({
      unreachable: ['c', 'd'],
      deadEnds: ['b'],
    });
  });

  it("counts a rule for any screen only where the screen's own does not take its place", () => {
    expect(flowOf(flowing(['a', 'b'], ['b', 'a'], [undefined, 'c']).project)).toMatchObject({
      unreachable: ['c', 'd'],
      deadEnds: ['c'],
    });
  });

  it('has problems where a rule names nothing, or can never fire', () => {
    expect(check(flowing(['a', 'b'], ['a', 'c'], ['b', 'gone']))).toMatchObject([
      { severity: 'warning', rule: 'r1' },
      { severity: 'error', rule: 'r2' },
    ]);
  });
});

describe('wear', () => {
  const MINUTE = 60_000;
  const hours = (idle: object) => {
    const { project } = design([{ kind: 'dots', rows: ['#'] }], { idle });
    const wear = wearOf(project, moduleOf(project), 60 * MINUTE, 'en');
    return [0, 1, wear.width, wear.width + 1].map((at) => Math.round(wear.hours[at]! * 100) / 100);
  };

  it.each([
    ['all day on one dot', {}, [24, 0, 0, 0]],
    ['shared by shifting', { shift: { everyMs: MINUTE } }, [6, 6, 6, 6]],
    ['cut short by blanking', { blank: { afterMs: 15 * MINUTE } }, [6, 0, 0, 0]],
    ['lessened by dimming', { dim: { afterMs: 30 * MINUTE, percent: 50 } }, [18, 0, 0, 0]],
  ])('is %s', (_how, idle, expected) => expect(hours(idle)).toEqual(expected));

  it.each([
    ['gp1287bi', 256, 50],
    ['gp1247ai', 253, 63],
  ])('reaches the last dot of a %s, whose last band is not whole', (module, width, height) => {
    const corner = { kind: 'dots', id: 'dot', x: width - 1, y: height - 1, width: 1, height: 1, rows: ['#'] };
    const project = createProject(module, { screens: [{ id: 's', name: 'S', elements: [corner] }] });
    const { hours: worn } = wearOf(project, moduleOf(project), 60 * MINUTE, 'en');
    expect([worn.length, worn.findIndex(Boolean), worn.at(-1)]).toEqual([
      width * height,
      width * height - 1,
      24,
    ]);
  });
});

it("counts a text field's widest character, in place of quoting them all", () => {
  const problem = { severity: 'warning', message: 'It is cut off.' } as const;
  expect(describeProblem({ ...problem, text: '@'.repeat(60) })).toBe(
    'It is cut off. At its widest it is "@" 60 times.',
  );
  expect(describeProblem({ ...problem, text: '888888888' })).toBe('It is cut off. It reads "888888888".');
});
