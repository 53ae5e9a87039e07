import type { Assets, CompiledEffects, Effect, Effects } from '../../../module-contract/effects';
import { DEFAULT_PATTERN, type EffectElement, type ElementOf } from '../../../project/elements';
import type { Step } from '../../../protocol/program';
import type { Bitmap } from '../../../raster/bitmap';
import { tiled } from '../../../raster/draw';
import { boxOf } from '../../../raster/rect';
import { cornersOf } from '../../noritake/corners';
import { problemsOf, type Finding } from '../../noritake/findings';
import {
  drawLine,
  GAP,
  moduleTextEffect,
  moduleTextFindings,
  printingIn,
  unprintable,
} from '../../noritake/module-text';
import { overlapFinding } from '../../noritake/overlap';
import type { RomFace } from '../../noritake/rom-faces';
import { linesOf } from '../../noritake/text-cells';
import { commandsOf } from '../commands';
import { SCROLL_TEXT_BYTES } from '../commands/scroll-text-field';
import { SCROLL_LINES } from '../commands/windows';
import { FACES, fontOf } from '../commands/faces';
import type { K610Model } from '../models';
import { FLASH_MS, SCROLL_RATES } from '../commands/timing';
import {
  blinkSteps,
  changeFont,
  MOST_FLASHES,
  patternSteps,
  patternTile,
  scrollSpeedOf,
  textSteps,
  tickerLines,
  tickerSteps,
  tickerText,
} from './steps';

const ANY_DOT = { width: 1, height: 1 };
/** The effects that take a window, in the order they get one: only window 1 scrolls, and window 2 lies on top. */
const WINDOW_KINDS = ['ticker', 'patternWindow', 'blink'];
const WINDOWS = 2;

const faceOf = (model: K610Model, romFont: string): RomFace => FACES[fontOf(model, romFont)];

const moduleTextOf = (model: K610Model): Effect<ElementOf<'moduleText'>> => ({
  ...moduleTextEffect((romFont) => faceOf(model, romFont)),
  // A ticker keeps its own font selected while it runs.
  update: (start, _, running) =>
    running.some((other) => other.kind === 'ticker' && changeFont(model, fontOf(model, other.romFont)).length)
      ? undefined
      : start,
});

const tickerOf = (model: K610Model): Effect<ElementOf<'ticker'>> => ({
  label: 'Scrolling window',
  hint: 'The module scrolls text in a built-in font through the box. One to a screen; it takes a window.',
  defaults: {
    width: model.width,
    height: 8,
    content: 'moduleText',
    text: 'Scrolling text',
    romFont: '5x7',
    direction: 'left',
    dotsPerSecond: 35,
    repeat: 0,
  },
  choices: {
    content: ['moduleText'],
    dotsPerSecond: SCROLL_RATES.slice(1, model.firmware.fastestScroll + 1),
  },
  grid: ANY_DOT,
  animated: () => true,
  draw(element, glass, assets) {
    const face = faceOf(model, element.romFont);
    glass.fill(element, 0);
    tickerLines(element, assets).forEach((codes, row) => {
      drawLine(glass, { x: element.x, y: element.y + row * (face.size.height + GAP), codes }, face, element);
    });
  },
  printing: ({ romFont }) => printingIn(faceOf(model, romFont), romFont),
});

const blink: Effect<ElementOf<'blink'>> = {
  label: 'Flashing region',
  hint: 'The module blanks, inverts or fills the box endlessly or a set number of times. It takes one of the two windows.',
  defaults: { width: 32, height: 8, mode: 'blank', onMs: 500, offMs: 500, repeat: 0 },
  choices: { onMs: FLASH_MS, offMs: FLASH_MS },
  grid: ANY_DOT,
  animated: () => true,
  draw: () => undefined,
  overlays: true,
};

const patternWindowOf = (model: K610Model): Effect<ElementOf<'patternWindow'>> => ({
  label: 'Pattern window',
  hint: 'The module tiles the box with a 16×16 pattern. It takes one of the two windows.',
  defaults: { width: 32, height: model.height, pattern: DEFAULT_PATTERN, align: 'screen', invert: false },
  grid: ANY_DOT,
  animated: () => false,
  overlays: true,
  draw(element, glass, assets) {
    const tile = patternTile(element, assets);
    if (!tile) return;
    const { x, y, width, height } = element;
    const origin = {
      screen: { x, y },
      topLeft: { x: 0, y: 0 },
      topRight: { x: -width, y: 0 },
      bottomLeft: { x: 0, y: -height },
      bottomRight: { x: -width, y: -height },
    }[element.align];
    const dots = tiled(tile, { ...origin, width, height });
    glass.blit(element.invert ? dots.invert() : dots, x, y);
  },
});

