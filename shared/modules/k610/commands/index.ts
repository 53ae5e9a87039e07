import { perModel } from '../../../module-contract/family';
import { command, CommandSet, type CommandOf } from '../../../protocol/command-set';
import type { Field } from '../../../protocol/field';
import { bit, bitChoice, byte, choice, lengthOf, packed, payload, selecting } from '../../../protocol/fields';
import { BAND } from '../../../raster/rect';
import { clampedArea, cornerFields, cornersRule } from '../../noritake/corners';
import { LONGEST_WRITE, type K610Model } from '../models';
import { eepromCommands } from './eeprom';
import { area, ESC, IMAGE_BYTE_MS, plain, quick, setting, takes } from './shorthand';
import { windowCommandsOf } from './windows';

export const HEX_PREFIX = 0x60;
export const CHECKSUM_MARK = 0x43;
export const LINE_BREAK = 0x0d;

/** The mark before an answer comes with the receive buffer. */
export const marksAnswers = ({ firmware }: K610Model): boolean => firmware.receiveBuffer > 1;

const textCommands = {
  character: command({
    title: 'Character',
    summary: 'Draws one character above the cursor and moves the cursor on.',
    code: [],
    fields: { code: selecting(byte(0x20)) },
    busyMs: takes(0.5),
  }),
  backspace: plain([0x08], 'Back space', 'Moves the cursor one character left. Fixed-pitch fonts only.'),
  tab: plain([0x09], 'Horizontal tab', 'Moves the cursor one character right.'),
  lineFeed: plain([0x0a], 'Line feed', 'Moves the cursor one line down.'),
  home: plain([0x0b], 'Home', 'Puts the cursor where the current font fits the top left corner.'),
  lineUp: plain([0x0c], 'Vertical tab', 'Moves the cursor one line up.'),
  carriageReturn: plain([LINE_BREAK], 'Carriage return', 'Moves the cursor to the left edge.'),
  clearLine: plain([0x0e], 'Clear to end of line', 'Blanks the line from the cursor on.', takes(2.5)),
  setCursor: setting([0x10], 'Cursor position', 'Places the cursor: under text, or at the top of an image.', {
    x: byte(),
    y: byte(),
  }),
  selectFont: setting([], 'Select font', 'Picks the proportional 5x5, or the fixed 5x7 or 10x14 font.', {
    font: selecting(choice({ '5x5': 0x1c, '5x7': 0x1d, '10x14': 0x1e })),
  }),
};

const PENS = ['overwrite', 'and', 'or', 'xor'] as const;

export type WriteMode = {
  /** Absent on the A7, whose image bytes are always vertical. */
  verticalBytes?: boolean;
  /** The way that the cursor moves. */
  vertical: boolean;
  backwards: boolean;
  underscore: boolean;
  flashing: boolean;
  pen: (typeof PENS)[number];
};

/** What a reset leaves. */
export const DEFAULT_WRITE_MODE: WriteMode = {
  vertical: false,
  backwards: false,
  underscore: false,
  flashing: false,
  pen: 'overwrite',
};

export const startsHorizontal = ({ firmware }: K610Model): boolean => firmware.macroBytes > 0;

/** The mode that Glowdot draws in. */
export const restingMode = (model: K610Model): WriteMode =>
  startsHorizontal(model) ? { ...DEFAULT_WRITE_MODE, verticalBytes: true } : DEFAULT_WRITE_MODE;

const MODE_BITS = {
  vertical: bit(6),
  backwards: bit(5),
  underscore: bit(4),
  flashing: bit(3),
  pen: bitChoice(0, 2, PENS),
};

const writeModeOf = (model: K610Model): Field<WriteMode> =>
  startsHorizontal(model) ? packed({ verticalBytes: bit(7), ...MODE_BITS }) : packed(MODE_BITS);

