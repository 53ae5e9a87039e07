import type { Assets } from '../../../module-contract/effects';
import type { ElementOf } from '../../../project/elements';
import { BAND, toBands } from '../../../raster/rect';
import { clippedText } from '../../noritake/findings';
import { fitText, type TextRun } from '../../noritake/text-cells';
import { commandsOf } from '../commands';
import { joinAreas, partAreas } from '../commands/scrolling';
import type { Gu7000Model } from '../models';
import type { Uses } from '../moves';
import { mostMagnifiedOf, romFontsOf, tallerChoices } from '../profile';
import { BAND_GRID, type NativeEffect } from '../../noritake/gu-series/native-effect';
import { cellsOf, printingOf, printSteps } from './printing';
import { RESTING_COUNTRY } from '../../noritake/gu-series/character-tables';
import { TextStyle } from './text-style';

type ModuleText = ElementOf<'moduleText'>;

function layOut(model: Gu7000Model, element: ModuleText, assets: Assets) {
  const style = new TextStyle(model, element, assets);
  return { style, ...fitText(assets.fill(element.text), element, style.cell, model, style.widthOf) };
}

/** The column after the last that a run can reach with the real glyphs. */
const farthestEnd = (style: TextStyle, { area, characters }: TextRun): number =>
  characters.reduce((x, character) => x + style.widestOf(character), area.x);

export const moduleTextOf = (model: Gu7000Model, uses: Uses): NativeEffect<ModuleText> => ({
  label: 'Module text',
  hint: `Text in the module's own font, magnified up to 4x${mostMagnifiedOf(model).y}. The preview is a stand-in; with proportional widths the real text may be a little longer or shorter.`,
  defaults: {
    width: Math.min(72, model.width),
    height: BAND,
    text: 'Hello',
    romFont: romFontsOf(model)[0].id,
    proportional: false,
    magnifyX: 1,
    magnifyY: 1,
    reverse: false,
    internationalSet: RESTING_COUNTRY,
    userCharacters: true,
  },
  choices: { magnifyY: tallerChoices(model) },
  grid: uses.dotText ? { width: 1, height: 1 } : BAND_GRID,
  animated: () => false,

  draw(element, glass, assets) {
    const { style, runs } = layOut(model, element, assets);
    for (const { area, characters } of runs) {
      let { x } = area;
      for (const character of characters) {
        const dots = style.dots(character, area.y % BAND ? 0 : area.y);
        glass.blit(dots, x, area.y);
        x += dots.width;
      }
    }
  },

  printing: (element, assets) => printingOf(new TextStyle(model, element, assets), element.y % BAND !== 0),
  // Spaces are narrower than proportional letters, and would not cover them.
  update: (start, { proportional }) => (proportional ? undefined : start),

  findings(element, assets) {
    const { style, runs, clipped } = layOut(model, element, assets);
    const isMagnified = element.magnifyX > 1 || element.magnifyY > 1;
    return [
      element.y % BAND !== 0 &&
        (!uses.dotText || isMagnified) && [
          'error',
          `The module prints ${uses.dotText ? 'magnified text ' : ''}on 8-dot bands only. Make Y a multiple of 8.`,
        ],
      clipped && clippedText(element, assets),
      ...style.findings(runs.flatMap(({ characters }) => characters)),
    ];
  },

  steps(element, assets) {
    const { style, runs } = layOut(model, element, assets);
    const printing = printSteps(
      style,
      runs.flatMap(({ line, area: { x, y }, characters }) => [{ x, y }, ...cellsOf(characters, line)]),
    );
    const end = Math.max(0, ...runs.map((run) => farthestEnd(style, run)));
    // Text that turns out too long runs into the hidden area instead of wrapping, and no cursor is left at the edge.
    const start =
      end > model.width
        ? [joinAreas(model), ...printing, ...partAreas(model)]
        : [
            ...printing,
            ...(end === model.width ? [commandsOf(model).step.setCursor({ x: 0, band: 0 })] : []),
          ];
    const covers = runs.map((run) =>
      toBands({ ...run.area, width: Math.min(model.width, farthestEnd(style, run)) - run.area.x }),
    );
    return { start, covers };
  },
});
