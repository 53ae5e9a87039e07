import { shallow } from 'zustand/shallow';
import { sitesCutBack } from '@shared/edits/consequences';
import { replaceElements } from '@shared/edits/geometry';
import { withItemsFollowed, withTypedLines } from '@shared/edits/items';
import { reworded } from '@shared/edits/restyle';
import type { Element } from '@shared/project/elements';
import { hasItems } from '@shared/project/kinds';
import { layoutOf } from '@shared/project/layouts';
import { describeSite } from '@shared/project/references';
import { textsOf, wordedOf, wordsIn } from '@shared/project/texts';
import {
  beforeGesture,
  changeElements,
  changeProject,
  findElement,
  withSheet,
} from '../state/screen-changes';
import {
  currentModule,
  currentSheet,
  openedComponent,
  studio,
  translatedInto,
  type StudioState,
} from '../state/store';
import { attempt, notify } from '../ui/toasts';

/** An element's text, or its items a line each, in the editor's language. */
export function typedText(element: Element): string {
  return element.kind === 'qr' ? element.text : wordsIn(wordedOf(element), translatedInto()).join('\n');
}

/** In another language than the source, what is typed is the translation, and only a box of that language's own follows it. */
export function withTypedText<E extends Element>(element: E, text: string): E {
  const language = translatedInto();
  const refit = (changed: E): E => reworded(studio().project, currentModule(), [element, changed], language);
  if (element.kind === 'qr') return refit({ ...element, text });
  const typed = hasItems(element) ? text.split('\n') : [text];
  const changed = withTypedLines(element, language, typed);
  return language === undefined || layoutOf(element, language) ? refit(changed) : changed;
}

/**
 * Replaces elements that were made from those before the gesture. Rules follow a menu's items from there too, so a line
 * that is cut and pasted elsewhere keeps them.
 */
export function changeWithItems(label: string, changed: readonly Element[], gesture: string): void {
  const start = beforeGesture(gesture);
  const hasOtherItems = (after: Element, state: StudioState): boolean =>
    hasItems(after) && !shallow(textsOf(after), textsOf(findElement(after.id, state) ?? after));
  if (!changed.some((after) => hasOtherItems(after, studio()) || hasOtherItems(after, start)))
    return changeElements(label, changed, gesture);
  const component = openedComponent()?.component.id;
  const holder = component === undefined ? { screen: start.screenId } : { component };
  void attempt(() => {
    const project = changed
      .filter(hasItems)
      .reduce(
        (result, after) =>
          withItemsFollowed(result, { holder, before: findElement(after.id, start) ?? after, after }),
        withSheet(start.project, replaceElements(currentSheet(start), changed)),
      );
    const old = studio().project;
    changeProject(label, project, gesture);
    const lost = sitesCutBack(old, project).map((site) => describeSite(old, site));
    if (lost.length)
      notify('What depended on that item went with it.', {
        detail: `${lost.join(', ')}. Undo brings it back.`,
      });
  });
}
