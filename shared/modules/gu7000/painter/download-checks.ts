import type { HardwareCheck } from '../../../module-contract/guide';
import { BAND } from '../../../raster/rect';
import { kitOf } from '../commands/check-kit';
import { check, corner } from '../../noritake/check-answers';
import type { Gu7000Model } from '../models';
import { glyphRowOf, isFutaba } from '../profile';

export function downloadChecks(model: Gu7000Model): HardwareCheck[] {
  const { step, at, answer, bar, print, solidLetters, cornerLetter } = kitOf(model);
  const lower = BAND + glyphRowOf(model, 1);
  const gap = (top: number): string => (top === BAND ? 'One' : 'Two');
  const other = 2 * BAND + 1 - lower;
  return [
    check(
      'full-download',
      '7x8 download characters',
      'One fills its cell, left column first with bit 7 on top.',
      'What is in the top left corner?',
      [cornerLetter, print('A')],
      answer('An L against the edge', ...corner(0, 0)),
      answer('An L, one dot in', ...corner(1, 0)),
      answer('An L upside down', [0, 0, 1, 8], [0, 0, 4, 1]),
    ),
    check(
      'lower-line',
      'Glyph rows on the second line',
      `Characters stand in rows 0 to 6 and ${lower} to ${lower + 6}, one dot in from the left at power-up.`,
      'How many dark rows lie between the two blocks?',
      [solidLetters(1), print('A'), at(0, 1), print('A')],
      answer(`${gap(lower)}, and the first column is dark`, [1, 0, 5, 7], [1, lower, 5, 7]),
      answer(`${gap(lower)}, and the first column is lit`, [0, 0, 5, 7], [0, lower, 5, 7]),
      answer(gap(other), [1, 0, 5, 7], [1, other, 5, 7]),
    ),
    check(
      'xor-download',
      'Inverting with a download character',
      'The write mode applies to download characters.',
      'What is in the top left corner?',
      [cornerLetter, bar(7), step.writeMode({ mix: 'xor' }), print('A'), step.writeMode({ mix: 'copy' })],
      answer('A block with a dark L cut out', [1, 0, 6, 7], [4, 7, 3, 1]),
      answer('A lit L', ...corner(0, 0)),
    ),
    check(
      'magnified-download',
      'Magnified download characters',
      'Magnification enlarges them as it does built-in characters.',
      'How large is the L?',
      [cornerLetter, step.magnify({ x: 2, y: 2 }), print('A'), step.magnify({ x: 1, y: 1 })],
      answer('16 dots high, against the edge', ...corner(0, 0, 2)),
      answer('8 dots high', ...corner(0, 0)),
      answer('16 dots high, two dots in', ...corner(2, 0, 2)),
    ),
    ...(isFutaba(model)
      ? []
      : [
          check(
            'seventeenth-download',
            'A 17th download character',
            'It is thrown away and the first 16 stay.',
            'What do the two characters look like?',
            [solidLetters(17), print('AQ')],
            { label: 'A block, then a Q' },
            { label: 'An A, then a block' },
            { label: 'Two blocks' },
          ),
        ]),
  ];
}
