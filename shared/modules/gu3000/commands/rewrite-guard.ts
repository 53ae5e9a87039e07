// No bytes of ours spell the way into firmware rewriting, not even as data: after a cut or a lost byte, data is input.
import { indexOfBytes } from '../../../base/bytes';
import { UserError } from '../../../base/errors';
import { REWRITE_ENTRY } from '../../noritake/gu-series/rewrite';

/** The sequence without its first byte, which a packet's length could supply. */
export const AVOIDED = REWRITE_ENTRY.subarray(1);

/** For dots that the module takes only in one piece. */
export function refuseRewrite(bytes: Uint8Array, what: string): void {
  if (indexOfBytes(bytes, AVOIDED) < 0) return;
  throw new UserError(
    `The dots of ${what} happen to spell the command that starts rewriting the module's firmware, so they are not sent.`,
    'Move them up or down by a row.',
  );
}

/** Adds a zero to a picture whose end the next one in flash could complete. */
export function parted(bytes: Uint8Array): Uint8Array {
  const start = bytes.lastIndexOf(AVOIDED[0] ?? 0);
  const begins = start >= 0 && bytes.subarray(start).every((byte, index) => byte === AVOIDED[index]);
  return begins ? Uint8Array.from({ length: bytes.length + 1 }, (_, index) => bytes[index] ?? 0) : bytes;
}
