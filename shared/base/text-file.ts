function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Our text formats all begin in ASCII, so zeros in every other byte mean UTF-16 without a mark.
  if (bytes[0] && bytes[1] === 0 && bytes[2] && bytes[3] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1] && bytes[2] === 0 && bytes[3]) return 'utf-16be';
  return 'utf-8';
}

/**
 * The one reader of text files: UTF-8 or UTF-16, with or without a BOM, any line ends (given back as LF).
 * With `strict`, bytes that are not valid in the encoding throw instead of becoming U+FFFD.
 */
export function decodeTextFile(bytes: Uint8Array, { strict = false } = {}): string {
  return new TextDecoder(encodingOf(bytes), { fatal: strict }).decode(bytes).replace(/\r{1,3}\n|\r/g, '\n');
}
