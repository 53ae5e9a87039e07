import { concatBytes } from '../../base/bytes';
import type { HardwareCheck } from '../../module-contract/guide';
import type { Step } from '../../protocol/program';
import { Bitmap } from '../../raster/bitmap';
import type { Rect } from '../../raster/rect';
import { commandsOf } from './commands';
import { FIRST_DOUBLE_USER_CODE, FIRST_USER_CODE } from './commands/fonts';
import { addressOf, placeOf } from './commands/layout';
import type { Gp1212Model } from './models';

const CORNER: Rect = { x: 0, y: 0, width: 32, height: 32 };
const OTHER = { label: 'Something else' };

const lit = (count: number): Uint8Array => new Uint8Array(count).fill(0xff);
const stream = (...steps: Step[]): Uint8Array => concatBytes(steps.map(({ bytes }) => bytes));

/** None of them writes to flash. */
export function checksOf(model: Gp1212Model): HardwareCheck[] {
  const { step } = commandsOf(model);
  const text = (ascii: string): Step[] =>
    Array.from(ascii, (char) => step.character({ code: char.charCodeAt(0) }));

  function showing(label: string, ...blocks: Partial<Rect>[]): HardwareCheck['answers'][number] {
    const glass = new Bitmap(model.width, model.height);
    for (const block of blocks) glass.fill({ ...CORNER, ...block });
    return { label, rows: glass.toRows() };
  }

  function cornerBox(style: 'normal' | 'blink'): Step[] {
    return [
      step.defineBmpBox({ box: 1, ...placeOf(model, CORNER) }),
      step.selectBmpBox({ box: 1 }),
      step.styleBmpBox({ style }),
    ];
  }

  const freeText = (): Step[] => [
    step.selectFont({ font: '8x16' }),
    step.styleCharacters({ reverse: false, magnify: 'none' }),
    step.printInWindow({ address: 0 }),
  ];

  const deselect = step.selectBmpBox({ box: 0 });
  return [
    {
      id: 'box-order',
      title: 'Byte order in a BMP box',
      assumption: 'Data fills a box column by column.',
      question: 'Which way does the bar in the top left corner lie?',
      bytes: stream(...cornerBox('normal'), step.writeBmpBox({ data: lit(32) }), deselect),
      answers: [showing('Upright', { width: 8 }), showing('Flat', { height: 8 }), OTHER],
    },
    {
      id: 'write-overrun',
      title: 'Writing past the last address',
      assumption: 'Surplus bytes in the Y direction all land on the last address.',
      question: 'Which edges have a bar?',
      bytes: stream(
        step.writeWindow({
          address: addressOf(model, { x: model.width - 4, y: 0 }),
          direction: 'y',
          data: lit(64),
        }),
      ),
      answers: [
        showing('Only the right', { x: model.width - 4, height: model.height }),
        showing('Both', { x: model.width - 4, height: model.height }, { width: 4, height: model.height }),
        OTHER,
      ],
    },
    {
      id: 'user-codes',
      title: 'Codes of user characters',
      assumption: 'A1h and the unassigned code 8540h can both be defined, and are printed lead byte first.',
      question: 'How wide is the solid block in the top left corner?',
      bytes: stream(
        step.defineCharacter({ size: '8x16', code: FIRST_USER_CODE, data: lit(16) }),
        step.defineDoubleCharacter({ size: '16x16', code: FIRST_DOUBLE_USER_CODE, data: lit(32) }),
        ...freeText(),
        step.character({ code: FIRST_USER_CODE }),
        step.doubleCharacter({ code: FIRST_DOUBLE_USER_CODE }),
      ),
      answers: [
        showing('Wider than it is high', { width: 24, height: 16 }),
        showing('Half as wide as it is high', { width: 8, height: 16 }),
        OTHER,
      ],
    },
    {
      id: 'text-box-edge',
      title: 'Text at the edge of a text box',
      assumption: 'Text does not wrap; each character replaces the last cell.',
      question: 'What does the glass read?',
      bytes: stream(
        step.defineTextBox({ box: 1, address: 0, shift: 'none', font: '8x16', columns: 4, lines: 2 }),
        step.selectTextBox({ box: 1 }),
        step.home(),
        ...text('ABCDEF'),
        step.selectTextBox({ box: 0 }),
      ),
      answers: [{ label: 'ABCF' }, { label: 'ABCD, with EF below' }, { label: 'ABCD' }, OTHER],
    },
    {
      id: 'blink',
      title: 'Blinking',
      assumption: 'A period is one lit and one dark half, and a blink outlasts the selection of its box.',
      question: 'How often does the square light up in 15 seconds?',
      bytes: stream(
        step.blinkPeriod({ period: '1.5 s' }),
        ...cornerBox('blink'),
        step.writeBmpBox({ data: lit(128) }),
        deselect,
      ),
      answers: [{ label: 'About 10 times' }, { label: 'About 5 times' }, { label: 'It stays lit' }, OTHER],
    },
    {
      id: 'scroll',
      title: 'Scroll direction and gap',
      assumption: 'Text comes in at the right and leaves at the left, and the gap counts tenths of a second.',
      question: 'How does the word move, and how long is the box empty between passes?',
      bytes: stream(
        step.defineScrollBox(placeOf(model, { x: 0, y: 0, width: 96, height: 16 })),
        step.scrollFont({ font: '8x16', lines: 1 }),
        step.scrollLine({ line: 1, data: stream(...text('Scroll')) }),
        step.startScroll({ source: 'text', passes: 0, speed: 'fast', gap: 30 }),
      ),
      answers: [
        { label: 'In from the right, with about 3 s between' },
        { label: 'In from the right, with another gap' },
        { label: 'It starts at the left edge' },
        OTHER,
      ],
    },
    {
      id: 'clock',
      title: 'The clock in 12-hour form',
      assumption: 'Its parts are set apart by spaces, and the hour after noon is 00.',
      question: 'What does the glass read?',
      bytes: stream(
        step.setClock({ weekday: 4, hour: 12, minute: 34 }),
        step.showClock({ format: 'day 12h', address: 0, font: '8x16' }),
      ),
      answers: [{ label: 'Thu. PM 00:34' }, { label: 'Thu._PM_00:34' }, { label: 'Thu. PM 12:34' }, OTHER],
    },
  ];
}
