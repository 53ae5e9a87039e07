import { layoutText } from '../fonts/layout';
import type { DisplayModule } from '../module-contract/display-module';
import { followingPin, withinLimits } from '../project/boxes';
import {
  elementSchema,
  isEffect,
  isEffectKind,
  type DrawnElement,
  type EffectElement,
  type EffectKind,
  type Element,
  type ElementKind,
  type ElementOf,
  type Pin,
} from '../project/elements';
import { abilitiesOf, kindName } from '../project/kinds';
import type { Project } from '../project/project';
import { getIcon } from '../raster/icons';
import { BAND, type Size } from '../raster/rect';
import { assetsOf, boundField, type ProjectAssets } from '../render/assets';
import { filledMenu, menuSize } from '../render/menu';
import { QR_MARGIN, qrModules } from '../render/qr';
import { effectOf } from '../render/screen';
import { elementIds } from './clipboard';

const DRAWN_DEFAULTS: { readonly [Kind in DrawnElement['kind']]: Size & Partial<ElementOf<Kind>> } = {
  text: { width: 23, height: 7, text: 'Text' },
  line: { width: 32, height: 1 },
  polyline: {
    width: 25,
    height: 11,
    points: [
      [0, 10],
      [8, 2],
      [14, 8],
      [24, 0],
    ],
  },
  rectangle: { width: 24, height: 14 },
  ellipse: { width: 15, height: 15 },
  dots: { width: 9, height: 4, rows: ['.##......', '#..#....#', '....#..#.', '.....##..'] },
  image: { width: 16, height: 16 },
  icon: { width: 13, height: 7, icon: 'battery-full' },
  pattern: { width: 24, height: 16 },
  progress: { width: 44, height: 7, value: 60 },
  meter: { width: 39, height: 6, value: 70 },
  sevenSegment: { width: 33, height: 16, value: 215, decimals: 1 },
  needle: { width: 41, height: 24, value: 65 },
  arc: { width: 27, height: 23, value: 65 },
  spectrum: { width: 63, height: 16 },
  fieldPicture: { width: 16, height: 16 },
  menu: { width: 56, height: 27, items: ['Start', 'Settings', 'About'], padded: true },
  settings: { width: 140, height: 32 },
  trend: { width: 48, height: 14, value: 50 },
  qr: { width: 23, height: 23, text: 'HELLO' },
};

/** The box that an element's content asks for, where it asks for one. */
export function naturalSize(
  element: Element,
  assets: ProjectAssets,
  module?: DisplayModule,
): Size | undefined {
  switch (element.kind) {
    case 'text': {
      const typeface = assets.typeface(element.font);
      const layout = typeface && layoutText(assets.fillForFont(element.text), typeface, element, element);
      return (
        layout && { width: element.wrap ? element.width : Math.max(1, layout.width), height: layout.height }
      );
    }
    case 'image':
      return assets.picture(element.picture);
    case 'pictureBox': {
      // A module's picture box is whole bands high, and the picture is stretched over it.
      const picture = assets.picture(element.picture);
      if (!picture) return undefined;
      const height = Math.ceil(picture.height / BAND) * BAND;
      return { width: Math.round((picture.width * height) / picture.height), height };
    }
    case 'icon':
      return getIcon(element.icon)?.dots;
    case 'qr': {
      const modules = qrModules(element);
      return modules && { width: modules.width + 2 * QR_MARGIN, height: modules.height + 2 * QR_MARGIN };
    }
    case 'fieldPicture': {
      const field = boundField(element, 'picture', assets);
      return field && { width: field.width * element.scale, height: field.height * element.scale };
    }
    case 'menu': {
      const typeface = assets.typeface(element.font);
      return typeface && menuSize(filledMenu(element, assets), typeface);
    }
    case 'line':
    case 'polyline':
    case 'rectangle':
    case 'ellipse':
    case 'dots':
    case 'pattern':
    case 'progress':
    case 'meter':
    case 'sevenSegment':
    case 'trend':
    case 'needle':
    case 'arc':
    case 'spectrum':
    case 'settings':
    case 'instance':
      return undefined;
    default:
      return module && effectOf(module, element satisfies EffectElement)?.size?.(element);
  }
}

