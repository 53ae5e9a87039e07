import type { Assets } from '../../../module-contract/effects';
import type { ElementOf } from '../../../project/elements';
import { BAND } from '../../../raster/rect';
import { CLIPPED_TEXT, missingCharacters } from '../../noritake/findings';
import { fitText } from '../../noritake/text-cells';
import { commandsOf } from '../commands';
import type { Gu7000Model } from '../models';
import { romFontsOf } from '../profile';
import { BAND_GRID, type NativeEffect } from './native-effect';
import { cellDots, cellOf, hasCharacter, printSteps } from './printing';

type ModuleText = ElementOf<'moduleText'>;

const layOut = (model: Gu7000Model, element: ModuleText, assets: Assets) =>
  fitText(assets.fill(element.text), element, cellOf(model, element), model);

export const moduleTextOf = (model: Gu7000Model): NativeEffect<ModuleText> => ({
  label: 'Module text',
  hint: "Text in the module's own font, magnified up to 4x2. The preview is a stand-in of the same size.",
  defaults: {
    width: 72,
    height: BAND,
    text: 'Hello',
    romFont: romFontsOf(model)[0].id,
    magnifyX: 1,
    magnifyY: 1,
    reverse: false,
  },
  grid: BAND_GRID,
  animated: () => false,

  draw(element, glass, assets) {
    const { width } = cellOf(model, element);
    for (const { area, characters } of layOut(model, element, assets).runs) {
      characters.forEach((character, index) =>
        glass.blit(cellDots(model, character, element, area.y), area.x + index * width, area.y),
      );
    }
  },

  findings(element, assets) {
    const { runs, clipped } = layOut(model, element, assets);
    return [
      element.y % BAND !== 0 && [
        'error',
        'The module prints on 8-dot bands only. Move the text to y 0 or 8.',
      ],
      clipped && CLIPPED_TEXT,
      missingCharacters(
        runs.flatMap(({ characters }) => characters),
        hasCharacter,
      ),
    ];
  },

  steps(element, assets) {
    const { runs } = layOut(model, element, assets);
    const items = runs.flatMap(({ area, characters }) => [
      commandsOf(model).step.setCursor({ x: area.x, band: area.y / BAND }),
      ...characters,
    ]);
    return { start: printSteps(model, items, element), covers: runs.map(({ area }) => area) };
  },
});
