import { expect, it } from 'vitest';
import { hexBytes } from '@shared/base/bytes';
import { getModule } from '@shared/modules/registry';
import { linkNamedBy, readCapture } from '@shared/streams/capture';
import type { DumpOptions } from '@shared/streams/formats/format';
import { readStream } from '@shared/streams/read';
import { bytes } from '../../support/dots';

const module = getModule('gp1287bi');
const TRANSACTIONS = ['AA', '78 08', '55', '61', '80 10', 'F0 00 00 07 80 01'];
/** The same as an analyser shows them that takes the highest bit first. */
const REVERSED = ['55', '1E 10', 'AA', '86', '01 08', '0F 00 00 E0 01 80'];

function read(file: string | Uint8Array, name: string, options: DumpOptions = {}) {
  const content = typeof file === 'string' ? new TextEncoder().encode(file) : file;
  const { link, parts } = readCapture(
    { module, name, link: linkNamedBy(module, name), read: (given) => readStream(content, name, given) },
    options,
  );
  return [link?.id, parts.map(hexBytes)];
}

const each = (lines: string[], write: (values: string[], index: number) => string[]) =>
  lines.flatMap((line, index) => write(line.split(' '), index)).join('\n');
const logic2 = (lines: string[], select = true) =>
  `name,type,start_time,duration,"mosi","miso"\n${each(lines, (values) => [
    ...(select ? ['"SPI","enable",0.1,2e-08,,'] : []),
    ...values.map((value) => `"SPI","result",0.1,2e-06,0x${value},0x00`),
    ...(select ? ['"SPI","disable",0.1,2e-08,,'] : []),
  ])}`;

const FILES = {
  'a.spi': `${TRANSACTIONS.join('\r\n')}\r\n\r\n`,
  'commented.spi': `# From a sketch\n${TRANSACTIONS.join(' # one\n').toLowerCase()}`,
  'log.txt': TRANSACTIONS.map((line, at) => `12:00:0${at}.100 -> ${line}`).join('\n'),
  'logic2.csv': logic2(TRANSACTIONS),
  'msb-first.csv': logic2(REVERSED),
  'logic1.csv': `Time [s],Packet ID,MOSI,MISO\n${each(TRANSACTIONS, (values, id) => values.map((value) => `0.1,${id},0x${value},0xFF`))}`,
  'sigrok.txt': TRANSACTIONS.map((line) => `spi-1: ${line}`).join('\n'),
  'sigrok-all.txt': each(TRANSACTIONS, (values) =>
    [...values, values.join(' ')].map((text) => `spi-1: ${text}`),
  ),
  'pulseview.txt': each(TRANSACTIONS, (values) => [
    ...values.map((value) => `10-20 SPI: MOSI data: ${value}`),
    `10-20 SPI: MOSI transfers: ${values.join(' ')}`,
  ]),
};

it.each(Object.entries(FILES))('finds the transactions of %s', (name, text) => {
  expect(read(text, name)).toEqual(['spi', TRANSACTIONS]);
});

it('reads a .spi file as hex even where it has only digits', () => {
  expect(read('80 10\n61\n55', 'a.spi')).toEqual(['spi', ['80 10', '61', '55']]);
});

it('says that it has reversed the bits, and can be told not to', () => {
  const notes: string[] = [];
  read(logic2(REVERSED), 'a.csv', { onNote: ({ text }) => notes.push(text) });
  expect(notes.join()).toContain('were reversed');
  expect(read(logic2(REVERSED), 'a.csv', { bits: 'lsb' })).toEqual(['spi', REVERSED]);
});

it("takes bytes that are framed for the bridge as the serial link's", () => {
  expect(read(bytes('AA D6 45 61 D6 45'), 'a.bin')).toEqual(['uart', ['AA D6 45 61 D6 45']]);
});

it('refuses what does not show chip select, with the remedy', () => {
  const refusal = /does not show where chip select rises.*Use a \.spi file/;
  expect(() => read(bytes(TRANSACTIONS.join(' ')), 'a.bin')).toThrow(refusal);
  expect(() => read(logic2(TRANSACTIONS, false), 'a.csv')).toThrow(refusal);
});
