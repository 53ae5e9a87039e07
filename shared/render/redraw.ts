import type { DisplayModule } from '../module-contract/display-module';
import type { PlacedElement } from '../project/elements';
import type { Project, Screen } from '../project/project';
import { Bitmap } from '../raster/bitmap';
import { boundsOf } from '../raster/rect';
import { assetsOf } from './assets';
import { drawEffects, drawElements, visibleElements } from './screen';

/** A `renderScreen` for a screen that is being edited: it draws again only where elements differ from last time. */
export function createRedrawer(): (project: Project, module: DisplayModule, screen: Screen) => Bitmap {
  let last: { inputs: unknown[]; elements: PlacedElement[]; drawn: Bitmap } | undefined;
  return (project, module, screen) => {
    const assets = assetsOf(project);
    const elements = visibleElements(project, screen);
    const inputs = [module, assets];
    if (!last?.inputs.every((input, index) => input === inputs[index])) {
      last = { inputs, elements: [], drawn: new Bitmap(module.profile.width, module.profile.height) };
    }
    const { elements: before, drawn } = last;
    const changed = boundsOf([
      ...before.filter((element, index) => element !== elements[index]),
      ...elements.filter((element, index) => element !== before[index]),
    ]);
    if (changed) drawElements(drawn.fill(changed, 0), elements, assets, changed);
    last.elements = elements;
    return drawEffects(drawn.clone(), elements, assets, module);
  };
}
