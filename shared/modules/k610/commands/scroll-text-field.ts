import type { Field } from '../../../protocol/field';

/** The scroll buffer's 256 bytes, less the terminator. */
export const SCROLL_TEXT_BYTES = 255;

const NO_TEXT = new Uint8Array();
/** The field is read again for every byte that arrives, so it allocates nothing until the text is whole. */
const scratch = new Uint8Array(SCROLL_TEXT_BYTES + 1);

/** Character codes up to a 00. Reading stops at the first byte too many, which the range check then reports. */
export const scrollText: Field<Uint8Array> = {
  form: { kind: 'bytes', min: 0, max: SCROLL_TEXT_BYTES },
  write: (text) => [...text, 0],
  read(input) {
    let length = 0;
    for (let code; length < scratch.length && (code = input.take());) scratch[length++] = code;
    return input.short ? NO_TEXT : scratch.slice(0, length);
  },
};
