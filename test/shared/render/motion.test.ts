import { describe, expect, it } from 'vitest';
import { moduleOf } from '@shared/modules/registry';
import { atAge } from '@shared/project/motion';
import { createProject } from '@shared/project/project';
import { checkProject } from '@shared/render/check';
import { renderScreen } from '@shared/render/screen';
import { readGlass } from '../../support/glass-text';
import { playerOf, scrollingLine, TITLE } from '../../support/moving';

const MODULE = 'gu140x32f-7003';

function at(ms: number, ...elements: object[]) {
  const project = playerOf(MODULE, elements, { fonts: [HEBREW] });
  return renderScreen(project, moduleOf(project), project.screens[0]!, atAge(ms));
}

/** Ten letters, each a column of dots that spells its number. */
const HEBREW = {
  ...{ id: 'hebrew', name: 'Hebrew', width: 7, height: 7, baseline: 7 },
  glyphs: [...'אבגדהוזחטי…'].map((letter, index) => ({
    code: letter.charCodeAt(0),
    ...{ advance: 8, left: 0, top: 0 },
    rows: [1, 2, 4, 8].map((bit) => ((index + 1) & bit ? '#' : '.')),
  })),
};

const cut = (more: object) => at(0, scrollingLine({ overflow: 'cut', ...more }));

describe('a text that scrolls', () => {
  it('shows its start first, however it is aligned, and stays in its box', () => {
    const box = { x: 20, width: 60 };
    for (const align of ['left', 'center', 'right'])
      expect(at(0, scrollingLine({ ...box, align }))).toEqual(cut(box));
    expect(at(2500, scrollingLine(box)).inkBounds()).toMatchObject({ x: 20 });
    expect(
      at(2500, scrollingLine(box)).crop({ x: 80, y: 0, width: 60, height: 32 }).inkBounds(),
    ).toBeUndefined();
  });

  it('is aligned as usual while it fits', () => {
    const short = { text: 'Fits', align: 'center' };
    expect(at(5000, scrollingLine(short))).toEqual(cut(short));
  });

  it('starts at the right and moves right if it is read from the right', () => {
    const hebrew = { text: 'אבגדהוזחטי'.repeat(3), font: 'hebrew' };
    const first = cut({ ...hebrew, align: 'right' });
    expect(at(0, scrollingLine(hebrew))).toEqual(first);
    const area = { y: 0, width: 70, height: 16 };
    expect(at(2500, scrollingLine(hebrew)).crop({ ...area, x: 30 })).toEqual(first.crop({ ...area, x: 0 }));
  });

  it('is not called cut off, unless its box is too low', () => {
    const messages = (more: object) => {
      const project = playerOf(MODULE, [scrollingLine(more)]);
      return checkProject(project, moduleOf(project)).map(({ message }) => message);
    };
    expect([...messages({}), ...messages({ overflow: 'ellipsis' })]).toEqual([]);
    for (const more of [{ overflow: 'cut' }, { height: 4 }])
      expect(messages(more)).toEqual([expect.stringContaining('cut off')]);
  });
});

describe('an ellipsis', () => {
  it('follows as many whole characters as fit', () => {
    expect(at(0, scrollingLine({ overflow: 'ellipsis', width: 52 }))).toEqual(
      cut({ text: `${TITLE.slice(0, 7)}…` }),
    );
  });

  it('stands at the left of right-to-left text', () => {
    const style = { font: 'hebrew', width: 50, align: 'right' };
    expect(at(0, scrollingLine({ ...style, text: 'אבגדהוזחטי', overflow: 'ellipsis' }))).toEqual(
      cut({ ...style, text: 'אבגדה…' }),
    );
  });

  it('is three full stops in a font that has none', () => {
    const glyphs = [...'a.'].map((character) => ({
      code: character.charCodeAt(0),
      ...{ advance: 2, left: 0, top: 0 },
      rows: character === 'a' ? ['#', '#'] : ['.', '#'],
    }));
    const fonts = [{ id: 'tiny', name: 'Tiny', width: 1, height: 2, baseline: 2, glyphs }];
    const project = playerOf(
      MODULE,
      [scrollingLine({ text: 'aaaaaa', font: 'tiny', width: 9, overflow: 'ellipsis' })],
      { fonts },
    );
    const dots = renderScreen(project, moduleOf(project), project.screens[0]!);
    expect(dots.crop({ x: 0, y: 0, width: 10, height: 2 }).toRows()).toEqual(['#.#.......', '#.#.#.#.#.']);
  });
});

it("an instance's parts blink together, on the field that it swaps in", () => {
  const word = (id: string, y: number, more = {}) => ({
    id,
    kind: 'text',
    text: id,
    x: 0,
    y,
    width: 30,
    height: 7,
    ...more,
  });
  const flag = (id: string) => ({ id, name: id, type: 'boolean', sample: false });
  const box = { x: 0, y: 0, width: 30, height: 16 };
  const own = { blinking: { when: { field: 'a', is: true }, onMs: 100, offMs: 100 } };
  const project = createProject(MODULE, {
    fields: [flag('a'), flag('b')],
    components: [
      { id: 'pair', name: 'Pair', width: 30, height: 16, elements: [word('one', 0), word('two', 8, own)] },
    ],
    screens: [
      {
        id: 's',
        name: 's',
        elements: [
          { id: 'i', kind: 'instance', component: 'pair', ...box, blinking: {}, bindings: { a: 'b' } },
        ],
      },
    ],
  } as Parameters<typeof createProject>[1]);
  const words = (ms: number, values = {}) =>
    readGlass(renderScreen(project, moduleOf(project), project.screens[0]!, atAge(ms, values)).toRows()).map(
      ({ text }) => text,
    );
  expect([words(150), words(150, { a: true }), words(150, { b: true }), words(600)]).toEqual([
    ['one', 'two'],
    ['one', 'two'],
    ['one'],
    [],
  ]);
});
