import { perModel } from '../../../module-contract/family';
import { command, CommandSet, type CommandOf } from '../../../protocol/command-set';
import type { Field } from '../../../protocol/field';
import {
  bit,
  bitChoice,
  bitNumber,
  byte,
  choice,
  lengthOf,
  packed,
  payload,
  selecting,
} from '../../../protocol/fields';
import { BAND } from '../../../raster/rect';
import { clampedArea, cornerFields, cornersRule } from '../../noritake/corners';
import type { K610Model } from '../models';
import { DELAY_UNIT_MS, LONGEST_DELAY, SCROLL_RATES, WIPE_RATES } from './timing';
import { scrollText } from './scroll-text-field';

const ESC = 0x1b;
export const HEX_PREFIX = 0x60;
export const CHECKSUM_MARK = 0x43;
export const PATTERN_BYTES = 32;
export const SCROLL_LINES = 8;
export const LINE_BREAK = 0x0d;
export const ENDLESS_FLASH = 0xff;

export const FONT_NAMES = ['5x5', '5x7', '10x14', '7x15', '5x7-cyrillic', '10x14-cyrillic'] as const;
export type FontName = (typeof FONT_NAMES)[number];

/** The datasheet's times leave out the display scan, which may come first. */
const SCAN_MS = 0.1;
const takes = (ms: number) => (): number => ms + SCAN_MS;
const quick = takes(0.05);
const IMAGE_BYTE_MS = 0.25 + SCAN_MS;

const plain = (code: number[], title: string, summary: string, busyMs = quick) =>
  command({ title, summary, code, busyMs });

const area = (code: number, title: string, summary: string) =>
  command({ title, summary, code: [code], fields: cornerFields, rule: cornersRule, busyMs: takes(1.05) });

const setting = <F extends Record<string, Field>>(
  code: number[],
  title: string,
  summary: string,
  fields: F,
) => command({ title, summary, code, fields, busyMs: quick });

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
  writeMode: setting([0x1a], 'Write mode', 'Sets cursor movement, the underscore and how new dots mix.', {
    mode: packed({
      vertical: bit(6),
      backwards: bit(5),
      underscore: bit(4),
      flashing: bit(3),
      pen: bitChoice(0, 2, ['overwrite', 'and', 'or', 'xor']),
    }),
  }),
  selectFont: setting([], 'Select font', 'Picks the proportional 5x5, or the fixed 5x7 or 10x14 font.', {
    font: selecting(choice({ '5x5': 0x1c, '5x7': 0x1d, '10x14': 0x1e })),
  }),
  extendedFont: setting([ESC, 0x98], 'Extended font', 'Picks any font, its pitch and the gap after glyphs.', {
    style: packed({ font: bitChoice(0, 3, FONT_NAMES), proportional: bit(3), spacing: bitNumber(4, 3, 1) }),
  }),
};

const graphicCommands = (model: K610Model) => ({
  fillArea: area(0x11, 'Set area', 'Lights every dot of an area.'),
  clearArea: area(0x12, 'Clear area', 'Unlights every dot of an area.'),
  invertArea: area(0x13, 'Invert area', 'Flips every dot of an area.'),
  setOutline: area(0x14, 'Set outline', 'Lights the border of an area.'),
  clearOutline: area(0x15, 'Clear outline', 'Unlights the border of an area.'),
  setPixel: plain([0x16], 'Set pixel', 'Lights the dot at the cursor.'),
  clearPixel: plain([0x17], 'Clear pixel', 'Unlights the dot at the cursor.'),
  drawLine: setting([ESC, 0x9a], 'Draw line', 'Lights a line from the cursor, which ends up at x, y.', {
    x: byte(),
    y: byte(),
  }),
  writeGraphic: command({
    title: 'Graphic write',
    summary: 'Draws columns of 8 dots from the cursor, bit 7 on top.',
    code: [0x18],
    fields: { length: lengthOf(byte()), data: payload(0xff) },
    byteMs: IMAGE_BYTE_MS,
    busyMs: quick,
  }),
  writeArea: command({
    title: 'Graphic area write',
    summary: 'Fills an area with columns of 8 dots, in the order that the write mode sets.',
    code: [0x1f],
    fields: { ...cornerFields, data: payload((model.width * model.height) / BAND) },
    rule: cornersRule,
    dataLength(corners) {
      const { width, height } = clampedArea(corners, model);
      return width * Math.ceil(height / BAND);
    },
    byteMs: IMAGE_BYTE_MS,
    busyMs: quick,
  }),
});

