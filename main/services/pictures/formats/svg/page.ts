// Cuts a drawing out of a page that is mostly empty.
import type { Colour } from '@shared/pictures/decoded';
import { fitsIn } from '@shared/pictures/fit';
import type { Rect, Size } from '@shared/raster/rect';
import type { Draw, Drawing } from './renderer';

/** How much larger the drawing must come out for a crop to be worth it. A filled page is more likely meant. */
const [LEAST_GAIN, LEAST_GAIN_IF_FILLED] = [1.25, 2];
const FAINTEST = 3;
const MOST_BLURRED_SHARE = 0.03;

export interface Extent {
  /** In whole units of the page. */
  area: Rect;
  /** The page's colour, unless it is transparent. */
  ground?: Colour;
}

function boundsOf({ width, height, pixels, declared }: Drawing, page: ArrayLike<number>): Rect | undefined {
  let [left, top, right, bottom] = [width, height, 0, 0];
  const differs = (at: number, part: number): boolean =>
    Math.abs((pixels[at + part] ?? 0) - (page[part] ?? 0)) > FAINTEST;
  // A fill may cover only a part of the outermost pixels.
  const rim = page[3] ? 1 : 0;
  for (let y = rim; y < height - rim; y++) {
    for (let x = rim, at = (y * width + x) * 4; x < width - rim; x++, at += 4) {
      if (!differs(at, 3) && !differs(at, 0) && !differs(at, 1) && !differs(at, 2)) continue;
      left = Math.min(left, x);
      right = Math.max(right, x + 1);
      top = Math.min(top, y);
      bottom = y + 1;
    }
  }
  const zoom = Math.max(width, height) / Math.max(declared.width, declared.height);
  const [x, y] = [Math.floor(left / zoom), Math.floor(top / zoom)];
  return right > left
    ? { x, y, width: Math.ceil(right / zoom) - x, height: Math.ceil(bottom / zoom) - y }
    : undefined;
}

export function extentOf(page: Drawing): Extent | undefined {
  const { width, height, pixels } = page;
  const corners = [width + 1, 2 * width - 2, (height - 2) * width + 1, (height - 1) * width - 2].map((at) =>
    pixels.subarray(at * 4, at * 4 + 4),
  );
  const [red = 0, green = 0, blue = 0, alpha] = corners[0] ?? [];
  const filled = alpha === 255 && corners.every((corner) => corner.join() === corners[0]?.join());
  const area = boundsOf(page, filled ? [red, green, blue, 255] : []);
  return area && { area, ground: filled ? [red, green, blue] : undefined };
}

/** A page that fits the glass, or has its very shape, is a layout. */
export function isMostlyEmpty(page: Size, { area, ground }: Extent, panel: Size): boolean {
  if (fitsIn(page, panel) || page.width * panel.height === page.height * panel.width) return false;
  const scale = ({ width, height }: Size): number => Math.min(panel.width / width, panel.height / height);
  return scale(area) / scale(page) >= (ground ? LEAST_GAIN_IF_FILLED : LEAST_GAIN);
}

export async function drawExtent(draw: Draw, page: Drawing, { area, ground }: Extent): Promise<Drawing> {
  const drawArea = ({ x, y, width, height }: Rect): Promise<Drawing> =>
    draw(
      `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${width}" height="${height}" viewBox="${x} ${y} ${width} ${height}">${page.plain}</svg>`,
    );
  const rough = await drawArea(area);
  // On a page of more units than pixels, only this second look finds the very edges.
  const exact = boundsOf(rough, ground ? [...ground, 255] : []);
  if (!exact || (exact.width === area.width && exact.height === area.height)) return rough;
  return drawArea({ ...exact, x: area.x + exact.x, y: area.y + exact.y });
}

/** Whether its edges keep to whole units, so that a unit is meant as a dot. */
export function isOnUnits({ width, pixels, declared }: Drawing): boolean {
  const zoom = width / declared.width;
  const words = new Uint32Array(pixels.buffer, pixels.byteOffset, pixels.length / 4);
  let [edges, blurred] = [0, 0];
  for (let at = width; at < words.length; at++) {
    if (at % width > 0 && words[at] !== words[at - 1])
      [edges, blurred] = [edges + 1, blurred + Number((at % width) % zoom > 0)];
    if (words[at] !== words[at - width])
      [edges, blurred] = [edges + 1, blurred + Number(Math.floor(at / width) % zoom > 0)];
  }
  return blurred <= edges * MOST_BLURRED_SHARE;
}
