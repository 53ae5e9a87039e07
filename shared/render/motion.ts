import { blinksOf, conditionsOf, ownerOf, placedElements } from '../project/components';
import { elementName } from '../project/element-names';
import type { PlacedElement } from '../project/elements';
import type { FieldValues } from '../project/fields';
import {
  AT_REST,
  blinkMover,
  frameAt,
  moversOf,
  moversOn,
  scrollAt,
  type Mover,
  type Position,
} from '../project/motion';
import type { Problem } from '../project/problem';
import type { Project, Screen } from '../project/project';
import { assetsOf, type ProjectAssets } from './assets';
import { boundValue } from './element';
import { filledMenu } from './menu';
import { scrolledItem } from './menu-scroll';
import { setText } from './text';

export function positionOf(mover: Mover, assets: ProjectAssets): Position {
  if (!mover.conditions.every(assets.holds)) return AT_REST;
  const ageMs = assets.ageMs(mover.key);
  if (mover.kind === 'frames') return frameAt(mover, ageMs);
  const { element } = mover;
  const set =
    element.kind === 'text'
      ? setText(element, assets)
      : scrolledItem(element, assets, boundValue(filledMenu(element, assets), assets));
  return set?.track ? scrollAt(element, set.track, ageMs) : AT_REST;
}

/** Whether an element is in the dark half of a blink. */
export function isBlinkedOff(element: PlacedElement, assets: ProjectAssets): boolean {
  if (!element.blinking && !element.within?.blinks) return false;
  return blinksOf(element).some((blink) => positionOf(blinkMover(blink), assets).at > 0);
}

/** How long a screen stays as it is with these values, ages included; `Infinity` if nothing on it moves. */
export function restMsOf(project: Project, screen: Pick<Screen, 'elements'>, values?: FieldValues): number {
  const assets = assetsOf(project, values);
  return Math.min(...moversOn(project, screen).map((mover) => positionOf(mover, assets).restMs));
}

/** The elements that show and move with these values. */
export function movingElements(
  project: Project,
  screen: Pick<Screen, 'elements'>,
  values?: FieldValues,
): PlacedElement[] {
  const assets = assetsOf(project, values);
  return placedElements(project, screen).filter(
    (element) =>
      !element.hidden &&
      moversOf(element, project.pictures).some((mover) => positionOf(mover, assets).restMs < Infinity) &&
      conditionsOf(element).every(assets.holds),
  );
}

/** That some elements will not move, `where` and `why`. */
export function standingStill(
  elements: readonly PlacedElement[],
  screen: Screen,
  where: string,
  why: string,
): Problem[] {
  return elements.map((element) => ({
    severity: 'warning',
    screen: screen.id,
    element: ownerOf(element),
    message: `"${elementName(element)}" on "${screen.name}" will stand still ${where}. ${why}`,
  }));
}
