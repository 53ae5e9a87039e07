import { DEFAULT_FONT } from '../../../project/elements';
import type { Step } from '../../../protocol/program';
import { Bitmap } from '../../../raster/bitmap';
import { BAND, boxOf, clamp } from '../../../raster/rect';
import { commandsOf } from '../commands';
import { imageSteps } from '../commands/image-steps';
import { joinAreas, partAreas, scrollBy } from '../commands/scrolling';
import { TICK_MS } from '../commands/timing';
import type { Gu7000Model } from '../models';
import type { Uses } from '../moves';
import { romFontsOf } from '../profile';
import { hiddenWidthOf } from '../../noritake/gu-series/display';
import {
  BAND_GRID,
  blockingTooLong,
  misplacedBox,
  type NativeEffect,
} from '../../noritake/gu-series/native-effect';
import { cellsOf, printingOf, printSteps } from './printing';
import { RESTING_COUNTRY } from '../../noritake/gu-series/character-tables';
import { TextStyle } from './text-style';
import type { Ticker } from '../../noritake/gu-series/ticker-artwork';
import { messageOf, type Message } from './ticker-message';

const SLOWEST_TICKS = 4;

const speedAt = (ticks: number): number => Math.round(1000 / (ticks * TICK_MS));
const SPEEDS = Array.from({ length: SLOWEST_TICKS }, (_, index) => speedAt(SLOWEST_TICKS - index));

/** The column of memory after the last that the ticker uses. */
const endOf = (model: Gu7000Model, { x }: Ticker, { widest }: Message): number =>
  clamp(x + widest, model.width, model.memoryWidth);

function loadSteps(model: Gu7000Model, element: Ticker, message: Message): Step[] {
  const { step } = commandsOf(model);
  const { x, y, width, height } = element;
  const { text } = message;
  const writing = text
    ? [
        ...imageSteps(model, new Bitmap(width, height), { x, y }),
        ...printSteps(text.style, [
          { x, y: y + text.top },
          ...cellsOf(text.within(model.memoryWidth - x), 0),
        ]),
      ]
    : imageSteps(model, message.dots(endOf(model, element, message) - x), { x, y }, message.top);
  // Clear acts on the area that holds the cursor, which at the first hidden column would be open to doubt.
  return [
    step.setCursor({ x: model.memoryWidth - 1, band: 0 }),
    step.clear(),
    joinAreas(model),
    ...writing,
    ...partAreas(model),
  ];
}

/** Each pass goes once round the ring of memory, jumping the stretch in which the glass would be blank. */
function passSteps(model: Gu7000Model, element: Ticker, message: Message): Step[] {
  const ticks = clamp(Math.round(1000 / (element.dotsPerSecond * TICK_MS)), 1, SLOWEST_TICKS);
  const sign = element.direction === 'right' ? -1 : 1;
  const end = endOf(model, element, message);
  const [leaving, entering] = sign > 0 ? [end, model.width] : [model.width, end];
  const pass =
    end < hiddenWidthOf(model)
      ? [
          scrollBy(model, sign, leaving, ticks),
          scrollBy(model, sign * (hiddenWidthOf(model) - end)),
          scrollBy(model, sign, entering, ticks),
        ]
      : [scrollBy(model, sign, model.memoryWidth, ticks)];
  return [
    joinAreas(model),
    ...Array.from({ length: element.repeat || 1 }, () => pass).flat(),
    ...partAreas(model),
  ];
}

export const tickerOf = (model: Gu7000Model, uses: Uses): NativeEffect<Ticker> => ({
  label: 'Ticker',
  hint: 'A message that runs on into the hidden area. The whole glass scrolls with it and comes back to rest. The module takes no commands meanwhile, so it runs a set number of times, for a minute at most.',
  defaults: {
    width: model.width,
    height: BAND,
    content: 'text',
    text: 'A message that is longer than the glass',
    font: DEFAULT_FONT,
    romFont: romFontsOf(model)[0].id,
    proportional: false,
    picture: undefined,
    direction: 'left',
    dotsPerSecond: speedAt(2),
    repeat: 1,
    internationalSet: RESTING_COUNTRY,
    userCharacters: true,
  },
  choices: { direction: ['left', 'right'], dotsPerSecond: SPEEDS, repeat: [1, 2, 3, 4, 5, 6, 8, 10] },
  grid: BAND_GRID,
  endsAtRightEdge: true,
  limit: 1,
  animated: () => uses.scroll,

  draw(element, glass, assets) {
    const message = messageOf(model, element, assets);
    if (message) glass.blit(message.dots(element.width), element.x, element.y);
    else glass.fill(element, 0);
  },

  // One that stands still is sent as a picture of the stand-in font.
  printing: (element, assets) =>
    uses.scroll
      ? {
          ...printingOf(new TextStyle(model, { ...element, magnifyX: 1, magnifyY: 1 }, assets)),
          oneLine: true,
        }
      : undefined,

  findings(element, assets) {
    const { x, width, height, direction, repeat } = element;
    const message = messageOf(model, element, assets);
    const excess = x + (message?.widest ?? 0) - model.memoryWidth;
    const { text } = message ?? {};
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
      message
        ? blockingTooLong('ticker', passSteps(model, element, message), 'Speed it up or repeat it less.')
        : ['error', 'The ticker has no picture. Choose one.'],
      !uses.scroll && [
        'warning',
        'The ticker stands still, since the width of this module\'s memory is not confirmed. Answer the hardware check "The ring of memory".',
      ],
      repeat === 0 && [
        'warning',
        'This module cannot scroll endlessly, so the ticker runs once. Put the screen in a looping sequence.',
      ],
      excess > 0 && [
        'warning',
        `The message is ${text?.style.isProportional ? 'up to ' : ''}${excess} dots longer than the module's memory, so its end is cut. ${assets.shortenRemedy(element)}`,
      ],
      (message?.height ?? 0) > height && [
        text ? 'error' : 'warning',
        'The text is taller than the ticker. Enlarge the box or choose a smaller font.',
      ],
      ...(text?.style.findings(text.within(model.memoryWidth - x)) ?? []),
    ];
  },

  steps(element, assets) {
    const message = messageOf(model, element, assets);
    const covers = [boxOf(element)];
    if (!message) return { start: [], covers };
    if (!uses.scroll)
      return { start: imageSteps(model, message.dots(element.width), element, message.top), covers };
    return { start: loadSteps(model, element, message), finale: passSteps(model, element, message), covers };
  },
});
