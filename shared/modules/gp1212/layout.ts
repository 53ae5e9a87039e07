import { BAND, type Point, type Rect } from '../../raster/rect';

export const GLASS: Rect = { x: 0, y: 0, width: 256, height: 64 };
export const BANDS = GLASS.height / BAND;
export const WINDOW_BYTES = GLASS.width * BANDS;
export const MEMORY_COLUMNS = 10 * GLASS.width;
export const MEMORY_BYTES = MEMORY_COLUMNS * BANDS;
export const SECTORS = 4;
export const SECTOR_BYTES = 0x10000;
export const MACRO_BYTES = 0xffff;
/** Of each kind: text and BMP. */
export const BOXES = 3;
/**
 * The BMP box for passing use. Effects take the boxes from the highest down, so this one is styled only when
 * it is also the selected one, and deselecting always leaves it plain.
 */
export const SPARE_BOX = 1;

/** The address of the byte that holds a dot, in the display window or the data memory. */
export function addressOf({ x, y }: Point): number {
  return x * BANDS + Math.floor(y / BAND);
}

/** The top dot of the byte at an address. */
export function pointOf(address: number): Point {
  return { x: Math.floor(address / BANDS), y: (address % BANDS) * BAND };
}

/** A BMP or scroll box, as its command gives it. */
export interface BoxPlace {
  address: number;
  width: number;
  bands: number;
}

export function placeOf(area: Rect): BoxPlace {
  return { address: addressOf(area), width: area.width, bands: Math.ceil(area.height / BAND) };
}

export function areaOf({ address, width, bands }: BoxPlace): Rect {
  return { ...pointOf(address), width, height: bands * BAND };
}
