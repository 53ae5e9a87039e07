import { bandAndColumnRowRanges, bandsOf, imageOf, runImage } from '../../../compile/moves';
import type { Painter } from '../../../module-contract/painter';
import type { Step } from '../../../protocol/program';
import { perColumn, perWidth, withVariables } from '../../../protocol/variables';
import type { Bitmap } from '../../../raster/bitmap';
import { packArea } from '../../../raster/packing';
import { BAND, type Rect } from '../../../raster/rect';
import type { Commands } from '../commands';
import { addressesOf } from '../commands/addresses';
import type { Gu300Model } from '../models';

/** No block runs past the right edge or the last address, where wrapping is only assumed. */
export function painterOf(
  model: Gu300Model,
  { step }: Commands,
  allowed: { down: boolean; secondRam: boolean },
): Painter {
  const { bands } = addressesOf(model);

  function writeRun(target: Bitmap, start: number, end: number): Step[] {
    return [
      runImage(target, [start, end], 0, (data) => step.graphicsDown({ address: start, mix: 'copy', data })),
    ];
  }

  const rowRanges = bandAndColumnRowRanges(model).filter(({ height }) => allowed.down || height === BAND);

  /** One band, or whole columns. */
  function image(area: Rect, data: Uint8Array): Step[] {
    const isColumns = area.height > BAND;
    const encode = isColumns ? step.graphicsDown : step.graphicsAcross;
    const write = encode({ address: area.x * bands + area.y / BAND, mix: 'copy', data });
    const variables = { address: perColumn(bands), length: perWidth(area.height / BAND) };
    return [imageOf(withVariables(write, variables), area, isColumns ? 'columns' : 'bands')];
  }

  return {
    rowRanges,
    template: { rowRanges, topBit: 0, steps: image },

    write(target, area) {
      if (allowed.down && area.height === model.height)
        return writeRun(target, area.x * bands, (area.x + area.width) * bands);
      return bandsOf(area).flatMap((band) => image(band, packArea(target, band, 'bands', 0)));
    },

    ...(allowed.down && { writeRun }),

    clear: () => [step.clear({ ram: allowed.secondRam ? 'first' : 'both' })],
  };
}
