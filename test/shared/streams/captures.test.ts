import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { UserError } from '@shared/base/errors';
import { getModule } from '@shared/modules/registry';
import type { DumpChoices, DumpNote } from '@shared/streams/formats/format';
import { readStream } from '@shared/streams/read';
import { senseTo } from '@shared/streams/sense';
import { bytes } from '../../support/dots';

const sense = senseTo(getModule('gu112x16g-7002'));

function read(text: string, choices: DumpChoices = {}) {
  const notes: DumpNote[] = [];
  const onNote = (note: DumpNote) => notes.push(note);
  const stream = readStream(new TextEncoder().encode(text), 'log.txt', { ...choices, sense, onNote });
  return { stream, notes, said: notes.map((note) => note.text).join('\n') };
}

const SHORT = bytes('1B 40 0C "Hi"');
const LONG = bytes('1F 28 "abcdef 0123456" 00 FF "ab" 0C');
const ROW = '1F 28 61 62 63 64 65 66 20 30 31 32 33 34 35 36';
const RULER = '00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F';
const each = (values: string, line: (value: string, at: number) => string) =>
  values.split('|').map(line).join('\n');
const logic1 = (values: string) =>
  `Time [s],Value,Parity Error,Framing Error\n${each(values, (value, at) => `0.0${at}12,${value},,`)}\n`;
const logic2 = (values: string) =>
  `name,type,start_time,duration,"data"\n${each(values, (value, at) => `"Async Serial","data",1.${at},8e-05,${value}`)}`;

const TIMES = [
  '14:25:30.123 -> ',
  '09:05:01 ',
  '[14:25:30] ',
  '[14:25:30:123] ',
  '2:25:30 PM ',
  '2024-01-02 14:25:30,123 ',
  '2024-01-02T14:25:30.123Z ',
  '[Tue Jan  2 14:25:30 2024] ',
  '02.01.2024 14:25:30.12 [TX] - ',
  '1/2/2024 14:25:30\t',
  'Jan  2 14:25:30 ',
  '25:30.123 ',
  '14:25 ',
  '[   12.345678] ',
  '12.34,',
  '[1234] ',
  '1234 ms: ',
  '1234: ',
  '12 -> ',
  'I (1234) vfd: ',
  'TX: ',
];

const SHORT_FORMS = {
  'dropped zeros': '1B 40 C 48 69',
  'one byte a line': '1B\n40\nC\n48\n69\n',
  'a time after the bytes': '1B 40 0C  14:25:30\n48 69  14:25:31',
  decimals: '27 64 12 72 105',
  'a Python list': 'data = bytes([27, 64, 12, 72, 105])',
  'hex and decimals in a list': '0x1B, 64, 12, 72, 105',
  'Logic 1 in hex': logic1('0x1B|0x40|0x0C|0x48|0x69'),
  'Logic 1 in decimal': logic1('27|64|12|72|105'),
  'Logic 1 in binary': logic1('0b  0001  1011|0b  0100  0000|0b00001100|0b01001000|0b01101001'),
  'Logic 1 in ASCII': logic1("'27'|@|'12'|H|i"),
  'Logic 1 in ASCII and hex': logic1("'27' (0x1B)|@ (0x40)|'12' (0x0C)|H (0x48)|i (0x69)"),
  'Logic 1 through a German spreadsheet': `Capture 3\n${logic1('0x1B|0x40|0x0C|0x48|0x69').replaceAll(',', ';').replaceAll('.', ',')}`,
  'Logic 2 in hex': logic2('0x1B|0x40|0x0C|0x48|0x69'),
  'Logic 2 in ASCII': logic2('"\x1b"|"@"|"\\x0C"|"H"|"i"'),
  DSView: `Id,Time[ns],0:UART: RX/TX\n${each('1B|40|0C|48|69', (value, at) => `${at},${at}000.00,${value}`)}`,
  'sigrok-cli': each('1B|40|0C|48|69', (value) => `uart-1: ${value}`),
  'sigrok-cli in ASCII, with sample numbers': each(
    '[1B]|@|[0C]|H|i',
    (value, at) => `${at}0-${at}9 uart-1: ${value}`,
  ),
  'sigrok-cli unfiltered': each('1B|40|0C|48|69', (value) =>
    each(`Start bit|1|1|0|1|1|0|0|0|${value}|Stop bit`, (word) => `uart-1: ${word}`),
  ),
  'sigrok-cli on I2C': `i2c-1: Start\ni2c-1: Address write: 50\n${each('1B|40|0C|48|69', (value) => `i2c-1: ACK\ni2c-1: Data write: ${value}`)}`,
  PulseView: each(
    '1B|40|0C|48|69',
    (value) =>
      `1-2 UART: RX bits: 1\n1-2 UART: RX: Start bit\n2-9 UART: RX: ${value}\n9-10 UART: RX: Stop bit`,
  ),
  'od -t u1': '0000000  27  64  12  72 105\n0000005',
  'hexdump of an odd length': '0000000 401b 480c 0069\n0000005\n',
};

