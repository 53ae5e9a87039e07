import type { UserCharacter } from '../../../module-contract/controls';
import type { Step } from '../../../protocol/program';
import type { Bitmap } from '../../../raster/bitmap';
import { packArea } from '../../../raster/packing';
import { BAND, type Point, type Rect } from '../../../raster/rect';
import { RESTING_COUNTRY, RESTING_PAGE } from '../../noritake/gu-series/character-tables';
import { WAIT_UNIT_MS } from '../../noritake/gu-series/commands';
import { bandsOf } from '../../noritake/gu-series/display';
import { cutImage, type Piece } from '../../noritake/gu-series/images';
import type { Gu3000Model } from '../models';
import { BRIGHTNESS_LEVELS } from '../profile';
import { commandsOf, type Encoders } from '.';
import { sizeName } from './fonts';
import { AVOIDED, refuseRewrite } from './rewrite-guard';
import { EIGHTHS } from './screen';

const LONGEST_COUNT = 0xff;
export const LONGEST_WAIT_MS = LONGEST_COUNT * WAIT_UNIT_MS;

export const levelCode = (percent: number): number => EIGHTHS + BRIGHTNESS_LEVELS.indexOf(percent);

export const cursorTo = (step: Encoders, { x, y }: Point): Step => step.setCursor({ x, band: y / BAND });
export const ORIGIN: Point = { x: 0, y: 0 };

/** The settings of the resting state. Memory switches can change the defaults, so Initialize does not give them. */
export const restingSettings = (step: Encoders): Step[] => [
  cursorTo(step, ORIGIN),
  step.screenMode({ mode: 'display' }),
  step.reverse({ on: false }),
  step.writeMode({ mix: 'copy' }),
  step.fontSize({ size: '6x8' }),
  step.magnify({ x: 1, y: 1 }),
  step.bold({ on: false }),
  step.twoByteCharacters({ on: false }),
  step.internationalSet({ set: RESTING_COUNTRY }),
  step.codePage({ page: RESTING_PAGE }),
  step.useDownloads({ on: true }),
];

/**
 * A blank glass at full brightness in the resting state: those settings, the base window with the cursor on the glass,
 * the view at column 0, overwriting, fixed widths and no blink. The first byte ends a macro.
 */
export const opening = (step: Encoders): Step[] => [
  step.nothing(),
  step.initialize(),
  ...restingSettings(step),
  step.clear(),
  step.brightness({ level: levelCode(100) }),
];

/** As near to `ms` as ticks come. */
export function waits(model: Gu3000Model, ms: number): Step[] {
  const { step } = commandsOf(model);
  const ticks = Math.round(ms / model.tickMs);
  if (ticks <= LONGEST_COUNT) return ticks > 0 ? [step.shortWait({ ticks })] : [];
  const halfSeconds = Math.min(LONGEST_COUNT, Math.floor(ms / WAIT_UNIT_MS));
  return [step.wait({ halfSeconds }), ...waits(model, ms - halfSeconds * WAIT_UNIT_MS)];
}

export const imagePieces = (picture: Bitmap, area: Rect): Piece[] => cutImage(picture, area, AVOIDED);

/** Puts an area of a picture `left` columns further on in memory, as for the hidden area. The cursor is left there. */
export function imageBeside(step: Encoders, picture: Bitmap, whole: Rect, left: number, top = 0): Step[] {
  return imagePieces(picture, whole).flatMap(({ area, data }) => [
    cursorTo(step, { x: left + area.x, y: top + area.y }),
    step.image({ width: area.width, bands: area.height / BAND, data }),
  ]);
}

/** Copies whole bands from one place of display memory to another. */
export function copyTo(model: Gu3000Model, area: Rect, from: Point): Step[] {
  const { step } = commandsOf(model);
  const stride = bandsOf(model);
  const source = { source: 'display', address: from.x * stride + from.y / BAND, stride } as const;
  return [
    cursorTo(step, area),
    step.storedImage({ ...source, width: area.width, bands: area.height / BAND }),
  ];
}

export function defineDownload(step: Encoders, { code, dots }: UserCharacter): Step {
  refuseRewrite(packArea(dots, dots.bounds, 'columns'), 'a downloaded character');
  const columns = Array.from({ length: dots.width }, (_, x) =>
    Array.from({ length: dots.height }, (_, y) => dots.get(x, y)).reduce(
      (column, dot) => 2 * column + dot,
      0,
    ),
  );
  return step[`define${sizeName(dots)}`]({ characters: { first: code, glyphs: [columns] } });
}
