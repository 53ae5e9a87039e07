import { grown } from '@shared/edits/geometry';
import { placed } from '@shared/project/components';
import type { DrawnElement, Element } from '@shared/project/elements';
import { contains, intersect, spanning, type Point, type Rect } from '@shared/raster/rect';
import { assetsOf } from '@shared/render/assets';
import { renderElement } from '@shared/render/element';
import { isVisible } from '@shared/render/screen';
import { currentSheet, shownProject } from '../state/store';
import { viewOf } from './view';

const REACH_PIXELS = 4;

/** Outlines and strokes are picked by their dots, so that what lies inside them stays within reach. */
function isHollow(element: Element): element is DrawnElement {
  if (element.kind === 'rectangle' || element.kind === 'ellipse') return element.fill === 'none';
  return element.kind === 'line' || element.kind === 'polyline' || element.kind === 'dots';
}

function touches(element: Element, area: Rect): boolean {
  const project = shownProject();
  if (element.kind === 'instance')
    return placed(project, element).some((part) => isVisible(part, assetsOf(project)) && touches(part, area));
  const part = intersect(element, area);
  if (!part || !isHollow(element)) return part !== undefined;
  const inBox = { ...part, x: part.x - element.x, y: part.y - element.y };
  return renderElement(element, assetsOf(project), inBox).dots.includes(1);
}

/** Topmost first. */
function pickable(): Element[] {
  const assets = assetsOf(shownProject());
  return currentSheet()
    .elements.filter((element) => !element.locked && isVisible(element, assets))
    .reverse();
}

/** The element that a press on a dot takes hold of. A blink gives way to what it flashes. */
export function elementAt(dot: Point): Element | undefined {
  const reach = Math.round(REACH_PIXELS / viewOf().zoom);
  const exact = spanning(dot, dot);
  const near = grown(exact, reach);
  const elements = pickable().filter((element) => intersect(element, near));
  return (
    elements.find((element) => element.kind !== 'blink' && touches(element, exact)) ??
    elements.find((element) => isHollow(element) && touches(element, near)) ??
    elements.find((element) => touches(element, exact))
  );
}

/** The smallest element whose box holds a dot, for a click that hits nothing. */
export function elementAround(dot: Point): Element | undefined {
  return pickable()
    .filter((element) => contains(element, spanning(dot, dot)))
    .sort((a, b) => a.width * a.height - b.width * b.height)[0];
}

export function elementsTouching(area: Rect): Element[] {
  return pickable().filter((element) => contains(area, element) || touches(element, area));
}
