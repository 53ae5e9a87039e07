import type { DrawnElement, ElementOf } from '../project/elements';
import { pictureRows } from '../project/items';
import { Bitmap, bitmapOf, type Mix } from '../raster/bitmap';
import { tiled } from '../raster/draw';
import { getIcon } from '../raster/icons';
import type { Rect } from '../raster/rect';
import {
  borderRects,
  brushReach,
  centredMultiple,
  ellipse,
  enlarge,
  fillRects,
  fillSilhouette,
  roundedRectangle,
  strokePath,
} from '../raster/shapes';
import { boundField, type ProjectAssets } from './assets';
import { dialSteps, drawDial } from './dial';
import { gaugeLevel, meterRects, progressRects } from './gauges';
import { drawMenu, filledMenu } from './menu';
import { highlightedItemDrawer } from './menu-scroll';
import { drawQr } from './qr';
import { stillParts } from './settings-list';
import { sevenSegmentRects } from './seven-segment';
import { drawSetText, setText } from './text';
import { SAMPLE_SERIES, spectrumRects } from './spectrum';
import { trendRects } from './trend';

/** How an element's box of dots meets what lies under it. */
export const BLEND_MIX: Readonly<Record<DrawnElement['blend'], Mix>> = {
  set: 'or',
  clear: 'clear',
  invert: 'xor',
  opaque: 'copy',
};

/** The bound field's value, with a boolean as 0 or 1, or else the element's own. */
export function boundValue(element: { value: number; field?: string }, assets: ProjectAssets): number {
  const value = element.field === undefined ? undefined : assets.value(element.field);
  return value === undefined || typeof value === 'string' ? element.value : Number(value);
}

type Ranged = ElementOf<'progress' | 'meter' | 'needle' | 'arc'>;

/** A gauge with the range and the value that its fields give. While they give it no range, it stays at its start. */
function withReadings<Gauge extends Ranged>(gauge: Gauge, assets: ProjectAssets): Gauge {
  const value = boundValue(gauge, assets);
  if ((gauge.minField ?? gauge.maxField) === undefined) return { ...gauge, value };
  const min = boundValue({ field: gauge.minField, value: gauge.min }, assets);
  const max = boundValue({ field: gauge.maxField, value: gauge.max }, assets);
  return max > min ? { ...gauge, value, min, max } : { ...gauge, value: 0, min: 0, max: 1 };
}

/** Patterns tile from the glass's origin, so neighbouring fills join up. */
function drawPattern(
  { pattern, x, y }: ElementOf<'pattern' | 'rectangle' | 'ellipse'>,
  assets: ProjectAssets,
  area: Rect,
): Bitmap | undefined {
  const tile = assets.pattern(pattern);
  return tile && tiled(tile, { ...area, x: x + area.x, y: y + area.y });
}

function drawShape(element: ElementOf<'rectangle' | 'ellipse'>, assets: ProjectAssets, area: Rect): Bitmap {
  const shape = element.kind === 'ellipse' ? ellipse : roundedRectangle(element.radius);
  const whole = fillSilhouette(shape, element, area);
  if (element.fill === 'solid') return whole;
  const unlit = fillSilhouette(shape, element, area, element.stroke);
  const pattern = element.fill === 'pattern' && drawPattern(element, assets, area);
  if (pattern) unlit.blit(pattern, 0, 0, 'clear');
  return whole.blit(unlit, 0, 0, 'clear');
}

function drawLine({ width, height, stroke, rising }: ElementOf<'line'>, area: Rect): Bitmap {
  const brush = { width: Math.min(stroke, width), height: Math.min(stroke, height) };
  const bottom = height - brush.height;
  const ends = [
    { x: 0, y: rising ? bottom : 0 },
    { x: width - brush.width, y: rising ? 0 : bottom },
  ];
  return strokePath(ends, brush, area);
}

function drawPolyline({ points, closed, stroke }: ElementOf<'polyline'>, area: Rect): Bitmap {
  const reach = brushReach(stroke);
  const path = [...points, ...points.slice(0, closed ? 1 : 0)].map(([x, y]) => ({
    x: x - reach,
    y: y - reach,
  }));
  return strokePath(path, { width: stroke, height: stroke }, area);
}

