import type { Assets } from '../../../module-contract/effects';
import { textOfLine, withVariables } from '../../../protocol/variables';
import { BAND } from '../../../raster/rect';
import { clippedText, missingCharacters } from '../../noritake/findings';
import { fitText } from '../../noritake/text-cells';
import { RESTING_COUNTRY } from '../../noritake/gu-series/character-tables';
import { BAND_GRID, type NativeEffect } from '../../noritake/gu-series/native-effect';
import { commandsOf } from '../commands';
import { cursorTo, ORIGIN } from '../commands/steps';
import type { Gu3000Model } from '../models';
import { mostMagnifiedOf } from '../profile';
import { Lettering, type ModuleText } from './lettering';

export function moduleTextOf(model: Gu3000Model): NativeEffect<ModuleText> {
  const { step } = commandsOf(model);
  const tallest = mostMagnifiedOf(model).y;
  /** Real proportional widths are unknown, so even a narrow character needs a whole cell of the box. */
  function layOut(element: ModuleText, assets: Assets) {
    const lettering = new Lettering(model, element, assets);
    return {
      lettering,
      ...fitText(assets.fill(element.text), element, lettering.cell, model, (character) =>
        lettering.widest(character),
      ),
    };
  }
  return {
    label: 'Module text',
    hint: `Text in the module's own fonts, magnified up to 4x${tallest}. The preview is a stand-in.`,
    defaults: {
      width: 72,
      height: BAND,
      text: 'Hello',
      romFont: '6x8',
      proportional: false,
      magnifyX: 1,
      magnifyY: 1,
      reverse: false,
      internationalSet: RESTING_COUNTRY,
      userCharacters: true,
    },
    choices: { magnifyY: Array.from({ length: tallest }, (_, index) => index + 1) },
    grid: BAND_GRID,
    animated: () => false,

    draw(element, glass, assets) {
      const { lettering, runs } = layOut(element, assets);
      for (const { area, characters } of runs) {
        let { x } = area;
        for (const dots of characters.map((character) => lettering.dots(character))) {
          glass.blit(dots, x, area.y);
          x += dots.width;
        }
      }
    },

    printing: (element, assets) => new Lettering(model, element, assets).printing,
    // Spaces are narrower than proportional letters, and would not cover them.
    update: (start, { proportional }) => (proportional ? undefined : start),

    findings(element, assets) {
      const { lettering, runs, clipped } = layOut(element, assets);
      return [
        element.y % BAND !== 0 && ['error', 'The module prints on 8-dot bands only. Make Y a multiple of 8.'],
        element.magnifyY > tallest && [
          'warning',
          `This glass magnifies text at most ${tallest} high. Choose less.`,
        ],
        clipped && clippedText(element, assets),
        missingCharacters(
          runs.flatMap(({ characters }) => characters),
          (character) => lettering.has(character),
          true,
        ),
      ];
    },

    steps(element, assets) {
      const { lettering, runs } = layOut(element, assets);
      const lines = runs.flatMap(({ line, area, characters }) => [
        cursorTo(step, area),
        ...lettering.characterSteps(characters, (each) => withVariables(each, { code: textOfLine(line) })),
      ]);
      // A full line leaves the cursor in the first hidden column, where Clear may act on either area.
      const isFull = runs.some(({ area }) => area.x + area.width === model.width);
      return {
        start: [...lettering.around(lines), ...(isFull ? [cursorTo(step, ORIGIN)] : [])],
        covers: runs.map(({ area }) => area),
      };
    },
  };
}