function tickerFindings(model: K610Model, element: ElementOf<'ticker'>, assets: Assets): Finding[] {
  if (element.content !== 'moduleText') {
    return [['error', `The ${model.name} scrolls only its built-in fonts. Set the content to module text.`]];
  }
  const text = assets.fill(element.text);
  const { length } = tickerText(element, assets);
  const lines = tickerLines(element, assets).length;
  const rate = SCROLL_RATES[scrollSpeedOf(model, element)];
  return [
    length > SCROLL_TEXT_BYTES && [
      'error',
      `The scrolling text has ${length} characters, and the module holds ${SCROLL_TEXT_BYTES}. Shorten it.`,
    ],
    unprintable(text, faceOf(model, element.romFont)),
    lines < linesOf(text.trimEnd()).length && [
      'warning',
      lines < SCROLL_LINES
        ? 'Lines below the box never scroll into view. Enlarge the box, or scroll up or down.'
        : `The module scrolls ${SCROLL_LINES} lines sideways, and no more. Remove the others, or scroll up or down.`,
    ],
    rate !== element.dotsPerSecond && [
      'warning',
      `In this direction the module's nearest speed is ${rate} dots a second. Choose that one.`,
    ],
  ];
}

function findings(
  model: K610Model,
  element: EffectElement,
  all: readonly EffectElement[],
  assets: Assets,
): Finding[] {
  const earlier = all.slice(0, all.indexOf(element));
  const takesWindow = ({ kind }: EffectElement): boolean => WINDOW_KINDS.includes(kind);
  const isSecondTicker = element.kind === 'ticker' && earlier.some(({ kind }) => kind === 'ticker');
  if (isSecondTicker)
    return [['error', 'The module scrolls one window at a time. Remove this one or the other.']];
  if (takesWindow(element) && earlier.filter(takesWindow).length >= WINDOWS) {
    return [['error', 'Scrolling, flashing and patterns share two windows, and both are taken. Remove one.']];
  }
  return [
    overlapFinding(
      element,
      all.filter(({ kind }) => kind !== 'blink'),
    ),
    element.kind === 'blink' &&
      element.repeat > MOST_FLASHES && [
        'warning',
        `The module counts up to ${MOST_FLASHES} flashes. Repeat it less, or make it endless.`,
      ],
    ...(element.kind === 'ticker' ? tickerFindings(model, element, assets) : []),
    ...(element.kind === 'moduleText'
      ? moduleTextFindings(element, faceOf(model, element.romFont), assets, model)
      : []),
  ];
}

function stepsOf(model: K610Model, element: EffectElement, assets: Assets): Step[] {
  if (element.kind === 'moduleText') return textSteps(model, element, assets);
  if (element.kind === 'ticker') return tickerSteps(model, element, assets);
  if (element.kind === 'patternWindow') return patternSteps(model, element, assets);
  return element.kind === 'blink' ? blinkSteps(model, element) : [];
}

/** `steps` for the window at `index`, from and back to window 1. */
function inWindow(model: K610Model, index: number, steps: Step[]): Step[] {
  const { step } = commandsOf(model);
  return index
    ? [step.selectWindow({ window: index + 1 }), ...steps, step.selectWindow({ window: 1 })]
    : steps;
}

function compile(
  model: K610Model,
  elements: readonly EffectElement[],
  drawn: Bitmap,
  assets: Assets,
): CompiledEffects {
  const { step } = commandsOf(model);
  const ofKind = (...kinds: string[]) =>
    kinds.flatMap((kind) => elements.filter((each) => each.kind === kind));
  const windows = ofKind(...WINDOW_KINDS);
  const scrolling = elements.find((element) => element.kind === 'ticker');
  const start = [...ofKind('moduleText'), ...[...windows].reverse()].flatMap((element) =>
    inWindow(model, Math.max(0, windows.indexOf(element)), stepsOf(model, element, assets)).map((each) => ({
      ...each,
      sources: [element.id],
    })),
  );
  // The real glyphs are not our stand-ins, so the only known picture is one without them.
  const written = ofKind('moduleText', 'ticker');
  return {
    start,
    stop: [
      ...windows.flatMap((_, index) => inWindow(model, index, [step.killWindow()])),
      ...written.map((element) => step.clearArea(cornersOf(element))),
      ...changeFont(model, scrolling && fontOf(model, scrolling.romFont)),
    ],
    leaves: written.reduce((glass, element) => glass.fill(element, 0), drawn.clone()),
    moving: ofKind('ticker', 'blink').map(boxOf),
  };
}

export const effectsOf = (model: K610Model): Effects => ({
  kinds: {
    moduleText: moduleTextOf(model),
    ...(model.firmware.windows && { ticker: tickerOf(model), blink, patternWindow: patternWindowOf(model) }),
  },
  check: (elements, assets) =>
    elements.flatMap((element) => problemsOf(element, findings(model, element, elements, assets))),
  compile: (elements, drawn, assets) => compile(model, elements, drawn, assets),
});
