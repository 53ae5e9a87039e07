import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { blankScreen, placeScreen } from '@shared/edits/screens';
import { readProject } from '@shared/modules/read-project';
import { codeNamesOf } from '@shared/project/code-names';
import { serializeProject } from '@shared/project/file';
import { createProject } from '@shared/project/project';
import { checkBesideScreens } from '@shared/render/check';

function opened(bytes: Uint8Array) {
  const mends: string[] = [];
  return { project: readProject(bytes, 'merged', (note) => mends.push(note)), mends };
}
const merged = (parts) => opened(serializeProject(createProject('gu140x32f-7000', parts)));

describe('a new id', () => {
  const project = createProject('gu140x32f-7000');

  it("differs from that of a colleague's new screen", () => {
    expect(blankScreen(project).id).not.toBe(blankScreen(project).id);
  });

  it.each([
    ['設定', 'screen_2'],
    ['Screen 1', 'screen_1_screen_2'],
  ])('gives a screen called %s the name %s in code, without its tail', (name, identifier) => {
    const screen = { ...blankScreen(project), name };
    expect(codeNamesOf(placeScreen(project, screen, 0)).of('screen', screen.id)).toBe(identifier);
  });
});

describe('a file with an id twice', () => {
  it('opens with both screens, says so, and saves as a sound file', () => {
    const { project, mends } = opened(readFileSync('test/fixtures/revising/merged.glowdot'));
    expect(project.screens).toHaveLength(6);
    expect(mends).toEqual([
      'Two screens had the id "screen-1". Both are kept, and the later one ("Screen 5") has a new id.',
    ]);
    expect(opened(serializeProject(project))).toEqual({ project, mends: [] });
  });

  it('keeps two fields that texts tell apart by name', () => {
    const fields = ['left', 'right'].map((name) => ({ id: 'field-1', name, type: 'number' }));
    const text = { kind: 'text', id: 'text-1', x: 0, y: 0, width: 9, height: 9 };
    const elements = ['{left}', '{right}'].map((words) => ({ ...text, text: words }));
    const { project, mends } = merged({ fields, screens: [{ id: 's', name: 'S', elements }] });
    expect(new Set(project.fields.map(({ id }) => id)).size).toBe(2);
    expect(project.screens[0].elements.map((each) => each.text)).toEqual(['{left}', '{right}']);
    expect(mends).toHaveLength(2);
  });

  const rules = [{ id: 'rule-1', when: { kind: 'input', input: 'input-1' } }];
  const inputs = (...names) => names.map((name) => ({ id: 'input-1', name, kind: 'button' }));

  it('makes one of two inputs that are alike', () => {
    expect(merged({ inputs: inputs('OK', 'OK'), rules }).project.inputs).toEqual(inputs('OK'));
  });

  it('is refused where a rule could mean either', () => {
    expect(() => merged({ inputs: inputs('OK', 'Back'), rules })).toThrow(
      '(inputs[1].id): this id is used twice, and "Rule 1 on any screen" could mean either input',
    );
  });
});

describe('two people who add the same', () => {
  it('language have it once', () => {
    const { project, mends } = merged({ languages: [{ code: 'de' }, { code: 'fr' }, { code: 'de' }] });
    expect(project.languages.map(({ code }) => code)).toEqual(['de', 'fr']);
    expect(mends).toEqual([expect.stringContaining('"de" was listed twice')]);
  });

  it('name of a field are told that texts show only the first', () => {
    const fields = ['aaaaaa', 'bbbbbb'].map((tail) => ({
      id: `field-1.${tail}`,
      name: 'value',
      type: 'number',
    }));
    expect(checkBesideScreens(merged({ fields }).project)).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('{value} always shows the first') },
    ]);
  });
});
