import { bandRowRanges, bandsOf, imageOf } from '../../../compile/moves';
import type { Painter } from '../../../module-contract/painter';
import type { Step } from '../../../protocol/program';
import { perColumn, perWidth, withVariables } from '../../../protocol/variables';
import { packArea } from '../../../raster/packing';
import { BAND, type Point, type Rect } from '../../../raster/rect';
import { CORNER_VARIABLES, cornersOf, type Corners } from '../../noritake/corners';
import { commandsOf } from '../commands';
import { LONGEST_WRITE, type K610Model } from '../models';
import type { Confirmed } from '../moves';

const onArea = (encode: (corners: Corners) => Step) => (area: Rect) => [{ ...encode(cornersOf(area)), area }];

/** Images go one strip at a time, since the byte order of the area write is only assumed. */
export function painterOf(model: K610Model, { lines }: Confirmed): Painter {
  const { step } = commandsOf(model);

  function fromCursor({ x, y }: Point, action: Step, area: Rect): Step[] {
    return [step.setCursor({ x, y }), action].map((each) => ({ ...each, area }));
  }

  function diagonal(area: Rect, startRow: 'top' | 'bottom', endRow: 'top' | 'bottom'): Step[] {
    const corners = cornersOf(area);
    return fromCursor(
      { x: area.x, y: corners[startRow] },
      step.drawLine({ x: corners.right, y: corners[endRow] }),
      area,
    );
  }

  function stripSteps(strip: Rect, data: Uint8Array): Step[] {
    if (model.width > LONGEST_WRITE)
      return [imageOf(withVariables(step.writeArea({ ...cornersOf(strip), data }), CORNER_VARIABLES), strip)];
    return [
      withVariables(step.setCursor({ x: strip.x, y: strip.y }), { x: perColumn() }),
      imageOf(withVariables(step.writeGraphic({ data }), { length: perWidth() }), strip),
    ];
  }

  // A strip's top may be any row, but on taller glass the search could not weigh so many.
  const pitch = model.height > 2 * BAND ? BAND : 1;

  return {
    rowRanges: Array.from({ length: (model.height - BAND) / pitch + 1 }, (_, at) => ({
      y: at * pitch,
      height: BAND,
    })),
    template: { rowRanges: bandRowRanges(model), topBit: 7, steps: stripSteps },
    write: (target, area) =>
      bandsOf(area).flatMap((strip) => stripSteps(strip, packArea(target, strip, 'bands'))),
    shapes: {
      rowUnit: 1,
      draw: {
        fill: onArea(step.fillArea),
        clear: onArea(step.clearArea),
        invert: onArea(step.invertArea),
        outline: onArea(step.setOutline),
        clearOutline: onArea(step.clearOutline),
        dot: (area) => fromCursor(area, step.setPixel(), area),
        clearDot: (area) => fromCursor(area, step.clearPixel(), area),
        ...(lines && {
          falling: (area: Rect) => diagonal(area, 'top', 'bottom'),
          rising: (area: Rect) => diagonal(area, 'bottom', 'top'),
        }),
      },
    },
  };
}
