import { LIMITS } from '@shared/base/limits';

/** Stands for a line that was too long to keep. */
export const TOO_LONG = Symbol('too long');

/** Windows programs write UTF-16, with or without a byte-order mark. A line of JSON starts with an ASCII character. */
function encodingOf([first, second]: Uint8Array): string {
  if (second === 0 || (first === 0xff && second === 0xfe)) return 'utf-16le';
  return first === 0 || (first === 0xfe && second === 0xff) ? 'utf-16be' : 'utf-8';
}

async function* textOf(input: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let start: Uint8Array = new Uint8Array();
  for await (const chunk of input) {
    const bytes = decoder ? chunk : (start = Buffer.concat([start, chunk]));
    if (bytes.length > 1) decoder ??= new TextDecoder(encodingOf(bytes));
    if (decoder) yield decoder.decode(bytes, { stream: true });
  }
  yield decoder ? decoder.decode() : new TextDecoder().decode(start);
}

/** The lines of a stream in UTF-8 or UTF-16, however they end, in bounded memory. */
export async function* linesOf(input: AsyncIterable<Uint8Array>): AsyncGenerator<string | typeof TOO_LONG> {
  let line: string | typeof TOO_LONG = '';
  let endedInReturn = false;
  for await (const text of textOf(input)) {
    if (!text) continue;
    const parts = (endedInReturn ? text.replace(/^\n/, '') : text).split(/\r\n|\r|\n/);
    endedInReturn = text.endsWith('\r');
    for (const [index, part] of parts.entries()) {
      if (index) yield line;
      const before: string | typeof TOO_LONG = index ? '' : line;
      line =
        before === TOO_LONG || before.length + part.length > LIMITS.requestLength ? TOO_LONG : before + part;
    }
  }
  if (line) yield line;
}