const LONG_FORMS = {
  hexdump: '0000000 281f 6261 6463 6665 3020 3231 3433 3635\n0000010 ff00 6261 000c\n0000015',
  'od -x': '0000000 281f 6261 6463 6665 3020 3231 3433 3635\n0000020 ff00 6261 000c\n0000025',
  od: '0000000 024037 061141 062143 063145 030040 031061 032063 033065\n0000020 177400 061141 000014\n0000025',
  'xxd -e':
    '00000000: 6261281f 66656463 32313020 36353433  .(abcdef 0123456\n00000010: 6261ff00       0c                    ..ab.',
  HxD: `Offset(h) ${RULER}  Decoded text\n\n00000000  ${ROW}  .(abcdef 0123456\n00000010  00 FF 61 62 0C       .ÿab.`,
  'HxD with decimal offsets': `Offset(d) 00 01 02 03 04 05 06 07 08 09 10 11 12 13 14 15\n00000000  ${ROW}\n00000016  00 FF 61 62 0C`,
  'Format-Hex': `\n   Path: C:\\vfd.bin\n\n           ${RULER}\n\n00000000   ${ROW}  .(abcdef 0123456\n00000010   00 FF 61 62 0C     ..ab.`,
  'Format-Hex 7': `Label: vfd\n  Offset Bytes  Ascii\n  ${RULER}\n  ------ ------ -----\n0000000000000000 ${ROW} .(abcdef 0123456\n0000000000000010 00 FF 61 62 0C   .ÿab.`,
  '010 Editor': `0000h: ${ROW}  .(abcdef 0123456\n0010h: 00 FF 61 62 0C   .ÿab.`,
  'short offsets': `00: ${ROW}\n10: 00 FF 61 62 0C`,
};

describe('a capture', () => {
  it.each(TIMES)('never takes %j for bytes', (time) => {
    expect(read(`${time}1B 40 C\n${time}48 69\n`).stream).toEqual(SHORT);
  });

  it.each(Object.entries(SHORT_FORMS))('is read from %s', (_, text) => {
    expect(read(text)).toMatchObject({ stream: SHORT, said: '' });
  });

  it.each(Object.entries(LONG_FORMS))('is read from %s', (_, text) => {
    expect(read(text)).toMatchObject({ stream: LONG, said: '' });
  });

  it('keeps bytes that only look like a time or a heading', () => {
    expect(read('1B:40:0C:48\n20:20:20').stream).toEqual(bytes('1B 40 0C 48 20 20 20'));
    expect(read('0C "12:30:00"').stream).toEqual(bytes('0C "12:30:00"'));
    expect(read(`${RULER}\n1B 40`).stream).toEqual(bytes(RULER, '1B 40'));
    expect(read('1F28 66 11\n1F28 61 01').stream).toEqual(bytes('1F 28 66 11 1F 28 61 01'));
    expect(read('00000000: 313a 3330 3a34 3520 6162  1:30:45 ab').stream).toEqual(bytes('"1:30:45 ab"'));
    expect(read('00000000  61 62  ab').stream).toEqual(bytes('"ab"'));
    expect(read(logic1("\"|COMMA|' '|\\r|1")).stream).toEqual(bytes('22 2C 20 0D 31'));
  });

  it.each([
    [`00000100  ${ROW}  |.(abcdef 0123456|\n00000110  00 ff 61 62 0c  |..ab.|\n00000115`, LONG],
    [`1A40  ${ROW}\n1A50  00 ff 61 62 0c`, LONG],
    ['00000200  1b 40 0c 48 69', SHORT],
    ['0000400 aaaa aaaa\n*\n0000410 0001\n0000411', bytes('AA '.repeat(16), '01')],
  ])('may start at a later offset: %j', (text, stream) => {
    expect(read(text)).toMatchObject({
      stream,
      said: expect.stringMatching(/^The dump starts at offset \w+,[^\n]*$/),
    });
  });

  it.each([
    ['998 1B 40 0C\n1002 48 69', /taken for a time/],
    ['14:25:30.001 -> Setup done\n14:25:30.100 -> 1B 40 C 48 69\nBaud: 9600', /line 1 \("Setup done"\), 3/],
    ['0000  1B 40\n0002  0C\n0008  48 69', /offset on line 3 does not follow/],
    [
      logic1('0x1B|0x40|0x0C|0x48|0x69').replace('0x0C,,', '0x0C,,Error'),
      /errors in 1 of the bytes, first on line 4/,
    ],
  ])('names what is left out or amiss in %j', (text, note) => {
    expect(read(text)).toMatchObject({ stream: SHORT, said: expect.stringMatching(note) });
  });

  it.each([
    '',
    ' \n',
    '# nothing\n',
    '0000000\n',
    '00000000',
    '14:25:30.123 -> \n',
    `Offset(h) ${RULER}\n`,
    logic1(''),
  ])('says that %j is empty', (text) =>
    expect(read(text)).toMatchObject({ stream: bytes(), said: expect.stringContaining('empty') }),
  );

  it.each([
    ['Time [s],Channel 0\n0.0,1\n0.1,0', 'the levels of signals'],
    ['Time [s],TX\n0.0,1\n0.1,0', 'the levels of signals'],
    ['; CSV generated by libsigrok 0.5.2\nlogic\n1\n0', 'the levels of signals'],
    [logic1('0x1B|0x140'), 'line 3, "0x140" is not a byte'],
    ['0000: 1B 4G 0C', 'line 1, "4G"'],
    ['0000000 033   @  \\f   H   i\n0000005', 'line 1, "@"'],
    ['Dear diary', 'line 1, "Dear"'],
  ])('refuses %j', (text, cause) => expect(() => read(text)).toThrow(cause));
});

