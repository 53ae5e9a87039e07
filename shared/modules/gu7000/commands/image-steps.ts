import { indexOfBytes } from '../../../base/bytes';
import type { Step } from '../../../protocol/program';
import { withVariables } from '../../../protocol/variables';
import type { Bitmap } from '../../../raster/bitmap';
import { packArea } from '../../../raster/packing';
import { BAND, type Point, type Rect } from '../../../raster/rect';
import type { Gu7000Model } from '../models';
import { commandsOf } from '.';
import { REWRITE_ENTRY } from './flash';

/** No image of ours is longer, so that a filler which outlasts one is short enough to send every time. */
export const LONGEST_IMAGE = 4080;

const FORBIDDEN = Uint8Array.from(REWRITE_ENTRY);

/** An area as images side by side: cut where one would be too long, or would spell the way into rewrite mode. */
export function imagePieces(picture: Bitmap, area: Rect): { area: Rect; data: Uint8Array }[] {
  const data = packArea(picture, area, 'columns');
  const bands = area.height / BAND;
  const spelled = indexOfBytes(data, FORBIDDEN);
  const width = Math.min(
    Math.floor(LONGEST_IMAGE / bands),
    spelled < 0 ? Infinity : Math.floor(spelled / bands) + 1,
  );
  if (width >= area.width) return [{ area, data }];
  return [
    { area: { ...area, width }, data: data.subarray(0, width * bands) },
    ...imagePieces(picture, { ...area, x: area.x + width, width: area.width - width }),
  ];
}

/**
 * Puts a picture of whole bands anywhere in memory, the hidden area included. The cursor is left there. If the picture
 * is a line of text that exported code may draw anew, `textTop` is the row in which that starts.
 */
export function imageSteps(model: Gu7000Model, picture: Bitmap, { x, y }: Point, textTop?: number): Step[] {
  const { step } = commandsOf(model);
  return imagePieces(picture, picture.bounds).flatMap(({ area, data }) => {
    const image = step.image({ width: area.width, bands: area.height / BAND, data });
    return [
      step.setCursor({ x: x + area.x, band: y / BAND }),
      textTop === undefined
        ? image
        : withVariables(image, { data: { kind: 'dots', of: 'textLine', area: { ...area, y: -textTop } } }),
    ];
  });
}
