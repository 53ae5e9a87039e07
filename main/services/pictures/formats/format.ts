import type { ArrayOptions } from '@shared/pictures/arrays/options';
import type { DecodedPicture } from '@shared/pictures/decoded';
import type { Decoding } from '@shared/project/assets';

export interface DecodeOptions extends ArrayOptions {
  decoding?: Decoding;
}

/** The start of a file, byte for character and as decoded text. */
export interface Opening {
  raw: string;
  text: string;
}

export interface PictureFormat {
  /** As messages spell it. */
  name: string;
  recognises(opening: Opening): boolean;
  decode(file: Buffer, fileName: string, options: DecodeOptions): DecodedPicture | Promise<DecodedPicture>;
}
