import type { Assets } from '../../../module-contract/effects';
import { DEFAULT_FONT, type ElementOf } from '../../../project/elements';
import type { Step } from '../../../protocol/program';
import { Bitmap } from '../../../raster/bitmap';
import { BAND, clamp } from '../../../raster/rect';
import { missingCharacters } from '../../noritake/findings';
import { linesOf } from '../../noritake/text-cells';
import { commandsOf, TICK_MS } from '../commands';
import { imageSteps } from '../commands/image-steps';
import { scrollBy } from '../commands/scrolling';
import type { Gu7000Model } from '../models';
import { hiddenWidthOf, romFontsOf } from '../profile';
import { BAND_GRID, misplacedBox, type NativeEffect } from './native-effect';
import { cellDots, cellOf, hasCharacter, printSteps, type TextStyle } from './printing';

type Ticker = ElementOf<'ticker'>;

// The module reads nothing while it scrolls, so these two bound how long a ticker can hold up the next upload.
const SLOWEST_TICKS = 4;
const LONGEST_MS = 60_000;

const speedAt = (ticks: number): number => Math.round(1000 / (ticks * TICK_MS));
const SPEEDS = Array.from({ length: SLOWEST_TICKS }, (_, index) => speedAt(SLOWEST_TICKS - index));

/** Module text grows with the box. */
function styleOf({ romFont, height }: Ticker): TextStyle {
  const times = height > BAND ? 2 : 1;
  return { romFont, magnifyX: times, magnifyY: times };
}

const charactersOf = ({ text }: Ticker, assets: Assets): string[] => [
  ...linesOf(assets.fill(text))
    .map((line) => line.join(''))
    .join(' '),
];

/** The module text that memory has room for. */
const printable = (model: Gu7000Model, element: Ticker, assets: Assets): string[] =>
  charactersOf(element, assets).slice(
    0,
    Math.floor((model.memoryWidth - element.x) / cellOf(model, styleOf(element)).width),
  );

/** The dots of a text or picture ticker; a picture taller than the box is shrunk. */
function artwork(element: Ticker, assets: Assets): Bitmap | undefined {
  if (element.content === 'text')
    return assets.textLine(charactersOf(element, assets).join(''), element.font);
  const { picture: id, height } = element;
  const picture = id === undefined ? undefined : assets.picture(id);
  if (id === undefined || !picture || picture.height <= height) return picture;
  return assets.picture(id, { width: Math.ceil((picture.width * height) / picture.height), height });
}

function messageWidth(model: Gu7000Model, element: Ticker, assets: Assets): number {
  return element.content === 'moduleText'
    ? charactersOf(element, assets).length * cellOf(model, styleOf(element)).width
    : (artwork(element, assets)?.width ?? 0);
}

/** The column of memory after the last that the ticker uses. */
const endOf = (model: Gu7000Model, element: Ticker, assets: Assets): number =>
  clamp(element.x + messageWidth(model, element, assets), model.width, model.memoryWidth);

/** The first `width` columns of the message. */
function tape(model: Gu7000Model, element: Ticker, assets: Assets, width: number): Bitmap {
  const dots = new Bitmap(width, element.height);
  if (element.content === 'moduleText') {
    const style = styleOf(element);
    printable(model, element, assets).forEach((character, index) =>
      dots.blit(cellDots(model, character, style, element.y), index * cellOf(model, style).width, 0),
    );
    return dots;
  }
  const message = artwork(element, assets);
  return message ? dots.blit(message, 0, Math.floor((element.height - message.height) / 2)) : dots;
}

function loadSteps(model: Gu7000Model, element: Ticker, assets: Assets): Step[] {
  const { step } = commandsOf(model);
  const { x, y, width, height } = element;
  const message =
    element.content === 'moduleText'
      ? [
          ...imageSteps(model, new Bitmap(width, height), { x, y }),
          ...printSteps(model, printable(model, element, assets), styleOf(element)),
        ]
      : imageSteps(model, tape(model, element, assets, endOf(model, element, assets) - x), { x, y });
  return [
    step.setCursor({ x: model.width, band: 0 }),
    step.clear(),
    step.screenMode({ mode: 'all' }),
    ...message,
    step.setCursor({ x: 0, band: 0 }),
    step.screenMode({ mode: 'display' }),
  ];
}

