import { linePoints } from '../../../raster/draw';
import { BAND, spanning, type Point, type Rect } from '../../../raster/rect';
import type { DisplayMemory } from '../../noritake/gu-series/display-memory';
import type { Params } from '../commands';

/** Reads a byte of a stored picture, by its column and its band. */
export type PictureReader = (column: number, band: number) => number;

/** Reverse and the write mode are for characters and images only. */
function fill(display: DisplayMemory, { x, y, width, height }: Rect, lit: boolean): void {
  for (let column = x; column < x + width; column++)
    for (let down = 0; down < height; down += BAND)
      display.writeDots({ x: column, y: y + down }, lit ? 0xff : 0, height - down, false, 'copy');
}

export function drawDot(display: DisplayMemory, { x, y }: Point, lit: boolean): void {
  fill(display, { x, y, width: 1, height: 1 }, lit);
}

export function drawShape(display: DisplayMemory, { shape, lit, x, y, toX, toY }: Params<'shape'>): void {
  const [from, to] = [
    { x, y },
    { x: toX, y: toY },
  ];
  if (shape === 'line') return linePoints(from, to).forEach((point) => drawDot(display, point, lit));
  const [besideFrom, besideTo] = [
    { x: toX, y },
    { x, y: toY },
  ];
  const boxes =
    shape === 'box'
      ? [spanning(from, to)]
      : [from, to].flatMap((end) => [spanning(end, besideFrom), spanning(end, besideTo)]);
  for (const box of boxes) fill(display, box, lit);
}

export function drawStored(
  display: DisplayMemory,
  { width, bands }: Params<'storedImage'>,
  read: PictureReader,
): void {
  for (let column = 0; column < width; column++)
    for (let band = 0; band < bands; band++) display.write(column, band, read(column, band));
}

export function drawStoredAtDot(
  display: DisplayMemory,
  { x, y, fromX, fromY, width, height }: Params<'dotStoredImage'>,
  read: PictureReader,
): void {
  for (let column = 0; column < width; column++) {
    for (let down = 0; down < height; down += BAND) {
      const band = Math.floor((fromY + down) / BAND);
      const pair = (read(fromX + column, band) << BAND) | read(fromX + column, band + 1);
      display.writeDots({ x: x + column, y: y + down }, pair >> (BAND - (fromY % BAND)), height - down);
    }
  }
}
