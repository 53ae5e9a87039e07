import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Emulator, type EmulatorOptions } from '@shared/emulate/emulator';
import { getLink } from '@shared/module-contract/display-module';
import { getModule } from '@shared/modules/registry';
import { bridgedStream } from '@shared/streams/capture';
import { bytes, parsePlainPbm } from '../../../support/dots';
import { describeReference, readReference, referencePath } from '../../../support/reference';

const START = ['AA', 'CC 02 00', 'A0 00 28', '80 00'];

function onSpi(id: string, transactions: string[], options: EmulatorOptions = {}) {
  const module = getModule(id);
  const emulator = new Emulator(module, { ...options, link: getLink(module, 'spi') });
  return emulator.writeEach(transactions.map((line) => bytes(line))).finish();
}

const after = (...transactions: string[]) => onSpi('gp1287bi', [...START, ...transactions]);
const litIn = (emulator: Emulator) => {
  const { dots, width } = emulator.glass().dots;
  return [...dots].flatMap((dot, at) => (dot ? `${at % width},${Math.floor(at / width)}` : []));
};
const kindsIn = ({ warnings }: Emulator) => warnings.map(({ kind }) => kind);

describeReference('family-captures', "other drivers' transactions", () => {
  it.each(['gp1287bi', 'gp1287ai', 'gp1294ai', 'gp1247ai'])('give their pictures on the %s', (id) => {
    const folder = id.replace('gp1287ai', 'gp1287bi');
    const names = readdirSync(referencePath('family-captures', folder)).filter((name) =>
      name.endsWith('.spi'),
    );
    expect(names).not.toEqual([]);
    for (const name of names) {
      const read = (file: string) => readReference('family-captures', folder, file);
      const wanted = parsePlainPbm(Buffer.from(read(name.replace('.spi', '.pbm')))).toRows();
      const module = getModule(id);
      const direct = onSpi(id, new TextDecoder().decode(read(name)).trim().split('\n'));
      const bridged = new Emulator(module).write(bridgedStream(module, read(name), name)).finish();
      for (const emulator of [direct, bridged]) {
        expect(emulator.warnings, name).toEqual([]);
        expect(emulator.glass().dots.toRows(), name).toEqual(wanted);
      }
    }
  });
});

describe('a write', () => {
  it.each([
    [
      'runs down a column with bit 0 on top, and starts the next on its own row',
      'F0 03 08 0F 01 80 02',
      ['3,8', '4,9', '3,23'],
    ],
    ['goes back to its first column after the last', 'F0 FE 00 07 01 02 04', ['255,1', '254,2']],
    ['ignores bit 7 of y and of the height', 'F0 00 88 87 01 01', ['0,8', '1,8']],
    ['goes on at the top after the last row', 'F0 00 78 0F 00 01', ['0,0']],
    ['takes command codes for dots until chip select rises', 'F0 00 00 07 80 00', ['0,7']],
  ])('%s', (_, write, lit) => {
    const emulator = after(write);
    expect([litIn(emulator), emulator.warnings]).toEqual([lit, []]);
  });

  it('counts the low bits of y, and notes that as a doubt', () => {
    const emulator = after('F0 00 04 07 01');
    expect([litIn(emulator), emulator.doubts.length]).toEqual([['0,4'], 1]);
  });
});

it('shows the memory from the view, wrapping both ways', () => {
  expect(litIn(after('F0 05 40 07 01', 'C0 00 40'))).toEqual(['5,0']);
  expect(litIn(after('F0 00 00 07 01', 'C0 FE 78'))).toEqual(['2,8']);
});

it.each([
  ['80 00', 1],
  ['80 80', 1],
  ['80 01', 256 * 50 - 1],
  ['80 09', 256 * 50],
  ['80 0D', 0],
  ['80 18', 0],
  ['61', 0],
  ['AA', 0],
])('lights the right number of dots after %s', (command, count) => {
  expect(litIn(after('F0 00 00 07 01', command))).toHaveLength(count);
});

it('keeps its memory in standby, and loses it in a reset', () => {
  expect(litIn(after('61', 'F0 00 00 07 01', '6D', '80 00'))).toEqual(['0,0']);
  expect(litIn(after('F0 00 00 07 01', ...START))).toEqual([]);
});

it('clears its memory only while the scan is stopped, and never on the GP1294AI', () => {
  const running = after('F0 00 00 07 01', '55');
  expect([litIn(running), kindsIn(running)]).toEqual([['0,0'], ['misuse']]);
  expect(litIn(after('F0 00 00 07 01', '80 10', '55', '80 00'))).toEqual([]);
  const lacking = onSpi('gp1294ai', ['F0 00 00 07 01', '55', '80 00']);
  expect([litIn(lacking), kindsIn(lacking)]).toEqual([['0,0'], ['unknown']]);
});

it('takes the low byte of the brightness first on the GP1294AI alone', () => {
  expect(onSpi('gp1294ai', ['A0 96 00']).glass().brightness).toBeCloseTo(150 / 300, 2);
  expect(onSpi('gp1247ai', ['A0 00 FA']).glass().brightness).toBeCloseTo(250 / 500, 2);
});

it("warns of another model's tube values, of short commands and of two in one transaction", () => {
  expect(after('CC 05 00').warnings[0]!.message).toMatch(/05 00.*safe with 02 00/);
  expect(kindsIn(after('A0 00', '80 00 C0 00 40', 'F0 00 00 06 FF', '12 34'))).toEqual([
    'unfinished',
    'misuse',
    'range',
    'unknown',
  ]);
});

it('loses what comes within 10 ms of a reset', () => {
  const timed = { baud: 1_000_000, flowControl: false };
  expect(kindsIn(onSpi('gp1287bi', START, timed))).toEqual(['overrun']);
});
