import type { NamedBytes } from '@shared/base/bytes';
import type { Font } from '@shared/project/assets';
import type { FontSource } from '../read/source';

/** A file, unpacked, with what formats are told apart by. */
export interface FontFile extends NamedBytes {
  /** Its first four bytes, a character each. */
  signature: string;
  /** Its first part, read as text. */
  start: string;
  /** Which font of a collection is meant. */
  member?: number;
}

/** Adds to `notes` whatever its format cannot hold. None drops a dot. */
export type FontWriter = (font: Font, notes: string[]) => string | Uint8Array;

export interface FontFormat {
  /** As messages list it. */
  name: string;
  recognises(file: FontFile): boolean;
  open(file: FontFile): FontSource | Promise<FontSource>;
  write?: FontWriter;
}
