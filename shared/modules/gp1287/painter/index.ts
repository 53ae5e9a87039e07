import { bandAndColumnRowRanges, imageOf } from '../../../compile/moves';
import type { Painter } from '../../../module-contract/painter';
import type { Step } from '../../../protocol/program';
import { perColumn, withVariables } from '../../../protocol/variables';
import type { Bitmap } from '../../../raster/bitmap';
import { packArea } from '../../../raster/packing';
import { BAND, bandsIn, toBands, type Rect } from '../../../raster/rect';
import { commandsOf, SCANNING, STOPPED } from '../commands';
import { SECOND_PAGE, type Gp1287Model } from '../models';

/**
 * Every write starts on a band, since the low bits of its y may not count, and ends by the glass's last column, after
 * which the GP1247AI may wrap.
 */
export function painterOf(model: Gp1287Model, allowed: { pages: boolean }): Painter {
  const { step } = commandsOf(model);
  const rowRanges = bandAndColumnRowRanges(model);
  // Written as one, they save a whole screen the header that its page flip costs.
  const lastTwoBands = { y: (bandsIn(model.height) - 2) * BAND, height: 2 * BAND };

  function image(area: Rect, data: Uint8Array, pageTop = 0): Step[] {
    const write = step.write({ x: area.x, y: pageTop + area.y, bands: area.height / BAND, data });
    const marked = withVariables(write, { x: perColumn(), y: { kind: 'page', of: 'written' } });
    return [imageOf(marked, area, area.height > BAND ? 'columns' : 'bands')];
  }

  function write(target: Bitmap, area: Rect, pageTop = 0): Step[] {
    const whole = toBands(area);
    return image(whole, packArea(target, whole, 'columns', 0), pageTop);
  }

  return {
    rowRanges,
    template: { rowRanges: [...rowRanges, lastTwoBands], topBit: 0, steps: image },
    write,
    ...(model.clears && {
      clear: () => [step.displayMode({ mode: STOPPED }), step.clear(), step.displayMode({ mode: SCANNING })],
    }),
    ...(allowed.pages && {
      pages: {
        secondTop: SECOND_PAGE,
        writeSecond: (target) => write(target, target.bounds, SECOND_PAGE),
        show: (top) => [viewStep(model, top)],
      },
    }),
  };
}

export function viewStep(model: Gp1287Model, top: number): Step {
  return withVariables(commandsOf(model).step.view({ x: 0, y: top }), { y: { kind: 'page', of: 'shown' } });
}
