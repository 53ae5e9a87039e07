import type { HardwareCheck } from '../../module-contract/guide';
import { wireBytes } from '../../protocol/link';
import type { Step } from '../../protocol/program';
import { blocksOn, solid, type Block } from '../noritake/check-answers';
import type { Commands } from './commands';
import { addressesOf } from './commands/addresses';
import { LINKS } from './links';
import type { Gu300Model } from './models';

const SPACE = 0x20;

export function hardwareChecksOf(model: Gu300Model, { step }: Commands): HardwareCheck[] {
  const { width, height } = model;
  const { bands, ramBytes, textColumns } = addressesOf(model);
  const stream = (...steps: Step[]): Uint8Array => wireBytes(LINKS[0], steps);
  const answer = (label: string, ...blocks: Block[]) => ({ label, rows: blocksOn(model, ...blocks) });
  const across = (address: number, data: Uint8Array): Step =>
    step.graphicsAcross({ address, mix: 'copy', data });
  const print = (address: number, ...codes: number[]): Step =>
    step.text({ address, mix: 'copy', data: Uint8Array.from(codes) });

  return [
    {
      id: 'bit-order',
      title: 'Graphics address and bit order',
      assumption:
        'As on the GU128X32-311, the address is x * 4 + band with its high byte first, and bit 0 is on top.',
      question: 'Where is the short line?',
      bytes: stream(across((width - 20) * bands, new Uint8Array(20).fill(0x01))),
      answers: [
        answer('In the top right corner', [width - 20, 0, 20, 1]),
        answer('On the right, seven dots down', [width - 20, 7, 20, 1]),
        { label: 'Elsewhere, or nowhere' },
      ],
    },
    {
      id: 'text-address',
      title: 'Text address',
      assumption: 'A cell has the address column * 4 + row.',
      question: 'Where is the gap in the two lit lines?',
      bytes: stream(across(0, solid(width)), across(1, solid(width)), print(5, SPACE)),
      answers: [
        answer('Second cell of the second line', [0, 0, width, 8], [0, 8, 6, 8], [12, 8, width - 12, 8]),
        answer('Sixth cell of the first line', [0, 0, 30, 8], [36, 0, width - 36, 8], [0, 8, width, 8]),
      ],
    },
    {
      id: 'text-cell',
      title: 'Character cell',
      assumption: `Cells are 6x8 and ${textColumns} to a line, and store mode blanks the whole cell.`,
      question: `What did ${textColumns + 1} spaces leave of the two lit lines?`,
      bytes: stream(
        across(0, solid(width)),
        across(1, solid(width)),
        print(0, ...Array<number>(textColumns + 1).fill(SPACE)),
      ),
      answers: [
        answer('The second line without its first cell', [6, 8, width - 6, 8]),
        { label: 'Something else' },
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
      id: 'clear-keeps-choice',
      title: 'Clearing a RAM',
      assumption: 'Clearing one RAM changes neither which is shown nor which is written.',
      question: 'Is there a square?',
      bytes: stream(step.clear({ ram: 'second' }), across(0, solid(8))),
      answers: [answer('Yes, at the top left', [0, 0, 8, 8]), answer('No')],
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
