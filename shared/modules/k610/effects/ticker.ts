import type { Assets, Effect } from '../../../module-contract/effects';
import type { ElementOf } from '../../../project/elements';
import type { Step } from '../../../protocol/program';
import { withVariables } from '../../../protocol/variables';
import { cornersOf } from '../../noritake/corners';
import type { Finding } from '../../noritake/findings';
import { drawLine, GAP, printingIn, unprintable } from '../../noritake/module-text';
import { faceName } from '../../noritake/rom-faces';
import { linesOf } from '../../noritake/text-cells';
import { commandsOf, LINE_BREAK } from '../commands';
import { FACES } from '../commands/faces';
import { SCROLL_TEXT_BYTES } from '../commands/scroll-text-field';
import { FASTEST_VERTICAL_SCROLL, nearestCode, SCROLL_RATES } from '../commands/timing';
import { SCROLL_LINES } from '../commands/windows';
import type { K610Model } from '../models';
import { ANY_DOT } from './overlays';
import { changeFont, styleDefaults, styleOf } from './text';

const isSideways = ({ direction }: ElementOf<'ticker'>): boolean =>
  direction === 'left' || direction === 'right';

function scrollSpeedOf({ firmware }: K610Model, element: ElementOf<'ticker'>): number {
  const fastest = isSideways(element) ? firmware.fastestScroll : FASTEST_VERTICAL_SCROLL;
  return nearestCode(SCROLL_RATES, element.dotsPerSecond, 1, fastest);
}

/** The codes of each line. Sideways, lines that would start below the box are not worth sending. */
function tickerLines(element: ElementOf<'ticker'>, assets: Assets): number[][] {
  const face = FACES[faceName(FACES, element.romFont)];
  const fitting = Math.ceil(element.height / (face.size.height + GAP));
  const shown = isSideways(element) ? Math.min(fitting, SCROLL_LINES) : Infinity;
  // The drawn dots need something to make way for.
  return linesOf(assets.fill(element.text) || (element.scrollsDrawn ? ' ' : ''))
    .slice(0, shown)
    .map((line) => line.map((character) => face.printedCode(character)));
}

function tickerText(element: ElementOf<'ticker'>, assets: Assets): Uint8Array {
  return Uint8Array.from(
    tickerLines(element, assets).flatMap((line, row) => (row ? [LINE_BREAK, ...line] : line)),
  );
}

/** From when the text starts to enter the box until it does so again. */
function passMsOf(model: K610Model, element: ElementOf<'ticker'>, assets: Assets): number {
  const { face, proportional, spacing } = styleOf(model, element);
  const lines = tickerLines(element, assets);
  const widths = lines.map((line) =>
    line.reduce((width, code) => width + face.glyph(code, proportional).width + spacing, 0),
  );
  const [box, text] = isSideways(element)
    ? [element.width, Math.max(0, ...widths)]
    : [element.height, lines.length * (face.size.height + GAP)];
  return (
    (1000 * (text + (element.continuous ? 0 : box))) / (SCROLL_RATES[scrollSpeedOf(model, element)] ?? 1)
  );
}

/** It leaves its font selected, in case the module looks glyphs up as it scrolls. */
export function tickerSteps(model: K610Model, element: ElementOf<'ticker'>, assets: Assets): Step[] {
  const { step } = commandsOf(model);
  const { direction, repeat, scrollsDrawn = false, continuous = false } = element;
  const mode = { direction, withContents: scrollsDrawn, padded: !continuous };
  let next = 0;
  const runs = tickerLines(element, assets).map(({ length }, line) => {
    const start = next;
    next += length + 1;
    return { line, start, length };
  });
  return [
    ...(scrollsDrawn ? [] : [step.clearArea(cornersOf(element))]),
    step.defineWindow(cornersOf(element)),
    ...changeFont(model, undefined, element),
    step.scrollSpeed({ speed: scrollSpeedOf(model, element) }),
    {
      ...withVariables(step.scrollText({ mode, repeat, text: tickerText(element, assets) }), {
        text: { kind: 'text', runs },
      }),
      scrollMs: passMsOf(model, element, assets) * (repeat || 1),
    },
  ];
}

export const tickerOf = (model: K610Model): Effect<ElementOf<'ticker'>> => ({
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
    ...styleDefaults(model),
    scrollsDrawn: false,
    continuous: false,
  },
  choices: {
    content: ['moduleText'],
    dotsPerSecond: SCROLL_RATES.slice(1, model.firmware.fastestScroll + 1),
  },
  grid: ANY_DOT,
  animated: () => true,
  draw(element, glass, assets) {
    // Its still picture is the start of the scroll, when the drawn dots are all that shows.
    if (element.scrollsDrawn) return;
    const style = styleOf(model, element);
    glass.fill(element, 0);
    tickerLines(element, assets).forEach((codes, row) => {
      drawLine(
        glass,
        { x: element.x, y: element.y + row * (style.face.size.height + GAP), codes },
        style,
        element,
      );
    });
  },
  printing: (element) => printingIn(styleOf(model, element).face, element.romFont),
});

export function tickerFindings(model: K610Model, element: ElementOf<'ticker'>, assets: Assets): Finding[] {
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
      `The scrolling text has ${length} characters, and the module holds ${SCROLL_TEXT_BYTES}. ${assets.shortenRemedy(element)}`,
    ],
    unprintable(text, styleOf(model, element).face),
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
