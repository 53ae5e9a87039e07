import { describe, expect, it } from 'vitest';
import { Simulation } from '@shared/compile/simulation';
import { settingsOf } from '@shared/devices/settings';
import { moduleOf } from '@shared/modules/registry';
import { createProject } from '@shared/project/project';
import { checkProject } from '@shared/render/check';
import { firmwareTextWarnings } from '@shared/render/firmware-text';
import { hoursShown } from '@shared/render/wear';
import { renderScreen } from '../../support/with-module';

const text = (words, more = {}) => ({
  kind: 'text',
  id: 't',
  text: words,
  x: 0,
  y: 0,
  width: 96,
  height: 8,
  ...more,
});
const screen = (id, ...elements) => ({ id, name: id, elements });
const title = (more = {}) => ({ id: 'f', name: 'title', type: 'text', sample: 'Abba', ...more });
const design = (parts, module = 'gu140x32f-7003') => createProject(module, parts);
const problemsOf = (project) => checkProject(project, moduleOf(project));

describe('Try it', () => {
  const warnings = (project, value) =>
    firmwareTextWarnings(project, { f: value }, { screen: 's', language: 'en' });

  it('draws a box for a character that the field does not list, and says why', () => {
    const project = design({ fields: [title()], screens: [screen('s', text('{title}'))] });
    const simulation = new Simulation(project, settingsOf(moduleOf(project), project.connection));
    simulation.run.set('f', 'Björk');
    simulation.advance(0);
    // The 5x7 font has no snowman.
    expect(simulation.advance(1000).dots).toEqual(renderScreen(project, project.screens[0], { f: 'Bj☃rk' }));
    expect(warnings(project, 'Björk')).toEqual([expect.stringMatching(/"ö" \(U\+00F6\).*"title"/)]);
  });

  it.each(['Björk', 'Bjo\u0308rk'])('has nothing against %s once Latin-1 is listed', (value) => {
    const project = design({
      fields: [title({ characters: 'Latin-1' })],
      screens: [screen('s', text('{title}'))],
    });
    expect(warnings(project, value)).toEqual([]);
  });
});

describe('Problems', () => {
  it("lists a component's fault once, and an instance's own apart", () => {
    const place = (component, more = {}) => ({
      kind: 'instance',
      id: 'i',
      component,
      x: 0,
      y: 0,
      width: 9,
      height: 8,
      ...more,
    });
    const project = design({
      components: [
        { id: 'bar', name: 'Bar', width: 9, height: 8, elements: [text('Clock', { width: 9 })] },
        { id: 'outer', name: 'Outer', width: 9, height: 8, elements: [place('bar')] },
      ],
      screens: [
        screen('a', place('bar')),
        screen('b', place('bar', { y: 9 })),
        screen('c', place('outer')),
        screen('d', place('bar', { overrides: { t: { texts: ['Timer'] } } })),
      ],
    });
    expect(problemsOf(project).map(({ screen, screens, text }) => [screen, screens, text])).toEqual([
      ['a', ['a', 'b', 'c'], 'Clock'],
      ['d', undefined, 'Timer'],
    ]);
  });

  it.each([
    ['gu140x32f-7003', { kind: 'ticker', width: 140, repeat: 1 }],
    ['gu140x32f-7003', { kind: 'moduleText' }],
    ['gp1212a02a', { kind: 'ticker' }],
    ['gp1212a02a', { kind: 'textBox' }],
    ['gu140x32f-7806a', { kind: 'characterScreen', width: 140, height: 32 }],
  ])('on the %s asks to shorten a fixed text, but not one from firmware', (module, effect) => {
    const said = (words) =>
      problemsOf(
        design({ fields: [title({ maxLength: 255 })], screens: [screen('s', text(words, effect))] }, module),
      )
        .map(({ message }) => message)
        .join(' ');
    expect(said('W'.repeat(510))).toMatch(/shorten/i);
    expect(said('{title}{title}')).not.toMatch(/shorten/i);
    expect(said('{title}{title}')).toMatch(/ower the greatest length of the field "title"/);
  });

  it('counts the listed characters that a font lacks in one line', () => {
    const project = design({
      fields: [title({ characters: 'ASCII, common kanji' })],
      screens: [screen('s', text('{title}'))],
    });
    expect(problemsOf(project).map(({ message }) => message)).toEqual([
      expect.stringMatching(/no glyph for .* and 2,?1\d\d more/),
    ]);
  });
});

it('Wear gives the day to the screen that the panel rests on', () => {
  const screens = [screen('blank'), screen('splash', text('Hi')), screen('home', text('Home'))];
  const rules = [
    {
      id: 'r',
      screen: 'splash',
      when: { kind: 'timeout', afterMs: 900 },
      actions: [{ kind: 'goTo', screen: 'home' }],
    },
  ];
  const hours = (parts) => hoursShown(design(parts)).map((each) => each.toFixed(1));
  expect(hours({ screens })).toEqual(['0.1', '23.8', '0.1']);
  expect(hours({ screens, rules })).toEqual(['0.1', '0.1', '23.8']);
});