function drawImage(element: ElementOf<'image'>, assets: ProjectAssets, area: Rect): Bitmap | undefined {
  const { picture, field, width, height } = element;
  const frame =
    assets.playedFrame(element) ?? Math.max(0, boundValue({ field, value: element.frame }, assets));
  const source = assets.picture(picture, undefined, frame);
  if (!source) return undefined;
  // Only shrinking needs the whole picture; enlarging is done for the dots in view alone.
  const size = { width: Math.min(width, source.width), height: Math.min(height, source.height) };
  return enlarge(assets.picture(picture, size, frame) ?? source, { x: 0, y: 0, width, height }, area);
}

/** Until it has a field, a frame shows where its dots will be. */
function drawFieldPicture(element: ElementOf<'fieldPicture'>, assets: ProjectAssets, area: Rect): Bitmap {
  const { width, height, scale } = element;
  const field = boundField(element, 'picture', assets);
  if (!field) return fillRects(borderRects({ x: 0, y: 0, width, height }), area);
  const dots = Bitmap.fromRows(pictureRows(field, assets.values));
  return enlarge(dots, { x: 0, y: 0, width: dots.width * scale, height: dots.height * scale }, area);
}

function drawSettingsList(list: ElementOf<'settings'>, assets: ProjectAssets): Bitmap {
  // Patterns tile from the glass's origin, so each part is drawn at its place there.
  return stillParts(list, assets).reduce(
    (box, part) => {
      const dots = renderElement({ ...part, x: list.x + part.x, y: list.y + part.y }, assets);
      return box.blit(dots, part.x, part.y, BLEND_MIX[part.blend]);
    },
    new Bitmap(list.width, list.height),
  );
}

function draw(element: DrawnElement, assets: ProjectAssets, area: Rect): Bitmap | undefined {
  switch (element.kind) {
    case 'text': {
      const set = setText(element, assets);
      return set && drawSetText(element, set, assets, area);
    }
    case 'line':
      return drawLine(element, area);
    case 'polyline':
      return drawPolyline(element, area);
    case 'rectangle':
    case 'ellipse':
      return drawShape(element, assets, area);
    case 'dots':
      return bitmapOf(element.rows).crop(area);
    case 'image':
      return drawImage(element, assets, area);
    case 'icon': {
      const picked = element.icons?.[boundValue({ field: element.field, value: -1 }, assets)];
      const dots = picked === null ? undefined : getIcon(picked ?? element.icon)?.dots;
      return dots && enlarge(dots, centredMultiple(dots, element), area);
    }
    case 'pattern':
      return drawPattern(element, assets, area);
    case 'progress':
    case 'meter': {
      const gauge = withReadings(element, assets);
      return fillRects(
        gauge.kind === 'meter' ? meterRects(gauge, gauge.value) : progressRects(gauge, gauge.value),
        area,
      );
    }
    case 'needle':
    case 'arc': {
      const dial = withReadings(element, assets);
      return drawDial(dial, gaugeLevel(dial, dial.value, dialSteps(dial)), area);
    }
    case 'spectrum': {
      const field = boundField(element, 'series', assets) ?? SAMPLE_SERIES;
      return fillRects(spectrumRects(element, field, assets.values), area);
    }
    case 'fieldPicture':
      return drawFieldPicture(element, assets, area);
    case 'sevenSegment':
      return fillRects(sevenSegmentRects(element, boundValue(element, assets)), area);
    case 'menu': {
      const typeface = assets.typeface(element.font);
      const menu = filledMenu(element, assets);
      const value = boundValue(menu, assets);
      return typeface && drawMenu(menu, typeface, value, area, highlightedItemDrawer(element, assets, value));
    }
    case 'settings':
      return drawSettingsList(element, assets).crop(area);
    case 'trend':
      return fillRects(trendRects(element, assets.history(element.field ?? '') ?? [element.value]), area);
    case 'qr':
      return drawQr(element, area);
  }
}

/** An element's own dots before its blend: its whole box, or `area` of it. A missing asset leaves them unlit. */
export function renderElement(
  element: DrawnElement,
  assets: ProjectAssets,
  area: Rect = { x: 0, y: 0, width: element.width, height: element.height },
): Bitmap {
  return draw(element, assets, area) ?? new Bitmap(area.width, area.height);
}
