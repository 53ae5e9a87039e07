import { listSome } from '@shared/fonts/characters';
import { PictureFault, type DecodedPicture } from '@shared/pictures/decoded';
import type { Size } from '@shared/raster/rect';

/** Decodes one of a file's images, the `usual` one unless another's number is `wanted`, and names the others. */
export function oneOfSeveral<Image extends Size>(
  images: readonly Image[],
  usual: Image | undefined,
  wanted: number | undefined,
  decode: (image: Image) => DecodedPicture,
): DecodedPicture {
  if (!usual) throw new PictureFault('holds no pixels');
  const labels = images.map(({ width, height }, at) => `${at + 1}: ${width}x${height}`);
  const listed = listSome(labels, (label) => label);
  const image = wanted ? images[wanted - 1] : usual;
  if (!image) throw new PictureFault(`has no image ${wanted}`, `Choose from ${listed}.`);
  const picture = decode(image);
  if (images.length === 1) return picture;
  const number = images.indexOf(image) + 1;
  const notes = wanted
    ? []
    : [{ text: `Of its images (${listed}), number ${number} was taken.`, setting: 'image' as const }];
  return { ...picture, images: labels, chosen: { image: number }, notes };
}
