import { produce, setAutoFreeze } from 'immer';
import { create } from 'zustand';
import type { ProjectFile } from '@shared/api/files';
import { withSlotsRecorded } from '@shared/fonts/slot-records';
import type { DisplayModule } from '@shared/module-contract/display-module';
import { FAMILIES, moduleOf } from '@shared/modules/registry';
import { inLanguage } from '@shared/project/languages';
import type { Problem } from '@shared/project/problem';
import {
  createProject,
  type Content,
  type Language,
  type Project,
  type Screen,
} from '@shared/project/project';
import type { Site } from '@shared/project/references';
import { changeFinished } from '../ui/signal';
import { openedAlong, sheetIn, sheetOf, type Opened } from './sheet';

// Freezing walks every glyph of a large font, and nothing changes a project except through `edit`.
setAutoFreeze(false);

export type WorkspaceId = 'screens' | 'fonts' | 'pictures' | 'sequences' | 'texts' | 'flow' | 'device';

/** Where the user is. Undo goes back there, so that what it changes is in view. */
interface Place {
  workspace: WorkspaceId;
  screenId: string;
  sequenceId: string | undefined;
  /** Ids of the instances, from the screen inwards, whose component is being edited in place. */
  opened: readonly string[];
  /** Ids of elements on the current sheet. */
  selection: readonly string[];
  /** Whether Program and Export take the current screen or the current sequence. */
  contentKind: Content['kind'];
}

interface HistoryEntry {
  label: string;
  project: Project;
  place: Place;
}

export interface StudioState extends Place {
  /** False until a project is started or opened; the welcome screen shows instead. */
  started: boolean;
  /** Counts the projects loaded, so that a workspace's own state starts afresh with each. */
  generation: number;
  project: Project;
  /** The project as it was last opened or saved. */
  saved: Project | undefined;
  file: ProjectFile | undefined;
  /** The name of a file whose place is unknown: one that was dropped, or that a browser picked or downloaded. */
  fileName: string | undefined;
  past: readonly HistoryEntry[];
  future: readonly HistoryEntry[];
  gesture: string | undefined;
  /** The language that the editor shows; the source language unless given. */
  language: string | undefined;
  /** What a problem or a use last led to, for its workspace to bring into view. */
  revealed: (Pick<Problem, 'rule' | 'textKey' | 'font'> & { site?: Site }) | undefined;
}

const UNDO_STEPS = 1000;

function fresh(project: Project): Omit<StudioState, 'started' | 'generation'> {
  return {
    project,
    saved: project,
    file: undefined,
    fileName: undefined,
    past: [],
    future: [],
    gesture: undefined,
    language: undefined,
    revealed: undefined,
    workspace: 'screens',
    screenId: project.screens[0]?.id ?? '',
    sequenceId: project.sequences[0]?.id,
    opened: [],
    selection: [],
    contentKind: 'screen',
  };
}

export const useStudio = create<StudioState>(() => ({
  ...fresh(createProject(FAMILIES[0].models[0].id)),
  started: false,
  generation: 0,
}));

export const studio = useStudio.getState;

export function currentScreen(
  { project, screenId }: Pick<StudioState, 'project' | 'screenId'> = studio(),
): Screen {
  const screen = project.screens.find(({ id }) => id === screenId) ?? project.screens[0];
  if (!screen) throw new Error('A project has at least one screen');
  return screen;
}

export function openedComponent(
  state: Pick<StudioState, 'project' | 'screenId' | 'opened'> = studio(),
): Opened | undefined {
  return openedAlong(state.project, currentScreen(state), state.opened).at(-1);
}

/** The current screen or open component, as the project holds it. */
export function storedSheet(state: Pick<StudioState, 'project' | 'screenId' | 'opened'> = studio()): Screen {
  return sheetOf(currentScreen(state), openedComponent(state));
}

/** What the editor's tools work on: that, as it is laid out in the editor's language. */
export function currentSheet(state: StudioState = studio()): Screen {
  return sheetIn(storedSheet(state), editedLanguage(state));
}

export function currentModule({ project }: StudioState = studio()): DisplayModule {
  return moduleOf(project);
}

/** The project as it reads in the editor's language. It is for showing, never for editing. */
export function shownProject(
  { project, language }: Pick<StudioState, 'project' | 'language'> = studio(),
): Project {
  return inLanguage(project, language ?? project.sourceLanguage);
}

/** The editor's language, unless that is the source language. */
export function editedLanguage({ project, language }: StudioState = studio()): Language | undefined {
  return project.languages.find(({ code }) => code === language);
}

/** Its code. */
export function translatedInto(state: StudioState = studio()): string | undefined {
  return editedLanguage(state)?.code;
}

export function showLanguage(language: string): void {
  useStudio.setState({ language });
}

