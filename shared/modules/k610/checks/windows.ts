import type { HardwareCheck } from '../../../module-contract/guide';
import type { Step } from '../../../protocol/program';
import type { Block } from '../../noritake/check-answers';
import { commandsOf } from '../commands';
import { ENDLESS_FLASH, PATTERN_BYTES } from '../commands/windows';
import type { K610Model } from '../models';
import { answersOn, corners, stream, wholeGlass } from './shorthand';

const LETTER_H = 0x48;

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

export function windowChecks(model: K610Model): HardwareCheck[] {
  const { step } = commandsOf(model);
  const answer = answersOn(model);
  /** They stand beside the ends of a line of 6 dots. */
  const marks: Block[] = [
    [8, 2, 4, 1],
    [8, 7, 4, 1],
  ];
  const diagonal = (first: number, last: number): Block[] =>
    Array.from({ length: last - first + 1 }, (_, at) => [first + at - 1, first + at, 1, 1]);
  return [
    {
      id: 'line-ends',
      title: 'The ends of a line',
      assumption: 'A line lights the dots at both of its ends.',
      question: 'Which of the two marks is the slanted line level with?',
      bytes: stream(
        ...marks.map((mark) => step.fillArea(corners(...mark))),
        step.setCursor({ x: 1, y: 2 }),
        step.drawLine({ x: 6, y: 7 }),
      ),
      answers: [
        answer('Both', ...marks, ...diagonal(2, 7)),
        answer('Only the upper one', ...marks, ...diagonal(2, 6)),
        answer('Only the lower one', ...marks, ...diagonal(3, 7)),
      ],
    },
    {
      id: 'wipe',
      title: 'Drawing behind a wipe',
      assumption: 'A window hides what is drawn under it until a wipe uncovers it.',
      question: 'How does the lit glass appear?',
      bytes: stream(
        step.defineWindow(wholeGlass(model)),
        step.windowMode({ mode: 'clear' }),
        step.showWindow(),
        step.fillArea(wholeGlass(model)),
        step.wipe({ wipe: 'uncoverRight' }),
      ),
      answers: [
        { label: 'Gradually, from left to right' },
        { label: 'All at once' },
        { label: 'It stays dark' },
      ],
    },
    {
      id: 'window-order',
      title: 'Two windows that overlap',
      assumption: 'Window 2 lies over window 1.',
      question: 'Window 1 fills a square, and window 2 blanks its right half. What is lit?',
      bytes: stream(
        step.defineWindow(corners(0, 0, 16, 16)),
        step.windowMode({ mode: 'fill' }),
        step.showWindow(),
        step.selectWindow({ window: 2 }),
        step.defineWindow(corners(8, 0, 16, 16)),
        step.windowMode({ mode: 'clear' }),
        step.showWindow(),
      ),
      answers: [answer('The left half', [0, 0, 8, 16]), answer('The whole square', [0, 0, 16, 16])],
    },
    {
      id: 'scroll-rows',
      title: 'Rows of a scrolling text',
      assumption: 'The first line runs along the top of its window.',
      question: 'How do the scrolling letters stand beside the bar?',
      bytes: stream(
        step.fillArea(corners(0, 0, 2, 7)),
        step.defineWindow(corners(4, 0, model.width - 4, 16)),
        step.scrollSpeed({ speed: 1 }),
        step.scrollText({
          mode: { direction: 'left', withContents: false, padded: true },
          repeat: 0,
          text: new Uint8Array(8).fill(LETTER_H),
        }),
      ),
      answers: [{ label: 'Level with it' }, { label: 'One dot lower' }, { label: 'Lower still' }],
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
