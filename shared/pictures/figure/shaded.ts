// Pictures that are best read by their shades, although they seem to have a ground.
import { MID_TONE, type Tones } from '../../raster/dither';
import type { DecodedPicture } from '../decoded';
import { luma } from '../tones';
import { LEAST_GAP } from './contrast';
import { newHistogram, splitOf, tally } from './levels';

/** Flat colours and gradients bend less than this from pixel to pixel, and edges more. */
const [LEAST_GRAIN, MOST_GRAIN] = [3, 40];
const GRAINY_SHARE = 0.4;
const FEWEST_PIXELS = 256;

/** Ink on paper that is lit unevenly, as in a scan, has a bright border of no one colour. */
export function isOnPaper({ width, height, values }: Tones): boolean {
  const shades = newHistogram();
  let darkBorder = 0;
  values.forEach((tone, at) => {
    tally(shades, tone);
    const onBorder = at < width || at >= values.length - width || (at + 1) % width < 2;
    if (onBorder && tone < MID_TONE) darkBorder++;
  });
  const { gap } = splitOf(shades);
  return darkBorder < (width + height) / 10 && gap > MID_TONE;
}

/** Its opaque part has a range of shades, and either grain or next to all of the picture. */
export function isCutOutPhotograph({ frames: [{ rgba }] }: DecodedPicture, fillsPicture: boolean): boolean {
  const shades = newHistogram();
  let [count, grainy] = [0, 0];
  for (let at = 4; at < rgba.length - 4; at += 4) {
    if (rgba[at - 1] !== 255 || rgba[at + 3] !== 255 || rgba[at + 7] !== 255) continue;
    const bend = Math.abs(luma(rgba, at - 4) - 2 * luma(rgba, at) + luma(rgba, at + 4));
    tally(shades, luma(rgba, at));
    count++;
    if (bend >= LEAST_GRAIN && bend <= MOST_GRAIN) grainy++;
  }
  return (
    count >= FEWEST_PIXELS &&
    splitOf(shades).gap >= LEAST_GAP &&
    (fillsPicture || grainy > GRAINY_SHARE * count)
  );
}
