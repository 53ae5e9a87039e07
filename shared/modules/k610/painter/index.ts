import { bandsOf, imageOf } from '../../../compile/moves';
import type { Painter } from '../../../module-contract/painter';
import type { Step } from '../../../protocol/program';
import { packArea } from '../../../raster/packing';
import { BAND, type Point, type Rect } from '../../../raster/rect';
import { cornersOf, type Corners } from '../../noritake/corners';
import { commandsOf } from '../commands';
import type { K610Model } from '../models';

const onArea = (encode: (corners: Corners) => Step) => (area: Rect) => [{ ...encode(cornersOf(area)), area }];

/** Images go one strip at a time, since the byte order of the area write is only assumed. */
export function painterOf(model: K610Model): Painter {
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

  return {
    // A strip's top may be any row.
    lanes: Array.from({ length: model.height - BAND + 1 }, (_, y) => ({ y, height: BAND })),
    write: (target, area) =>
      bandsOf(area).flatMap((strip) => [
        step.setCursor({ x: strip.x, y: strip.y }),
        imageOf(step.writeGraphic({ data: packArea(target, strip, 'bands') }), strip),
      ]),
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
        falling: (area) => diagonal(area, 'top', 'bottom'),
        rising: (area) => diagonal(area, 'bottom', 'top'),
      },
    },
  };
}
