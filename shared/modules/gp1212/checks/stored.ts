import type { HardwareCheck } from '../../../module-contract/guide';
import { Bitmap } from '../../../raster/bitmap';
import { packArea } from '../../../raster/packing';
import { BAND } from '../../../raster/rect';
import { commandsOf } from '../commands';
import { CELLS, FIRST_USER_CODE } from '../commands/fonts';
import { placeOf } from '../commands/layout';
import { defineCharacters } from '../controls';
import type { Gp1212Model } from '../models';
import { writeImages } from '../painter';
import { printAt } from './glyphs';
import { CORNER, flag, stream, twin, twinAnswers } from './pictures';

const MACRO = 'the power-up macro';

/** These write to flash, so they come last. The last one leaves no macro behind. */
export function storedChecks(model: Gp1212Model): HardwareCheck[] {
  const { step } = commandsOf(model);
  const sector = model.flash.sectors;
  const shape = flag(CORNER);
  // Stored with a margin above and to the left, so that a wrong address or column stride shows.
  const margined = new Bitmap(shape.width + 1, shape.height + BAND).blit(shape, 1, BAND);
  const stride = margined.height / BAND;
  const [code, glyph] = [FIRST_USER_CODE, flag(CELLS['6x8'])];
  const square = (x: number) =>
    writeImages(model, new Bitmap(model.width, model.height).fill(), { x, y: 0, width: BAND, height: BAND });
  const wait = (tenths: number) => step.macroWait({ tenths });
  return [
    {
      id: 'flash',
      title: 'Pictures in flash',
      assumption: 'A sector is a flat run of bytes, read column by column with the stride given.',
      question: 'The flag on the right is a plain image. Is the one on the left the same?',
      overwrites: `sector ${sector}`,
      bytes: stream(
        step.eraseSector({ sector }),
        step.writeSector({ sector, data: packArea(margined, margined.bounds, 'columns') }),
        step.defineBmpBox({ box: 1, ...placeOf(model, CORNER) }),
        step.selectBmpBox({ box: 1 }),
        step.boxFromFlash({ sector, address: stride + 1, stride }),
        step.selectBmpBox({ box: 0 }),
        ...twin(model, shape),
      ),
      answers: twinAnswers(model, shape),
    },
    {
      id: 'stored-fonts',
      title: 'User characters in flash',
      assumption: 'Characters that were defined and then stored come back with a transfer.',
      question: 'The small flag on the right is a plain image. Is the one on the left the same?',
      overwrites: 'the stored user characters',
      bytes: stream(
        step.deleteCharacters(),
        ...defineCharacters(step, [{ code, dots: glyph }], false),
        step.storeCharacters(),
        ...defineCharacters(step, [{ code, dots: new Bitmap(glyph.width, glyph.height) }], false),
        step.transferCharacters(),
        ...printAt(model, 0, '6x8', code),
        ...twin(model, glyph),
      ),
      answers: twinAnswers(model, glyph),
    },
    {
      id: 'macro-boot',
      title: 'The macro at power-up',
      assumption: 'Switching on starts a boot macro, which loops, and its waits count tenths of a second.',
      question:
        'Switch the module off and on again. What does the small square do? The next check removes it.',
      overwrites: MACRO,
      bytes: stream(
        step.deleteMacro(),
        step.defineMacro({
          runs: 'boot',
          data: stream(step.clear(), ...square(0), wait(10), step.clear(), ...square(2 * BAND), wait(10)),
        }),
        step.runMacro(),
      ),
      answers: [
        { label: 'It hops once a second, without end' },
        { label: 'It hops at another pace' },
        { label: 'It hops once and stays' },
        { label: 'It does not come back' },
      ],
    },
    {
      id: 'macro-stop',
      title: 'Stopping the macro',
      assumption: 'A macro notices a stop only once its wait is over, and what was sent meanwhile is kept.',
      question: 'When does a second small square join the first?',
      overwrites: MACRO,
      bytes: stream(
        step.deleteMacro(),
        step.defineMacro({ runs: 'boot', data: stream(...square(0), wait(30)) }),
        step.runMacro(),
        step.stopMacro(),
        ...square(2 * BAND),
        step.deleteMacro(),
      ),
      answers: [{ label: 'About 3 seconds later' }, { label: 'At once' }, { label: 'Never' }],
    },
  ];
}
