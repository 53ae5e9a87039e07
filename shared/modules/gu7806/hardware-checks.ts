import type { HardwareCheck } from '../../module-contract/guide';
import { wireBytes } from '../../protocol/link';
import type { Step } from '../../protocol/program';
import { Bitmap } from '../../raster/bitmap';
import { BAND } from '../../raster/rect';
import { blocksOn, type Block } from '../noritake/check-answers';
import { cornersOf } from '../noritake/corners';
import { commandsOf, SECOND_LINE } from './commands';
import { controlsOf, defineCharacters } from './controls';
import { endsOnRow15 } from './edges';
import { linksOf } from './links';
import { TEXT_CELL, type Gu7806Model } from './models';
import { USER_CHARACTER } from './profile';

const SPACE = 0x20;
/** A 2x8 image whose data is 0F 0F, then 80. Our own framing would refuse it. */
const IMAGE_WITH_PREFIX = Uint8Array.of(0x0f, 0xf1, 0x00, 0x00, 0x01, 0x07, 0x76, 0x0f, 0x0f, 0x80);

export function hardwareChecksOf(model: Gu7806Model): HardwareCheck[] {
  const { step } = commandsOf(model);
  const stream = (...steps: Step[]): Uint8Array => wireBytes(linksOf(model)[0], steps);
  const answer = (label: string, ...blocks: Block[]) => ({ label, rows: blocksOn(model, ...blocks) });
  const corners = (...[x, y, width, height]: Block) => cornersOf({ x, y, width, height });
  const fill = (...block: Block): Step => step.area({ ...corners(...block), action: 'fill' });
  const print = (...codes: number[]): Step[] => codes.map((code) => step.writeData({ code }));

  const solidCharacter = (): Step[] =>
    defineCharacters(model, [
      { code: 0, dots: new Bitmap(USER_CHARACTER.width, USER_CHARACTER.height).invert() },
    ]);

  const image = (block: Block, order: 'bands' | 'strips', byte: number): Step => {
    const data = new Uint8Array(order === 'bands' ? block[2] : block[2] / BAND).fill(byte);
    return step.image({ ...corners(...block), order, data });
  };

  /** Its top row is 0Fh. */
  const hook = Bitmap.from(USER_CHARACTER.width, USER_CHARACTER.height, (x, y) => (x === 0) !== (y === 0));

  const feet: Block[] = [
    [0, 14, 12, 2],
    [18, 14, 12, 2],
  ];
  const row16: HardwareCheck = {
    id: 'row-16',
    title: 'The row below the glass',
    assumption: 'An image or an area that ends on row 16 is clipped.',
    question: 'Row 16 is lit by an image and by a fill. What do you see?',
    bytes: stream(image([0, 14, 12, 3], 'bands', 0xe0), fill(18, 14, 12, 3)),
    answers: [
      answer('Two bars at the bottom, and nothing else', ...feet),
      answer('Those, and a line at the top above each', ...feet, [0, 0, 12, 1], [18, 0, 12, 1]),
      answer('Only the left bar', ...feet.slice(0, 1)),
      answer('Nothing'),
    ],
  };

  const { columns, lines } = model.text;
  const lineStarts = [0, SECOND_LINE, columns, SECOND_LINE + columns].slice(0, lines);
  /** Each line's block is a cell further right, so that their order shows. */
  const stairs = (x: number, pitch: number): Block[] =>
    lineStarts.map((_, line) => [x + line * TEXT_CELL.width, line * pitch, 5, 7]);

  return [
    {
      id: 'data-0f',
      title: 'A data byte 0Fh',
      assumption: 'On a serial link 0Fh always announces a command, so Glowdot never sends it as data.',
      question: 'What is in the top left corner?',
      bytes: IMAGE_WITH_PREFIX,
      answers: [
        { label: 'Neither picture, perhaps a flashing cursor' },
        answer('A block 2 dots wide and 4 high: 0Fh is plain data inside a command', [0, 4, 2, 4]),
        answer('A bar 4 dots high and a single dot: 0Fh twice is one data byte', [0, 4, 1, 4], [1, 0, 1, 1]),
      ],
    },
    {
      id: 'image-strips',
      title: 'Images that start between bands',
      assumption: 'An image may start on any row.',
      question: 'Where is the thin line, beside the bar?',
      bytes: stream(fill(0, 0, 2, 14), image([4, 7, 20, 7], 'bands', 0x80)),
      answers: [
        answer('Halfway down', [0, 0, 2, 14], [4, 7, 20, 1]),
        answer('At the top', [0, 0, 2, 14], [4, 0, 20, 1]),
      ],
    },
    {
      id: 'image-rows',
      title: 'A row of horizontal bytes',
      assumption: 'An h image may start on any column.',
      question: 'How does the lower line compare with the upper one?',
      bytes: stream(fill(3, 2, 24, 1), image([3, 4, 24, 1], 'strips', 0xff)),
      answers: [
        answer('Both ends line up', [3, 2, 24, 1], [3, 4, 24, 1]),
        answer('It starts at the left edge', [3, 2, 24, 1], [0, 4, 24, 1]),
      ],
    },
    ...(endsOnRow15(model) ? [row16] : []),
    {
      id: 'graphics-kept',
      title: 'Graphics after a character-mode command',
      assumption: 'Setting the brightness, a user character or an address leaves graphics on the glass.',
      question: 'Is the square still there?',
      bytes: stream(
        fill(18, 2, 12, 12),
        ...controlsOf(model).brightness(100),
        ...solidCharacter(),
        step.setTextAddress({ address: 0 }),
      ),
      answers: [answer('Yes', [18, 2, 12, 12]), answer('No')],
    },
    {
      id: 'text-cells',
      title: 'Cells of the character mode',
      assumption: 'Glyphs stand at every seventh column from 0, and on every eighth row.',
      question: 'Where does the staircase of blocks start, and how far apart are its lines?',
      bytes: stream(
        ...solidCharacter(),
        ...lineStarts.flatMap((start, line) => [step.setTextAddress({ address: start + line }), ...print(0)]),
      ),
      answers: [
        answer('At the left edge, one row apart', ...stairs(0, 8)),
        answer('One column in, one row apart', ...stairs(1, 8)),
        answer('At the left edge, two rows apart', ...stairs(0, 9)),
        answer('One column in, two rows apart', ...stairs(1, 9)),
      ],
    },
    {
      id: 'user-rows',
      title: 'Rows of a user character',
      assumption: 'The top row comes first, bit 4 is on the left, and bit 5 is not shown.',
      question: 'Which shape is in the first cell?',
      bytes: stream(
        ...defineCharacters(model, [{ code: 0, dots: hook }]),
        step.setTextAddress({ address: 0 }),
        ...print(0),
      ),
      answers: [
        answer('A stem on the left, and a bar at the top', [0, 1, 1, 6], [1, 0, 4, 1]),
        answer('A stem on the right, and a bar at the top', [4, 1, 1, 6], [0, 0, 4, 1]),
        answer('A stem on the left, and a bar at the bottom', [0, 0, 1, 6], [1, 6, 4, 1]),
        answer('A stem alone', [0, 1, 1, 6]),
      ],
    },
    {
      id: 'katakana',
      title: 'The character table',
      assumption: "Codes above 7Fh follow the HD44780's Japanese table.",
      question: 'Which characters are shown?',
      bytes: stream(step.setTextAddress({ address: 0 }), ...print(0xb1, 0xb2, 0xb3, 0xf4)),
      answers: [{ label: 'アイウΩ' }, { label: 'Other characters' }],
    },
    {
      id: 'text-rows',
      title: 'Rows of graphic text',
      assumption: 'A 5x7 character overwrites the 7 rows above the cursor, its spacing included.',
      question: 'A space is printed over a lit block. Which rows of the block are still lit?',
      bytes: stream(
        fill(0, 0, 6, 9),
        step.setFont({ font: '5x7' }),
        step.setFont({ font: 'spacing-1' }),
        step.setCursor({ x: 0, y: 7 }),
        ...print(SPACE),
      ),
      answers: [
        answer('The lowest two', [0, 7, 6, 2]),
        answer('The lowest one', [0, 8, 6, 1]),
        answer('The top one and the lowest one', [0, 0, 6, 1], [0, 8, 6, 1]),
      ],
    },
    {
      id: 'image-order',
      title: 'Byte order of the image letter V',
      assumption: 'V runs down each column first, contrary to the table in the datasheet.',
      question: 'Which half of the block is lit?',
      bytes: stream(
        step.image({
          ...corners(0, 0, 14, 14),
          order: 'columns',
          data: new Uint8Array(28).fill(0xff, 0, 14),
        }),
      ),
      answers: [answer('The left half', [0, 0, 7, 14]), answer('The upper half', [0, 0, 14, 8])],
    },
    {
      id: 'cyrillic-text-mode',
      title: 'Cyrillic in text mode',
      assumption: 'One of the font letters I and l selects it, and the other does nothing.',
      question: 'Which letters are shown?',
      bytes: stream(
        step.setFont({ font: 'lcd-cyrillic' }),
        step.setFont({ font: 'lcd-cyrillic-alias' }),
        step.setTextAddress({ address: 0 }),
        ...print(0xc0, 0xc1, 0xc2, 0xc3, 0xc4),
      ),
      answers: [{ label: 'АБВГД' }, { label: 'Katakana' }],
    },
    {
      id: 'cyrillic',
      title: 'The Cyrillic character table',
      assumption: 'The Cyrillic fonts follow Windows-1251.',
      question: 'Which letters are shown?',
      bytes: stream(
        step.setFont({ font: '5x7-cyrillic' }),
        step.setCursor({ x: 0, y: 7 }),
        ...print(0xc0, 0xc1, 0xc2, 0xc3, 0xc4),
      ),
      answers: [{ label: 'АБВГД' }, { label: 'Other letters' }],
    },
  ];
}
