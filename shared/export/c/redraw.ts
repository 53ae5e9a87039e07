import { concatBytes } from '../../base/bytes';
import { blankGlass, type Target } from '../../compile/target';
import { isEffect, type DrawnElement } from '../../project/elements';
import type { Project, Screen } from '../../project/project';
import type { Step } from '../../protocol/program';
import { Bitmap } from '../../raster/bitmap';
import { packArea } from '../../raster/packing';
import { BAND, intersect, toBands, type Rect } from '../../raster/rect';
import { assetsOf } from '../../render/assets';
import { BLEND_MIX, renderElement } from '../../render/element';
import { cBlock, numbers } from './source';
import { scriptBytes, sendImageBytes } from './transmit';

const END = 0;
const REPLACE = 1;
const MASK = 2;
const FIRST_ELEMENT = 3;

/** The writes that cover some boxes whatever their dots: each is one strip, at most a band high. */
export function stripWrites(boxes: readonly Rect[], { module }: Target): Step[] {
  const { painter } = module;
  const glass = blankGlass(module);
  // The worst picture, so that the painter chooses the writes that suit every picture.
  const worst = Bitmap.from(
    glass.width,
    glass.height,
    (_, y) => ((painter.forbiddenByte ?? 0) >> (7 - (y % BAND))) & 1,
  );
  const covered = glass.clone();
  for (const box of boxes) covered.fill(toBands(box));
  const writes = new Map<string, Step[]>();
  for (let y = 0; y < glass.height; y += BAND) {
    for (let x = 0, width; x < glass.width; x += width + 1) {
      for (width = 0; covered.get(x + width, y);) width++;
      let pending: Step[] = [];
      for (const step of width ? painter.write(worst, { x, y, width, height: BAND }) : []) {
        pending.push(step);
        const { area, dataLength } = step;
        if (!area || !dataLength) continue;
        if (boxes.some((box) => intersect(box, area))) writes.set(JSON.stringify(area), pending);
        pending = [];
      }
    }
  }
  return [...writes.values()].flat();
}

/** Fixed elements between two live ones act on each dot as `dot & keep ^ flip`. */
function fixedLayers(overUnlit: Bitmap, overLit: Bitmap, lowest: boolean): Uint8Array[] {
  const flip = packArea(overUnlit, overUnlit.bounds, 'bands');
  const keep = overLit.blit(overUnlit, 0, 0, 'xor');
  if (!overUnlit.inkBounds() && (lowest || !keep.dots.includes(0))) return [];
  return lowest ? [numbers(REPLACE), flip] : [numbers(MASK), flip, packArea(keep, keep.bounds, 'bands')];
}

function layersOf(
  project: Project,
  screen: Screen,
  live: readonly DrawnElement[],
  strip: Rect,
): Uint8Array[] {
  const assets = assetsOf(project);
  const layers: Uint8Array[] = [];
  const start = (): [Bitmap, Bitmap] => [
    new Bitmap(strip.width, strip.height),
    new Bitmap(strip.width, strip.height).fill(),
  ];
  let fixed = start();
  for (const element of screen.elements) {
    const seen = intersect(element, strip);
    if (!seen || element.hidden || isEffect(element) || element.kind === 'instance') continue;
    if (live.includes(element)) {
      layers.push(...fixedLayers(...fixed, !layers.length), numbers(FIRST_ELEMENT + live.indexOf(element)));
      fixed = start();
      continue;
    }
    const dots = renderElement(element, assets, { ...seen, x: seen.x - element.x, y: seen.y - element.y });
    for (const under of fixed) under.blit(dots, seen.x - strip.x, seen.y - strip.y, BLEND_MIX[element.blend]);
  }
  return [...layers, ...fixedLayers(...fixed, !layers.length), numbers(END)];
}

/** What `gd_redraw` reads: per strip, a script up to its image bytes, its place and its layers. */
export function redrawBytes(
  project: Project,
  screen: Screen,
  live: readonly DrawnElement[],
  writes: readonly Step[],
  target: Target,
): Uint8Array {
  const parts: Uint8Array[] = [];
  let before: Step[] = [];
  for (const step of writes) {
    const { area, bytes, dataLength } = step;
    if (!area || !dataLength) {
      before.push(step);
      continue;
    }
    const header = { ...step, bytes: bytes.subarray(0, -dataLength), pauseMs: 0 };
    parts.push(scriptBytes([...before, header], target), numbers(area.width, area.height, area.x, area.y));
    parts.push(...layersOf(project, screen, live, area));
    before = [{ ...step, bytes: new Uint8Array(), rsLow: false }];
  }
  return concatBytes([...parts, scriptBytes(before, target), numbers(END)]);
}

function topDotIsBit0({ module }: Target): boolean {
  const topDot = blankGlass(module).fill({ x: 0, y: 0, width: 1, height: 1 });
  const steps = module.painter.write(topDot, { x: 0, y: 0, width: 1, height: BAND });
  return steps.some(({ bytes, dataLength }) => dataLength && bytes.at(-1) === 1);
}

export function redrawFunctions(target: Target): string[] {
  const reverse = [
    'uint8_t dots = gd_dots[column], row;',
    'for (row = 0; row < 8; row++, dots >>= 1) gd_dots[column] = (uint8_t)(gd_dots[column] << 1 | (dots & 1));',
  ];
  const send = cBlock('static void gd_send_dots(uint8_t rows)', [
    'uint8_t column;',
    cBlock('for (column = 0; column < gd_columns; column++)', [
      'gd_dots[column] &= (uint8_t)(0xFF00u >> rows);',
      ...(topDotIsBit0(target) ? reverse : []),
    ]),
    ...sendImageBytes(target.link.signalling),
  ]);
  const redraw = `/* Sends strips of the glass. A strip's layers are fixed dots (${REPLACE}), fixed dots with a mask (${MASK}) or elements. */
static void gd_redraw(const uint8_t *at) {
    int32_t width;
    while (at = gd_run(at), (width = gd_number(&at)) != 0) {
        int32_t rows = gd_number(&at), x = gd_number(&at), done, layer;
        const uint8_t *layers;
        uint8_t column;
        gd_top = (int16_t)gd_number(&at);
        for (layers = at, done = 0; done < width; done += GD_CHUNK) {
            gd_left = (int16_t)(x + done);
            gd_columns = (uint8_t)(width - done < GD_CHUNK ? width - done : GD_CHUNK);
            for (column = 0; column < gd_columns; column++) gd_dots[column] = 0;
            for (at = layers; (layer = gd_number(&at)) != 0;) {
                if (layer >= ${FIRST_ELEMENT}) {
                    gd_element(layer - ${FIRST_ELEMENT});
                    continue;
                }
                for (column = 0; column < gd_columns; column++) {
                    if (layer == ${MASK}) gd_dots[column] &= GD_READ(at + width + done + column);
                    gd_dots[column] ^= GD_READ(at + done + column);
                }
                at += layer == ${MASK} ? 2 * width : width;
            }
            gd_send_dots((uint8_t)rows);
        }
    }
}`;
  return [send, redraw];
}