/** What Program and Export take. It is a new object each time, so select it with `useShallow`. */
export function currentContent({ contentKind, sequenceId, screenId }: StudioState = studio()): Content {
  return contentKind === 'sequence' && sequenceId
    ? { kind: 'sequence', id: sequenceId }
    : { kind: 'screen', id: screenId };
}

export function isDirty({ project, saved }: StudioState = studio()): boolean {
  return project !== saved;
}

/** A place without whatever `project` no longer holds. */
function placeIn(
  project: Project,
  { workspace, screenId, sequenceId, opened, selection, contentKind }: Place,
): Place {
  const screen = currentScreen({ project, screenId });
  const chain = openedAlong(project, screen, screen.id === screenId ? opened : []);
  const { elements } = chain.at(-1)?.component ?? screen;
  const present = new Set(selection.length ? elements.map(({ id }) => id) : []);
  return {
    opened: chain.length === opened.length ? opened : opened.slice(0, chain.length),
    workspace,
    contentKind,
    screenId: screen.id,
    sequenceId: (project.sequences.find(({ id }) => id === sequenceId) ?? project.sequences[0])?.id,
    selection: selection.every((id) => present.has(id))
      ? selection
      : selection.filter((id) => present.has(id)),
  };
}

export function loadProject(
  project: Project,
  { file, fileName, unsaved }: { file?: ProjectFile; fileName?: string; unsaved?: boolean } = {},
): void {
  const saved = unsaved ? undefined : project;
  useStudio.setState(({ generation }) => ({
    ...fresh(project),
    file,
    fileName,
    saved,
    started: true,
    generation: generation + 1,
  }));
}

/** After each finished change, so that user characters keep the codes that they have. */
const settled = (project: Project): Project => withSlotsRecorded(project, moduleOf(project).profile);

/**
 * Changes the project, as one undo step named `label`. Edits that follow each other with the same `gesture`
 * key are one step, until `endGesture`.
 */
export function edit(label: string, recipe: (draft: Project) => void, gesture?: string): void {
  const state = studio();
  const changed = produce(state.project, (draft) => void recipe(draft));
  if (changed === state.project) return;
  const project = gesture === undefined ? settled(changed) : changed;
  const continues = gesture !== undefined && gesture === state.gesture;
  const past = continues
    ? state.past
    : [
        ...state.past.slice(1 - UNDO_STEPS),
        { label, project: state.project, place: placeIn(state.project, state) },
      ];
  useStudio.setState({ ...placeIn(project, state), project, past, future: [], gesture });
}

export function endGesture(): void {
  if (studio().gesture !== undefined)
    useStudio.setState({ gesture: undefined, project: settled(studio().project) });
}

changeFinished.listen(endGesture);

/** Takes back the gesture under way, as if it had never begun. */
export function cancelGesture(): void {
  if (studio().gesture === undefined) return;
  undo();
  useStudio.setState({ future: [] });
}

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  const state = studio();
  const entry = state[from].at(-1);
  if (!entry) return;
  // The way back leads to the same workspace, wherever the user has wandered since.
  const place = placeIn(state.project, { ...state, workspace: entry.place.workspace });
  useStudio.setState({
    ...placeIn(entry.project, entry.place),
    project: entry.project,
    gesture: undefined,
    [from]: state[from].slice(0, -1),
    [to]: [...state[to], { label: entry.label, project: state.project, place }],
  });
}

export const undo = (): void => travel('past', 'future');
export const redo = (): void => travel('future', 'past');

/** Moves to another workspace, screen, sequence or selection. It is not an undo step. */
export function goTo(place: Partial<Omit<Place, 'contentKind'>>): void {
  const state = studio();
  const kinds: Partial<Record<WorkspaceId, Content['kind']>> = { screens: 'screen', sequences: 'sequence' };
  const contentKind = kinds[place.workspace ?? state.workspace] ?? state.contentKind;
  const leaves =
    place.screenId !== undefined && (place.screenId !== state.screenId || state.opened.length > 0);
  const afresh = leaves ? { opened: [], selection: [] } : {};
  useStudio.setState(placeIn(state.project, { ...state, contentKind, ...afresh, ...place }));
}

/** Goes to where a problem can be mended, in its language. */
export function goToProblem({
  screen,
  element,
  rule,
  textKey,
  font,
  languages,
}: Omit<Problem, 'severity' | 'message'>): void {
  const { language, project } = studio();
  if (languages?.[0] && !languages.includes(language ?? project.sourceLanguage)) showLanguage(languages[0]);
  useStudio.setState({ revealed: { rule, textKey, font } });
  if (font !== undefined) return goTo({ workspace: 'fonts' });
  const workspace = rule !== undefined ? 'flow' : textKey !== undefined ? 'texts' : 'screens';
  goTo({
    workspace,
    ...(screen !== undefined && { screenId: screen, selection: element === undefined ? [] : [element] }),
  });
}
