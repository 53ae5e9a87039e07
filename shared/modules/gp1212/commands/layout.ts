import { BAND, type Point, type Rect, type Size } from '../../../raster/rect';
import type { Gp1212Model } from '../models';

/** Bytes in one column of the display window or the data memory. */
export const bandCount = ({ height }: Size): number => height / BAND;
export const windowBytesOf = (model: Gp1212Model): number => model.width * bandCount(model);
export const memoryBytesOf = (model: Gp1212Model): number => model.memoryWidth * bandCount(model);

/** Of each kind: text and BMP. */
export const BOXES = 3;
/**
 * The BMP box for passing use. Effects take the boxes from the highest down, so this one is styled only when
 * it is also the selected one, and deselecting always leaves it plain.
 */
export const SPARE_BOX = 1;

/** The address of the byte that holds a dot, in the display window or the data memory. */
export function addressOf(glass: Size, { x, y }: Point): number {
  return x * bandCount(glass) + Math.floor(y / BAND);
}

/** The top dot of the byte at an address. */
export function pointOf(glass: Size, address: number): Point {
  return { x: Math.floor(address / bandCount(glass)), y: (address % bandCount(glass)) * BAND };
}

/** A BMP or scroll box, as its command gives it. */
export interface BoxPlace {
  address: number;
  width: number;
  bands: number;
}

export function placeOf(glass: Size, area: Rect): BoxPlace {
  return { address: addressOf(glass, area), width: area.width, bands: Math.ceil(area.height / BAND) };
}

export function areaOf(glass: Size, { address, width, bands }: BoxPlace): Rect {
  return { ...pointOf(glass, address), width, height: bands * BAND };
}
