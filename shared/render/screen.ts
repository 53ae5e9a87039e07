import type { DisplayModule } from '../module-contract/display-module';
import type { Effect } from '../module-contract/effects';
import { placedElements } from '../project/components';
import {
  isEffect,
  type DrawnElement,
  type EffectElement,
  type Element,
  type PlacedElement,
} from '../project/elements';
import type { FieldValues } from '../project/fields';
import type { Project, Screen } from '../project/project';
import { Bitmap } from '../raster/bitmap';
import { intersect, type Point, type Rect, type Size } from '../raster/rect';
import { assetsOf, type ProjectAssets } from './assets';
import { BLEND_MIX, renderElement } from './element';
import { isBlinkedOff } from './motion';

/** The part of an element that lies on the glass, and where. */
export interface Sprite extends Point {
  dots: Bitmap;
}

const sprites = new WeakMap<DrawnElement, Size & { assets: ProjectAssets; sprite: Sprite }>();

/** Elements never change in place, so an edit renders only those that it replaced. */
export function spriteOf(
  element: DrawnElement,
  assets: ProjectAssets,
  { width, height }: Size,
): Sprite | undefined {
  const known = sprites.get(element);
  if (known?.assets === assets && known.width === width && known.height === height) return known.sprite;
  const visible = intersect(element, { x: 0, y: 0, width, height });
  if (!visible) return undefined;
  const area = { ...visible, x: visible.x - element.x, y: visible.y - element.y };
  const sprite = { x: visible.x, y: visible.y, dots: renderElement(element, assets, area) };
  sprites.set(element, { assets, width, height, sprite });
  return sprite;
}

/** How a module does an element's kind of effect, if it has it. */
export function effectOf(
  module: DisplayModule,
  { kind }: Pick<EffectElement, 'kind'>,
): Effect<EffectElement> | undefined {
  return module.effects.kinds[kind] as Effect<EffectElement> | undefined;
}

export function isVisible(element: Element | PlacedElement, assets: ProjectAssets): boolean {
  if (element.hidden || (element.visibleWhen && !assets.holds(element.visibleWhen))) return false;
  return !('within' in element) || !element.within || element.within.conditions.every(assets.holds);
}

/** Bottom layer first, effects and the elements of components included. */
export function visibleElements(project: Project, screen: Screen, values?: FieldValues): PlacedElement[] {
  const assets = assetsOf(project, values);
  return placedElements(project, screen).filter(
    (element) => isVisible(element, assets) && !isBlinkedOff(element, assets),
  );
}

/** Draws what is not an effect, within `clip`. */
export function drawElements(
  glass: Bitmap,
  elements: readonly PlacedElement[],
  assets: ProjectAssets,
  clip: Rect = glass.bounds,
): Bitmap {
  for (const element of elements) {
    if (!intersect(element, clip) || isEffect(element)) continue;
    const sprite = spriteOf(element, assets, glass);
    if (sprite) glass.blit(sprite.dots, sprite.x, sprite.y, BLEND_MIX[element.blend], clip);
  }
  return glass;
}

/** Draws the still picture of each effect that the module has. */
export function drawEffects(
  glass: Bitmap,
  elements: readonly PlacedElement[],
  assets: ProjectAssets,
  module: DisplayModule,
): Bitmap {
  for (const element of elements.filter(isEffect)) effectOf(module, element)?.draw(element, glass, assets);
  return glass;
}

/** The dots of the drawn elements, without the module's effects. */
export function renderDrawn(
  project: Project,
  module: DisplayModule,
  screen: Screen,
  values?: FieldValues,
): Bitmap {
  const { width, height } = module.profile;
  return drawElements(
    new Bitmap(width, height),
    visibleElements(project, screen, values),
    assetsOf(project, values),
  );
}

/** The screen as the glass shows it, with each effect as its still picture. */
export function renderScreen(
  project: Project,
  module: DisplayModule,
  screen: Screen,
  values?: FieldValues,
): Bitmap {
  const elements = visibleElements(project, screen, values);
  return drawEffects(
    renderDrawn(project, module, screen, values),
    elements,
    assetsOf(project, values),
    module,
  );
}
