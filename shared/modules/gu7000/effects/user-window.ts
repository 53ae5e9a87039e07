import type { Assets } from '../../../module-contract/effects';
import type { ElementOf } from '../../../project/elements';
import { Bitmap } from '../../../raster/bitmap';
import { BAND } from '../../../raster/rect';
import { missingCharacters } from '../../noritake/findings';
import { linesOf } from '../../noritake/text-cells';
import { commandsOf } from '../commands';
import type { Gu7000Model } from '../models';
import { romFontsOf, USER_WINDOWS } from '../profile';
import { BAND_GRID, misplacedBox, type NativeEffect } from './native-effect';
import { cellDots, cellOf, hasCharacter, printSteps } from './printing';

type UserWindow = ElementOf<'window'>;

/** Text that scrolls left never leaves its line, so there a line break is a space. */
function windowLines({ text, overflow }: UserWindow, assets: Assets): string[][] {
  const lines = linesOf(assets.fill(text));
  return overflow === 'scrollLeft' ? [[...lines.map((line) => line.join('')).join(' ')]] : lines;
}

function windowDots(model: Gu7000Model, element: UserWindow, assets: Assets): Bitmap {
  const cell = cellOf(model, element);
  let dots = new Bitmap(element.width, element.height);
  let [x, y] = [0, 0];
  const newLine = (): void => {
    x = 0;
    if (y + 2 * cell.height <= dots.height) y += cell.height;
    else if (element.overflow === 'overwrite') y = 0;
    else dots = dots.crop({ ...dots.bounds, y: cell.height });
  };
  windowLines(element, assets).forEach((line, index) => {
    if (index > 0) newLine();
    for (const character of line) {
      if (x + cell.width > dots.width && element.overflow === 'scrollLeft') {
        dots = dots.crop({ ...dots.bounds, x: cell.width });
        x -= cell.width;
      } else if (x + cell.width > dots.width) {
        newLine();
      }
      dots.blit(cellDots(model, character, element, element.y + y), x, y);
      x += cell.width;
    }
  });
  return dots;
}

export const userWindowOf = (model: Gu7000Model): NativeEffect<UserWindow> => ({
  label: 'User window',
  hint: 'An area that firmware selects with one byte (11h to 14h, lowest layer first) and prints into. The preview font is a stand-in.',
  defaults: {
    width: 54,
    height: BAND,
    text: 'Window',
    romFont: romFontsOf(model)[0].id,
    magnifyX: 1,
    magnifyY: 1,
    overflow: 'overwrite',
  },
  grid: BAND_GRID,
  limit: USER_WINDOWS,
  animated: () => false,

  draw(element, glass, assets) {
    glass.blit(windowDots(model, element, assets), element.x, element.y);
  },

  findings(element, assets) {
    const { width, height } = cellOf(model, element);
    return [
      misplacedBox(model, element),
      (element.width < width || element.height < height) && [
        'error',
        `The window is too small for one character. Make it at least ${width}x${height} dots.`,
      ],
      missingCharacters(windowLines(element, assets).flat(), hasCharacter),
    ];
  },

  steps(element, assets, number) {
    const { x, y, width, height, overflow } = element;
    const { step } = commandsOf(model);
    const lineBreak = [step.carriageReturn(), step.lineFeed()];
    const items = windowLines(element, assets).flatMap((line, index) => [
      ...(index > 0 ? lineBreak : []),
      ...line,
    ]);
    const selectBase = step.windowShortcut({ window: 0 });
    return {
      start: [
        step.defineWindow({ window: number, x, band: y / BAND, width, bands: height / BAND }),
        step.windowShortcut({ window: number }),
        step.overflow({ mode: overflow }),
        step.clear(),
        ...printSteps(model, items, element),
        selectBase,
      ],
      stop: [step.cancelWindow({ window: number }), selectBase],
      covers: [{ x, y, width, height }],
    };
  },
});
