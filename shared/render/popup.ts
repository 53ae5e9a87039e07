import { goalsOf, originOf } from '../behaviour/flow';
import { popupKey, withPopupLayers } from '../behaviour/popup-layers';
import type { DisplayModule } from '../module-contract/display-module';
import { homeOf, isPopup } from '../project/popups';
import type { Project, Screen } from '../project/project';
import { withId } from '../project/references';
import type { Bitmap } from '../raster/bitmap';
import { renderScreen } from './screen';

/** The first screen whose rules bring a pop-up up, or else the one that the design starts on. */
export function screenBeneath(project: Project, popup: Screen): Screen | undefined {
  const origins = project.rules.flatMap((rule) =>
    goalsOf(project, rule).includes(popup.id) ? (originOf(project, rule) ?? []) : [],
  );
  return (
    withId(
      project.screens,
      origins.find((id) => !isPopup(project, id)),
    ) ?? homeOf(project)
  );
}

/** A screen as a user sees it, which for a pop-up is over another. */
export function renderAsSeen(project: Project, module: DisplayModule, screen: Screen): Bitmap {
  if (!isPopup(project, screen.id)) return renderScreen(project, module, screen);
  const lowered = withPopupLayers(project);
  const beneath = withId(lowered.screens, screenBeneath(project, screen)?.id) ?? screen;
  return renderScreen(lowered, module, beneath, { [popupKey(screen)]: true });
}
