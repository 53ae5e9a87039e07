import type { ArrayOptions } from '@shared/pictures/array-options';
import type { DecodedPicture } from '@shared/pictures/decoded';

/** The start of a file, byte for character and as decoded text. */
export interface Opening {
  raw: string;
  text: string;
}

export interface PictureFormat {
  /** As messages spell it. */
  name: string;
  recognises(opening: Opening): boolean;
  decode(file: Buffer, fileName: string, options: ArrayOptions): DecodedPicture | Promise<DecodedPicture>;
}
