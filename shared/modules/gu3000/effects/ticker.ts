import { indexOfBytes } from '../../../base/bytes';
import type { Painter } from '../../../module-contract/painter';
import { DEFAULT_FONT } from '../../../project/elements';
import type { Step } from '../../../protocol/program';
import { withVariables } from '../../../protocol/variables';
import { Bitmap } from '../../../raster/bitmap';
import { packArea } from '../../../raster/packing';
import { BAND, boxOf } from '../../../raster/rect';
import {
  BAND_GRID,
  blockingTooLong,
  misplacedBox,
  type NativeEffect,
} from '../../noritake/gu-series/native-effect';
import { artworkOf, type Ticker } from '../../noritake/gu-series/ticker-artwork';
import { commandsOf, type Encoders } from '../commands';
import { ticksPerDot } from '../commands/pictures';
import { AVOIDED } from '../commands/rewrite-guard';
import type { Gu3000Model } from '../models';
import type { Uses } from '../moves';
import { PICTURE_RAM_BYTES } from '../profile';

const SLOWNESSES = [9, 5, 4, 3, 2, 1, 0];
const WINDOW = 1;

/** In as many writes as keep the bytes from spelling the rewrite sequence. */
function storeInRam(step: Encoders, data: Uint8Array, address = 0): Step[] {
  const cut = indexOfBytes(data, AVOIDED) + 1;
  if (!cut) return [step.storeInRam({ address, data })];
  return [
    step.storeInRam({ address, data: data.subarray(0, cut) }),
    ...storeInRam(step, data.subarray(cut), address + cut),
  ];
}

export function tickerOf(model: Gu3000Model, uses: Uses, painter: Painter): NativeEffect<Ticker> {
  const { step } = commandsOf(model);
  const speedAt = (slowness: number): number => Math.round(1000 / (ticksPerDot(slowness) * model.tickMs));
  const bandsIn = ({ height }: Ticker): number => Math.ceil(height / BAND);
  /** RAM holds the message, and then a box of blank that follows it. */
  const roomFor = (element: Ticker): number =>
    Math.floor(PICTURE_RAM_BYTES / bandsIn(element)) - element.width;
  const shownOf = (element: Ticker, widest: number): number =>
    Math.min(Math.max(widest, element.width), roomFor(element));

  /** Each pass brings in the rest of the message and the blank, and then its start again. */
  function passSteps(element: Ticker, widest: number): Step[] {
    const { width, dotsPerSecond, repeat } = element;
    const bands = bandsIn(element);
    const miss = (slowness: number): number => Math.abs(speedAt(slowness) - dotsPerSecond);
    const slowness = SLOWNESSES.reduce((best, each) => (miss(each) < miss(best) ? each : best));
    const scroll = (column: number, columns: number): Step =>
      step.scrollIn({
        source: 'ram',
        address: column * bands,
        stride: bands,
        width: columns,
        bands,
        slowness,
      });
    return Array.from({ length: repeat || 1 }, () => [
      scroll(width, shownOf(element, widest)),
      scroll(0, width),
    ]).flat();
  }

  return {
    label: 'Ticker',
    hint: 'A message that scrolls through its box from picture RAM, and comes back to rest. The module takes no commands meanwhile, so it runs a set number of times, for a minute at most.',
    defaults: {
      width: model.width,
      height: BAND,
      content: 'text',
      text: 'A message that is longer than the glass can show at once',
      font: DEFAULT_FONT,
      picture: undefined,
      dotsPerSecond: speedAt(2),
      repeat: 1,
    },
    choices: {
      content: ['text', 'picture'],
      dotsPerSecond: SLOWNESSES.map(speedAt),
      repeat: [1, 2, 3, 4, 5, 6, 8, 10],
    },
    grid: BAND_GRID,
    limit: 1,
    animated: () => uses.ticker,

    draw(element, glass, assets) {
      glass.blit(
        artworkOf(element, assets)?.dots(element.width) ?? new Bitmap(element.width, element.height),
        element.x,
        element.y,
      );
    },

    findings(element, assets) {
      const artwork = artworkOf(element, assets);
      const misplaced = misplacedBox(model, element);
      if (misplaced) return [misplaced];
      if (!artwork) return [['error', 'The ticker has no picture. Choose one.']];
      const excess = artwork.widest - roomFor(element);
      if (roomFor(element) < element.width)
        return [
          ['error', "The ticker's box is too large for the module's picture RAM. Make it lower or narrower."],
        ];
      return [
        blockingTooLong('ticker', passSteps(element, artwork.widest), 'Speed it up or repeat it less.'),
        element.direction !== 'left' && [
          'warning',
          'This module scrolls a ticker to the left only, so this one does too.',
        ],
        element.content === 'moduleText' && [
          'warning',
          'This module scrolls pictures, so the ticker is in a project font. Choose text as its content.',
        ],
        !uses.ticker && [
          'warning',
          'The ticker stands still, since the hardware check "Scrolling from RAM" failed.',
        ],
        element.repeat === 0 && [
          'warning',
          'This module cannot scroll endlessly, so the ticker runs once. Put the screen in a looping sequence.',
        ],
        excess > 0 && [
          'warning',
          `The message is ${excess} dots longer than the module's memory, so its end is cut. ${assets.shortenRemedy(element)}`,
        ],
        artwork.height > element.height && [
          'warning',
          'The text is taller than the ticker. Enlarge the box or choose a smaller font.',
        ],
      ];
    },

    steps(element, assets) {
      const artwork = artworkOf(element, assets);
      const box = boxOf(element);
      if (!artwork) return { start: [], covers: [box] };
      const { x, y, width, height } = box;
      if (!uses.ticker)
        return {
          start: painter.write(new Bitmap(model.width, model.height).blit(artwork.dots(width), x, y), box),
          covers: [box],
        };
      const bands = bandsIn(element);
      const message = artwork.dots(shownOf(element, artwork.widest));
      const loading = storeInRam(step, packArea(message, message.bounds, 'columns'));
      const dots = { kind: 'dots', of: 'textLine', area: { ...message.bounds, y: -artwork.top } } as const;
      const inWindow = (steps: Step[]): Step[] => [
        step.defineWindow({ window: WINDOW, x, band: y / BAND, width, bands: height / BAND }),
        step.selectWindow({ window: WINDOW }),
        ...steps,
        step.selectWindow({ window: 0 }),
      ];
      return {
        start: [
          ...(loading.length > 1 ? loading : loading.map((each) => withVariables(each, { data: dots }))),
          step.storeInRam({ address: message.width * bands, data: new Uint8Array(width * bands) }),
          ...inWindow([step.storedImage({ source: 'ram', address: 0, stride: bands, width, bands })]),
        ],
        finale: inWindow(passSteps(element, artwork.widest)),
        covers: [box],
      };
    },
  };
}
