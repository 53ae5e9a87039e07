import type { DisplayModule } from '../modules/display-module';
import type { Effect } from '../modules/effects';
import { getModule } from '../modules/registry';
import type { FieldValues } from '../project/assets';
import { isEffect, type DrawnElement, type EffectElement, type Element } from '../project/elements';
import type { Project, Screen } from '../project/project';
import { Bitmap } from '../raster/bitmap';
import { intersect, type Point, type Size } from '../raster/rect';
import { assetsOf, type ProjectAssets } from './assets';
import { BLEND_MIX, renderElement } from './element';

/** The part of an element that lies on the glass, and where. */
export interface Sprite extends Point {
  dots: Bitmap;
}

const sprites = new WeakMap<DrawnElement, { assets: ProjectAssets; glass: Size; sprite: Sprite }>();

/** Elements never change in place, so an edit renders only those that it replaced. */
export function spriteOf(element: DrawnElement, assets: ProjectAssets, glass: Size): Sprite | undefined {
  const known = sprites.get(element);
  if (known?.assets === assets && known.glass === glass) return known.sprite;
  const visible = intersect(element, { x: 0, y: 0, width: glass.width, height: glass.height });
  if (!visible) return undefined;
  const area = { ...visible, x: visible.x - element.x, y: visible.y - element.y };
  const sprite = { x: visible.x, y: visible.y, dots: renderElement(element, assets, area) };
  sprites.set(element, { assets, glass, sprite });
  return sprite;
}

/** How a module does an element's kind of effect, if it has it. */
export function effectOf(
  module: DisplayModule,
  { kind }: Pick<EffectElement, 'kind'>,
): Effect<EffectElement> | undefined {
  return module.effects.kinds[kind] as Effect<EffectElement> | undefined;
}

/** A number counts as true unless it is 0, and a text unless it is empty. */
export function isVisible({ hidden, visibleWhen }: Element, assets: ProjectAssets): boolean {
  if (hidden || !visibleWhen) return !hidden;
  const value = assets.value(visibleWhen.field);
  return value === undefined || Boolean(value) === visibleWhen.is;
}

/** Bottom layer first, effects included. */
export function visibleElements(project: Project, screen: Screen, values?: FieldValues): Element[] {
  const assets = assetsOf(project, values);
  return screen.elements.filter((element) => isVisible(element, assets));
}

/** The dots of the drawn elements, without the module's effects. */
export function renderDrawn(project: Project, screen: Screen, values?: FieldValues): Bitmap {
  const { profile } = getModule(project.module);
  const assets = assetsOf(project, values);
  const glass = new Bitmap(profile.width, profile.height);
  for (const element of visibleElements(project, screen, values)) {
    if (isEffect(element)) continue;
    const sprite = spriteOf(element, assets, profile);
    if (sprite) glass.blit(sprite.dots, sprite.x, sprite.y, BLEND_MIX[element.blend]);
  }
  return glass;
}

/** The screen as the glass shows it, with each effect as its still picture. */
export function renderScreen(project: Project, screen: Screen, values?: FieldValues): Bitmap {
  const module = getModule(project.module);
  const assets = assetsOf(project, values);
  const glass = renderDrawn(project, screen, values);
  for (const element of visibleElements(project, screen, values).filter(isEffect)) {
    effectOf(module, element)?.draw(element, glass, assets);
  }
  return glass;
}
