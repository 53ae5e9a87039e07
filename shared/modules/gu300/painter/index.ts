import { bandAndColumnLanes, bandsOf, imageOf, runImage } from '../../../compile/moves';
import type { Painter } from '../../../module-contract/painter';
import type { Step } from '../../../protocol/program';
import type { Bitmap } from '../../../raster/bitmap';
import { packArea } from '../../../raster/packing';
import { BAND } from '../../../raster/rect';
import { BANDS, commands } from '../commands';
import { profile } from '../profile';

const { step } = commands;

/** No block runs past the right edge or the last address, where wrapping is only assumed. */
export const painter: Painter = {
  lanes: bandAndColumnLanes(profile),

  write(target, area) {
    if (area.height === profile.height)
      return writeRun(target, area.x * BANDS, (area.x + area.width) * BANDS);
    return bandsOf(area).map((band) => {
      const data = packArea(target, band, 'bands', 0);
      return imageOf(
        step.graphicsAcross({ address: band.x * BANDS + band.y / BAND, mix: 'copy', data }),
        band,
      );
    });
  },

  writeRun,

  clear: () => [step.clear({ ram: 'first' })],
};

function writeRun(target: Bitmap, start: number, end: number): Step[] {
  return [
    runImage(target, [start, end], 0, (data) => step.graphicsDown({ address: start, mix: 'copy', data })),
  ];
}
