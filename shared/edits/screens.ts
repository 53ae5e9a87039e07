import { UserError } from '../base/errors';
import { LIMITS } from '../base/limits';
import { screenSchema, type Project, type Screen } from '../project/project';
import { freshId, freshIds, freshName } from '../project/values';
import { elementIds } from './clipboard';
import { brought, excerptOf } from './excerpts';
import { checkRuleCount } from './rules';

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

/** Puts a screen at `index`, whether it is new or moves there from elsewhere. */
export function placeScreen(project: Project, screen: Screen, index: number): Project {
  const screens = project.screens.filter(({ id }) => id !== screen.id);
  if (screens.length >= LIMITS.screens) {
    throw new UserError(`A project holds at most ${LIMITS.screens} screens.`, 'Delete one first.');
  }
  screens.splice(Math.max(0, index), 0, screen);
  return { ...project, screens };
}

/** The screen with its own rules, and all that they need. */
export function copyScreen(project: Project, screen: Screen): Project {
  return excerptOf(
    project,
    screen,
    project.rules.filter((rule) => rule.screen === screen.id),
  );
}

/** Puts a copied screen at `index`. `isOwn` says that it was copied from this project. */
export function pasteScreen(project: Project, excerpt: Project, index: number, isOwn: boolean): Project {
  const id = freshId('screen', project.screens);
  const { project: supplied, screen, rules } = brought(project, excerpt, { isOwn, screenId: id });
  if (!screen) return project;
  checkRuleCount(project.rules.length + rules.length);
  const [elementId, ruleId] = [elementIds(supplied), freshIds(project.rules)];
  const copy = {
    ...screen,
    id,
    name: freshName(screen.name, project.screens),
    codeName: undefined,
    elements: screen.elements.map((element) => ({ ...element, id: elementId(element.kind) })),
  };
  const copies = rules.map((rule) => ({ ...rule, id: ruleId('rule') }));
  return placeScreen({ ...supplied, rules: [...project.rules, ...copies] }, copy, index);
}
