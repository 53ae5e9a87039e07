import { decodeStream } from '../emulate/listing';
import type { DisplayModule } from '../module-contract/display-module';

const BYTES_JUDGED = 4096;
const FIRST_CHARACTER = 0x20;

/** Bytes in the wrong base seldom form a command of several bytes, and often cause a warning. */
export function senseTo(module: DisplayModule): (stream: Uint8Array) => number {
  return (stream) => {
    const { commands, warnings } = decodeStream(module, stream.subarray(0, BYTES_JUDGED), {});
    const long = commands.filter(
      ({ offset, end }) => end - offset > 1 && (stream[offset] ?? 0) < FIRST_CHARACTER,
    );
    return long.length - 2 * warnings.length;
  };
}
