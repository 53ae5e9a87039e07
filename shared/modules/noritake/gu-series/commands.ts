// The commands that both series spell alike. Each family adds its own times, and its own limits where those differ.
import { command, type ParamsOf } from '../../../protocol/command-set';
import { byte, choice, constant, flag, payload, selecting, word } from '../../../protocol/fields';
import { BAND } from '../../../raster/rect';
import { ACTION, DOT_UNIT, ESC, FONT, IMAGE, US, WINDOW } from './codes';
import { bandsOf, memoryBytesOf, USER_WINDOWS, type GuDisplay } from './display';

export const FIRST_CHARACTER = 0x20;
export const LAST_CHARACTER = 0xff;
export const WAIT_UNIT_MS = 500;

/** Among the characters of a dot-unit text, these turn reverse off and on. */
export const REVERSE_OFF = 0x10;
export const REVERSE_ON = 0x11;

export const CODE_PAGES = {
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
};
export const OVERFLOWS = { overwrite: 1, scrollUp: 2, scrollLeft: 3 };

const single = (code: number, title: string, summary: string) => command({ title, summary, code: [code] });

export const TEXT_COMMANDS = {
  character: command({
    title: 'Character',
    summary: 'Prints one character at the cursor.',
    code: [],
    fields: { code: selecting(byte(FIRST_CHARACTER, LAST_CHARACTER)) },
  }),
  nothing: single(0x00, 'Null', 'Does nothing. Drivers send it as padding.'),
  backspace: single(0x08, 'Backspace', 'Moves the cursor one character left.'),
  tab: single(0x09, 'Horizontal tab', 'Moves the cursor one character right.'),
  lineFeed: single(0x0a, 'Line feed', 'Moves the cursor one line down.'),
  home: single(0x0b, 'Home', 'Moves the cursor to the top left of the window.'),
  clear: single(0x0c, 'Clear', 'Blanks the current window and homes the cursor.'),
  carriageReturn: single(0x0d, 'Carriage return', 'Moves the cursor to the start of its line.'),
  internationalSet: command({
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
  codePage: command({
    title: 'Code page',
    summary: 'Chooses the characters of codes 80h to FFh.',
    code: [ESC, 0x74],
    fields: { page: choice(CODE_PAGES) },
  }),
  overflow: command({
    title: 'Overflow mode',
    summary: 'What text does at the end of the current window (MD1, MD2, MD3).',
    code: [US],
    fields: { mode: selecting(choice(OVERFLOWS)) },
  }),
  textScrollSpeed: command({
    title: 'Text scroll speed',
    summary: 'How MD3 text moves: 0 by characters, then from 1 (fast) to 31 by dots.',
    code: [US, 0x73],
    fields: { speed: byte(0, 31) },
  }),
  useDownloads: command({
    title: 'Use download characters',
    summary: 'Lets defined download characters replace the built-in ones.',
    code: [ESC, 0x25],
    fields: { on: flag() },
  }),
  twoByteCharacters: command({
    title: 'Two-byte characters',
    summary: 'Lets pairs of codes print 16x16 characters while the 8x16 font is selected.',
    code: [...FONT, 0x02],
    fields: { on: flag() },
  }),
  twoByteSet: command({
    title: 'Two-byte set',
    summary: 'Chooses Japanese, Korean, Simplified or Traditional Chinese.',
    code: [...FONT, 0x0f],
    fields: { set: choice({ 'shift-jis': 0, 'ks-c-5601': 1, gb2312: 2, big5: 3 }) },
  }),
};

export const magnifyUpTo = (x: number, y: number) =>
  command({
    title: 'Magnify',
    summary: 'Enlarges the characters that follow, spacing included.',
    code: [...FONT, 0x40],
    fields: { x: byte(1, x), y: byte(1, y) },
  });

/** A place and a size in dots, for the dot-unit commands. */
export const dotFields = ({ memoryWidth, height }: GuDisplay) => ({
  x: word(0, memoryWidth - 1),
  y: word(0, height - 1),
  size: { width: word(1, memoryWidth), height: word(1, height), planes: constant(1) },
});

export function dotImageCommand(display: GuDisplay) {
  const { x, y, size } = dotFields(display);
  return command({
    title: 'Dot-unit image',
    summary: 'Draws at any dot, column by column with bit 7 on top.',
    code: [...DOT_UNIT, 0x21],
    fields: { x, y, ...size, data: payload(memoryBytesOf(display)) },
    dataLength: ({ width, height }) => width * Math.ceil(height / BAND),
    endsAtFault: true,
  });
}

export function displayCommands(display: GuDisplay, tickMs: number) {
  const { memoryWidth } = display;
  const [bands, memoryBytes] = [bandsOf(display), memoryBytesOf(display)];
  const position = { x: word(0, memoryWidth - 1), band: word(0, bands - 1) };
  const size = { width: word(1, memoryWidth), bands: word(1, bands) };
  return {
    initialize: command({
      title: 'Initialize',
      summary: 'Restores every setting and forgets the download characters.',
      code: [ESC, 0x40],
    }),
    setCursor: command({
      title: 'Set cursor',
      summary: 'Moves the cursor within the current window.',
      code: [US, 0x24],
      fields: position,
    }),
    showCursor: command({
      title: 'Show cursor',
      summary: 'Marks the cursor with a bar of 1x8 dots.',
      code: [US, 0x43],
      fields: { on: flag() },
    }),
    reverse: command({
      title: 'Reverse',
      summary: 'Inverts the characters and images that follow.',
      code: [US, 0x72],
      fields: { on: flag() },
    }),
    writeMode: command({
      title: 'Write mode',
      summary: 'How new dots combine with those in memory.',
      code: [US, 0x77],
      fields: { mix: choice({ copy: 0, or: 1, and: 2, xor: 3 }) },
    }),
    wait: command({
      title: 'Wait',
      summary: 'Holds up later commands.',
      code: [...ACTION, 0x01],
      fields: { halfSeconds: byte() },
      waitMs: ({ halfSeconds }) => halfSeconds * WAIT_UNIT_MS,
    }),
    scroll: command({
      title: 'Scroll',
      summary: `Moves the view by \`shift\` bytes (${bands} is one dot), \`count\` times, \`ticks\` of ${tickMs} ms apart. It blocks.`,
      code: [...ACTION, 0x10],
      fields: { shift: word(0, memoryBytes - 1), count: word(1, 0xffff), ticks: byte() },
      waitMs: ({ count, ticks }) => count * ticks * tickMs,
    }),
    blink: command({
      title: 'Blink',
      summary: `Flashes the glass in ticks of ${tickMs} ms. A count of 0 is endless; any other blocks.`,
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
      waitMs: ({ onTicks, offTicks, count }) => count * (onTicks + offTicks) * tickMs,
    }),
    image: command({
      title: 'Image',
      summary: 'Draws at the cursor, column by column with bit 7 on top. The cursor stays.',
      code: [...IMAGE, 0x11],
      fields: { ...size, planes: constant(1), data: payload(memoryBytes) },
      dataLength: ({ width, bands }) => width * bands,
    }),
    selectWindow: command({
      title: 'Select window',
      summary: 'Makes a defined window current; 0 is the base window.',
      code: [...WINDOW, 0x01],
      fields: { window: byte(0, USER_WINDOWS) },
    }),
    defineWindow: command({
      title: 'Define window',
      summary: 'Sets up a user window without selecting it.',
      code: [...WINDOW, 0x02],
      fields: { window: byte(1, USER_WINDOWS), define: selecting(constant(1)), ...position, ...size },
      rule: (box) =>
        box.x + box.width > memoryWidth || box.band + box.bands > bands
          ? 'the window does not fit in memory'
          : undefined,
    }),
    cancelWindow: command({
      title: 'Cancel window',
      summary: 'Removes a user window and leaves its dots.',
      code: [...WINDOW, 0x02],
      fields: { window: byte(1, USER_WINDOWS), cancel: selecting(constant(0)) },
    }),
    screenMode: command({
      title: 'Write screen mode',
      summary: 'Whether the base window is the glass and the hidden area apart, or all of memory.',
      code: [...WINDOW, 0x10],
      fields: { mode: choice({ display: 0, all: 1 }) },
    }),
  };
}

type Declarations = typeof TEXT_COMMANDS &
  ReturnType<typeof displayCommands> & { dotImage: ReturnType<typeof dotImageCommand> };
export type Params<Name extends keyof Declarations> = ParamsOf<Declarations[Name]['fields']>;
