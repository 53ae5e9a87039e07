import { perModel } from '../../../module-contract/family';
import { command, CommandSet, type CommandOf } from '../../../protocol/command-set';
import { byte, choice, constant, flag, payload, selecting, word } from '../../../protocol/fields';
import type { Gu7000Model } from '../models';
import { bandsOf, BRIGHTNESS_LEVELS, memoryBytesOf, RECEIVE_BUFFER, USER_WINDOWS } from '../profile';
import { downloadFault, downloadField, FIRST_CHARACTER, LAST_CHARACTER } from './download-field';

/** How long any byte keeps the module busy, as measured on a sister module. */
export const BYTE_MS = 0.152;
/** The unit of scroll speeds and blink times. */
export const TICK_MS = 14;
export const WAIT_UNIT_MS = 500;

const ESC = 0x1b;
const US = 0x1f;
const ACTION = [US, 0x28, 0x61];
const FONT = [US, 0x28, 0x67];
const WINDOW = [US, 0x28, 0x77];

// No execution times are published. These are the delays of a driver that works without SBUSY.
const PAUSE = { character: 20 / RECEIVE_BUFFER, command: 20, setting: 50, clear: 100 };

const paced: typeof command = (declaration) => command({ pauseMs: PAUSE.command, ...declaration });
const single = (code: number, title: string, summary: string) =>
  command({ title, summary, code: [code], pauseMs: PAUSE.command });

