import { concatBytes } from '../../base/bytes';
import type { HardwareCheck } from '../../module-contract/guide';
import { wireBytes } from '../../protocol/link';
import type { Step } from '../../protocol/program';
import { Bitmap } from '../../raster/bitmap';
import { blocksOn, solid, type Block } from '../noritake/check-answers';
import type { Commands } from './commands';
import { addressesOf } from './commands/addresses';
import { LINKS } from './links';
import { CELL, type Gu300Model } from './models';

const SPACE = 0x20;

export function hardwareChecksOf(model: Gu300Model, { step }: Commands): HardwareCheck[] {
  const { width, height } = model;
  const { bands, ramBytes, textColumns, lineCells, ofCell } = addressesOf(model);
  const stream = (...steps: Step[]): Uint8Array => wireBytes(LINKS[0], steps);
  const answer = (label: string, ...blocks: Block[]) => ({ label, rows: blocksOn(model, ...blocks) });
  const across = (address: number, data: Uint8Array): Step =>
    step.graphicsAcross({ address, mix: 'copy', data });
  const print = (address: number, ...codes: number[]): Step =>
    step.text({ address, mix: 'copy', data: Uint8Array.from(codes) });

  const twoLines = [across(0, solid(width)), across(1, solid(width))];
  /** The two lit lines, less some cells of a line. */
  const gapAt = (label: string, column: number, line: number, cells = 1) => {
    const dots = new Bitmap(width, height).fill({ x: 0, y: 0, width, height: 2 * CELL.height });
    const gap = {
      x: column * CELL.width,
      y: line * CELL.height,
      width: cells * CELL.width,
      height: CELL.height,
    };
    return { label, rows: dots.fill(gap, 0).toRows() };
  };
  const address = ofCell({ x: 1, y: 1 });
  // A module that counts otherwise has no address beyond its whole cells, or else has one.
  const otherCells =
    model.textAddress.across === 1 && lineCells === textColumns ? lineCells + 1 : textColumns;
  const [otherColumn, otherLine] = [address % otherCells, Math.floor(address / otherCells)];
  return [
    {
      id: 'bit-order',
      title: 'Graphics address and bit order',
      assumption: `The address is x * ${bands} + band with its high byte first, and bit 0 is on top.`,
      question: 'Where is the short line?',
      bytes: stream(across((width - 20) * bands, new Uint8Array(20).fill(0x01))),
      answers: [
        answer('In the top right corner', [width - 20, 0, 20, 1]),
        answer('On the right, seven dots down', [width - 20, 7, 20, 1]),
      ],
    },
    {
      id: 'text-address',
      title: 'Text address',
      assumption: `The second cell of the second line has the address ${address}.`,
      question: 'Where is the gap in the two lit lines?',
      bytes: stream(...twoLines, print(address, SPACE)),
      answers: [
        gapAt('Second cell of the second line', 1, 1),
        gapAt(
          `Cell ${otherColumn + 1} of the ${otherLine ? 'second' : 'first'} line`,
          otherColumn,
          otherLine,
        ),
      ],
    },
    {
      id: 'text-cell',
      title: 'Character cell',
      assumption: `Cells are 6x8 and ${lineCells} to a line, and store mode blanks the whole cell.`,
      question: `What did ${lineCells + 1} spaces leave of the two lit lines?`,
      bytes: stream(...twoLines, print(0, ...Array<number>(lineCells + 1).fill(SPACE))),
      answers: [
        answer('The second line without its first cell', [6, 8, width - 6, 8]),
        answer('The whole second line', [0, 8, width, 8]),
        answer('The second line without its first two cells', [12, 8, width - 12, 8]),
      ],
    },
    {
      id: 'column-order',
      title: 'Vertical blocks',
      assumption: 'A vertical block runs down a column, and on from the top of the next.',
      question: 'What shape is lit?',
      bytes: stream(step.graphicsDown({ address: 0, mix: 'copy', data: solid(4 * bands) })),
      answers: [
        answer('A bar down the left edge', [0, 0, 4, height]),
        answer('A bar along the top', [0, 0, 4 * bands, 8]),
        answer('Nothing'),
      ],
    },
    {
      id: 'last-band-wrap',
      title: 'Wrap after the last band',
      assumption: 'A horizontal block goes on from the bottom right to the top left.',
      question: 'Which corners are lit?',
      bytes: stream(across(ramBytes - 1 - 7 * bands, solid(16))),
      answers: [
        answer('Bottom right and top left', [width - 8, height - 8, 8, 8], [0, 0, 8, 8]),
        answer('Bottom right only', [width - 8, height - 8, 8, 8]),
      ],
    },
    {
      id: 'second-ram',
      title: 'The second RAM',
      assumption:
        'One RAM is shown while the other is written or cleared, and a clear changes neither choice.',
      question: 'Which squares are lit?',
      bytes: stream(
        step.writeRam({ ram: 'second' }),
        step.clear({ ram: 'second' }),
        across(0, solid(8)),
        step.showRam({ ram: 'second' }),
        step.writeRam({ ram: 'first' }),
        step.clear({ ram: 'first' }),
        across(16 * bands, solid(8)),
      ),
      answers: [
        answer('Only one, in the corner', [0, 0, 8, 8]),
        answer('Two', [0, 0, 8, 8], [16, 0, 8, 8]),
        answer('Only one, away from the corner', [16, 0, 8, 8]),
      ],
    },
    {
      id: 'stray-bytes',
      title: 'Bytes between blocks',
      assumption: 'Zeros between blocks are ignored, however many there are.',
      question: 'How many squares are lit?',
      bytes: concatBytes(
        [1, 2].flatMap((zeros) => [
          new Uint8Array(zeros),
          stream(across((zeros - 1) * 16 * bands, solid(8))),
        ]),
      ),
      answers: [
        answer('Two', [0, 0, 8, 8], [16, 0, 8, 8]),
        answer('One, away from the corner', [16, 0, 8, 8]),
        answer('None'),
      ],
    },
    {
      id: 'katakana',
      title: 'Katakana table',
      assumption: 'Table 1 has katakana where JIS X 0201 has them.',
      question: 'What does the glass read?',
      bytes: stream(step.characterTable({ table: 'katakana' }), print(0, 0xb1, 0xb2, 0xb3, 0xb4, 0xb5)),
      answers: [{ label: 'アイウエオ' }, { label: 'Other signs' }],
    },
  ];
}
