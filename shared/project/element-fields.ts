import type { Field } from './assets';
import type { Element } from './elements';
import { placeNames } from './fields';

/** Whether `{name}` places count in the element's text. A QR code's text is taken as it stands. */
export function takesPlaces(element: Element): element is Extract<Element, { text: string }> {
  return 'text' in element && element.kind !== 'qr';
}

/** An element's own texts in which `{name}` places count. */
export function textsWithPlaces(element: Element): readonly string[] {
  if (element.kind === 'menu') return element.literalItems ? [] : element.items;
  if (element.kind === 'instance') return Object.values(element.overrides).flatMap(({ texts }) => texts);
  return takesPlaces(element) ? [element.text] : [];
}

/** The fields that decide what an element shows or whether it shows, in the project's order. */
export function fieldsUsedBy(element: Element, fields: readonly Field[]): Field[] {
  const names = textsWithPlaces(element).flatMap(placeNames);
  const bound =
    element.kind === 'instance' ? Object.values(element.bindings) : ['field' in element && element.field];
  return fields.filter(
    ({ id, name }) => bound.includes(id) || id === element.visibleWhen?.field || names.includes(name),
  );
}
