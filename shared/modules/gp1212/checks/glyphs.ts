import type { HardwareCheck } from '../../../module-contract/guide';
import type { Step } from '../../../protocol/program';
import { Bitmap } from '../../../raster/bitmap';
import { commandsOf } from '../commands';
import { cellOf, CELLS, FIRST_DOUBLE_USER_CODE, FIRST_USER_CODE, type FontSize } from '../commands/fonts';
import { addressOf } from '../commands/layout';
import { defineCharacters } from '../controls';
import type { Gp1212Model } from '../models';
import { flag, stream, twin, twinAnswers } from './pictures';

const SIZES = Object.keys(CELLS) as FontSize[];

export function printAt(model: Gp1212Model, x: number, font: FontSize, code: number): Step[] {
  const { step } = commandsOf(model);
  return [
    step.selectFont({ font }),
    step.styleCharacters({ reverse: false, magnify: 'none' }),
    step.printInWindow({ address: addressOf(model, { x, y: 0 }) }),
    code > 0xff ? step.doubleCharacter({ code }) : step.character({ code }),
  ];
}

/** Defines and prints a flag in each font, in a row, and then draws the row again as an image. */
function flagsIn(
  model: Gp1212Model,
  fonts: readonly FontSize[],
  code: number,
): Pick<HardwareCheck, 'bytes' | 'answers'> {
  const { step } = commandsOf(model);
  const glyphs = fonts.map((font) => ({ font, dots: flag(cellOf(font, code)) }));
  const width = glyphs.reduce((total, { dots }) => total + dots.width, 0);
  const row = new Bitmap(width, Math.max(...glyphs.map(({ dots }) => dots.height)));
  const steps: Step[] = [];
  let x = 0;
  for (const { font, dots } of glyphs) {
    steps.push(...defineCharacters(step, [{ code, dots }], false), ...printAt(model, x, font, code));
    row.blit(dots, x, 0);
    x += dots.width;
  }
  return { bytes: stream(...steps, ...twin(model, row)), answers: twinAnswers(model, row) };
}

export function glyphChecks(model: Gp1212Model): HardwareCheck[] {
  return [
    ...SIZES.map((size) => ({
      id: `glyphs-${size}`,
      title: `User characters of ${size}`,
      assumption: 'Their bytes run down each column in turn, with bit 7 on top.',
      question: 'The flag on the right is a plain image. Is the one on the left the same?',
      ...flagsIn(model, [size], FIRST_USER_CODE),
    })),
    {
      id: 'user-codes',
      title: 'Double-byte user characters',
      assumption: 'The unassigned code 8540h can be defined in each size, and is printed lead byte first.',
      question: 'The three flags on the right are a plain image. Are the three on the left the same?',
      ...flagsIn(model, SIZES.slice(1), FIRST_DOUBLE_USER_CODE),
    },
  ];
}
