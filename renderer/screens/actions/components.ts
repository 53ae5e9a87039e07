import { Component, Unlink } from 'lucide-react';
import { elementIds } from '@shared/edits/clipboard';
import { detach, instanceOf, makeComponent } from '@shared/edits/components';
import type { Instance } from '@shared/project/elements';
import type { Component as Design } from '@shared/project/project';
import { insertElement } from '../../placing/insert';
import type { Action } from '../../state/actions';
import { changeProject, changeScreen, select, selectedIds, withSheet } from '../../state/screen-changes';
import { goTo, storedSheet, studio } from '../../state/store';

export function openComponent({ id }: Instance): void {
  goTo({ opened: [...studio().opened, id], selection: [] });
}

export function closeComponent(): void {
  const { opened } = studio();
  if (opened.length) goTo({ opened: opened.slice(0, -1), selection: opened.slice(-1) });
}

export function placeComponent(component: Design): void {
  insertElement(instanceOf(studio().project, component));
}

function make(): void {
  const { project } = studio();
  const made = makeComponent(project, storedSheet(), selectedIds());
  if (!made) return;
  changeProject(
    'Make component',
    withSheet({ ...project, components: [...project.components, made.component] }, made.screen),
  );
  select([made.instance.id]);
}

const selectedInstances = (): Instance[] =>
  storedSheet().elements.filter(
    (element): element is Instance => element.kind === 'instance' && studio().selection.includes(element.id),
  );

function detachSelected(): void {
  const { project } = studio();
  const nextId = elementIds(project);
  let sheet = storedSheet();
  const ids = selectedInstances().flatMap((instance) => {
    const result = detach(project, sheet, instance, nextId);
    sheet = result.screen;
    return result.ids;
  });
  changeScreen('Detach', sheet);
  select(ids);
}

export const COMPONENT_ACTIONS: readonly Action[] = [
  {
    id: 'screens.makeComponent',
    label: 'Make component',
    menu: 'Arrange',
    section: 'group',
    icon: Component,
    shortcuts: ['Shift+C'],
    enabled: () => studio().selection.length > 0,
    run: make,
  },
  {
    id: 'screens.detach',
    label: 'Detach from component',
    menu: 'Arrange',
    section: 'group',
    icon: Unlink,
    enabled: () => selectedInstances().length > 0,
    run: detachSelected,
  },
];
