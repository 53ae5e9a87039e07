import type { DisplayModule } from '../module-contract/display-module';
import { placed } from '../project/components';
import { isEffect, type Element } from '../project/elements';
import { splitPlaces } from '../project/fields';
import { abilitiesOf } from '../project/kinds';
import { elementInLanguage, inLanguage, languageCodes } from '../project/languages';
import { forEditing, fromEditing, layoutOf } from '../project/layouts';
import type { Project } from '../project/project';
import { textsWithPlaces } from '../project/texts';
import { boxOf, type Size } from '../raster/rect';
import { assetsOf } from '../render/assets';
import { trialValues, typefaceShowing } from '../render/widest';
import { heldEdge, naturalSize, refitted, withSize } from './create';

/** The languages that show an element in one box. `language` is the one that it is being edited in. */
export function sharingBox(project: Project, element: Element, language?: string): string[] {
  if (language !== undefined && layoutOf(element, language)) return [language];
  return languageCodes(project).filter((code) => layoutOf(element, code)?.width === undefined);
}

/** The size that an element asks for with its fields at their widest, in one language. */
function widestSize(design: Project, element: Element, code: string): Size | undefined {
  const project = inLanguage(design, code);
  const [shown] = placed(project, elementInLanguage(design, element, code));
  if (!shown) return undefined;
  const [widest] = trialValues(shown, project, typefaceShowing(shown, assetsOf(project)));
  return naturalSize(shown, assetsOf(project, widest));
}

/** How long a side can grow before the box leaves the glass. */
function roomOnGlass(element: Element, side: keyof Size, glass: Size): number {
  const axis = side === 'width' ? 'x' : 'y';
  const [before, after] = [element[axis], glass[side] - element[axis] - element[side]];
  const free = { start: after, middle: 2 * Math.min(before, after), end: before };
  return element[side] + free[heldEdge(element, axis)];
}

/** `after` in the box that `refitted` gives it, going by the texts of the language whose own box that is. */
function refittedIn<E extends Element>(
  project: Project,
  module: DisplayModule,
  [before, after]: readonly [E, E],
  language?: string,
): E {
  if (language === undefined || !layoutOf(before, language))
    return refitted(before, after, assetsOf(project), module);
  const read = (element: E): Element => elementInLanguage(project, asEdited(element, language), language);
  return {
    ...after,
    ...boxOf(refitted(read(before), read(after), assetsOf(inLanguage(project, language)), module)),
  };
}

/** An element whose box and font are those of the language already, so that reading it in that language keeps them. */
function asEdited(element: Element, language: string | undefined): Element {
  if (language === undefined || !layoutOf(element, language)) return element;
  return { ...element, layouts: { [language]: { font: 'font' in element ? element.font : undefined } } };
}

/**
 * The box is refitted, but never shrinks below what its fields' widest values
 * and its translations need. If it held them before, it grows to hold them still, as far as the glass allows.
 */
function withRoom<E extends Element>(
  project: Project,
  module: DisplayModule,
  [before, after]: readonly [E, E],
  language?: string,
): E {
  const fitted = refittedIn(project, module, [before, after], language);
  if (isEffect(after) || after.kind === 'instance') return fitted;
  const needs = sharingBox(project, before, language).map((code) =>
    [before, after].map((element) => widestSize(project, asEdited(element, language), code)),
  );
  const side = (name: keyof Size): number => {
    if (name === abilitiesOf(after).scrollingSide?.(after)) {
      // A box that had grown with its text past the glass would leave nothing to scroll.
      const starts = before.kind === 'text' && abilitiesOf(before).scrollingSide?.(before) !== name;
      const room = roomOnGlass(before, name, module.profile);
      return starts && room > 0 ? Math.min(fitted[name], room) : fitted[name];
    }
    const least = needs.map(([old, wanted]) => {
      if (!old || !wanted) return 0;
      const room = before[name] >= old[name] ? roomOnGlass(before, name, module.profile) : 0;
      return Math.min(wanted[name], Math.max(before[name], room));
    });
    return Math.max(fitted[name], ...least);
  };
  const size = { width: side('width'), height: side('height') };
  return size.width === fitted.width && size.height === fitted.height ? fitted : withSize(after, size);
}

/** After a change of words. Numbers and choices get room at once; a text field's widest value is seldom worth its width. */
export function reworded<E extends Element>(
  project: Project,
  module: DisplayModule,
  [before, after]: readonly [E, E],
  language?: string,
): E {
  const fields = textsWithPlaces(after)
    .flatMap((text) => splitPlaces(text, project.fields))
    .filter((part) => typeof part !== 'string');
  const isBounded = fields.length && fields.every(({ type }) => type !== 'text' && type !== 'list');
  return (isBounded ? withRoom : refittedIn)(project, module, [before, after], language);
}

/**
 * After a change of font, scale or spacing: the element in a box that suits it, and likewise in each language that has
 * a size or a font of its own. If `language` has a layout, the elements are as `forEditing` gives them.
 */
export function restyled(
  project: Project,
  module: DisplayModule,
  [before, after]: readonly [Element, Element],
  language?: string,
): Element {
  const fitted = withRoom(project, module, [before, after], language);
  if (layoutOf(before, language)) return fitted;
  return project.languages.reduce((result, other) => {
    const { font, width, height } = layoutOf(before, other.code) ?? {};
    if ((font ?? width ?? height) === undefined) return result;
    const [old, shown] = [forEditing(before, other), forEditing(after, other)];
    return fromEditing(result, withRoom(project, module, [old, shown], other.code), other);
  }, fitted);
}
