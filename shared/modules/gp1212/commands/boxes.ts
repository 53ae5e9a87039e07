import { command } from '../../../protocol/command-set';
import { byte, choice, flag, lengthOf, word } from '../../../protocol/fields';
import type { Size } from '../../../raster/rect';
import type { Gp1212Model } from '../models';
import { CELLS, type FontSize } from './fonts';
import { BOXES, windowBytesOf } from './layout';
import { decimal, digit, ESC, font, sizedFields, someData } from './parameters';

export const SCROLL_LINE_BYTES = 100;
export const FLASH_SCROLL_DOTS = 0x2000;

const box = digit(1, BOXES);
const boxOrNone = digit(0, BOXES);
const style = choice({ normal: 0x30, reverse: 0x31, blink: 0x32 });

function tooMuchText(glass: Size, size: FontSize, lineCount: number, columns = 1): string | undefined {
  const mostLines = Math.floor(glass.height / CELLS[size].height);
  const mostColumns = Math.floor(glass.width / CELLS[size].width);
  if (lineCount > mostLines) return `the ${size} font allows ${mostLines} lines, not ${lineCount}`;
  return columns > mostColumns ? `the ${size} font allows ${mostColumns} columns, not ${columns}` : undefined;
}

export function textBoxCommands(model: Gp1212Model) {
  const { windowAddress, bands: lines } = sizedFields(model);
  return {
    defineTextBox: command({
      title: 'Define a text box',
      summary: 'Places a box of single-byte cells, which may sit 4 dots off the band grid.',
      code: [ESC, 0x5b, 0x54],
      fields: {
        box,
        address: windowAddress,
        shift: choice({ none: 0x30, down: 0x31, up: 0x32 }),
        font,
        columns: byte(1, Math.floor(model.width / CELLS['6x8'].width)),
        lines,
      },
      rule: (params) => tooMuchText(model, params.font, params.lines, params.columns),
    }),
    selectTextBox: command({
      title: 'Select a text box',
      summary: 'Sends text to a box; 0 removes the selected box and returns to free text.',
      code: [ESC, 0x5b, 0x48],
      fields: { box: boxOrNone },
    }),
    styleTextBox: command({
      title: 'Text box style',
      summary: 'Reverses, blinks or widens the text that follows in the selected box.',
      code: [ESC, 0x5b, 0x4d],
      fields: { style, doubleWidth: flag(0x30, 0x31) },
    }),
    clearTextBox: command({
      title: 'Clear the text box',
      summary: 'Blanks the selected box and leaves its cursor where it is.',
      code: [ESC, 0x5b, 0x32, 0x4a],
    }),
    backspace: command({ title: 'Backspace', summary: 'Moves the box cursor one cell left.', code: [0x08] }),
    lineFeed: command({
      title: 'Line feed',
      summary: 'Moves the box cursor down, or scrolls the box up from its last line.',
      code: [0x0a],
    }),
    carriageReturn: command({
      title: 'Carriage return',
      summary: 'Moves the box cursor to the start of its line.',
      code: [0x0d],
    }),
    clearToLineEnd: command({
      title: 'Clear to the end of the line',
      summary: 'Blanks from the box cursor to the right edge.',
      code: [ESC, 0x5b, 0x30, 0x4b],
    }),
    moveCursor: command({
      title: 'Move the cursor',
      summary: 'Line and column count from 1, in ASCII decimal, ended by 3Bh and 48h.',
      code: [ESC, 0x5b],
      fields: { line: decimal(0x3b), column: decimal(0x48) },
    }),
    home: command({
      title: 'Cursor home',
      summary: 'Moves the box cursor to the top left cell.',
      code: [ESC, 0x5b, 0x48, 0x27],
    }),
  };
}

