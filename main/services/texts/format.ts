import type { NamedBytes } from '@shared/base/bytes';
import type { IncomingTable } from '@shared/texts/table';

export interface ReadOptions {
  /** The project's, the source language first. */
  languages: readonly string[];
  /** The project's source texts, by which a code page can be recognised. */
  sources?: readonly string[];
  /** The code page, where the user has named it. */
  encoding?: string;
}

/** A kind of file that holds a table of texts. */
export interface TextsFormat {
  recognises(bytes: Uint8Array): boolean;
  read(file: NamedBytes, options: ReadOptions): IncomingTable | Promise<IncomingTable>;
}
