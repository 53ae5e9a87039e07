import { describe, expect, it } from 'vitest';
import { hexBytes } from '@shared/base/bytes';
import { UserError } from '@shared/base/errors';
import { command, CommandSet, type AnyCommand } from '@shared/protocol/command-set';
import { faultIn, type Form } from '@shared/protocol/field';
import {
  bit,
  bitChoice,
  bitNumber,
  byte,
  choice,
  constant,
  flag,
  lengthOf,
  packed,
  payload,
  selecting,
  word,
  zeroMeans,
} from '@shared/protocol/fields';
import { readCommands } from '../../support/commands';
import { bytes } from '../../support/dots';
import { referenceTable } from '../../support/reference-table';

const about = (title: string) => ({ title, summary: `Does ${title.toLowerCase()}.` });

const commands = new CommandSet({
  letter: command({ ...about('Letter'), code: [], fields: { code: selecting(byte(0x41, 0x5a)) } }),
  move: command({
    ...about('Move'),
    code: [0x1b],
    fields: { x: word(0, 300), y: word(0, 300, 'high-first') },
    rule: ({ x, y }) => (x === 7 && y === 7 ? 'that place is taken' : undefined),
    busyMs: ({ x }) => x,
    pauseMs: 5,
  }),
  reset: command({ ...about('Reset'), code: [0x1b, 0xff] }),
  style: command({
    ...about('Style'),
    code: [0x02],
    fields: {
      face: choice({ thin: 0x30, bold: 0x31 }),
      gap: constant(9),
      on: flag(),
      size: zeroMeans(256, byte(1, 256)),
    },
  }),
  mode: command({
    ...about('Mode'),
    code: [],
    rsLow: true,
    fields: {
      mode: packed(
        { on: bit(0), level: bitNumber(1, 2, 1), side: bitChoice(3, 1, ['left', 'right']) },
        { mask: 0xf0, bits: 0x40 },
      ),
    },
  }),
  blob: command({
    ...about('Blob'),
    code: [0x03],
    fields: { length: lengthOf(byte(1, 4)), data: payload(4) },
    byteMs: 2,
  }),
  pairs: command({
    ...about('Pairs'),
    code: [0x04],
    fields: { count: byte(0, 2, 0x30), data: payload() },
    dataLength: ({ count }) => 2 * count,
    waitMs: ({ count }) => 100 * count,
  }),
});

describe('a command set', () => {
  it.each<[string, string, AnyCommand['params']]>([
    ['41', 'letter', { code: 0x41 }],
    ['1B 02 01 01 03', 'move', { x: 258, y: 259 }],
    ['1B FF', 'reset', {}],
    ['02 31 09 01 00', 'style', { face: 'bold', on: true, size: 256 }],
    ['4D', 'mode', { mode: { on: true, level: 3, side: 'right' } }],
    ['03 02 1B FF', 'blob', { data: bytes('1B FF') }],
    ['04 31 05 06', 'pairs', { count: 1, data: bytes('05 06') }],
    ['04 30', 'pairs', { count: 0, data: bytes() }],
  ])('writes and reads %s as %s', (spelling, name, params) => {
    const step = commands.encode({ name, params });
    expect(hexBytes(step.bytes)).toBe(spelling);
    expect(readCommands(commands, bytes(spelling), step.rsLow)).toEqual({
      read: [{ name, params }],
      warnings: [],
    });
  });

  it('gives a step its times', () => {
    expect(commands.step.move({ x: 2, y: 0 })).toMatchObject({ busyMs: 2, pauseMs: 5 });
    expect(commands.step.move({ x: 9, y: 0 })).toMatchObject({ busyMs: 9, pauseMs: 9 });
    expect(commands.step.blob({ data: bytes('01 02') })).toMatchObject({ dataLength: 2, byteMs: 2 });
    expect(commands.step.pairs({ count: 1, data: bytes('01 02') }).waitMs).toBe(100);
  });

  it.each<[string, AnyCommand['params'], string]>([
    ['jump', {}, 'no command "jump"'],
    ['move', { x: 301, y: 0 }, 'Move: x is 301, not a whole number from 0 to 300'],
    ['move', { x: 1.5, y: 0 }, 'x is 1.5'],
    ['move', { x: 1 }, 'y is undefined'],
    ['move', { x: 7, y: 7 }, 'that place is taken'],
    ['style', { face: 'wide', on: true, size: 1 }, 'not one of thin, bold'],
    ['blob', { data: bytes() }, 'length is 0'],
    ['pairs', { count: 2, data: bytes('01') }, 'holds 1 bytes where 4 are needed'],
  ])('refuses %s with %o', (name, params, reason) => {
    expect(() => commands.encode({ name, params })).toThrow(UserError);
    expect(() => commands.encode({ name, params })).toThrow(reason);
  });
});

