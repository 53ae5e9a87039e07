import type { Step } from '../../../protocol/program';
import { withVariables } from '../../../protocol/variables';
import type { Bitmap } from '../../../raster/bitmap';
import { BAND, type Point, type Rect } from '../../../raster/rect';
import type { Gu7000Model } from '../models';
import { commandsOf } from '.';
import { REWRITE_ENTRY } from '../../noritake/gu-series/rewrite';
import { cutImage, type Piece } from '../../noritake/gu-series/images';

/** No image of ours is longer, so that a filler which outlasts one is short enough to send every time. */
export const LONGEST_IMAGE = 4080;

/** An area as images, of which none is too long or spells the way into rewrite mode. */
export const imagePieces = (picture: Bitmap, area: Rect): Piece[] =>
  cutImage(picture, area, REWRITE_ENTRY, LONGEST_IMAGE);

/**
 * Puts a picture of whole bands anywhere in memory, the hidden area included. The cursor is left there. If the picture
 * is a line of text that exported code may draw anew, `textTop` is the row in which that starts.
 */
export function imageSteps(model: Gu7000Model, picture: Bitmap, { x, y }: Point, textTop?: number): Step[] {
  const { step } = commandsOf(model);
  return imagePieces(picture, picture.bounds).flatMap(({ area, data }) => {
    const image = step.image({ width: area.width, bands: area.height / BAND, data });
    return [
      step.setCursor({ x: x + area.x, band: (y + area.y) / BAND }),
      textTop === undefined
        ? image
        : withVariables(image, {
            data: { kind: 'dots', of: 'textLine', area: { ...area, y: area.y - textTop } },
          }),
    ];
  });
}
