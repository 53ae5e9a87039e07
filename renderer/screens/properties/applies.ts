// Which of its kind's properties an element has at present.
import type { Field } from '@shared/project/assets';
import { isEffect, type Element, type ElementOf } from '@shared/project/elements';
import { mayScroll } from '@shared/project/motion';
import { moduleEffect } from '../../placing/placement';
import { studio } from '../../state/store';

/** A ticker shows only the properties of what it scrolls. */
export const scrolls =
  (...contents: ElementOf<'ticker'>['content'][]) =>
  (element: Element): boolean =>
    element.kind !== 'ticker' || contents.includes(element.content);

export function fieldOf(element: Element): Field | undefined {
  return 'field' in element ? studio().project.fields.find(({ id }) => id === element.field) : undefined;
}

/** The field whose range, decimals or options stand in for the element's own. */
export const followed = (element: Element): Field | undefined =>
  'followField' in element && element.followField ? fieldOf(element) : undefined;

export const isOwnEnd =
  (end: 'min' | 'max') =>
  (element: Element): boolean => {
    const field = followed(element);
    if (Reflect.get(element, `${end}Field`)) return false;
    return !field || (field.type === 'number' && field.format !== 'time' && field[end] === undefined);
  };

export const showsList = (element: Element): boolean =>
  element.kind === 'menu' && fieldOf(element)?.type === 'list';
export const hasPeaks = (element: Element): boolean => element.kind === 'spectrum' && element.peaks;

export const hasCursor = (element: Element): boolean => 'cursor' in element && element.cursor === true;

export const scrollsText = (element: Element): boolean => element.kind !== 'instance' && mayScroll(element);

export const hasFrames = (element: Element): boolean =>
  !fieldOf(element) &&
  studio().project.pictures.some(
    ({ id, frames }) => 'picture' in element && id === element.picture && frames.length > 1,
  );

export function usesModuleFont(element: Element): boolean {
  return (
    isEffect(element) &&
    'romFont' in element &&
    element.kind !== 'cursor' &&
    scrolls('moduleText')(element) &&
    moduleEffect(element) !== undefined
  );
}
