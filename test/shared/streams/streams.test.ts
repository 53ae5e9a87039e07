import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { UserError } from '@shared/base/errors';
import { readStream } from '@shared/streams/read';
import { bytes } from '../../support/dots';

const read = (text: string, name = 'pasted.txt') => readStream(new TextEncoder().encode(text), name);
const SHORT = bytes('1B 40 0C "Hi"');
const LONG = bytes('1F 28 "abcdef 0123456" 00 FF "ab"');

describe('streams as people paste them', () => {
  it.each([
    '1B 40 0C 48 69',
    '1b400c4869',
    '1B-40-0C-48-69',
    '1B:40:0C:48:69',
    '0x1B, 0x40, 0xC, 0x48, 0x69,',
    '1BH,40H,0CH,48H,69H',
    '$1B $40 $0C "Hi"',
    '\\x1b\\x40\\x0c\\x48\\x69',
    "b'\\x1b@\\x0cHi'",
    "{ 0x1B, 0x40, /* clear */ 0x0C, 'H', 'i' };",
    '# start\n1B 40 // initialise\n0C\n\n48 69\n',
    "static const uint8_t hello[] PROGMEM = { 27, '@', 014, 0x48, 0b01101001 };",
    '00000000: 1b40 0c48 69                             .@.Hi',
    '00000000  1b 40 0c 48 69                                    |.@.Hi|\n00000005\n',
    '000000 1b 40 0c 48 69\n000005',
    ':050000001B400C4869E3\n:00000001FF',
  ])('reads %j', (text) => expect(read(text)).toEqual(SHORT));

  it.each([
    '00000000: 1f28 6162 6364 6566 2030 3132 3334 3536  .(abcdef 0123456\n00000010: 00ff 6162                                ..ab',
    '00000000: 1f 28 61 62 63 64 65 66 20 30 31 32 33 34 35 36  .(abcdef 0123456\n00000010: 00 ff 61 62      ..ab',
    '00000000  1f 28 61 62 63 64 65 66  20 30 31 32 33 34 35 36  |.(abcdef 0123456|\n00000010  00 ff 61 62  |..ab|',
    '0000   1f 28 61 62 63 64 65 66  20 30 31 32 33 34 35 36   .(abcdef 0123456\n0010   00 ff 61 62    ..ab',
  ])('leaves out offsets and character columns in %j', (text) => expect(read(text)).toEqual(LONG));

  it('fills in the lines that hexdump folds into a star', () => {
    const dump = `00000000  ${'aa '.repeat(8)} ${'aa '.repeat(8)} |................|\n*\n00000030  01  |.|\n00000031`;
    expect(read(dump)).toEqual(bytes('AA '.repeat(48), '01'));
  });

  it('reads the same with a BOM, CRLF or UTF-16', () => {
    const text = '\ufeff1B 40\r\n0C 48 69\r\n';
    expect(read(text)).toEqual(SHORT);
    expect(readStream(Buffer.from(text, 'utf16le'), 'a.txt')).toEqual(SHORT);
    expect(readStream(Buffer.from(text, 'utf16le').swap16(), 'a.txt')).toEqual(SHORT);
  });

  it('takes a .bin as raw even if it looks like hex, and anything with control bytes too', () => {
    expect(read('1B', 'A.BIN')).toEqual(bytes('"1B"'));
    expect(readStream(SHORT, 'capture.log')).toEqual(SHORT);
  });

  it('names the line and the word that is not hex', () => {
    expect(() => read('1B 40\n0C 4G')).toThrow(/pasted.txt, line 2, "4G"/);
    expect(() => read('1B4')).toThrow(/"1B4"/);
    expect(() => read(':050000001B400C4869E4\n:00000001FF')).toThrow(/damaged Intel HEX/);
  });

  it('refuses a dump that unfolds past the limit', () => {
    expect(() => read('00000000  00 00\n*\nffffffff')).toThrow(/larger than 16 MiB/);
  });

  it('gives bytes or a plain refusal for any text', () => {
    const pieces = fc.constantFrom(
      ...'0000 1b 0x : * \n | " \' \\ \\x { } [] = a é ; # // /* */ h $ 7'.split(' '),
      ' ',
      '  ',
    );
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 40, size: 'max' }), (parts) => {
        try {
          return read(parts.join('')) instanceof Uint8Array;
        } catch (error) {
          return error instanceof UserError;
        }
      }),
      { seed: 3, numRuns: 3000 },
    );
  });
});
