import type { Assets } from '../../../module-contract/effects';
import type { ElementOf } from '../../../project/elements';
import type { Step } from '../../../protocol/program';
import { textOfLine, withVariables } from '../../../protocol/variables';
import { Bitmap } from '../../../raster/bitmap';
import type { Fault } from '../../../render/element-problems';
import { MACRO_TICK_MS, SCROLL_MS_PER_DOT, type Encoders } from '../commands';
import { FLASH_SCROLL_DOTS, SCROLL_LINE_BYTES } from '../commands/boxes';
import { CELLS } from '../commands/fonts';
import { placeOf } from '../commands/layout';
import type { Gp1212Model } from '../models';
import { BAND_GRID, bandArea, bandFaults, stage, type NativeEffect, type Setting } from './native-effect';
import { bytesOf, fitText, fontOf, printingOf, SPACE, textDots, type RomText } from './rom-text';

type Ticker = ElementOf<'ticker'>;

const SPEEDS = (['slow', 'medium', 'fast'] as const).map((speed) => ({
  speed,
  dotsPerSecond: Math.round(1000 / SCROLL_MS_PER_DOT[speed]),
}));

function nearestSpeed({ dotsPerSecond: wanted }: Ticker): (typeof SPEEDS)[number]['speed'] {
  const miss = ({ dotsPerSecond }: (typeof SPEEDS)[number]): number => Math.abs(dotsPerSecond - wanted);
  return SPEEDS.reduce((best, each) => (miss(each) < miss(best) ? each : best)).speed;
}

function romText(model: Gp1212Model, element: Ticker, assets: Assets): RomText {
  const font = fontOf(element);
  const lines = Math.floor(element.height / CELLS[font].height);
  return fitText(model, element, assets, assets.fill(element.text), { columns: SCROLL_LINE_BYTES, lines });
}

function contentDots(element: Ticker, assets: Assets): Bitmap {
  if (element.content === 'text') return assets.textLine(assets.fillForFont(element.text), element.font);
  return assets.picture(element.picture ?? '') ?? new Bitmap(0, 0);
}

/** The row of the box in which our own dots start, since they are centred. The module sets its text at the top. */
const topOf = (element: Ticker, dots: Bitmap): number =>
  Math.floor((bandArea(element).height - dots.height) / 2);

/** All that scrolls. */
function strip(model: Gp1212Model, element: Ticker, assets: Assets): Bitmap {
  if (element.content === 'moduleText') return textDots(romText(model, element, assets));
  const dots = contentDots(element, assets);
  return new Bitmap(Math.max(1, dots.width), bandArea(element).height).blit(dots, 0, topOf(element, dots));
}

function loadText(step: Encoders, { font, lines }: RomText): Step[] {
  return [
    step.scrollFont({ font, lines: lines.length }),
    ...lines.map((line, index) => {
      const data = bytesOf(line.length ? line : [SPACE]);
      return withVariables(step.scrollLine({ line: index + 1, data }), {
        data: textOfLine(index, data.length),
      });
    }),
  ];
}

function loadPicture(element: Ticker, { model, step, assets }: Setting): Step[] {
  const whole = strip(model, element, assets);
  const dots = whole.crop({ ...whole.bounds, width: Math.min(whole.width, model.memoryWidth) });
  const origin = { of: 'textLine', x: 0, y: -topOf(element, contentDots(element, assets)) } as const;
  return [...stage(model, dots, origin), step.scrollFromMemory({ address: 0, width: dots.width })];
}

function* lengthFaults(
  element: Ticker,
  width: number,
  { memoryWidth }: Gp1212Model,
  assets: Assets,
): Generator<Fault> {
  const length = `is ${width} dots long`;
  if (width > FLASH_SCROLL_DOTS) {
    yield [
      'error',
      `${length}, and the module scrolls ${FLASH_SCROLL_DOTS} at most. ${assets.shortenRemedy(element)}`,
    ];
  } else if (width > memoryWidth) {
    yield element.fromFlash
      ? [
          'warning',
          `${length}, so it is whole only at power-up; sent by a host, it ends after ${memoryWidth}. ${assets.shortenRemedy(element, 'show it at power-up')}`,
        ]
      : [
          'error',
          `${length}, and the module holds ${memoryWidth}. ${assets.shortenRemedy(element, 'scroll it from flash')}`,
        ];
  }
}

export const tickerOf = (model: Gp1212Model): NativeEffect<Ticker> => ({
  label: 'Scroll box',
  hint: 'Text or a picture that the module runs through from right to left.',
  defaults: {
    width: 192,
    height: 16,
    content: 'text',
    text: 'Scrolling text',
    font: 'bundled:16',
    romFont: '8x16',
    picture: undefined,
    dotsPerSecond: 50,
    repeat: 0,
    gapMs: 0,
    fromFlash: false,
    userCharacters: true,
  },
  choices: { dotsPerSecond: SPEEDS.map(({ dotsPerSecond }) => dotsPerSecond) },
  grid: BAND_GRID,
  uses: 'scroll box',
  animated: () => true,
  area: bandArea,
  *faults(element, assets) {
    yield* bandFaults(element);
    if (element.gapMs % MACRO_TICK_MS) {
      yield ['warning', `pauses in tenths of a second. Make its pause a multiple of ${MACRO_TICK_MS} ms.`];
    }
    if (element.content === 'moduleText') {
      const { font, lines, faults } = romText(model, element, assets);
      if (lines.length) yield* faults;
      else yield ['error', `is lower than its font. Make it at least ${CELLS[font].height} dots high.`];
      return;
    }
    const { width, height } = contentDots(element, assets);
    yield* lengthFaults(element, width, model, assets);
    if (height > bandArea(element).height)
      yield ['warning', 'is cut off by its own box. Make the box higher.'];
  },
  // The still picture is the moment at which the content reaches the left edge.
  draw(element, glass, assets) {
    const area = bandArea(element);
    glass.fill(area, 0).blit(strip(model, element, assets), area.x, area.y, 'copy', area);
  },
  printing: (element, assets) => printingOf(model, element, assets),
  flashPicture: (element, assets) =>
    element.fromFlash && element.content !== 'moduleText' ? strip(model, element, assets) : undefined,
  start(element, setting) {
    const { step, assets } = setting;
    const isText = element.content === 'moduleText';
    const source = isText ? 'text' : 'picture';
    const [speed, gap] = [nearestSpeed(element), Math.round(element.gapMs / MACRO_TICK_MS)];
    const length = Math.min(strip(model, element, assets).width, isText ? Infinity : model.memoryWidth);
    const passMs = (element.width + length) * SCROLL_MS_PER_DOT[speed] + gap * MACRO_TICK_MS;
    return [
      step.defineScrollBox(placeOf(model, bandArea(element))),
      ...(isText ? loadText(step, romText(model, element, assets)) : loadPicture(element, setting)),
      {
        ...step.startScroll({ source, passes: element.repeat, speed, gap }),
        scrollMs: passMs * (element.repeat || 1),
      },
    ];
  },
});