/** What stays in place along an axis as a box grows: the edge that it is pinned to, or that a text is aligned to. */
export function heldEdge(element: Element, axis: 'x' | 'y'): Exclude<Pin, 'stretch'> {
  const pin = element.pin?.[axis];
  if (pin && pin !== 'stretch') return pin;
  if (axis === 'y' || element.kind !== 'text') return 'start';
  return ({ left: 'start', center: 'middle', right: 'end' } as const)[element.align];
}

export function withSize<E extends Element>(element: E, { width, height }: Size): E {
  const [left] = followingPin(heldEdge(element, 'x'), width - element.width);
  const [up] = followingPin(heldEdge(element, 'y'), height - element.height);
  return { ...element, ...withinLimits({ x: element.x - left, y: element.y - up, width, height }) };
}

export function fitted<E extends Element>(element: E, assets: ProjectAssets, module?: DisplayModule): E {
  return withSize(element, naturalSize(element, assets, module) ?? element);
}

/** After a change of content: a side of the box that hugged the content still does, and none cuts it off anew. */
export function refitted<E extends Element>(
  before: E,
  after: E,
  assets: ProjectAssets,
  module?: DisplayModule,
): E {
  const [old, wanted] = [naturalSize(before, assets, module), naturalSize(after, assets, module)];
  if (!old || !wanted) return after;
  // What the module draws in a size of its own leaves no use for a larger box.
  if (isEffect(after) && after.kind !== 'pictureBox') return withSize(after, wanted);
  const side = (name: keyof Size): number => {
    const keepsFont = 'font' in after && 'font' in before && after.font === before.font;
    if (keepsFont && name === abilitiesOf(after).scrollingSide?.(after)) return before[name];
    if (before[name] === old[name]) return wanted[name];
    return before[name] > old[name] ? Math.max(before[name], wanted[name]) : before[name];
  };
  return withSize(after, { width: side('width'), height: side('height') });
}

/** An effect goes by its module's own word for it. */
function effectDefaults(module: DisplayModule, kind: EffectKind): object | undefined {
  const effect = effectOf(module, { kind });
  return effect && { ...effect.defaults, name: effect.label === kindName(kind) ? '' : effect.label };
}

/** A glass of two bands holds two rows only if they need no margin for a highlight. */
function listFilling({ width, height }: Size): Partial<ElementOf<'settings'>> {
  return { width, height, ...(height <= 2 * BAND && { highlight: 'pointer' }) };
}

/** A new element at the origin, as the palette offers it, with whatever `parts` say. */
export function createElement<Kind extends ElementKind>(
  project: Project,
  module: DisplayModule,
  kind: Kind,
  parts: Partial<ElementOf<Kind>> = {},
): ElementOf<Kind> {
  const anyKind: ElementKind = kind;
  const defaults = isEffectKind(anyKind)
    ? effectDefaults(module, anyKind)
    : anyKind === 'instance'
      ? {}
      : DRAWN_DEFAULTS[anyKind];
  const id = elementIds(project)(kind);
  const element = elementSchema.parse({
    ...defaults,
    ...(anyKind === 'settings' && listFilling(module.profile)),
    kind,
    id,
    x: 0,
    y: 0,
    ...parts,
  });
  const scrolling = abilitiesOf(element).scrollingSide?.(element);
  if (scrolling)
    return {
      ...element,
      [scrolling]: Math.min(element[scrolling], module.profile[scrolling]),
    } as ElementOf<Kind>;
  return (
    parts.width === undefined ? fitted(element, assetsOf(project), module) : element
  ) as ElementOf<Kind>;
}