const graphicCommands = (model: K610Model, horizontalBytes: boolean) => ({
  writeMode: setting([0x1a], 'Write mode', 'Sets cursor movement, the underscore and how new dots mix.', {
    mode: writeModeOf(model),
  }),
  fillArea: area(0x11, 'Set area', 'Lights every dot of an area.'),
  clearArea: area(0x12, 'Clear area', 'Unlights every dot of an area.'),
  invertArea: area(0x13, 'Invert area', 'Flips every dot of an area.'),
  setOutline: area(0x14, 'Set outline', 'Lights the border of an area.'),
  clearOutline: area(0x15, 'Clear outline', 'Unlights the border of an area.'),
  setPixel: plain([0x16], 'Set pixel', 'Lights the dot at the cursor.'),
  clearPixel: plain([0x17], 'Clear pixel', 'Unlights the dot at the cursor.'),
  writeGraphic: command({
    title: 'Graphic write',
    summary: 'Draws 8 dots a byte from the cursor, bit 7 on top, or on the left while bytes are horizontal.',
    code: [0x18],
    fields: { length: lengthOf(byte()), data: payload(LONGEST_WRITE) },
    byteMs: IMAGE_BYTE_MS,
    busyMs: quick,
  }),
  writeArea: command({
    title: 'Graphic area write',
    summary: 'Fills an area with 8 dots a byte, in the order that the write mode sets.',
    code: [0x1f],
    fields: { ...cornerFields, data: payload(Math.ceil(model.width / BAND) * model.height) },
    rule: cornersRule,
    dataLength(corners) {
      const { width, height } = clampedArea(corners, model);
      return horizontalBytes ? height * Math.ceil(width / BAND) : width * Math.ceil(height / BAND);
    },
    byteMs: IMAGE_BYTE_MS,
    busyMs: quick,
  }),
});

const systemCommands = {
  reset: plain([0x19], 'Reset', 'Blanks the glass and restores every default but hex mode.', takes(0.5)),
  selfTest: plain([0x0f], 'Test', 'Cycles through test pictures until the next byte arrives.'),
  brightness: setting([ESC], 'Brightness', 'From 0 (dark) to 7 (full).', {
    level: selecting(byte(0, 7, 0xf8)),
  }),
  power: setting([ESC], 'Power', 'Switches the glass on or off. The picture is kept.', {
    state: selecting(choice({ on: 0x50, off: 0x46 })),
  }),
  receiveMode: setting(
    [ESC],
    'Hex or binary mode',
    'In hex mode 60 starts two hex digits, and 60 60 is 60.',
    {
      mode: selecting(choice({ hex: 0x48, binary: 0x42 })),
    },
  ),
  readChecksum: plain(
    [ESC, CHECKSUM_MARK],
    'Checksum',
    'Answers with the sum of the bytes since the last; all but the A4 send 43 first.',
  ),
};

const everyCommand = (model: K610Model, horizontalBytes: boolean) => ({
  ...textCommands,
  ...graphicCommands(model, horizontalBytes),
  ...windowCommandsOf(model),
  ...systemCommands,
  ...eepromCommands,
});

type EveryCommand = ReturnType<typeof everyCommand>;

/** Typed as the whole family's; a model's set holds only those that its firmware has. */
export type Commands = CommandSet<EveryCommand>;

function declare(model: K610Model, horizontalBytes: boolean): Commands {
  const { windows, macroBytes } = model.firmware;
  const lacking = { ...(!windows && windowCommandsOf(model)), ...(!macroBytes && eepromCommands) };
  const own = Object.entries(everyCommand(model, horizontalBytes)).filter(([name]) => !(name in lacking));
  return new CommandSet(Object.fromEntries(own) as EveryCommand);
}

export const commandsOf = perModel((model: K610Model) => declare(model, false));

/** While image bytes are horizontal, an area takes another number of them. */
export const horizontalCommandsOf = perModel((model: K610Model) => declare(model, true));

export type Command = CommandOf<Commands>;
export type Params<Name extends Command['name']> = Extract<Command, { name: Name }>['params'];
export type EepromCommand = Extract<Command, { name: keyof typeof eepromCommands }>;
