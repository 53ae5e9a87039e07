import { UserError } from '../base/errors';
import { LIMITS } from '../base/limits';
import { screenSchema, type Project, type Screen } from '../project/project';
import { freshId, freshName } from '../project/values';
import { elementIds } from './clipboard';
import { withoutActions } from './everywhere';

export function replaceScreen(project: Project, changed: Screen): Project {
  if (changed.elements.length > LIMITS.elementsPerScreen) {
    throw new UserError(
      `A screen holds at most ${LIMITS.elementsPerScreen} elements.`,
      'Delete some, or use another screen.',
    );
  }
  return {
    ...project,
    screens: project.screens.map((screen) => (screen.id === changed.id ? changed : screen)),
  };
}

export function blankScreen({ screens }: Project): Screen {
  const name = freshName(`Screen ${screens.length + 1}`, screens);
  return screenSchema.parse({ id: freshId('screen', screens), name });
}

export function copyOfScreen(project: Project, screen: Screen): Screen {
  const nextId = elementIds(project);
  return {
    ...screen,
    id: freshId('screen', project.screens),
    name: freshName(screen.name, project.screens),
    codeName: undefined,
    elements: screen.elements.map((element) => ({ ...element, id: nextId(element.kind) })),
  };
}

/** Puts a screen at `index`, whether it is new or moves there from elsewhere. */
export function placeScreen(project: Project, screen: Screen, index: number): Project {
  const screens = project.screens.filter(({ id }) => id !== screen.id);
  if (screens.length >= LIMITS.screens) {
    throw new UserError(`A project holds at most ${LIMITS.screens} screens.`, 'Delete one first.');
  }
  screens.splice(Math.max(0, index), 0, screen);
  return { ...project, screens };
}

/** Sequence steps that show it go too, and so do its rules and the ways to it. The last screen stays. */
export function removeScreen(project: Project, id: string): Project {
  if (project.screens.length < 2) return project;
  const sequences = project.sequences.map((sequence) => ({
    ...sequence,
    steps: sequence.steps.filter(({ show }) => show.kind !== 'screen' || show.screen !== id),
  }));
  const rules = withoutActions(
    project.rules.filter(({ screen }) => screen !== id),
    (action) => action.kind === 'goTo' && action.screen === id,
  );
  const changed = {
    ...project,
    sequences,
    rules,
    screens: project.screens.filter((screen) => screen.id !== id),
  };
  if (project.boot?.kind === 'screen' && project.boot.id === id) delete changed.boot;
  return changed;
}
