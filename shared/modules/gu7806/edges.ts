import type { Step } from '../../protocol/program';
import type { Rect, Size } from '../../raster/rect';
import { cornersOf, type Corners } from '../noritake/corners';
import { commandsOf, RS_PREFIX } from './commands';
import type { Gu7806Model } from './models';

/** The row that stands in for row 15, which a serial link cannot name. */
export const ROW_16 = RS_PREFIX + 1;

/** On such glass row 16 does not exist, and what the module does with it is not documented. */
export const endsOnRow15 = ({ height }: Size): boolean => height === ROW_16;

/** The area, grown by a dot at any edge that would be sent as 0Fh. */
export function grownCorners(area: Rect): Corners {
  const { left, top, right, bottom } = cornersOf(area);
  const away = (edge: number, by: number): number => (edge === RS_PREFIX ? edge + by : edge);
  return { left: away(left, -1), top: away(top, -1), right: away(right, 1), bottom: away(bottom, 1) };
}

/** The area with the columns that `grownCorners` adds. */
export function widened(area: Rect): Rect {
  const { left, right } = grownCorners(area);
  return { ...area, x: left, width: right - left + 1 };
}

/** The datasheet's clear command speaks of text only. This one starts on row 0, so row 16 may wrap or be clipped. */
export function clearGraphics(model: Gu7806Model): Step {
  const area = { x: 0, y: 0, width: model.width, height: model.height };
  return commandsOf(model).step.area({ ...grownCorners(area), action: 'clear' });
}

/** Where the bottom edge stands in an area or image command. */
const BOTTOM_AT = 4;

/** For the parallel bus, which can carry 0Fh: the step with the last row called by its own number. */
export function namingRow15(model: Gu7806Model, step: Step): Uint8Array {
  const hasCorners = step.command === 'area' || step.command === 'image';
  if (!hasCorners || !endsOnRow15(model) || step.bytes[BOTTOM_AT] !== ROW_16) return step.bytes;
  return step.bytes.map((byte, at) => (at === BOTTOM_AT ? RS_PREFIX : byte));
}
