import type { HardwareCheck } from '../../module-contract/guide';
import { wireBytes } from '../../protocol/link';
import type { Step } from '../../protocol/program';
import { blocksOn, solid, type Block } from '../noritake/check-answers';
import { commandsOf } from './commands';
import { scrollBy } from './commands/scrolling';
import { links } from './links';
import type { Gu7000Model } from './models';
import { memoryBytesOf } from './profile';

export function hardwareChecksOf(model: Gu7000Model): HardwareCheck[] {
  const { step } = commandsOf(model);
  const stream = (...steps: Step[]): Uint8Array => wireBytes(links[0], steps);
  const answer = (label: string, ...blocks: Block[]) => ({ label, rows: blocksOn(model, ...blocks) });
  const bar = (width: number, bands = 1): Step => step.image({ width, bands, data: solid(width * bands) });
  const print = (text: string): Step[] =>
    [...text].map((character) => step.character({ code: character.charCodeAt(0) }));

  /** Makes solid 5x7 blocks of the letters from A onwards. */
  const solidLetters = (count: number): Step[] => [
    step.useDownloads({ on: true }),
    ...Array.from({ length: count }, (_, index) =>
      step.defineDownloads({ characters: { first: 0x41 + index, glyphs: [solid(5)] } }),
    ),
  ];

  return [
    {
      id: 'lower-image',
      title: 'Images on the lower band',
      assumption: 'An image 8 dots high can be drawn on the lower band.',
      question: 'Where is the square?',
      bytes: stream(step.setCursor({ x: 52, band: 1 }), bar(8)),
      answers: [
        answer('In the lower half', [52, 8, 8, 8]),
        answer('In the upper half', [52, 0, 8, 8]),
        answer('Nowhere'),
      ],
    },
    {
      id: 'initialize-scroll',
      title: 'Initialize after a scroll',
      assumption: 'Initialize returns a scrolled view to column 0.',
      question: 'Where is the bar?',
      bytes: stream(scrollBy(model, -52), step.initialize(), step.clear(), bar(8, 2)),
      answers: [answer('At the left edge', [0, 0, 8, 16]), answer('In the middle', [52, 0, 8, 16])],
    },
    {
      id: 'lower-line',
      title: 'Glyph rows on the lower line',
      assumption: 'Characters stand in rows 0 to 6 and 9 to 15, one dot in from the left at power-up.',
      question: 'How many dark rows lie between the two blocks?',
      bytes: stream(...solidLetters(1), ...print('A'), step.setCursor({ x: 0, band: 1 }), ...print('A')),
      answers: [
        answer('Two, and the first column is dark', [1, 0, 5, 7], [1, 9, 5, 7]),
        answer('Two, and the first column is lit', [0, 0, 5, 7], [0, 9, 5, 7]),
        answer('One', [1, 0, 5, 7], [1, 8, 5, 7]),
      ],
    },
    {
      id: 'spacing',
      title: 'Spacing dots',
      assumption: "A character's spacing is part of its cell, and is overwritten with it.",
      question: 'What did a space leave of the bar?',
      bytes: stream(
        bar(21),
        step.characterWidth({ width: 'fixed2' }),
        step.setCursor({ x: 7, band: 0 }),
        ...print(' '),
      ),
      answers: [
        answer('Two separate blocks', [0, 0, 7, 8], [14, 0, 7, 8]),
        answer('Two blocks joined at the bottom', [0, 0, 8, 8], [13, 0, 8, 8], [0, 7, 21, 1]),
      ],
    },
    {
      id: 'window-cursor',
      title: 'Cursor in a user window',
      assumption: "Cursor positions count from the window's corner.",
      question: 'Where is the square?',
      bytes: stream(
        step.defineWindow({ window: 1, x: 48, band: 0, width: 64, bands: 2 }),
        step.windowShortcut({ window: 1 }),
        step.setCursor({ x: 56, band: 0 }),
        bar(8),
        step.windowShortcut({ window: 0 }),
      ),
      answers: [answer('At the right edge', [104, 0, 8, 8]), answer('In the middle', [56, 0, 8, 8])],
    },
    {
      id: 'seventeenth-download',
      title: 'A 17th download character',
      assumption: 'It is thrown away and the first 16 stay.',
      question: 'What do the two characters look like?',
      bytes: stream(...solidLetters(17), ...print('AQ')),
      answers: [{ label: 'A block, then a Q' }, { label: 'An A, then a block' }, { label: 'Two blocks' }],
    },
    {
      id: 'odd-shift',
      title: 'Scrolling by one byte',
      assumption: 'Memory is one ring of bytes, so an odd shift swaps the bands.',
      question: 'Where is the square?',
      bytes: stream(
        step.setCursor({ x: 52, band: 0 }),
        bar(8),
        step.scroll({ shift: memoryBytesOf(model) - 1, count: 1, ticks: 0 }),
      ),
      answers: [answer('In the lower half', [52, 8, 8, 8]), answer('In the upper half', [52, 0, 8, 8])],
    },
    {
      id: 'international-set',
      title: 'International sets',
      assumption: 'They hold the same signs as ESC/POS.',
      question: 'What does the glass read?',
      bytes: stream(step.internationalSet({ set: 'germany' }), ...print('@[\\]{|}~')),
      answers: [{ label: '§ÄÖÜäöüß' }, { label: 'Other signs' }],
    },
  ];
}