const windowCommands = {
  selectWindow: setting([ESC], 'Select window', 'Picks the window that window commands act on.', {
    window: selecting(byte(1, 2, 0x7f)),
  }),
  defineWindow: command({
    title: 'Window define',
    summary: 'Gives the selected window its area.',
    code: [ESC, 0x82],
    fields: cornerFields,
    rule: cornersRule,
    busyMs: takes(0.11),
  }),
  windowMode: setting([ESC, 0x83], 'Window mode', 'Sets what the window shows over the dots under it.', {
    mode: choice({ invert: 0, clear: 1, fill: 2, pattern: 3 }),
  }),
  showWindow: plain([ESC, 0x84], 'Window show', 'Lays the window over the picture, which is kept.'),
  killWindow: plain([ESC, 0x85], 'Window kill', 'Removes the window and ends its flash, wipe and scroll.'),
  flashWindow: setting([ESC, 0x86], 'Window flash', 'Flashes the window: 255 is endless and 0 stops.', {
    times: byte(),
  }),
  flashSpeed: setting([ESC, 0x87], 'Flash speed', 'Sets both halves of a flash: 0 is 15 ms, 15 is 3.5 s.', {
    speed: packed({ on: bitNumber(4, 4), off: bitNumber(0, 4) }),
  }),
  wipe: setting([ESC, 0x88], 'Window wipe', 'Draws the window over its area, or away from it, dot by dot.', {
    wipe: choice({
      coverRight: 0,
      coverLeft: 1,
      coverDown: 2,
      coverUp: 3,
      uncoverRight: 4,
      uncoverLeft: 5,
      uncoverDown: 6,
      uncoverUp: 7,
      coverToSides: 8,
      uncoverFromSides: 9,
      coverToTopAndBottom: 10,
      uncoverFromTopAndBottom: 11,
    }),
  }),
  wipeSpeed: setting([ESC, 0x89], 'Wipe speed', 'From 1 (17 dots a second) to 16 (315); 0 halts.', {
    speed: byte(0, WIPE_RATES.length - 1),
  }),
  selectPattern: setting([ESC, 0x8d], 'Pattern select', 'Gives the window one of 16 built-in patterns.', {
    pattern: byte(0, 15),
  }),
  definePattern: command({
    title: 'Pattern data',
    summary: 'Gives the window a 16x16 pattern: each column from the left, upper byte first.',
    code: [ESC, 0x8e],
    fields: { data: payload(PATTERN_BYTES) },
    dataLength: () => PATTERN_BYTES,
    byteMs: 0.05,
    busyMs: quick,
  }),
  patternOptions: setting([ESC, 0x8f], 'Pattern options', 'Inverts the pattern or ties it to a corner.', {
    options: packed({ invert: bit(3), aligned: bit(2), top: bit(1), left: bit(0) }),
  }),
  scrollText: command({
    title: 'Scroll text',
    summary: 'Runs text through window 1; a repeat of 0 is endless. 0D breaks a line and 00 ends the text.',
    code: [ESC, 0x90],
    fields: {
      mode: packed({
        direction: bitChoice(0, 2, ['up', 'down', 'left', 'right']),
        withContents: bit(4),
        padded: bit(5),
      }),
      repeat: byte(),
      text: scrollText,
    },
    rule: ({ text }) => (text.includes(0) ? 'text holds a 00, which would end it' : undefined),
    busyMs: ({ text }) => quick() + 0.05 * text.length,
  }),
  scrollSpeed: setting(
    [ESC, 0x91],
    'Scroll speed',
    '35 dots a second per step; 0 halts, 5 is sideways only.',
    {
      speed: byte(0, SCROLL_RATES.length - 1),
    },
  ),
};

const systemCommands = {
  reset: plain([0x19], 'Reset', 'Blanks the glass and restores every default but hex mode.', takes(0.5)),
  selfTest: plain([0x0f], 'Test', 'Cycles through test pictures until the next byte arrives.'),
  brightness: setting([ESC], 'Brightness', 'From 0 (dark) to 7 (full).', {
    level: selecting(byte(0, 7, 0xf8)),
  }),
  fade: setting([ESC, 0x9c], 'Auto fade', 'Steps to a brightness by itself; speed 0 is the fastest.', {
    fade: packed({ level: bitNumber(0, 3), speed: bitNumber(4, 2) }),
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
    'Answers 43 and the sum of the bytes since the last.',
  ),
  delay: command({
    title: 'Delay',
    summary: 'Holds later commands back, in units of 10 ms; 0 waits for the display scan.',
    code: [ESC, 0x9f],
    fields: { units: selecting(byte(0, LONGEST_DELAY)) },
    busyMs: quick,
    waitMs: ({ units }) => units * DELAY_UNIT_MS,
  }),
  waitFor: setting([ESC, 0x9f], 'Wait for effect', 'Holds later commands back until a finite effect ends.', {
    effect: choice({ scroll: 0xf8, flash1: 0xfa, flash2: 0xfb, wipe1: 0xfc, wipe2: 0xfd }),
  }),
};

const declare = (model: K610Model) =>
  new CommandSet({
    ...textCommands,
    ...graphicCommands(model),
    ...windowCommands,
    ...systemCommands,
  });

export type Commands = ReturnType<typeof declare>;

export const commandsOf = perModel(declare);

export type Command = CommandOf<Commands>;
export type Params<Name extends Command['name']> = Extract<Command, { name: Name }>['params'];

export const DEFAULT_WRITE_MODE: Params<'writeMode'>['mode'] = {
  vertical: false,
  backwards: false,
  underscore: false,
  flashing: false,
  pen: 'overwrite',
};