/** Each pass goes once round the ring of memory, jumping the stretch in which the glass would be blank. */
function passSteps(model: Gu7000Model, element: Ticker, assets: Assets): Step[] {
  const ticks = clamp(Math.round(1000 / (element.dotsPerSecond * TICK_MS)), 1, SLOWEST_TICKS);
  const sign = element.direction === 'right' ? -1 : 1;
  const end = endOf(model, element, assets);
  const [leaving, entering] = sign > 0 ? [end, model.width] : [model.width, end];
  const pass =
    end < hiddenWidthOf(model)
      ? [
          scrollBy(model, sign, leaving, ticks),
          scrollBy(model, sign * (hiddenWidthOf(model) - end)),
          scrollBy(model, sign, entering, ticks),
        ]
      : [scrollBy(model, sign, model.memoryWidth, ticks)];
  return Array.from({ length: element.repeat || 1 }, () => pass).flat();
}

export const tickerOf = (model: Gu7000Model): NativeEffect<Ticker> => ({
  label: 'Ticker',
  hint: 'A message that runs on into the hidden area. The whole glass scrolls with it and comes back to rest. The module takes no commands meanwhile, so it runs a set number of times, for a minute at most.',
  defaults: {
    width: model.width,
    height: BAND,
    content: 'text',
    text: 'A message that is longer than the glass',
    font: DEFAULT_FONT,
    romFont: romFontsOf(model)[0].id,
    picture: undefined,
    direction: 'left',
    dotsPerSecond: speedAt(2),
    repeat: 1,
  },
  choices: { direction: ['left', 'right'], dotsPerSecond: SPEEDS, repeat: [1, 2, 3, 4, 5, 6, 8, 10] },
  grid: BAND_GRID,
  limit: 1,
  animated: () => true,

  draw(element, glass, assets) {
    glass.blit(tape(model, element, assets, element.width), element.x, element.y);
  },

  findings(element, assets) {
    const { x, width, height, content, direction, repeat } = element;
    const message = content === 'moduleText' ? undefined : artwork(element, assets);
    const excess = x + messageWidth(model, element, assets) - model.memoryWidth;
    const runMs = passSteps(model, element, assets).reduce((total, { waitMs }) => total + waitMs, 0);
    return [
      misplacedBox(model, element),
      x + width < model.width && [
        'error',
        'A ticker runs on into the hidden area. Extend its box to the right edge.',
      ],
      (direction === 'up' || direction === 'down') && [
        'error',
        'This module scrolls sideways only. Choose left or right.',
      ],
      content === 'picture' && !message && ['error', 'The ticker has no picture. Choose one.'],
      runMs > LONGEST_MS && [
        'error',
        `The ticker would block the module for ${Math.ceil(runMs / 1000)} s, and ${LONGEST_MS / 1000} s is the limit. Speed it up or repeat it less.`,
      ],
      repeat === 0 && [
        'warning',
        'This module cannot scroll endlessly, so the ticker runs once. Put the screen in a looping sequence.',
      ],
      excess > 0 && [
        'warning',
        `The message is ${excess} dots longer than the module's memory, so its end is cut. Shorten it.`,
      ],
      (message?.inkBounds()?.height ?? 0) > height && [
        'warning',
        'The text is taller than the ticker. Enlarge the box or choose a smaller font.',
      ],
      content === 'moduleText' && missingCharacters(printable(model, element, assets), hasCharacter),
    ];
  },

  steps(element, assets) {
    const { x, y, width, height } = element;
    return {
      start: loadSteps(model, element, assets),
      finale: passSteps(model, element, assets),
      covers: [{ x, y, width, height }],
    };
  },
});
