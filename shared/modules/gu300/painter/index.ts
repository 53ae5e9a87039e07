import { bandAndColumnLanes, bandsOf, imageOf, runImage } from '../../../compile/moves';
import type { Painter } from '../../../module-contract/painter';
import type { Step } from '../../../protocol/program';
import type { Bitmap } from '../../../raster/bitmap';
import { packArea } from '../../../raster/packing';
import { BAND } from '../../../raster/rect';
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

  return {
    lanes: bandAndColumnLanes(model).filter(({ height }) => allowed.down || height === BAND),

    write(target, area) {
      if (allowed.down && area.height === model.height)
        return writeRun(target, area.x * bands, (area.x + area.width) * bands);
      return bandsOf(area).map((band) => {
        const data = packArea(target, band, 'bands', 0);
        return imageOf(
          step.graphicsAcross({ address: band.x * bands + band.y / BAND, mix: 'copy', data }),
          band,
        );
      });
    },

    ...(allowed.down && { writeRun }),

    clear: () => [step.clear({ ram: allowed.secondRam ? 'first' : 'both' })],
  };
}
