import { bandsOf } from '../../../compile/moves';
import type { Assets, Effect } from '../../../module-contract/effects';
import type { EffectElement } from '../../../project/elements';
import type { Step } from '../../../protocol/program';
import { withVariables } from '../../../protocol/variables';
import type { Bitmap } from '../../../raster/bitmap';
import { packArea } from '../../../raster/packing';
import { BAND, type Point, type Rect } from '../../../raster/rect';
import type { Fault } from '../../../render/element-problems';
import { commandsOf, type Encoders } from '../commands';
import type { Gp1212Model } from '../models';

export interface Setting {
  model: Gp1212Model;
  step: Encoders;
  assets: Assets;
  /** The drawn elements' dots. */
  drawn: Bitmap;
  /** Its number among the screen's text boxes or picture boxes, from 1. */
  box: number;
}

/** An effect, with all that checking and compiling it needs. */
export interface NativeEffect<E extends EffectElement> extends Effect<E> {
  /** What the module has only so many of. */
  uses?: 'text box' | 'picture box' | 'scroll box' | 'clock';
  /** The dots that it takes over, all inside the element's box. */
  area(element: E, assets: Assets): Rect;
  faults(element: E, assets: Assets): Iterable<Fault>;
  start(element: E, setting: Setting): Step[];
  /** What it would rather read from flash. */
  flashPicture?(element: E, assets: Assets): Bitmap | undefined;
}

export const BAND_GRID = { width: 1, height: BAND };

export const BOX_STYLES = ['normal', 'reverse', 'blink'] as const;

/** The whole bands of a box. */
export function bandArea({ x, y, width, height }: Rect): Rect {
  return { x, y, width, height: height - (height % BAND) };
}

export function* bandFaults({ height }: Rect): Generator<Fault> {
  const remedy = `Make its height a multiple of ${BAND}.`;
  if (height < BAND) yield ['error', `is lower than one band. ${remedy}`];
  else if (height % BAND) yield ['warning', `can use only the whole bands of its box. ${remedy}`];
}

/** Where exported code finds a picture's top left, should its dots change. */
export interface DotsOrigin extends Point {
  of: 'glass' | 'textLine';
}

/** Puts a picture of whole bands at the start of the data memory. */
export function stage(model: Gp1212Model, dots: Bitmap, origin?: DotsOrigin): Step[] {
  const { step } = commandsOf(model);
  const direction = dots.height === model.height ? 'y' : 'x';
  return (direction === 'y' ? [dots.bounds] : bandsOf(dots.bounds)).map((part, band) => {
    const write = step.writeMemory({ address: band, direction, data: packArea(dots, part, 'columns') });
    if (!origin) return write;
    const area = { ...part, x: origin.x, y: origin.y + part.y };
    return withVariables(write, { data: { kind: 'dots', of: origin.of, area } });
  });
}
