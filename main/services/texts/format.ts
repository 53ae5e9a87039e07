import type { NamedBytes } from '@shared/base/bytes';
import type { IncomingTable, KnownTexts } from '@shared/texts/table';

export interface ReadOptions extends KnownTexts {
  /** The code page, where the user has named it. */
  encoding?: string;
}

/** A kind of file that holds a table of texts. */
export interface TextsFormat {
  recognises(bytes: Uint8Array): boolean;
  read(file: NamedBytes, options: ReadOptions): IncomingTable;
}

export function sourcesByKey({ keys = [], sources }: KnownTexts): Map<string, string> {
  return new Map(keys.map((key, at) => [key, sources[at] ?? '']));
}
