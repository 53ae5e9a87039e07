import type { Assets } from '../../../module-contract/effects';
import type { ElementOf } from '../../../project/elements';
import { Bitmap } from '../../../raster/bitmap';
import { linesOf } from '../text-cells';

export type Ticker = ElementOf<'ticker'>;

export interface Artwork {
  widest: number;
  /** The height of its dots. */
  height: number;
  /** Its first `width` columns, as high as the box. */
  dots(width: number): Bitmap;
  /** The row of the box in which it starts. */
  top: number;
}

export const oneLine = (text: string): string =>
  linesOf(text)
    .map((characters) => characters.join(''))
    .join(' ');

/** A picture taller than the box is shrunk. */
function pictureOf({ picture: id, height }: Ticker, assets: Assets): Bitmap | undefined {
  const picture = id === undefined ? undefined : assets.picture(id);
  if (id === undefined || !picture || picture.height <= height) return picture;
  return assets.picture(id, { width: Math.ceil((picture.width * height) / picture.height), height });
}

/** What a ticker scrolls, as a picture or in a project font. `undefined` if its picture is missing. */
export function artworkOf(element: Ticker, assets: Assets): Artwork | undefined {
  const artwork =
    element.content === 'picture'
      ? pictureOf(element, assets)
      : assets.textLine(oneLine(assets.fillForFont(element.text)), element.font);
  if (!artwork) return undefined;
  const top = Math.floor((element.height - artwork.height) / 2);
  return {
    widest: artwork.width,
    height: artwork.inkBounds()?.height ?? 0,
    dots: (width: number) => new Bitmap(width, element.height).blit(artwork, 0, top),
    top,
  };
}
