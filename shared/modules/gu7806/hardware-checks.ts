import type { HardwareCheck } from '../../module-contract/guide';
import { wireBytes } from '../../protocol/link';
import type { Step } from '../../protocol/program';
import { Bitmap } from '../../raster/bitmap';
import { blocksOn, type Block } from '../noritake/check-answers';
import { cornersOf } from '../noritake/corners';
import { commandsOf, SECOND_LINE } from './commands';
import { controlsOf, defineCharacters } from './controls';
import { linksOf } from './links';
import type { Gu7806Model } from './models';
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
      assumption: 'An image may start on any row, and one that ends on row 16 is clipped.',
      question: 'How many bars are there, and how thick?',
      bytes: stream(
        step.image({ ...corners(0, 7, 32, 7), order: 'bands', data: new Uint8Array(32).fill(0x80) }),
        step.image({ ...corners(0, 14, 32, 3), order: 'bands', data: new Uint8Array(32).fill(0xc0) }),
      ),
      answers: [
        answer('A thin one in the middle and a thick one at the bottom', [0, 7, 32, 1], [0, 14, 32, 2]),
        { label: 'Anything else' },
      ],
    },
    {
      id: 'graphics-kept',
      title: 'Graphics after a character-mode command',
      assumption: 'Setting the brightness, a user character or an address leaves graphics on the glass.',
      question: 'Is the square still there?',
      bytes: stream(
        fill(50, 2, 12, 12),
        ...controlsOf(model).brightness(100),
        ...solidCharacter(),
        step.setTextAddress({ address: 0 }),
      ),
      answers: [answer('Yes', [50, 2, 12, 12]), answer('No')],
    },
    {
      id: 'text-cells',
      title: 'Cells of the character mode',
      assumption: 'Glyphs stand at every seventh column from 0, on rows 0 to 6 and 8 to 14.',
      question: 'Where are the two blocks?',
      bytes: stream(
        ...solidCharacter(),
        ...[0, SECOND_LINE].flatMap((address) => [step.setTextAddress({ address }), ...print(0)]),
      ),
      answers: [
        answer('At the left edge, one row apart', [0, 0, 5, 7], [0, 8, 5, 7]),
        answer('One column in, one row apart', [1, 0, 5, 7], [1, 8, 5, 7]),
        answer('At the left edge, two rows apart', [0, 0, 5, 7], [0, 9, 5, 7]),
        answer('One column in, two rows apart', [1, 0, 5, 7], [1, 9, 5, 7]),
      ],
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
