import type { Appearance, Subject } from '../behaviour/appearance';
import { coreOf } from '../behaviour/core';
import type { DisplayModule } from '../module-contract/display-module';
import { inLanguage } from '../project/languages';
import type { Project } from '../project/project';
import { Bitmap } from '../raster/bitmap';
import { assetsOf } from './assets';
import { drawEffects, visibleElements } from './screen';
import { nearestLevel, stepView, transitionFrame, type View } from './timeline';

/** A moment of a running design, drawn. `project` is the design in that moment's language, which `view.screen` is of. */
export interface Moment {
  project: Project;
  view: View;
  /** One of the profile's levels. */
  brightness: number;
  /** The tube is to be switched off. */
  off?: boolean;
}

export function drawAppearance(design: Project, module: DisplayModule, appearance: Appearance): Moment {
  const { show, entering, shift } = appearance;
  const project = inLanguage(coreOf(design).project, appearance.language);
  const blank = (): Bitmap => new Bitmap(module.profile.width, module.profile.height);
  const bare = (name: string, drawn: Bitmap): View => ({ name, drawn, shown: drawn });
  const viewOf = (subject: Subject): View =>
    (subject.kind === 'blank' ? undefined : stepView(project, module, { show: subject })) ??
    bare('Blank', blank());
  let view = viewOf(show);
  if (entering) {
    const { transition, from, progress } = entering;
    view = bare(view.name, transitionFrame(transition, viewOf(from).shown, view.drawn, progress));
  }
  if (shift.x || shift.y) {
    const drawn = blank().blit(view.drawn, shift.x, shift.y);
    const elements = view.screen ? visibleElements(project, view.screen, view.values) : [];
    view = {
      ...view,
      drawn,
      shown: drawEffects(drawn.clone(), elements, assetsOf(project, view.values), module),
    };
  }
  return {
    project,
    view,
    brightness: nearestLevel(module.profile, appearance.brightness),
    off: appearance.off,
  };
}
