import type { DisplayModule } from '../module-contract/display-module';
import { popupSchema, type Popup } from '../project/behaviour';
import type { Condition } from '../project/conditions';
import type { Project, Screen } from '../project/project';
import { freshName } from '../project/values';
import { createElement } from './create';
import { blankScreen } from './screens';

const FRAME = { width: 84, height: 15, margin: 3 };

export const usualPopup = (): Popup => popupSchema.parse({ forMs: 2000 });

/** With its first condition it becomes a warning: it comes by itself, and stays unless it was given a time of its own. */
export function withCondition(popup: Popup, condition: Condition | undefined): Popup {
  if (!condition) return { ...popup, while: undefined, byItself: undefined };
  if (popup.while) return { ...popup, while: condition };
  const forMs = popup.forMs === usualPopup().forMs ? undefined : popup.forMs;
  return { ...popup, while: condition, byItself: true, forMs };
}

/** A frame in the middle of the glass, with a line of text in it. */
export function newPopup(project: Project, module: DisplayModule): Screen {
  const { profile } = module;
  const [width, height] = [Math.min(FRAME.width, profile.width), Math.min(FRAME.height, profile.height)];
  const box = { x: (profile.width - width) >> 1, y: (profile.height - height) >> 1, width, height };
  const name = freshName('Pop-up', project.screens);
  const frame = createElement(project, module, 'rectangle', { ...box, radius: 2 });
  const text = createElement(project, module, 'text', {
    x: box.x + FRAME.margin,
    y: box.y + 1,
    width: width - 2 * FRAME.margin,
    height: height - 2,
    text: name,
    align: 'center',
    verticalAlign: 'middle',
  });
  return { ...blankScreen(project), name, popup: usualPopup(), elements: [frame, text] };
}
