import { shapedCodes } from '../fonts/shaping';
import { planUserCharacters, type UserCharacterPlan } from '../fonts/user-characters';
import type { Profile } from '../module-contract/profile';
import type { Element } from '../project/elements';
import type { Project } from '../project/project';
import type { ProjectAssets } from './assets';
import { fontText, listCharacters, type Fault } from './element-problems';

const plans = new WeakMap<Project, UserCharacterPlan>();

/** The element shows characters of a downloaded font for which the module has no slot left. */
export function slotFaults(
  element: Element,
  project: Project,
  assets: ProjectAssets,
  profile: Profile,
): Fault[] {
  const shown = fontText(element, assets);
  if (!shown || !project.fonts.some(({ id, download }) => download && id === shown.font)) return [];
  const plan = plans.get(project) ?? planUserCharacters(project, profile);
  plans.set(project, plan);
  const typeface = assets.typeface(shown.font);
  const drawn = typeface ? shapedCodes(shown.text, typeface) : [];
  const left = plan.overflow
    .filter(({ font, codePoint }) => font === shown.font && drawn.includes(codePoint))
    .map(({ codePoint }) => String.fromCodePoint(codePoint));
  if (!left.length) return [];
  const cause = `needs more download characters than the ${profile.name} has slots for: ${listCharacters(left)}.`;
  return [
    ['warning', `${cause} They are sent as plain dots; use fewer characters if firmware must print them.`],
  ];
}
