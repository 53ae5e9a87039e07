import type { HardwareCheck } from '../../../module-contract/guide';
import type { Step } from '../../../protocol/program';
import { BAND } from '../../../raster/rect';
import { kitOf } from '../commands/check-kit';
import { check } from '../../noritake/check-answers';
import type { Gu7000Model } from '../models';
import { glyphRowOf, isFutaba } from '../profile';

export function textChecks(model: Gu7000Model): HardwareCheck[] {
  const { step, at, answer, bar, print, solidLetters } = kitOf(model);
  const inWindow = (x: number, width: number, bands: number, ...steps: (Step | Step[])[]): Step[] => [
    step.defineWindow({ window: 1, x, band: 0, width, bands }),
    step.windowShortcut({ window: 1 }),
    ...steps.flat(),
    step.windowShortcut({ window: 0 }),
  ];
  const lower = BAND + glyphRowOf(model, 1);
  const isOriginal = model.controller === 'original';
  const shifts = [
    answer('Against the left edge', [0, 0, 5, 7], [6, 0, 5, 7]),
    answer('After a sliver of another', [0, 0, 2, 7], [3, 0, 5, 7], [9, 0, 5, 7]),
  ];
  const narrow = step.characterWidth({ width: 'fixed1' });
  return [
    check(
      'spacing',
      'Spacing dots',
      "A character's spacing is part of its cell, and is overwritten with it.",
      'What did a space leave of the bar?',
      [bar(21), step.characterWidth({ width: 'fixed2' }), at(7), print(' ')],
      answer('Two separate blocks', [0, 0, 7, 8], [14, 0, 7, 8]),
      answer('Two blocks joined at the bottom', [0, 0, 8, 8], [13, 0, 8, 8], [0, 7, 21, 1]),
    ),
    check(
      'window-cursor',
      'Cursor in a user window',
      "Cursor positions count from the window's corner.",
      'Where is the square?',
      [inWindow(8, model.width - 8, 2, at(model.width - 16), bar())],
      answer('At the right edge', [model.width - 8, 0, 8, 8]),
      answer('Its own width from the right edge', [model.width - 16, 0, 8, 8]),
    ),
    check(
      'scrolling-text',
      'Text that scrolls left',
      `The line moves by ${isOriginal ? 'a whole character' : 'just what the character lacks'}.`,
      'Where do the two blocks start?',
      [solidLetters(1), narrow, inWindow(0, 15, 1, step.overflow({ mode: 'scrollLeft' }), print('AAA'))],
      ...(isOriginal ? shifts : shifts.reverse()),
    ),
    ...(isFutaba(model)
      ? []
      : [
          check(
            'backspace',
            'Backspace at the left end',
            'It goes to the last whole cell of the line above.',
            'How do the two blocks stand?',
            [
              solidLetters(1),
              narrow,
              inWindow(0, 15, 2, at(6, 1), print('A'), at(0, 1), step.backspace(), print('A')),
            ],
            answer('One straight above the other', [6, 0, 5, 7], [6, lower, 5, 7]),
            answer('The upper one further right', [9, 0, 5, 7], [6, lower, 5, 7]),
          ),
        ]),
    check(
      'international-set',
      'International sets',
      'They hold the same signs as ESC/POS.',
      'What does the glass read?',
      [step.internationalSet({ set: 'germany' }), print('@[\\]{|}~')],
      { label: '§ÄÖÜäöüß' },
      { label: 'Other signs' },
    ),
    check(
      'katakana',
      'The katakana page',
      'It is JIS X 0201.',
      'What does the glass read?',
      [step.codePage({ page: 'jis-x0201' }), print('\xb1\xb2\xb3\xb4')],
      { label: 'アイウエ' },
      { label: 'Other signs' },
    ),
  ];
}
