import { concatBytes } from '../../base/bytes';
import type { HardwareCheck } from '../../module-contract/guide';
import type { Step } from '../../protocol/program';
import type { Size } from '../../raster/rect';
import { blocksOn, type Block } from '../noritake/check-answers';
import { cornersOf } from '../noritake/corners';
import { commandsOf, DEFAULT_WRITE_MODE, ENDLESS_FLASH, HEX_PREFIX, PATTERN_BYTES } from './commands';
import type { K610Model } from './models';

const stream = (...steps: Step[]): Uint8Array => concatBytes(steps.map(({ bytes }) => bytes));
const answersOn =
  (glass: Size) =>
  (label: string, ...blocks: Block[]) => ({ label, rows: blocksOn(glass, ...blocks) });
const corners = (...[x, y, width, height]: Block) => cornersOf({ x, y, width, height });
const wholeGlass = ({ width, height }: Size) => corners(0, 0, width, height);

/** A pattern window whose data bytes are FFh where `lit` says so. An aligned one is tied to the top left. */
function patternWindow(
  model: K610Model,
  area: Block,
  lit: (index: number) => boolean,
  aligned: boolean,
): Step[] {
  const { step } = commandsOf(model);
  const data = Uint8Array.from({ length: PATTERN_BYTES }, (_, index) => (lit(index) ? 0xff : 0));
  return [
    step.defineWindow(corners(...area)),
    step.windowMode({ mode: 'pattern' }),
    step.definePattern({ data }),
    step.patternOptions({ options: { invert: false, aligned, top: aligned, left: aligned } }),
    step.showWindow(),
  ];
}

function drawingChecks(model: K610Model): HardwareCheck[] {
  const { step } = commandsOf(model);
  const answer = answersOn(model);
  return [
    {
      id: 'reset-hex',
      title: 'Hex mode after a reset',
      assumption: 'The reset command leaves binary mode in force.',
      question: 'What is lit?',
      bytes: stream(step.reset(), step.fillArea({ left: HEX_PREFIX, top: 0, right: 103, bottom: 15 })),
      answers: [answer('A bar near the right edge', [HEX_PREFIX, 0, 8, 16]), { label: 'Anything else' }],
    },
    {
      id: 'reset-windows',
      title: 'Windows after a reset',
      assumption: 'The reset command removes both windows.',
      question: 'Is the glass dark?',
      bytes: stream(
        step.defineWindow(wholeGlass(model)),
        step.windowMode({ mode: 'fill' }),
        step.showWindow(),
        step.reset(),
      ),
      answers: [answer('Dark'), answer('All lit', [0, 0, model.width, model.height])],
    },
    {
      id: 'text-rows',
      title: 'Rows of a character',
      assumption: 'A 5x7 character overwrites the 7 rows above the cursor, and 6 columns.',
      question: 'A space is printed over a lit block. Which rows of the block are still lit?',
      bytes: stream(
        step.fillArea(corners(0, 0, 6, 9)),
        step.setCursor({ x: 0, y: 7 }),
        step.character({ code: 0x20 }),
      ),
      answers: [
        answer('The lowest two', [0, 7, 6, 2]),
        answer('The lowest one', [0, 8, 6, 1]),
        answer('The top one and the lowest one', [0, 0, 6, 1], [0, 8, 6, 1]),
      ],
    },
    {
      id: 'area-order',
      title: 'Byte order of an area write',
      assumption: 'An area write runs along the upper band first.',
      question: 'Which half of the square is lit?',
      bytes: stream(step.writeArea({ ...corners(0, 0, 16, 16), data: new Uint8Array(32).fill(0xff, 0, 16) })),
      answers: [answer('The upper half', [0, 0, 16, 8]), answer('The left half', [0, 0, 8, 16])],
    },
    {
      id: 'pen-areas',
      title: 'Pen type and area commands',
      assumption: 'The pen type does not affect area commands.',
      question: 'A square is filled twice with the XOR pen. Is it lit?',
      bytes: stream(
        step.writeMode({ mode: { ...DEFAULT_WRITE_MODE, pen: 'xor' } }),
        step.fillArea(corners(0, 0, 16, 16)),
        step.fillArea(corners(0, 0, 16, 16)),
      ),
      answers: [answer('Lit', [0, 0, 16, 16]), answer('Dark')],
    },
    {
      id: 'cyrillic',
      title: 'The Cyrillic character table',
      assumption: 'The Cyrillic fonts follow Windows-1251.',
      question: 'Which letters are shown?',
      bytes: stream(
        step.extendedFont({ style: { font: '5x7-cyrillic', proportional: false, spacing: 1 } }),
        ...[0xc0, 0xc1, 0xc2, 0xc3, 0xc4].map((code) => step.character({ code })),
      ),
      answers: [{ label: 'АБВГД' }, { label: 'Other letters' }],
    },
  ];
}

function windowChecks(model: K610Model): HardwareCheck[] {
  const { step } = commandsOf(model);
  const answer = answersOn(model);
  return [
    {
      id: 'pattern-order',
      title: 'Byte order of a pattern',
      assumption: 'A pattern is sent column by column, the upper byte first.',
      question: 'Which half of the square is lit?',
      bytes: stream(...patternWindow(model, [0, 0, 16, 16], (index) => index < 16, false)),
      answers: [answer('The left half', [0, 0, 8, 16]), answer('The upper half', [0, 0, 16, 8])],
    },
    {
      id: 'pattern-origin',
      title: 'Origin of an unaligned pattern',
      assumption: 'An unaligned pattern is tiled from the top left of the glass.',
      question: 'Does the bar start 16 dots from the left edge, or 8?',
      bytes: stream(...patternWindow(model, [8, 0, 16, 16], (index) => index < 16, false)),
      answers: [answer('16 dots', [16, 0, 8, 16]), answer('8 dots', [8, 0, 8, 16])],
    },
    {
      id: 'pattern-top',
      title: 'Pattern alignment',
      assumption: 'Option bit 1 ties a pattern to the top of its window.',
      question: 'How high is the block?',
      bytes: stream(...patternWindow(model, [0, 0, 16, 12], (index) => index % 2 === 0, true)),
      answers: [answer('8 dots', [0, 0, 16, 8]), answer('4 dots', [0, 0, 16, 4])],
    },
    {
      id: 'flash-halves',
      title: 'The two flash times',
      assumption: 'The upper half of the flash speed is the time for which the window shows.',
      question: 'How does the glass flash?',
      bytes: stream(
        step.defineWindow(wholeGlass(model)),
        step.windowMode({ mode: 'fill' }),
        step.flashSpeed({ speed: { on: 12, off: 5 } }),
        step.flashWindow({ times: ENDLESS_FLASH }),
      ),
      answers: [{ label: 'Mostly lit' }, { label: 'Mostly dark' }],
    },
    {
      id: 'fade-time',
      title: 'Time of a fade',
      assumption: 'The slowest fade takes 2 seconds from full brightness to dark.',
      question: 'How long does the glass take to go dark?',
      bytes: stream(step.fillArea(wholeGlass(model)), step.fade({ fade: { level: 0, speed: 3 } })),
      answers: [{ label: 'About 2 seconds' }, { label: 'A second or less' }, { label: '3 seconds or more' }],
    },
  ];
}

export const hardwareChecksOf = (model: K610Model): HardwareCheck[] => [
  ...drawingChecks(model),
  ...windowChecks(model),
];
