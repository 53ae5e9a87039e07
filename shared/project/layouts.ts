// An element's own place, size and font in a language.
import { boxOf } from '../raster/rect';
import { BOX_KEYS, displaced, growthOf, resized } from './boxes';
import type { Element, Layout } from './elements';
import type { Language } from './project';

export function layoutOf({ layouts }: Element, code: string | undefined): Layout | undefined {
  return layouts && code !== undefined && Object.hasOwn(layouts, code) ? layouts[code] : undefined;
}

/** Without a layout, the language goes back to the element's own. */
export function withLayout<E extends Element>(element: E, code: string, layout: Layout | undefined): E {
  const kept = Object.entries({ ...element.layouts, [code]: layout }).filter(([, each]) => each);
  const changed = { ...element };
  if (kept.length) changed.layouts = Object.fromEntries(kept) as Record<string, Layout>;
  else delete changed.layouts;
  return changed;
}

export function fontOf(element: Element): string | undefined {
  return 'font' in element ? element.font : undefined;
}

function withFont<E extends Element>(element: E, font: string | undefined): E {
  return font === fontOf(element) ? element : { ...element, font };
}

function swappedFont(element: Element, { fonts }: Language): string | undefined {
  const font = fontOf(element);
  return font !== undefined && Object.hasOwn(fonts, font) ? fonts[font] : font;
}

/** The element in the box and the font that it has in a language. Its own font there outranks the language's swap. */
export function laidOut(element: Element, language: Language): Element {
  const layout = layoutOf(element, language.code);
  const placed = layout ? resized(element, { ...boxOf(element), ...layout }) : element;
  const font = swappedFont(element, language);
  return withFont(placed, font && (layout?.font ?? font));
}

/** What the editor's tools get in a language: an element with a layout of its own there is laid out, and no other. */
export function forEditing(element: Element, language: Language): Element {
  const layout = layoutOf(element, language.code);
  if (!layout) return element;
  const shown = laidOut(element, language);
  // With its font named, laying it out again swaps nothing twice.
  return withLayout(shown, language.code, { ...layout, font: fontOf(shown) });
}

function shapeOf(element: Element): object {
  if ('points' in element) return { points: element.points };
  return 'rows' in element ? { rows: element.rows } : {};
}

/** The way back from `forEditing`: the box and the font of `edited` go to the language, and the rest to the element. */
export function fromEditing(stored: Element, edited: Element, language: Language): Element {
  const { code } = language;
  const layout = layoutOf(stored, code);
  if (!layout) return edited;
  const shown = forEditing(stored, language);
  // Points and freehand dots are the same in every language, so the box that follows them is too.
  if (JSON.stringify(shapeOf(edited)) !== JSON.stringify(shapeOf(shown))) {
    const by = { x: edited.x - shown.x, y: edited.y - shown.y, ...growthOf(shown, edited) };
    const { x, y, layouts } = displaced(stored, by);
    return { ...edited, x, y, layouts };
  }
  const shared = { ...edited, ...boxOf(stored), ...shapeOf(stored), layouts: stored.layouts };
  const font = fontOf(edited);
  const box = BOX_KEYS.filter((key) => edited[key] !== stored[key]).map((key) => [key, edited[key]]);
  const own = { ...Object.fromEntries(box), ...(font && font !== swappedFont(stored, language) && { font }) };
  const restored = withFont(shared, font && (fontOf(stored) ?? font));
  return withLayout(restored, code, layoutOf(edited, code) && own);
}