describe('an ambiguous capture says how it was read, and takes a choice', () => {
  it('of base', () => {
    expect(read('27 64 72 73')).toMatchObject({
      stream: bytes('1B 40 "HI"'),
      notes: [{ choice: { name: 'numbers', taken: 'decimal' } }],
    });
    expect(read('48 49')).toMatchObject({ stream: bytes('"HI"'), notes: [{ choice: { taken: 'hex' } }] });
    expect(read('27 64', { numbers: 'hex' }).stream).toEqual(bytes('27 64'));
    expect(read('48 49 01')).toMatchObject({ stream: bytes('48 49 01'), said: '' });
    expect(read('[27, -128, -1]').stream).toEqual(bytes('1B 80 FF'));
  });

  it('of channel', () => {
    const log = 'RX: 06\nTX: 1B 40 0C\n48 69\nRX: 15';
    expect(read(log)).toMatchObject({ stream: SHORT, notes: [{ choice: { among: ['TX', 'RX'] } }] });
    expect(read(log, { channel: 'rx' }).stream).toEqual(bytes('06 15'));
    expect(() => read(log, { channel: 'CTS' })).toThrow('Choose from TX, RX.');
    const spi = `Time [s],Packet ID,MISO,MOSI\n${each('1B|40|0C|48|69', (value) => `0.1,0,0xFF,0x${value}`)}`;
    expect(read(spi)).toMatchObject({ stream: SHORT, notes: [{ choice: { taken: 'MOSI' } }] });
  });

  it('of byte order', () => {
    const dump = '000000 401b 480c\n000004';
    expect(read(dump)).toMatchObject({
      stream: bytes('1B 40 0C 48'),
      notes: [{ choice: { name: 'words' } }],
    });
    expect(read(dump, { words: 'high' }).stream).toEqual(bytes('40 1B 48 0C'));
  });
});

it('a mangled capture gives bytes or a plain refusal', () => {
  const forms = [...Object.values({ ...SHORT_FORMS, ...LONG_FORMS }), ...TIMES.map((time) => `${time}1B 40`)];
  const edit = fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom(...'0f:*\n ",-[.', ''));
  fc.assert(
    fc.property(fc.constantFrom(...forms), fc.array(edit, { maxLength: 4 }), (form, edits) => {
      const text = [...form];
      for (const [at, remove, insert] of edits) text.splice(at % form.length, remove, insert);
      try {
        return read(text.join('')).stream instanceof Uint8Array;
      } catch (error) {
        return error instanceof UserError;
      }
    }),
    { seed: 14, numRuns: 3000 },
  );
});
