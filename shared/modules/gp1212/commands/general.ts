import { hex } from '../../../base/bytes';
import { command } from '../../../protocol/command-set';
import type { Field } from '../../../protocol/field';
import { byte, choice, flag, lengthOf, word } from '../../../protocol/fields';
import type { Gp1212Model } from '../models';
import { isLeadByte, isTrailByte } from './fonts';
import { bandCount, memoryBytesOf, windowBytesOf } from './layout';
import { digit, ESC, font, sizedFields, someData } from './parameters';

export const POWER_INTERVAL_MS = 10_000;
/** Not published; public drivers allow this much. */
const RESET_MS = 2000;
/** Not published either; a public driver leaves this much. */
const CHARACTER_MS = 1;

/** A field that is this command only if its first byte is one that `begins` accepts. */
function opening(field: Field<number>, begins: (first: number) => boolean): Field<number> {
  return {
    ...field,
    read(input) {
      const first = input.take();
      if (!begins(first)) input.reject();
      return isLeadByte(first) ? (first << 8) | input.take() : first;
    },
  };
}

const imageWrite = (title: string, summary: string, target: number, size: number, bands: number) =>
  command({
    title,
    summary,
    code: [ESC, 0x4a, target],
    fields: {
      address: word(0, size - 1),
      direction: choice({ y: 0x30, x: 0x31 }),
      length: lengthOf(word(1, size)),
      data: someData(size),
    },
    rule: ({ direction, data }) =>
      direction === 'x' && data.length > size / bands
        ? `data holds ${data.length} bytes where a band has ${size / bands}`
        : undefined,
  });

export function generalCommands(model: Gp1212Model) {
  const { windowAddress, memoryAddress } = sizedFields(model);
  const bands = bandCount(model);
  return {
    clear: command({
      title: 'Clear display',
      summary: 'Blanks the glass and ends scrolling, blinking and the clock.',
      code: [ESC, 0x4a, 0x43, 0x44],
    }),
    dim: command({
      title: 'Dimming',
      summary: 'Levels 0 to 5 give 0, 32, 45, 54, 79 and 100% brightness.',
      code: [ESC, 0x4a, 0x44],
      fields: { level: digit(0, 5) },
    }),
    reset: command({
      title: 'Reset',
      summary: 'Returns to the power-up state, which also starts a boot macro.',
      code: [ESC, 0x4a, 0x52, 0x53],
      busyMs: () => RESET_MS,
    }),
    power: command({
      title: 'VFD power',
      summary: 'Switches the tube on or off, at most once in 10 s. Commands still work while it is off.',
      code: [ESC, 0x4a, 0x42],
      fields: { on: flag(0x30, 0x31) },
    }),
    writeWindow: imageWrite(
      'Write to the display window',
      'Puts vertical bytes on the glass, down each column (y) or along one band (x).',
      0x30,
      windowBytesOf(model),
      bands,
    ),
    writeMemory: imageWrite(
      'Write to the data memory',
      'Puts vertical bytes in the ten hidden screens, down each column (y) or along one band (x).',
      0x31,
      memoryBytesOf(model),
      bands,
    ),
    printInWindow: command({
      title: 'Text position in the display window',
      summary: 'Says where on the glass the top left of the next character goes.',
      code: [ESC, 0x4a, 0x57, 0x30],
      fields: { address: windowAddress },
    }),
    printInMemory: command({
      title: 'Text position in the data memory',
      summary: 'Sends the next characters to the hidden screens.',
      code: [ESC, 0x4a, 0x57, 0x31],
      fields: { address: memoryAddress },
    }),
    selectFont: command({
      title: 'Font size',
      summary: 'Chooses the font for text outside boxes.',
      code: [ESC, 0x4a, 0x46],
      fields: { font },
    }),
    character: command({
      title: 'Character',
      summary: 'Prints an ASCII, half-width katakana or user character and moves one cell right.',
      code: [],
      busyMs: () => CHARACTER_MS,
      fields: { code: opening(byte(0x20, 0xff), (first) => first >= 0x20 && !isLeadByte(first)) },
      rule: ({ code }) => (isLeadByte(code) ? `${hex(code)}h begins a double-byte character` : undefined),
    }),
    doubleCharacter: command({
      title: 'Double-byte character',
      summary: 'Prints a Shift-JIS or user character, lead byte first, and moves two cells right.',
      code: [],
      busyMs: () => CHARACTER_MS,
      fields: { code: opening(word(0x8140, 0xfcfc, 'high-first'), isLeadByte) },
      rule: ({ code }) =>
        isLeadByte(code >> 8) && isTrailByte(code & 0xff)
          ? undefined
          : `${hex(code)}h is not a Shift-JIS code`,
    }),
    styleCharacters: command({
      title: 'Character style',
      summary: 'Reverses or magnifies the text that follows, outside boxes.',
      code: [ESC, 0x4a, 0x6d],
      fields: { reverse: flag(0x30, 0x31), magnify: choice({ none: 0x30, width: 0x31, both: 0x32 }) },
    }),
    setClock: command({
      title: 'Set the clock',
      summary: 'Starts the clock at a time; Sunday is 0. A reset or a power cut loses it.',
      code: [ESC, 0x6b, 0x53],
      fields: { weekday: byte(0, 6), hour: byte(0, 23), minute: byte(0, 59) },
    }),
    showClock: command({
      title: 'Show the clock',
      summary: 'Keeps the time on the glass, once the clock has been set.',
      code: [ESC, 0x6b, 0x55],
      fields: {
        format: choice({ '24h': 0x00, 'day 24h': 0x01, '12h': 0x10, 'day 12h': 0x11 }),
        address: windowAddress,
        font,
      },
    }),
    hideClock: command({
      title: 'Hide the clock',
      summary: 'Takes the time off the glass; the clock runs on.',
      code: [ESC, 0x6b, 0x3d, 0x58],
    }),
  };
}
