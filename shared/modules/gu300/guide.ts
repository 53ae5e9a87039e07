import type { Guide, HardwareCheck, Wiring } from '../../module-contract/guide';
import { wireBytes } from '../../protocol/link';
import type { Step } from '../../protocol/program';
import { blocksOn, solid, type Block } from '../noritake/check-answers';
import { BANDS, commands, RAM_BYTES } from './commands';
import { links } from './links';
import { profile } from './profile';

const { step } = commands;

/** The Arduino pins that firmware/gu120x32-bridge drives D0 to D7 with start here. */
const FIRST_DATA_PIN = 2;

const POWER = [
  { pin: '11', signal: 'T0', to: 'Nothing; held low at power-up, it starts the self-test' },
  { pin: '13, 14', signal: 'GND', to: 'Ground of the supply and the host' },
  { pin: '15, 16', signal: 'VCC', to: 'A 5 V supply of 2 A that rises within 50 ms' },
];
const CAUTIONS = [
  'The module draws up to 1 A, and twice that at switch-on: USB cannot power it.',
  'Connect it only with the power off, and drive no signal into an unpowered module.',
];

const dataLines = (to: (bit: number) => string) =>
  Array.from({ length: 8 }, (_, index) => ({
    pin: `${index + 1}`,
    signal: `D${7 - index}`,
    to: to(7 - index),
  }));

function wiring({ link, baud, flowControl }: Parameters<Guide['wiring']>[0]): Wiring {
  if (link === 'parallel') {
    const connections = [
      ...dataLines(() => 'A host output'),
      { pin: '9', signal: '/WR', to: 'A host output' },
      { pin: '10', signal: '/RESET', to: 'A host output: 1 ms low, then wait 200 ms' },
      { pin: '12', signal: 'BUSY', to: 'A host input; high means wait' },
      ...POWER,
    ];
    return { connections, jumpers: [], cautions: CAUTIONS };
  }
  return {
    connections: [
      ...dataLines((bit) => `Arduino pin ${FIRST_DATA_PIN + bit}`),
      { pin: '9', signal: '/WR', to: 'Arduino pin 10' },
      { pin: '10', signal: '/RESET', to: 'Arduino pin 11' },
      { pin: '12', signal: 'BUSY', to: 'Arduino pin 12' },
      ...POWER,
      {
        pin: 'Arduino 0',
        signal: 'RX',
        to: flowControl ? 'TX of a 5 V USB-UART adapter' : "The board's own USB port",
      },
      { pin: 'Arduino A0', signal: 'CTS#', to: flowControl ? "The adapter's CTS#" : 'Nothing' },
    ],
    jumpers: [{ jumper: 'BAUD in the sketch', setting: String(baud) }],
    cautions: [
      'Load firmware/gu120x32-bridge into a 5 V Arduino Uno or Nano first.',
      flowControl
        ? "The board's own USB port has no CTS line. To use it instead of an adapter, turn flow control off."
        : 'Opening the port restarts the board, which loses the first bytes. Once the sketch is loaded, fit 10 µF from RESET to GND.',
      ...CAUTIONS,
    ],
  };
}

const stream = (...steps: Step[]): Uint8Array => wireBytes(links[0], steps);
const answer = (label: string, ...blocks: Block[]) => ({ label, rows: blocksOn(profile, ...blocks) });
const across = (address: number, data: Uint8Array): Step =>
  step.graphicsAcross({ address, mix: 'copy', data });
const print = (address: number, ...codes: number[]): Step =>
  step.text({ address, mix: 'copy', data: Uint8Array.from(codes) });
const SPACE = 0x20;

const checks = (): HardwareCheck[] => [
  {
    id: 'bit-order',
    title: 'Graphics address and bit order',
    assumption:
      'As on the GU128X32-311, the address is x * 4 + band with its high byte first, and bit 0 is on top.',
    question: 'Where is the short line?',
    bytes: stream(across(100 * BANDS, new Uint8Array(20).fill(0x01))),
    answers: [
      answer('In the top right corner', [100, 0, 20, 1]),
      answer('On the right, seven dots down', [100, 7, 20, 1]),
      { label: 'Elsewhere, or nowhere' },
    ],
  },
  {
    id: 'text-address',
    title: 'Text address',
    assumption: 'A cell has the address column * 4 + row.',
    question: 'Where is the gap in the two lit lines?',
    bytes: stream(across(0, solid(profile.width)), across(1, solid(profile.width)), print(5, SPACE)),
    answers: [
      answer('Second cell of the second line', [0, 0, 120, 8], [0, 8, 6, 8], [12, 8, 108, 8]),
      answer('Sixth cell of the first line', [0, 0, 30, 8], [36, 0, 84, 8], [0, 8, 120, 8]),
    ],
  },
  {
    id: 'text-cell',
    title: 'Character cell',
    assumption: 'Cells are 6x8 and 20 to a line, and store mode blanks the whole cell.',
    question: 'What did 21 spaces leave of the two lit lines?',
    bytes: stream(
      across(0, solid(profile.width)),
      across(1, solid(profile.width)),
      print(0, ...Array<number>(21).fill(SPACE)),
    ),
    answers: [answer('The second line without its first cell', [6, 8, 114, 8]), { label: 'Something else' }],
  },
  {
    id: 'last-band-wrap',
    title: 'Wrap after the last band',
    assumption: 'A horizontal block goes on from the bottom right to the top left.',
    question: 'Which corners are lit?',
    bytes: stream(across(RAM_BYTES - 1 - 7 * BANDS, solid(16))),
    answers: [
      answer('Bottom right and top left', [112, 24, 8, 8], [0, 0, 8, 8]),
      answer('Bottom right only', [112, 24, 8, 8]),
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

export const guide: Guide = { wiring, checks };
