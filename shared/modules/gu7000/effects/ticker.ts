import type { Assets } from '../../../module-contract/effects';
import { DEFAULT_FONT, type ElementOf } from '../../../project/elements';
import type { Step } from '../../../protocol/program';
import { Bitmap } from '../../../raster/bitmap';
import { BAND, clamp } from '../../../raster/rect';
import { missingCharacters } from '../../noritake/findings';
import { linesOf } from '../../noritake/text-cells';
import { commands, TICK_MS } from '../commands';
import { imageSteps } from '../commands/image-steps';
import { HIDDEN_WIDTH, scrollBy } from '../emulator/scrolling';
import { MEMORY_WIDTH, profile } from '../profile';
import { BAND_GRID, misplacedBox, type NativeEffect } from './native-effect';
import { cellDots, cellOf, hasCharacter, printSteps, type TextStyle } from './printing';

const { step } = commands;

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
const printable = (element: Ticker, assets: Assets): string[] =>
  charactersOf(element, assets).slice(
    0,
    Math.floor((MEMORY_WIDTH - element.x) / cellOf(styleOf(element)).width),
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

function messageWidth(element: Ticker, assets: Assets): number {
  return element.content === 'moduleText'
    ? charactersOf(element, assets).length * cellOf(styleOf(element)).width
    : (artwork(element, assets)?.width ?? 0);
}

/** The column of memory after the last that the ticker uses. */
const endOf = (element: Ticker, assets: Assets): number =>
  clamp(element.x + messageWidth(element, assets), profile.width, MEMORY_WIDTH);

/** The first `width` columns of the message. */
function tape(element: Ticker, assets: Assets, width: number): Bitmap {
  const dots = new Bitmap(width, element.height);
  if (element.content === 'moduleText') {
    const style = styleOf(element);
    printable(element, assets).forEach((character, index) =>
      dots.blit(cellDots(character, style, element.y), index * cellOf(style).width, 0),
    );
    return dots;
  }
  const message = artwork(element, assets);
  return message ? dots.blit(message, 0, Math.floor((element.height - message.height) / 2)) : dots;
}

function loadSteps(element: Ticker, assets: Assets): Step[] {
  const { x, y, width, height } = element;
  const message =
    element.content === 'moduleText'
      ? [
          ...imageSteps(new Bitmap(width, height), { x, y }),
          ...printSteps(printable(element, assets), styleOf(element)),
        ]
      : imageSteps(tape(element, assets, endOf(element, assets) - x), { x, y });
  return [
    step.setCursor({ x: profile.width, band: 0 }),
    step.clear(),
    step.screenMode({ mode: 'all' }),
    ...message,
    step.setCursor({ x: 0, band: 0 }),
    step.screenMode({ mode: 'display' }),
  ];
}

/** Each pass goes once round the ring of memory, jumping the stretch in which the glass would be blank. */
function passSteps(element: Ticker, assets: Assets): Step[] {
  const ticks = clamp(Math.round(1000 / (element.dotsPerSecond * TICK_MS)), 1, SLOWEST_TICKS);
  const sign = element.direction === 'right' ? -1 : 1;
  const end = endOf(element, assets);
  const [leaving, entering] = sign > 0 ? [end, profile.width] : [profile.width, end];
  const pass =
    end < HIDDEN_WIDTH
      ? [
          scrollBy(sign, leaving, ticks),
          scrollBy(sign * (HIDDEN_WIDTH - end)),
          scrollBy(sign, entering, ticks),
        ]
      : [scrollBy(sign, MEMORY_WIDTH, ticks)];
  return Array.from({ length: element.repeat || 1 }, () => pass).flat();
}

export const ticker: NativeEffect<Ticker> = {
  label: 'Ticker',
  hint: 'A message that runs on into the hidden area. The whole glass scrolls with it and comes back to rest. The module takes no commands meanwhile, so it runs a set number of times, for a minute at most.',
  defaults: {
    width: profile.width,
    height: BAND,
    content: 'text',
    text: 'A message that is longer than the glass',
    font: DEFAULT_FONT,
    romFont: profile.romFonts[0].id,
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
    glass.blit(tape(element, assets, element.width), element.x, element.y);
  },

  findings(element, assets) {
    const { x, width, height, content, direction, repeat } = element;
    const message = content === 'moduleText' ? undefined : artwork(element, assets);
    const excess = x + messageWidth(element, assets) - MEMORY_WIDTH;
    const runMs = passSteps(element, assets).reduce((total, { waitMs }) => total + waitMs, 0);
    return [
      misplacedBox(element),
      x + width < profile.width && [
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
      content === 'moduleText' && missingCharacters(printable(element, assets), hasCharacter),
    ];
  },

  steps(element, assets) {
    const { x, y, width, height } = element;
    return {
      start: loadSteps(element, assets),
      finale: passSteps(element, assets),
      covers: [{ x, y, width, height }],
    };
  },
};
