import type { DisplayModule } from '../module-contract/display-module';
import type { FieldValues } from '../project/assets';
import { elementName } from '../project/element-names';
import { isEffect, type EffectElement, type Element } from '../project/elements';
import type { Problem } from '../project/problem';
import type { Project, Screen } from '../project/project';
import { BAND, contains } from '../raster/rect';
import { assetsOf, type ProjectAssets } from './assets';
import { elementFaults, type Fault } from './element-problems';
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

/** Everything on a screen that will not come out as drawn. Elements that are not shown do not count. */
export function checkScreen(
  project: Project,
  module: DisplayModule,
  screen: Screen,
  values?: FieldValues,
): Problem[] {
  const assets = assetsOf(project, values);
  const elements = visibleElements(project, screen, values);
  const own = elements.flatMap((element) =>
    [
      ...(isEffect(element) ? [] : elementFaults(element, assets, module.profile)),
      ...slotFaults(element, project, assets, module.profile),
    ].map((fault) => problemOf(element, fault)),
  );
  const problems = [...effectProblems(elements.filter(isEffect), module, assets), ...own];
  return problems.map((problem) => ({ ...problem, screen: screen.id }));
}
