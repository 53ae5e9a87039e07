import { fitted } from '@shared/edits/create';
import { removeElements } from '@shared/edits/layers';
import { caretPlaces, layoutText } from '@shared/fonts/layout';
import { elementSchema, type Element, type ElementOf } from '@shared/project/elements';
import { elementInLanguage } from '@shared/project/languages';
import { showsOwnTexts } from '@shared/project/texts';
import type { Point, Rect } from '@shared/raster/rect';
import { assetsOf, type ProjectAssets } from '@shared/render/assets';
import { moduleEffect } from '../placing/placement';
import { beforeGesture, changeScreen, findElement, select } from '../state/screen-changes';
import { cancelGesture, currentSheet, endGesture, studio, translatedInto } from '../state/store';
import { editor, setEditor } from './editor';
import { changeWithItems, typedText, withTypedText } from './words';

export type TypedElement = Extract<Element, { text: string } | { items: string[] }>;

export const TYPING_GESTURE = 'typing';

export function takesTyping(element: Element | undefined): element is TypedElement {
  if (!element || element.locked) return false;
  if (element.kind === 'ticker' && !moduleEffect(element)) return false;
  return element.kind === 'qr' || showsOwnTexts(element, studio().project.fields);
}

export function startTyping(element: TypedElement): void {
  const { id } = element;
  select([id]);
  setEditor({
    tool: 'select',
    playing: false,
    typing: { element: id, start: 0, end: typedText(element).length },
  });
}

/** What the format cannot hold, such as a menu item that is too long, is not taken. */
export function type(element: TypedElement, text: string): void {
  const before = findElement(element.id, beforeGesture(TYPING_GESTURE));
  const changed = withTypedText(takesTyping(before) ? before : element, text);
  if (elementSchema.safeParse(changed).success) changeWithItems('Edit text', [changed], TYPING_GESTURE);
}

/** A text that is left empty goes. */
export function stopTyping(): void {
  const element = findElement(editor().typing?.element);
  if (!editor().typing) return;
  setEditor({ typing: undefined });
  if (element?.kind === 'text' && element.text === '') {
    if (!findElement(element.id, beforeGesture(TYPING_GESTURE))) return cancelGesture();
    changeScreen('Delete', removeElements(currentSheet(), new Set([element.id])), TYPING_GESTURE);
  }
  endGesture();
}

/** A text as it shows while it is typed: with its `{field}` places spelt out, in a box that holds them. */
export function asTyped(stored: ElementOf<'text'>): { element: ElementOf<'text'>; assets: ProjectAssets } {
  const read = elementInLanguage(studio().project, stored, translatedInto()) as ElementOf<'text'>;
  const element = { ...read, overflow: undefined };
  const assets = { ...assetsOf(studio().project), fillForFont: (text: string) => text };
  const whole = fitted(element, assets);
  const fits = whole.width <= element.width && whole.height <= element.height;
  return { element: fits ? element : whole, assets };
}

/** The caret before each character and after the last, in dots of the glass. */
export function carets(text: ElementOf<'text'>): Rect[] {
  const { element, assets } = asTyped(text);
  const typeface = assets.typeface(element.font);
  if (!typeface) return [];
  return caretPlaces(element.text, layoutText(element.text, typeface, element, element)).map(({ x, y }) => ({
    x: element.x + x,
    y: element.y + y,
    width: 0,
    height: typeface.height * element.scale,
  }));
}

/** The caret nearest to a point, on the nearest line. */
export function caretAt(element: ElementOf<'text'>, { x, y }: Point): number {
  const LINE_WEIGHT = 10_000;
  const distances = carets(element).map(
    (caret) => Math.abs(caret.y + caret.height / 2 - y) * LINE_WEIGHT + Math.abs(caret.x - x),
  );
  return Math.max(0, distances.indexOf(Math.min(...distances)));
}
