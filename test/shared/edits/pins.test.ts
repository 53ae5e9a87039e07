import { describe, expect, it } from 'vitest';
import { onModule, withTickersStretching } from '@shared/edits/change-module';
import { detach, makeComponent, replaceComponent } from '@shared/edits/components';
import { moved } from '@shared/edits/geometry';
import { getModule, moduleOf } from '@shared/modules/registry';
import { placedElements } from '@shared/project/components';
import { inLanguage } from '@shared/project/languages';
import { createProject } from '@shared/project/project';
import { checkProject } from '@shared/render/check';
import { renderScreen } from '../../support/with-module';

const box = (id, x, width, more = {}) => ({ kind: 'rectangle', id, x, y: 0, width, height: 8, ...more });
const boxes = (project) =>
  placedElements(project, project.screens[0]).map(({ x, y, width, height }) => [x, y, width, height]);
const BAR = [
  box('plain', 0, 10),
  box('rule', 10, 80, { pin: { x: 'stretch', y: 'end' } }),
  box('title', 40, 20, { pin: { x: 'middle', y: 'stretch' } }),
  box('clock', 90, 10, { pin: { x: 'end', y: 'middle' } }),
];
const instance = (more) => ({ ...box('i', 0, 100), kind: 'instance', component: 'bar', ...more });
const design = (elements, parts = {}) =>
  createProject('gu140x32f-7003', {
    components: [
      { id: 'bar', name: 'Bar', width: 100, height: 8, elements: BAR },
      { id: 'outer', name: 'Outer', width: 100, height: 8, elements: [instance({ pin: { x: 'stretch' } })] },
    ],
    screens: [{ id: 's', name: 'S', elements }],
    ...parts,
  });
const move = (project, id, anchor) => onModule(project, moduleOf(project).profile, getModule(id), anchor);

describe('in a component', () => {
  const resized = design([instance({ x: 5, y: 2, width: 131, height: 14 })]);

  it('elements follow the size of the instance', () => {
    expect(boxes(resized)).toEqual([
      [5, 2, 10, 8],
      [15, 8, 111, 8],
      [60, 2, 20, 14],
      [126, 5, 10, 8],
    ]);
  });

  it('a stretched instance passes its size on', () => {
    expect(
      boxes(design([instance({ component: 'outer', width: 60 })])).map(([x, , width]) => [x, width]),
    ).toEqual([
      [0, 10],
      [10, 40],
      [20, 20],
      [50, 10],
    ]);
  });

  it('an edit that widens the component moves nothing else in a resized instance', () => {
    const [bar] = resized.components;
    const edited = {
      ...bar,
      elements: bar.elements.map((each, at) => (at ? each : moved(each, { x: -3, y: 0 }))),
    };
    expect(boxes(replaceComponent(resized, edited))).toEqual([[2, 2, 10, 8], ...boxes(resized).slice(1)]);
  });

  it('detaching keeps the dots, in every language', () => {
    const layouts = { de: { y: 12, width: 90 } };
    const project = design([instance({ width: 131, layouts })], { languages: [{ code: 'de' }] });
    const [screen] = project.screens;
    const detached = { ...project, screens: [detach(project, screen, screen.elements[0]).screen] };
    for (const code of ['en', 'de']) {
      const [before, after] = [project, detached].map((each) => inLanguage(each, code));
      expect(renderScreen(after, after.screens[0])).toEqual(renderScreen(before, before.screens[0]));
    }
    expect(boxes(inLanguage(detached, 'de'))[3]).toEqual([80, 12, 10, 8]);
  });

  it('elements that were pinned to the glass make an instance that stretches with it', () => {
    const project = design(BAR);
    const made = makeComponent(project, project.screens[0], new Set(['plain', 'clock']));
    expect(made.instance.pin).toEqual({ x: 'stretch', y: 'stretch' });
  });
});

describe('on another module', () => {
  it.each([
    ['topLeft', [0, 0, 10, 8]],
    ['centre', [58, 16, 10, 8]],
  ])('pins outrank the choice %s', (anchor, plain) => {
    const there = move(design(BAR), 'gu256x64d-7000', anchor);
    expect(boxes(there)).toEqual([plain, [10, 32, 196, 8], [98, 0, 20, 40], [206, 16, 10, 8]]);
    expect(move(there, 'gu140x32f-7003', anchor).screens).toEqual(design(BAR).screens);
  });

  it('a status bar that stretches keeps its clock at the edge', () => {
    const project = design([instance({ width: 140, pin: { x: 'stretch', y: 'start' } })]);
    expect(boxes(move(project, 'gu256x64d-7000', 'centre'))[3]).toEqual([246, 0, 10, 8]);
  });

  it("a language's own box goes along", () => {
    const elements = [box('a', 100, 40, { pin: { x: 'end' }, layouts: { de: { x: 80, width: 60 } } })];
    const there = move(design(elements, { languages: [{ code: 'de' }] }), 'gu256x64d-7000', 'topLeft');
    expect(boxes(inLanguage(there, 'de'))).toEqual([[196, 0, 60, 8]]);
  });

  it('a ticker keeps its width unless it is pinned to stretch, and works either way', () => {
    const project = design([{ ...box('t', 0, 140), kind: 'ticker', text: 'News', repeat: 1 }]);
    const to = getModule('gu256x64d-7000');
    const pinned = withTickersStretching(project, moduleOf(project).profile, to.profile);
    const results = [project, pinned].map((each) => move(each, to.profile.id, 'centre'));
    expect(results.map(boxes)).toEqual([[[116, 16, 140, 8]], [[0, 16, 256, 8]]]);
    expect(results.flatMap((each) => checkProject(each, to))).toEqual([]);
  });
});
