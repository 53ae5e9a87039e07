import { hexBytes } from '../../../base/bytes';
import { command, CommandSet, type CommandOf } from '../../../protocol/command-set';
import type { Field } from '../../../protocol/field';
import { bit, byte, packed, payload, word } from '../../../protocol/fields';
import { BAND } from '../../../raster/rect';
import { perModel } from '../../../module-contract/family';
import { MEMORY, type Gp1287Model } from '../models';

const CLEARING_MS = 10;
/** What the sheets' own set-up leaves after the memory has been cleared. */
export const AFTER_CLEARING_MS = 20;
const SCAN_SPEED = [0x20, 0x3f, 0x00, 0x01];
const MODEL_SETTING = "Part of the set-up, with the model's own values.";
const UNDOCUMENTED = 'In neither sheet. Some drivers send it, with no known effect.';

/** A number whose higher bits the module ignores. */
function lowBits(count: number, field: Field<number>): Field<number> {
  return { ...field, read: (input) => field.read(input) % 2 ** count };
}

/** Bytes that must be exactly these. */
function fixed(values: readonly number[]): Field<number> & { role: 'constant' } {
  return {
    ...byte(0, 0),
    role: 'constant',
    write: () => values,
    read(input) {
      const given = hexBytes(values.map(() => input.take()));
      if (given !== hexBytes(values))
        input.complain(`are ${given}, and this model is only known to be safe with ${hexBytes(values)}`);
      return 0;
    },
  };
}

const row = lowBits(7, byte(0, MEMORY.height - 1));

/** It is sent as its number of rows less one. */
const bands: Field<number> = {
  form: { kind: 'number', min: 1, max: MEMORY.height / BAND },
  write: (count) => [count * BAND - 1],
  read(input) {
    const rows = (input.take() % MEMORY.height) + 1;
    if (rows % BAND) input.complain(`is ${rows} rows, which is no multiple of ${BAND}`);
    return Math.ceil(rows / BAND);
  },
};

const setting = (title: string, summary: string, code: number, values: readonly number[]) =>
  command({ title, summary, code: [code], fields: { values: fixed(values) } });

function declare({ tube, brightnessOrder }: Gp1287Model) {
  const clearing = { busyMs: () => CLEARING_MS, dropsInput: true, firmPause: true } as const;
  return {
    reset: command({
      title: 'Reset',
      summary: 'Restores every setting, stops the scan and clears the memory.',
      code: [0xaa],
      ...clearing,
      pauseMs: 1.2 * CLEARING_MS,
    }),
    clear: command({
      title: 'Clear memory',
      summary: 'Works only while the scan is stopped.',
      code: [0x55],
      ...clearing,
      pauseMs: AFTER_CLEARING_MS,
    }),
    write: command({
      title: 'Write',
      summary: 'Writes down each column, with bit 0 on top, until chip select rises.',
      code: [0xf0],
      fields: { x: byte(), y: row, bands, data: payload((MEMORY.width * MEMORY.height) / BAND) },
      openEnded: true,
    }),
    view: command({
      title: 'View',
      summary: 'Chooses the dot of the memory that is shown at the top left.',
      code: [0xc0],
      fields: { x: byte(), y: row },
    }),
    brightness: command({
      title: 'Brightness',
      summary: 'Dims the glass; 0 is dark.',
      code: [0xa0],
      fields: { level: lowBits(10, word(0, 1023, brightnessOrder)) },
    }),
    displayMode: command({
      title: 'Display mode',
      summary: 'Stops the scan, or shows all dark, all lit or inverted, in that order of precedence.',
      code: [0x80],
      fields: { mode: packed({ stopped: bit(4), allDark: bit(2), allLit: bit(3), inverted: bit(0) }) },
    }),
    framePulse: command({
      title: 'Frame pulse',
      summary: 'With 1 or 3, INT pulses once a frame.',
      code: [0x08],
      fields: { mode: lowBits(2, byte(0, 3)) },
    }),
    standby: command({ title: 'Standby', summary: 'Darkens the glass, and keeps the memory.', code: [0x61] }),
    wake: command({ title: 'Wake', summary: 'Ends standby.', code: [0x6d], pauseMs: 1, firmPause: true }),
    oscillator: setting('Oscillator', 'Part of the set-up.', 0x78, [0x08]),
    tubeMode: setting('Tube mode', MODEL_SETTING, 0xcc, tube.mode),
    tubeArea: setting('Tube area', MODEL_SETTING, 0xe0, tube.area ?? []),
    scanSpeed: setting('Scan speed', 'Part of the set-up.', 0xb1, SCAN_SPEED),
    secondView: command({
      title: 'Second view',
      summary: UNDOCUMENTED,
      code: [0xd0],
      fields: { x: byte(), y: row },
    }),
    internal: command({ title: 'Internal', summary: UNDOCUMENTED, code: [0x90], fields: { value: byte() } }),
  };
}

type Declared = ReturnType<typeof declare>;

/** Its type has the commands of every model: ask the model before encoding one that some lack. */
export const commandsOf = perModel((model: Gp1287Model): Commands => {
  const lacking = [...(model.clears ? [] : ['clear']), ...(model.tube.area ? [] : ['tubeArea', 'scanSpeed'])];
  const own = Object.entries(declare(model)).filter(([name]) => !lacking.includes(name));
  return new CommandSet(Object.fromEntries(own) as Declared);
});

export type Commands = CommandSet<Declared>;
export type Command = CommandOf<Commands>;
export type Params<Name extends Command['name']> = Extract<Command, { name: Name }>['params'];

export const SCANNING = { stopped: false, allDark: false, allLit: false, inverted: false };
/** As after a reset. */
export const STOPPED = { stopped: true, allDark: true, allLit: true, inverted: false };
