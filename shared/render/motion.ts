import { blinksOf } from '../project/components';
import type { PlacedElement } from '../project/elements';
import type { FieldValues } from '../project/fields';
import {
  AT_REST,
  blinkMover,
  frameAt,
  moversOn,
  scrollAt,
  type Mover,
  type Position,
} from '../project/motion';
import type { Project, Screen } from '../project/project';
import { assetsOf, type ProjectAssets } from './assets';
import { boundValue } from './element';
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
      : scrolledItem(element, assets, boundValue(element, assets));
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
