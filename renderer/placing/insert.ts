import type { Element, ElementKind } from '@shared/project/elements';
import { kindName } from '@shared/project/kinds';
import type { Point } from '@shared/raster/rect';
import { putElement } from '../state/screen-changes';
import { signal } from '../ui/signal';
import { placedAt, placedFreely } from './placement';

export const elementInserted = signal();

export function addLabel(kind: ElementKind): string {
  return `Add ${kindName(kind).toLowerCase()}`;
}

/** Adds an element around `centre`, or else where there is room. */
export function insertElement(element: Element, centre?: Point): void {
  putElement(addLabel(element.kind), centre ? placedAt(element, centre) : placedFreely(element));
  elementInserted.raise();
}