export function bmpBoxCommands(model: Gp1212Model) {
  const { windowAddress, memoryAddress, flashAddress, sector, width, bands } = sizedFields(model);
  const windowBytes = windowBytesOf(model);
  return {
    defineBmpBox: command({
      title: 'Define a BMP box',
      summary: 'Places a picture box, in dots across and bands down.',
      code: [ESC, 0x5c, 0x42],
      fields: { box, address: windowAddress, width, bands },
    }),
    selectBmpBox: command({
      title: 'Select a BMP box',
      summary: 'Chooses the box for the commands below; 0 removes the selected box.',
      code: [ESC, 0x5c, 0x48],
      fields: { box: boxOrNone },
    }),
    clearBmpBox: command({
      title: 'Clear the BMP box',
      summary: 'Blanks the selected box.',
      code: [ESC, 0x5c, 0x32, 0x4a],
    }),
    styleBmpBox: command({
      title: 'BMP box style',
      summary: 'Reverses or blinks the pictures that follow in the selected box.',
      code: [ESC, 0x5c, 0x4d],
      fields: { style },
    }),
    boxFromMemory: command({
      title: 'Data memory to BMP box',
      summary: 'Copies a rectangle of the size of the box, once.',
      code: [ESC, 0x5c, 0x44],
      fields: { address: memoryAddress },
    }),
    boxFromFlash: command({
      title: 'Flash to BMP box',
      summary: 'Fills the box from a stored picture whose columns lie `stride` bytes apart.',
      code: [ESC, 0x5c, 0x46],
      fields: { sector, address: flashAddress, stride: bands },
    }),
    writeBmpBox: command({
      title: 'Write to the BMP box',
      summary: 'Fills the box column by column.',
      code: [ESC, 0x5c, 0x5d],
      fields: { length: lengthOf(word(1, windowBytes)), data: someData(windowBytes) },
    }),
  };
}

export function scrollCommands(model: Gp1212Model) {
  const { windowAddress, memoryAddress, flashAddress, sector, width, bands } = sizedFields(model);
  return {
    defineScrollBox: command({
      title: 'Define the scroll box',
      summary: 'Places the one box that scrolls, in dots across and bands down.',
      code: [ESC, 0x5d, 0x53],
      fields: { address: windowAddress, width, bands },
    }),
    scrollFont: command({
      title: 'Scroll text layout',
      summary: 'Chooses the font and the number of lines of scrolling text.',
      code: [ESC, 0x5d, 0x42],
      fields: { font, lines: bands },
      rule: (params) => tooMuchText(model, params.font, params.lines),
    }),
    scrollLine: command({
      title: 'Scroll text line',
      summary: 'Gives one line of scrolling text, as up to 100 bytes of Shift-JIS.',
      code: [ESC, 0x5d, 0x43],
      fields: {
        line: bands,
        length: lengthOf(byte(1, SCROLL_LINE_BYTES)),
        data: someData(SCROLL_LINE_BYTES),
      },
    }),
    scrollFromMemory: command({
      title: 'Scroll picture in the data memory',
      summary: 'Chooses the strip of the hidden screens that will scroll.',
      code: [ESC, 0x5d, 0x44],
      fields: { address: memoryAddress, width: word(0, model.memoryWidth) },
    }),
    scrollFromFlash: command({
      title: 'Scroll picture in flash',
      summary: 'Chooses the stored picture that will scroll.',
      code: [ESC, 0x5d, 0x46],
      fields: { sector, address: flashAddress, stride: bands, width: word(0, FLASH_SCROLL_DOTS) },
    }),
    startScroll: command({
      title: 'Start scrolling',
      summary: 'Runs the text or picture through the box `passes` times (0 is endless), with a gap between.',
      code: [ESC, 0x5d, 0x3e],
      fields: {
        source: choice({ text: 0x30, picture: 0x31 }),
        passes: byte(),
        speed: choice({ fast: 0x30, medium: 0x31, slow: 0x32 }),
        gap: byte(),
      },
    }),
    stopScroll: command({
      title: 'Stop scrolling',
      summary: 'Halts the scroll box.',
      code: [ESC, 0x5d, 0x3d, 0x58],
    }),
  };
}