describe('the command reader', () => {
  it.each([
    ['7F', 'unknown', 'Unknown command 7F'],
    ['1B 00 02 00 00', 'range', 'x is 512'],
    ['1B 07 00 00 07', 'range', 'that place is taken'],
    ['02 32 09 00 01', 'range', 'face is 32h'],
    ['02 30 08 00 01', 'range', 'gap is 8'],
    ['02 30 09 02 01', 'range', 'on is 02h'],
    ['03 05', 'range', 'length is 5'],
  ])('skips %s, says where, and goes on', (stream, kind, message) => {
    const { read, warnings } = readCommands(commands, bytes('41', stream, '42'));
    expect(read.map(({ params }) => params.code)).toEqual([0x41, 0x42]);
    expect(warnings).toEqual([{ kind, offset: 1, message: expect.stringContaining(message) }]);
  });

  it.each([
    ['1B 00', 'The command 1B 00 is unfinished at the end.'],
    ['03 03 00', 'Blob has 1 of its 3 data bytes at the end.'],
  ])('reports %s as unfinished', (stream, message) => {
    expect(readCommands(commands, bytes(stream)).warnings).toEqual([
      { kind: 'unfinished', offset: 0, message },
    ]);
  });

  it('tells commands apart by the RS line', () => {
    expect([false, true].map((rsLow) => readCommands(commands, bytes('41'), rsLow).read[0]!.name)).toEqual([
      'letter',
      'mode',
    ]);
  });
});

it('finds the fault inside lists and groups', () => {
  const form: Form = {
    kind: 'list',
    min: 1,
    max: 2,
    item: { kind: 'group', members: { on: { kind: 'flag' } } },
  };
  expect(faultIn(form, [{ on: true }])).toBeUndefined();
  expect(faultIn(form, [])).toBe('is not a list of 1 to 2 items');
  expect(faultIn(form, [{ on: true }, { on: 1 }])).toBe('on is neither true nor false');
});

it('makes a reference table of the declarations', () => {
  expect(referenceTable(commands).split('\n').slice(2)).toEqual([
    '| Letter | `code` | `code`: 65 to 90 | Does letter. |',
    '| Move | `1B x y` | `x`: 0 to 300 (`00 00` to `2C 01`); `y`: 0 to 300 (`00 00` to `01 2C`) | Does move. |',
    '| Reset | `1B FF` |  | Does reset. |',
    '| Style | `02 face 09 on size` | `face`: thin `30`, bold `31`; `on`: no `00`, yes `01`; `size`: 1 to 256 (`01` to `00`) | Does style. |',
    '| Mode | `mode`, RS low | `mode`: `0100xxxx` (on, bit 0: yes or no; level, bits 2-1: 1 to 4; side, bit 3: left, right) | Does mode. |',
    '| Blob | `03 length data` | `length`: 1 to 4; `data`: up to 4 bytes | Does blob. |',
    '| Pairs | `04 count data` | `count`: 0 to 2 (`30` to `32`) | Does pairs. |',
  ]);
});
