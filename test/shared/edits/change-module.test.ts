import { expect, it } from 'vitest';
import { onModule, type Anchor } from '@shared/edits/change-module';
import { getModule, moduleOf } from '@shared/modules/registry';
import { createProject, type Project } from '@shared/project/project';
import { Bitmap } from '@shared/raster/bitmap';
import { checkScreen, renderScreen } from '../../support/with-module';

const move = (project: Project, id: string, anchor: Anchor) =>
  onModule(project, moduleOf(project).profile, getModule(id), anchor);
const box = { x: 3, y: 2, width: 30, height: 9 };
const drawn = createProject('gu112x16g-7002', {
  connection: { port: 'COM3', baud: 115200, plain: true },
  components: [
    { id: 'badge', name: 'Badge', width: 30, height: 9, elements: [{ kind: 'ellipse', id: 'ring', ...box }] },
  ],
  screens: [
    { id: 'a', name: 'A', elements: [{ kind: 'text', id: 'text', text: 'Hi', locked: true, ...box }] },
    { id: 'b', name: 'B', elements: [{ kind: 'instance', id: 'one', component: 'badge', ...box, x: 60 }] },
  ],
});

it.each([
  ['centre', 14, 8],
  ['topLeft', 0, 0],
] as const)('puts every screen at the %s, instances included', (anchor, x, y) => {
  const moved = move(drawn, 'gu140x32f-7000', anchor);
  drawn.screens.forEach((screen, index) => {
    expect(renderScreen(moved, moved.screens[index]!)).toEqual(
      new Bitmap(140, 32).blit(renderScreen(drawn, screen), x, y),
    );
  });
  expect(moved.components).toEqual(drawn.components);
  expect(moved.connection).toEqual({ port: 'COM3', plain: true });
});

it('comes back to the same places from an odd size', () => {
  expect(move(move(drawn, 'gu7000-101x24', 'centre'), 'gu112x16g-7002', 'centre').screens).toEqual(
    drawn.screens,
  );
});

it('keeps effects on their bands, at the edge and over the whole glass', () => {
  const project = createProject('gu112x16g-7002', {
    screens: [
      {
        id: 'a',
        name: 'A',
        elements: [
          { kind: 'ticker', id: 'ticker', text: 'News', repeat: 1, x: 12, y: 8, width: 100, height: 8 },
          { kind: 'blink', id: 'blink', x: 0, y: 0, width: 112, height: 16 },
        ],
      },
    ],
  });
  const moved = move(project, 'gu7000-144x40', 'centre');
  expect(moved.screens[0]!.elements).toMatchObject([
    { x: 44, y: 16, width: 100 },
    { x: 0, y: 0, width: 144, height: 40 },
  ]);
  expect(checkScreen(moved, moved.screens[0]!).filter(({ severity }) => severity === 'error')).toEqual([]);
});