function declare(model: Gu7000Model) {
  const [bands, memoryBytes] = [bandsOf(model), memoryBytesOf(model)];
  const position = { x: word(0, model.memoryWidth - 1), band: word(0, bands - 1) };
  const size = { width: word(1, model.memoryWidth), bands: word(1, bands) };

  return new CommandSet({
    character: command({
      title: 'Character',
      summary: 'Prints one character at the cursor.',
      code: [],
      fields: { code: selecting(byte(FIRST_CHARACTER, LAST_CHARACTER)) },
      pauseMs: PAUSE.character,
    }),
    nothing: command({ title: 'Null', summary: 'Does nothing. Drivers send it as padding.', code: [0x00] }),
    backspace: single(0x08, 'Backspace', 'Moves the cursor one character left.'),
    tab: single(0x09, 'Horizontal tab', 'Moves the cursor one character right.'),
    lineFeed: single(0x0a, 'Line feed', 'Moves the cursor one line down.'),
    home: single(0x0b, 'Home', 'Moves the cursor to the top left of the window.'),
    clear: command({
      title: 'Clear',
      summary: 'Blanks the current window and homes the cursor.',
      code: [0x0c],
      pauseMs: PAUSE.clear,
    }),
    carriageReturn: single(0x0d, 'Carriage return', 'Moves the cursor to the start of its line.'),
    windowShortcut: paced({
      title: 'Window shortcut',
      summary: 'Selects a window in one byte; 0 is the base window.',
      code: [],
      fields: { window: selecting(byte(0, USER_WINDOWS, 0x10)) },
    }),
    initialize: command({
      title: 'Initialize',
      summary: 'Restores every setting and forgets the download characters.',
      code: [ESC, 0x40],
      pauseMs: PAUSE.clear,
    }),
    useDownloads: paced({
      title: 'Use download characters',
      summary: 'Lets defined download characters replace the built-in ones.',
      code: [ESC, 0x25],
      fields: { on: flag() },
    }),
    defineDownloads: paced({
      title: 'Define download characters',
      summary: 'Stores 5x7 or 7x8 glyphs under consecutive codes, 16 at most.',
      code: [ESC, 0x26],
      fields: { type: constant(1), characters: downloadField },
      rule: ({ characters }) => downloadFault(characters),
    }),
    deleteDownload: paced({
      title: 'Delete download character',
      summary: 'Gives a code its built-in character back.',
      code: [ESC, 0x3f],
      fields: { type: constant(1), code: byte(FIRST_CHARACTER, LAST_CHARACTER) },
    }),
    internationalSet: paced({
      title: 'International set',
      summary: "Replaces twelve ASCII signs with a country's own.",
      code: [ESC, 0x52],
      fields: {
        set: choice({
          america: 0,
          france: 1,
          germany: 2,
          england: 3,
          denmark1: 4,
          sweden: 5,
          italy: 6,
          spain1: 7,
          japan: 8,
          norway: 9,
          denmark2: 10,
          spain2: 11,
          latinAmerica: 12,
          korea: 13,
        }),
      },
    }),
    codePage: paced({
      title: 'Code page',
      summary: 'Chooses the characters of codes 80h to FFh.',
      code: [ESC, 0x74],
      fields: {
        page: choice({
          cp437: 0,
          'jis-x0201': 1,
          cp850: 2,
          cp860: 3,
          cp863: 4,
          cp865: 5,
          cp1252: 16,
          cp866: 17,
          cp852: 18,
          cp858: 19,
        }),
      },
    }),
    overflow: paced({
      title: 'Overflow mode',
      summary: 'What text does at the end of the current window (MD1, MD2, MD3).',
      code: [US],
      fields: { mode: selecting(choice({ overwrite: 1, scrollUp: 2, scrollLeft: 3 })) },
    }),
    setCursor: paced({
      title: 'Set cursor',
      summary: 'Moves the cursor within the current window.',
      code: [US, 0x24],
      fields: position,
    }),
    showCursor: paced({
      title: 'Show cursor',
      summary: 'Marks the cursor with a bar of 1x8 dots.',
      code: [US, 0x43],
      fields: { on: flag() },
    }),
    brightness: command({
      title: 'Brightness',
      summary: 'Sets the brightness in eighths.',
      code: [US, 0x58],
      fields: { level: byte(1, BRIGHTNESS_LEVELS.length) },
      pauseMs: PAUSE.setting,
    }),
    reverse: paced({
      title: 'Reverse',
      summary: 'Inverts the characters and images that follow.',
      code: [US, 0x72],
      fields: { on: flag() },
    }),
    textScrollSpeed: paced({
      title: 'Text scroll speed',
      summary: 'How MD3 text moves: 0 by characters, then from 1 (fast) to 31 by dots.',
      code: [US, 0x73],
      fields: { speed: byte(0, 31) },
    }),
    writeMode: paced({
      title: 'Write mode',
      summary: 'How new dots combine with those in memory.',
      code: [US, 0x77],
      fields: { mix: choice({ copy: 0, or: 1, and: 2, xor: 3 }) },
    }),
    wait: paced({
      title: 'Wait',
      summary: 'Holds up later commands.',
      code: [...ACTION, 0x01],
      fields: { halfSeconds: byte() },
      waitMs: ({ halfSeconds }) => halfSeconds * WAIT_UNIT_MS,
    }),
    scroll: paced({
      title: 'Scroll',
      summary: `Moves the view by \`shift\` bytes (${bands} is one dot), \`count\` times, \`ticks\` of 14 ms apart. It blocks.`,
      code: [...ACTION, 0x10],
      fields: { shift: word(0, memoryBytes - 1), count: word(0, 0xffff), ticks: byte() },
      waitMs: ({ count, ticks }) => count * ticks * TICK_MS,
    }),
    blink: paced({
      title: 'Blink',
      summary: 'Flashes the glass in ticks of 14 ms. A count of 0 is endless; any other blocks.',
      code: [...ACTION, 0x11],
      fields: {
        pattern: choice({ none: 0, blank: 1, invert: 2 }),
        onTicks: byte(),
        offTicks: byte(),
        count: byte(),
      },
      // Noritake's own library stops a blink with all four at zero.
      rule: ({ pattern, onTicks, offTicks }) =>
        pattern === 'none' || (onTicks && offTicks) ? undefined : 'both times must be at least 1',
      waitMs: ({ onTicks, offTicks, count }) => count * (onTicks + offTicks) * TICK_MS,
    }),
    screenSaver: paced({
      title: 'Screen saver',
      summary: 'Switches the power, or starts a saver that the next byte ends.',
      code: [...ACTION, 0x40],
      fields: { mode: choice({ powerOff: 0, powerOn: 1, allOff: 2, allOn: 3, alternate: 4 }) },
    }),
    image: paced({
      title: 'Image',
      summary: 'Draws at the cursor, column by column with bit 7 on top. The cursor stays.',
      code: [US, 0x28, 0x66, 0x11],
      fields: { ...size, planes: constant(1), data: payload(memoryBytes) },
      dataLength: ({ width, bands }) => width * bands,
      byteMs: BYTE_MS,
    }),
    characterWidth: paced({
      title: 'Character width',
      summary: 'Fixed or proportional, with a blank column on the right (1) or on both sides (2).',
      code: [...FONT, 0x03],
      fields: { width: choice({ fixed1: 0, fixed2: 1, proportional1: 2, proportional2: 3 }) },
    }),
    magnify: command({
      title: 'Magnify',
      summary: 'Enlarges the characters that follow, spacing included.',
      code: [...FONT, 0x40],
      fields: { x: byte(1, 4), y: byte(1, 2) },
      pauseMs: PAUSE.setting,
    }),
    selectWindow: paced({
      title: 'Select window',
      summary: 'Makes a defined window current; 0 is the base window.',
      code: [...WINDOW, 0x01],
      fields: { window: byte(0, USER_WINDOWS) },
    }),
    defineWindow: paced({
      title: 'Define window',
      summary: 'Sets up a user window without selecting it.',
      code: [...WINDOW, 0x02],
      fields: { window: byte(1, USER_WINDOWS), define: selecting(constant(1)), ...position, ...size },
    }),
    cancelWindow: paced({
      title: 'Cancel window',
      summary: 'Removes a user window and leaves its dots.',
      code: [...WINDOW, 0x02],
      fields: { window: byte(1, USER_WINDOWS), cancel: selecting(constant(0)) },
    }),
    screenMode: paced({
      title: 'Write screen mode',
      summary: 'Whether the base window is the glass and the hidden area apart, or all of memory.',
      code: [...WINDOW, 0x10],
      fields: { mode: choice({ display: 0, all: 1 }) },
    }),
  });
}

export type Commands = ReturnType<typeof declare>;

export const commandsOf = perModel(declare);

export type Command = CommandOf<Commands>;
export type Params<Name extends Command['name']> = Extract<Command, { name: Name }>['params'];
