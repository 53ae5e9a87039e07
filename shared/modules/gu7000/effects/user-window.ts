import type { Assets } from '../../../module-contract/effects';
import type { ElementOf } from '../../../project/elements';
import { Bitmap } from '../../../raster/bitmap';
import { BAND } from '../../../raster/rect';
import { linesOf } from '../../noritake/text-cells';
import { commandsOf } from '../commands';
import type { Gu7000Model } from '../models';
import { isFutaba, romFontsOf, USER_WINDOWS } from '../profile';
import { BAND_GRID, misplacedBox, tallerChoices, type NativeEffect } from './native-effect';
import { cellsOf, printingOf, printSteps } from './printing';
import { TextStyle } from './text-style';

type UserWindow = ElementOf<'window'>;

/** Text that scrolls left never leaves its line, so there a line break is a space. */
function windowLines({ text, overflow }: UserWindow, assets: Assets): string[][] {
  const lines = linesOf(assets.fill(text));
  return overflow === 'scrollLeft' ? [[...lines.map((line) => line.join('')).join(' ')]] : lines;
}

function windowDots(model: Gu7000Model, element: UserWindow, assets: Assets): Bitmap {
  const style = new TextStyle(model, element);
  const { height } = style.cell;
  const wraps = element.overflow !== 'scrollLeft';
  let dots = new Bitmap(element.width, element.height);
  let [x, y] = [0, 0];
  const newLine = (): void => {
    x = 0;
    if (y + 2 * height <= dots.height) y += height;
    else if (element.overflow === 'overwrite') y = 0;
    else dots = dots.crop({ ...dots.bounds, y: height });
  };
  windowLines(element, assets).forEach((line, index) => {
    if (index > 0) newLine();
    for (const character of line) {
      const width = style.widthOf(character);
      const lacking = x + width - dots.width;
      if (lacking > 0 && wraps) {
        if (model.controller === 'b') dots.fill({ x, y, width, height }, 0);
        newLine();
      } else if (lacking > 0) {
        const shift = model.controller === 'original' ? width : lacking;
        dots = dots.crop({ ...dots.bounds, x: shift });
        x = Math.max(0, x - shift);
      }
      dots.blit(style.dots(character, element.y + y), x, y);
      x += width;
      if (wraps && isFutaba(model) && x === dots.width) newLine();
    }
  });
  return dots;
}

export const userWindowOf = (model: Gu7000Model): NativeEffect<UserWindow> => ({
  label: 'User window',
  hint: 'An area that firmware selects with one byte (11h to 14h, lowest layer first) and prints into. The preview font is a stand-in.',
  defaults: {
    width: Math.min(54, model.width),
    height: BAND,
    text: 'Window',
    romFont: romFontsOf(model)[0].id,
    proportional: false,
    magnifyX: 1,
    magnifyY: 1,
    overflow: 'overwrite',
  },
  choices: { magnifyY: tallerChoices(model) },
  grid: BAND_GRID,
  limit: USER_WINDOWS,
  animated: () => false,

  draw(element, glass, assets) {
    glass.blit(windowDots(model, element, assets), element.x, element.y);
  },

  printing: ({ romFont, overflow }) => ({
    ...printingOf(model, romFont),
    oneLine: overflow === 'scrollLeft',
  }),
  // Spaces are narrower than proportional letters, so those must be cleared away.
  update: (start, { proportional }) => start.filter(({ command }) => proportional || command !== 'clear'),

  findings(element, assets) {
    const style = new TextStyle(model, element);
    const characters = windowLines(element, assets).flat();
    const { height } = style.cell;
    const width = characters.reduce(
      (widest, character) => Math.max(widest, style.widestOf(character)),
      style.cell.width,
    );
    return [
      misplacedBox(model, element),
      (element.width < width || element.height < height) && [
        'error',
        `The window is too small for one character. Make it at least ${width}x${height} dots.`,
      ],
      ...style.findings(characters),
    ];
  },

  steps(element, assets, number) {
    const { x, y, width, height, overflow } = element;
    const { step } = commandsOf(model);
    const lineBreak = [step.carriageReturn(), step.lineFeed()];
    const items = windowLines(element, assets).flatMap((line, index) => [
      ...(index > 0 ? lineBreak : []),
      ...cellsOf(line, index),
    ]);
    const selectBase = step.windowShortcut({ window: 0 });
    return {
      start: [
        step.defineWindow({ window: number, x, band: y / BAND, width, bands: height / BAND }),
        step.windowShortcut({ window: number }),
        step.overflow({ mode: overflow }),
        step.clear(),
        ...printSteps(new TextStyle(model, element), items),
        selectBase,
      ],
      stop: [step.cancelWindow({ window: number }), selectBase],
      covers: [{ x, y, width, height }],
    };
  },
});
