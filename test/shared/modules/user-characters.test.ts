import { describe, expect, it } from 'vitest';
import { compileJob } from '@shared/compile/compile';
import { firmwareLine, pitchesFor } from '@shared/compile/firmware-line';
import { prove } from '@shared/compile/prove';
import { moduleOf } from '@shared/modules/registry';
import { createProject } from '@shared/project/project';
import { Bitmap } from '@shared/raster/bitmap';
import { checkProject } from '@shared/render/check';
import { playScreen } from '../../support/playing';
import { markedFont, markOf } from '../../support/user-characters';

type Sides = readonly [number, number];

function design(module: string, sides: Sides, element: object, asked = '♥A') {
  const { width, height } = moduleOf({ module }).profile;
  const elements = [{ id: 'e', x: 0, y: 0, width, height, text: '♥A', ...element }] as [object] as never;
  const fonts = [markedFont(`${asked}♥AB`, sides, { downloadExtra: asked })];
  return createProject(module, { fonts, screens: [{ id: 's', name: 's', elements }] });
}

const holds = (glass: Bitmap, character: string, [width, height]: Sides, x: number) =>
  glass.crop({ x, y: 0, width, height }).equals(markOf(character, width, height));

describe.each([
  ['gp1212a02a', 'moduleText', '6x8', [6, 8], 6],
  ['gp1212a02a', 'textBox', '12x24', [12, 24], 12],
  ['gp1212a02a', 'moduleText', '8x16', [16, 16], 16],
  ['gu112x16g-7002', 'moduleText', '5x7', [5, 7], 6],
  ['gu112x16g-7002', 'window', '5x7-wide', [7, 8], 7],
  ['nagp1250', 'window', '5x7', [5, 8], 6],
  ['gu112x16g-7806ac', 'characterScreen', '5x7', [5, 7], 7],
] as const)("the %s's %s in %s", (module, kind, romFont, sides, pitch) => {
  it('prints a kept character that its own font lacks, and with the choice, in place of its own', () => {
    const [usual, preferring] = [false, true].map((userCharacters) => {
      const project = design(module, sides, { kind, romFont, userCharacters });
      expect(checkProject(project, moduleOf(project))).toEqual([]);
      return playScreen(project).glass().dots;
    });
    expect([holds(usual!, '♥', sides, 0), holds(usual!, 'A', sides, pitch)]).toEqual([true, false]);
    expect([holds(preferring!, '♥', sides, 0), holds(preferring!, 'A', sides, pitch)]).toEqual([true, true]);
  });

  it('defines it even in an update from a picture', () => {
    const project = design(module, sides, { kind, romFont });
    const { width, height } = moduleOf(project).profile;
    const job = { content: { kind: 'screen', id: 's' }, from: new Bitmap(width, height).toRows() } as const;
    expect(() => prove(compileJob(project, moduleOf(project), job))).not.toThrow();
  });
});

it('mixes kept characters with the built-in ones whose codes they hide', () => {
  // B5h is ╡ in code page 437. On the NAGP1250, the 65th slot has the code of a space.
  const many = Array.from({ length: 66 }, (_, at) => String.fromCodePoint(0xe000 + at)).join('');
  for (const project of [
    design('gu112x16g-7002', [5, 7], { kind: 'moduleText', text: '♥╡♥' }),
    design('nagp1250', [5, 8], { kind: 'moduleText', text: '\ue040 !\ue041\ue000└\ue010A' }, many),
  ])
    expect(() => playScreen(project)).not.toThrow();
});

it('stores them for a power-up screen that prints them', () => {
  const project = design('gp1212a02a', [6, 8], { kind: 'textBox' });
  const emulator = playScreen(project, { boot: true }).powerCycle();
  expect(holds(emulator.runTo(1000).glass().dots, '♥', [6, 8], 0)).toBe(true);
});

it("never lends a kept character's slot to a text-mode screen's font", () => {
  const project = design('gu112x16g-7806ac', [5, 7], {
    kind: 'characterScreen',
    font: 'bundled:5x7',
    text: 'abcdefgh',
  });
  const held = playScreen(project).memory().userCharacters;
  expect(held.slice(0, 2).map(({ dots }) => dots)).toEqual([markOf('♥', 5, 7), markOf('A', 5, 7)]);
  expect(checkProject(project, moduleOf(project))).toMatchObject([
    { message: expect.stringContaining('"gh"') },
  ]);
});

it('previews a line in fixed cells, where 7x8 glyphs touch or lose their last column', () => {
  const project = design('gu112x16g-7002', [7, 8], { kind: 'text', font: 'own' });
  const [module, font] = [
    moduleOf(project),
    { ...project.fonts[0]!, kerning: [[0x2665, 0x41, -3]] as never },
  ];
  const topRows = pitchesFor(font, module.profile).map(({ id }) =>
    firmwareLine(project, module, font, '♥A', id).toRows()[0]!.slice(0, 16),
  );
  expect(topRows).toEqual(['##############..', '############....']);
});
