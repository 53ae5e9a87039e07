import type { DisplayModule } from '../module-contract/display-module';
import { ownerOf } from '../project/components';
import { elementName } from '../project/element-names';
import { isEffect, type EffectElement, type Element, type PlacedElement } from '../project/elements';
import type { FieldValues } from '../project/fields';
import type { Problem } from '../project/problem';
import type { Project, Screen } from '../project/project';
import { BAND, contains } from '../raster/rect';
import { assetsOf, type ProjectAssets } from './assets';
import { elementFaults, type Fault } from './element-problems';
import { instanceProblems, placingProblems } from './instance-problems';
import { effectOf, visibleElements } from './screen';
import { slotFaults } from './slot-problems';

function problemOf(element: Element, [severity, predicate]: Fault): Problem {
  return { severity, message: `"${elementName(element)}" ${predicate}`, element: element.id };
}

function placementFault(element: EffectElement, module: DisplayModule): Fault | undefined {
  const { name, width, height } = module.profile;
  const effect = effectOf(module, element);
  if (!effect) return ['error', `is an effect that the ${name} lacks. Delete it or choose another module.`];
  if (effect.wholeGlass) return undefined;
  if (!contains({ x: 0, y: 0, width, height }, element)) {
    return ['error', 'reaches off the glass, where the module cannot put it. Move or resize it.'];
  }
  const { grid } = effect;
  if (element.y % grid.height) {
    const what = grid.height === BAND ? 'band grid' : 'grid';
    return ['error', `is off the ${what} that the ${name} needs. Make Y a multiple of ${grid.height}.`];
  }
  if (element.x % grid.width) {
    return ['error', `is off the grid that the ${name} needs. Make X a multiple of ${grid.width}.`];
  }
  return undefined;
}

/** The module judges its own effects; only where it finds no error are the general rules heard. */
function effectProblems(effects: EffectElement[], module: DisplayModule, assets: ProjectAssets): Problem[] {
  const supported = effects.filter((element) => effectOf(module, element));
  const own = supported.length ? module.effects.check(supported, assets) : [];
  const refused = new Set(own.filter(({ severity }) => severity === 'error').map(({ element }) => element));
  const general = effects.flatMap((element) => {
    const faults = [placementFault(element, module), ...elementFaults(element, assets, module.profile)];
    return faults.flatMap((fault) =>
      !fault || (fault[0] === 'error' && refused.has(element.id)) ? [] : problemOf(element, fault),
    );
  });
  return [...own, ...general];
}

/** What is wrong with elements that show together. A problem names the placed element's id. */
export function checkElements(
  project: Project,
  module: DisplayModule,
  elements: readonly PlacedElement[],
  values?: FieldValues,
): Problem[] {
  const assets = assetsOf(project, values);
  const own = elements.flatMap((element) =>
    [
      ...(isEffect(element) ? [] : elementFaults(element, assets, module.profile)),
      ...slotFaults(element, project, assets, module.profile),
    ].map((fault) => problemOf(element, fault)),
  );
  return [...effectProblems(elements.filter(isEffect), module, assets), ...own];
}

/** Everything on a screen that will not come out as drawn. Elements that are not shown do not count. */
export function checkScreen(
  project: Project,
  module: DisplayModule,
  screen: Screen,
  values?: FieldValues,
): Problem[] {
  const elements = visibleElements(project, screen, values);
  return [
    ...placingProblems(project, screen),
    ...instanceProblems(project, screen),
    ...checkElements(project, module, elements, values),
  ].map((problem) => {
    const culprit = elements.find(({ id }) => id === problem.element);
    return { ...problem, ...(culprit && { element: ownerOf(culprit) }), screen: screen.id };
  });
}
