import { perModel } from '../../../module-contract/family';
import { command, CommandSet, type CommandOf } from '../../../protocol/command-set';
import {
  bit,
  bitChoice,
  bitNumber,
  byte,
  choice,
  packed,
  payload,
  selecting,
} from '../../../protocol/fields';
import { BAND } from '../../../raster/rect';
import { clampedArea, cornerFields, cornersRule } from '../../noritake/corners';
import type { Gu7806Model } from '../models';
import { instruction } from './instruction';
import { portCommands } from './port';

/** On the serial links, the byte after this one is a command. No data byte can have this value there. */
export const RS_PREFIX = 0x0f;
/** Where the second line starts in display memory, and how long both lines are. */
export const SECOND_LINE = 0x40;
export const LINE_LENGTH = 40;
export const ROWS_PER_SLOT = 8;

/** What a data byte costs in character mode and in graphic mode. */
export const TEXT_BYTE_MS = 0.04;
export const GRAPHIC_BYTE_MS = 0.25;
/** With no receive buffer, a host that cannot see the busy line leaves this after the slow commands. */
const SAFE_PAUSE_MS = 1;

const characterModeCommands = {
  writeData: command({
    title: 'Data write',
    summary:
      'A character, or a row of a user character. Straight after a bus selection it is the brightness: ' +
      '0 to 3 give 100, 75, 50 and 25 %.',
    code: [],
    fields: { code: byte() },
    busyMs: () => TEXT_BYTE_MS,
    pauseMs: GRAPHIC_BYTE_MS,
  }),
  clear: instruction({
    title: 'Display clear',
    summary: 'Blanks the glass and display memory, undoes any shift, and counts up from address 0.',
    code: [0x01],
    busyMs: () => 0.15,
    pauseMs: SAFE_PAUSE_MS,
  }),
  home: instruction({
    title: 'Cursor home',
    summary: 'Goes to address 0 and undoes any shift.',
    code: [],
    fields: { opcode: { ...selecting(byte(0x02, 0x03)), role: 'constant' as const, write: () => [0x02] } },
    busyMs: () => 0.5,
    pauseMs: SAFE_PAUSE_MS,
  }),
  entryMode: instruction({
    title: 'Entry mode',
    summary: 'Sets which way the address counts, and whether the text shifts with each character.',
    code: [],
    fields: { mode: packed({ increment: bit(1), shift: bit(0) }, { mask: 0xfc, bits: 0x04 }) },
  }),
  displayControl: instruction({
    title: 'Display control',
    summary: 'Switches the glass and the flashing block cursor on or off.',
    code: [],
    fields: { show: packed({ display: bit(2), cursor: bit(0) }, { mask: 0xf8, bits: 0x08 }) },
    busyMs: () => 0.05,
  }),
  moveCursor: instruction({
    title: 'Cursor shift',
    summary: 'Moves the address by one character.',
    code: [],
    fields: { move: packed({ direction: bitChoice(2, 1, ['left', 'right']) }, { mask: 0xf8, bits: 0x10 }) },
    pauseMs: SAFE_PAUSE_MS,
  }),
  shiftDisplay: instruction({
    title: 'Display shift',
    summary: 'Slides both lines by one character.',
    code: [],
    fields: { move: packed({ direction: bitChoice(2, 1, ['left', 'right']) }, { mask: 0xf8, bits: 0x18 }) },
    busyMs: () => 0.15,
    pauseMs: SAFE_PAUSE_MS,
  }),
  selectBus: instruction({
    title: 'Bus selection and brightness',
    summary: 'Picks 4-bit or 8-bit parallel transfers. A data byte may follow, which sets the brightness.',
    code: [],
    fields: { bus: packed({ eightBit: bit(4), ignored: bitNumber(0, 4) }, { mask: 0xe0, bits: 0x20 }) },
  }),
  setGlyphAddress: instruction({
    title: 'CGRAM address',
    summary: 'Sends later data to the user characters: 8 rows to each, the top one first, bit 4 on the left.',
    code: [],
    fields: { address: selecting(byte(0, 0x3f, 0x40)) },
  }),
  setTextAddress: instruction({
    title: 'DDRAM address',
    summary: 'Sends later data to display memory, whose lines are 0 to 39 and 64 to 103.',
    code: [],
    fields: { address: selecting(byte(0, SECOND_LINE + LINE_LENGTH - 1, 0x80)) },
  }),
};

const graphicCommandsOf = (model: Gu7806Model) => ({
  setCursor: instruction({
    title: 'Graphic cursor',
    summary: 'Places graphic text: the next character stands on the row above x, y.',
    code: [0xf0],
    fields: { x: byte(0, model.width - 1), y: byte(0, model.height - 1) },
  }),
  area: instruction({
    title: 'Area',
    summary: 'Inverts, fills or clears an area, or lights or unlights its border.',
    code: [0xf1],
    fields: {
      ...cornerFields,
      action: selecting(choice({ invert: 0x49, fill: 0x46, clear: 0x43, outline: 0x4f, clearOutline: 0x6f })),
    },
    rule: cornersRule,
    busyMs: () => 0.54,
    pauseMs: SAFE_PAUSE_MS,
  }),
  image: instruction({
    title: 'Graphic image',
    summary:
      'Overwrites an area. Vertical bytes go along bands (v) or down columns (V); ' +
      'horizontal bytes go down strips (h) or along rows (H). Bit 7 is the first dot.',
    code: [0xf1],
    fields: {
      ...cornerFields,
      order: choice({ bands: 0x76, columns: 0x56, strips: 0x68, rows: 0x48 }),
      data: payload((model.width * model.height) / BAND),
    },
    rule: cornersRule,
    dataLength(params) {
      const { width, height } = clampedArea(params, model);
      const isVertical = params.order === 'bands' || params.order === 'columns';
      return isVertical ? width * Math.ceil(height / BAND) : height * Math.ceil(width / BAND);
    },
    byteMs: GRAPHIC_BYTE_MS,
    // The datasheet gives the letter no time of its own; graphlcd waits this long after it.
    dataPauseMs: 0.5,
    busyMs: () => 0,
  }),
  setFont: instruction({
    title: 'Font',
    summary: 'Picks a graphic font, the gap after its glyphs, or the font of the character mode.',
    code: [0xf2],
    fields: {
      font: choice({
        '5x5': 0x41,
        '5x5-alias': 0x61,
        '5x7': 0x42,
        '10x14': 0x43,
        '5x7-cyrillic': 0x62,
        '10x14-cyrillic': 0x63,
        'spacing-1': 0x31,
        'spacing-2': 0x32,
        lcd: 0x4c,
        'lcd-cyrillic': 0x49,
        'lcd-cyrillic-alias': 0x6c,
      }),
    },
  }),
});

const serialCommands = {
  readData: instruction({
    title: 'Data read',
    summary: 'Serial only. Answers with the byte at the current address, and moves the address on.',
    code: [0xfe],
  }),
  readAddress: instruction({
    title: 'Address read',
    summary: 'Serial only. Answers with the current address.',
    code: [0xff],
  }),
};

const declare = (model: Gu7806Model) =>
  new CommandSet({
    ...characterModeCommands,
    ...graphicCommandsOf(model),
    ...portCommands,
    ...serialCommands,
  });

export const commandsOf = perModel(declare);

export type Commands = ReturnType<typeof declare>;
export type Command = CommandOf<Commands>;
export type Params<Name extends Command['name']> = Extract<Command, { name: Name }>['params'];
export type PortCommand = Extract<Command, { name: keyof typeof portCommands }>;
