import type { Assets } from '../../../module-contract/effects';
import type { ElementOf } from '../../../project/elements';
import type { Step } from '../../../protocol/program';
import { Bitmap } from '../../../raster/bitmap';
import { BAND } from '../../../raster/rect';
import { linesOf } from '../../noritake/text-cells';
import { commandsOf } from '../commands';
import { textScrollMsPerDot } from '../commands/timing';
import type { Gu7000Model } from '../models';
import { isFutaba, romFontsOf, tallerChoices } from '../profile';
import { USER_WINDOWS } from '../../noritake/gu-series/display';
import {
  BAND_GRID,
  blockingTooLong,
  misplacedBox,
  type NativeEffect,
} from '../../noritake/gu-series/native-effect';
import { cellsOf, printingOf, printSteps } from './printing';
import { RESTING_COUNTRY } from '../../noritake/gu-series/character-tables';
import { TextStyle } from './text-style';

type UserWindow = ElementOf<'window'>;

/** Text that scrolls left never leaves its line, so there a line break is a space. */
function windowLines({ text, overflow }: UserWindow, assets: Assets): string[][] {
  const lines = linesOf(assets.fill(text));
  return overflow === 'scrollLeft' ? [[...lines.map((line) => line.join('')).join(' ')]] : lines;
}

const SPEEDS = Array.from({ length: 32 }, (_, speed) => speed);

export const scrollSpeedOf = ({ overflow, scrollSpeed = 0 }: UserWindow): number =>
  overflow === 'scrollLeft' ? scrollSpeed : 0;

/** How far a full line moves left for a character that lacks so many dots of room. */
const shiftFor = ({ controller }: Gu7000Model, width: number, lacking: number): number =>
  controller === 'original' ? width : lacking;

/** How long the module slides the line aside before each character. Real proportional ones may be as wide as their cell. */
function slideTimes(style: TextStyle, element: UserWindow, characters: readonly string[]): number[] {
  const msPerDot = textScrollMsPerDot(style.model, scrollSpeedOf(element));
  let x = 0;
  return characters.map((character) => {
    const width = style.widestOf(character);
    const lacking = x + width - element.width;
    const shift = lacking > 0 ? (style.isProportional ? width : shiftFor(style.model, width, lacking)) : 0;
    x = Math.max(0, x - shift) + width;
    return shift * msPerDot;
  });
}

function printWindowText(model: Gu7000Model, element: UserWindow, assets: Assets): Step[] {
  const { step } = commandsOf(model);
  const style = new TextStyle(model, element, assets);
  const items = windowLines(element, assets).flatMap((line, index) => {
    const times = slideTimes(style, element, line);
    return [
      ...(index > 0 ? [step.carriageReturn(), step.lineFeed()] : []),
      ...cellsOf(line, index).map((cell, at) => ({ ...cell, waitMs: times[at] })),
    ];
  });
  return printSteps(style, items);
}

function windowDots(model: Gu7000Model, element: UserWindow, assets: Assets): Bitmap {
  const style = new TextStyle(model, element, assets);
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
        const shift = shiftFor(model, width, lacking);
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
  clearedBy: ['clear'],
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
    scrollSpeed: 0,
    internationalSet: RESTING_COUNTRY,
    userCharacters: true,
  },
  choices: { magnifyY: tallerChoices(model), scrollSpeed: SPEEDS },
  choiceNames: {
    scrollSpeed: SPEEDS.map((speed) =>
      speed
        ? `${Number((1000 / textScrollMsPerDot(model, speed)).toPrecision(speed < 8 ? 2 : 3))} dots/s (${speed})`
        : 'A character at a time',
    ),
  },
  grid: BAND_GRID,
  limit: USER_WINDOWS,
  animated: () => false,

  draw(element, glass, assets) {
    glass.blit(windowDots(model, element, assets), element.x, element.y);
  },

  printing: (element, assets) => ({
    ...printingOf(new TextStyle(model, element, assets)),
    oneLine: element.overflow === 'scrollLeft',
  }),
  // Spaces are narrower than proportional letters, so those must be cleared away.
  update: (start, { proportional }) => start.filter(({ command }) => proportional || command !== 'clear'),

  findings(element, assets) {
    const style = new TextStyle(model, element, assets);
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
      blockingTooLong(
        'text',
        printWindowText(model, element, assets),
        assets.shortenRemedy(element, 'scroll it faster'),
      ),
      ...style.findings(characters),
    ];
  },

  steps(element, assets, number) {
    const { x, y, width, height, overflow } = element;
    const { step } = commandsOf(model);
    const speed = scrollSpeedOf(element);
    const atSpeed = (wanted: number): Step[] => (speed ? [step.textScrollSpeed({ speed: wanted })] : []);
    const selectBase = step.windowShortcut({ window: 0 });
    return {
      start: [
        step.defineWindow({ window: number, x, band: y / BAND, width, bands: height / BAND }),
        step.windowShortcut({ window: number }),
        step.overflow({ mode: overflow }),
        ...atSpeed(speed),
        step.clear(),
        ...printWindowText(model, element, assets),
        selectBase,
      ],
      stop: [...atSpeed(0), step.cancelWindow({ window: number }), selectBase],
      covers: [{ x, y, width, height }],
    };
  },
});
