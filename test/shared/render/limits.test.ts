import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readProject } from '@shared/modules/read-project';
import { moduleOf } from '@shared/modules/registry';
import { placedElements } from '@shared/project/components';
import { checkProject } from '@shared/render/check';
import { checkScreen } from '@shared/render/problems';
import { exportedText } from '../../support/exported';

const open = (name: string) => readProject(readFileSync(`test/fixtures/revising/${name}.glowdot`), name);
const errorsIn = (problems) =>
  problems.filter(({ severity }) => severity === 'error').map(({ message }) => message);
const errors = (project) => errorsIn(checkProject(project, moduleOf(project)));

it.each([
  ['deep17', 'nests components 17 deep, and 16 is the limit'],
  ['many', 'holds more than 5,000 elements, the limit'],
  ['wide', 'more than 100,000 elements on the screens, the limit for a project'],
])('%s is told its limit once, also where one screen is exported', (name, words) => {
  const project = open(name);
  expect(errors(project)).toEqual([expect.stringContaining(words)]);
  expect(errorsIn(checkScreen(project, moduleOf(project), project.screens[0]))).toEqual(errors(project));
});

it('16 deep is drawn', () => {
  const project = open('deep17');
  project.screens[0].elements[0].component = 'c1';
  expect(errors(project)).toEqual([]);
  expect(placedElements(project, project.screens[0])).toHaveLength(1);
});

it('a million that are spread over many screens are refused together, and work one at a time', () => {
  const wide = open('wide');
  const screens = wide.screens[0].elements.map((element) => ({
    ...wide.screens[0],
    id: element.id,
    elements: [element],
  }));
  const project = { ...wide, screens };
  expect(errors(project)).toHaveLength(1);
  expect(() => exportedText(project, 'c')).toThrow(/100,000 elements/);
  expect(placedElements(project, screens[0])).toHaveLength(45 * 45);
  expect(errorsIn(checkScreen(project, moduleOf(project), screens[0]))).toEqual([]);
});
