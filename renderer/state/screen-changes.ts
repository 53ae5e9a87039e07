import { shallow } from 'zustand/shallow';
import { replaceElements } from '@shared/edits/geometry';
import { withNavigation } from '@shared/edits/settings-rows';
import type { Element } from '@shared/project/elements';
import type { Project, Screen } from '@shared/project/project';
import { replaceSheet, sheetFrom } from './sheet';
import {
  currentSheet,
  edit,
  editedLanguage,
  goTo,
  openedComponent,
  storedSheet,
  studio,
  type StudioState,
} from './store';

/** Takes over the result of one of the pure edits, as an undo step. */
export function changeProject(label: string, changed: Project, gesture?: string): void {
  edit(
    label,
    (draft) => {
      Object.assign(draft, changed);
      for (const key of Object.keys(draft)) if (!(key in changed)) Reflect.deleteProperty(draft, key);
    },
    gesture,
  );
}

/** The project with a screen, or with the current sheet, in the place of its old self. */
export function withSheet(project: Project, changed: Screen): Project {
  const state = { ...studio(), project };
  const stored = project.screens.find(({ id }) => id === changed.id) ?? storedSheet(state);
  const replaced = replaceSheet(
    project,
    sheetFrom(changed, stored, editedLanguage(state)),
    openedComponent(state),
  );
  return changed.elements.some(({ kind }) => kind === 'settings') ? withNavigation(replaced) : replaced;
}

/** It is no undo step if the screen or sheet holds what it held before. */
export function changeScreen(label: string, changed: Screen, gesture?: string): void {
  const { project } = studio();
  const sheet = currentSheet();
  const before = project.screens.find(({ id }) => id === changed.id && id !== sheet.id) ?? sheet;
  const keys = Object.keys(changed) as (keyof Screen)[];
  if (keys.every((key) => shallow(before[key], changed[key]))) return;
  changeProject(label, withSheet(project, changed), gesture);
}

/** Replaces elements of the current sheet by id. */
export function changeElements(label: string, changed: readonly Element[], gesture?: string): void {
  changeScreen(label, replaceElements(currentSheet(), changed), gesture);
}

export function findElement(id: string | undefined, state: StudioState = studio()): Element | undefined {
  return id === undefined ? undefined : currentSheet(state).elements.find((element) => element.id === id);
}

/** Puts an element on top and selects it, or replaces it if it is there already. */
export function putElement(label: string, element: Element, gesture?: string): void {
  if (findElement(element.id)) return changeElements(label, [element], gesture);
  const screen = currentSheet();
  changeScreen(label, { ...screen, elements: [...screen.elements, element] }, gesture);
  select([element.id]);
}

export function select(selection: readonly string[]): void {
  goTo({ selection });
}

export function selectedIds({ selection }: StudioState = studio()): Set<string> {
  return new Set(selection);
}

/** Bottom layer first. */
export function selectedElements(state: StudioState = studio()): Element[] {
  const ids = selectedIds(state);
  return currentSheet(state).elements.filter(({ id }) => ids.has(id));
}

export function onlySelected(state: StudioState = studio()): Element | undefined {
  return state.selection.length === 1 ? findElement(state.selection[0], state) : undefined;
}

/** The studio before the gesture began, so that a change which loses detail is never applied to its own result. */
export function beforeGesture(gesture: string): StudioState {
  const state = studio();
  const entry = state.gesture === gesture ? state.past.at(-1) : undefined;
  return entry ? { ...state, project: entry.project } : state;
}
