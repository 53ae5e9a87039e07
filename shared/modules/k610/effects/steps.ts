import type { Assets } from '../../../module-contract/effects';
import type { ElementOf } from '../../../project/elements';
import type { Step } from '../../../protocol/program';
import { textOfLine, withVariables } from '../../../protocol/variables';
import type { Bitmap } from '../../../raster/bitmap';
import { tiled } from '../../../raster/draw';
import { packArea } from '../../../raster/packing';
import { PATTERN_SIDE } from '../../../raster/patterns';
import { cornersOf } from '../../noritake/corners';
import { fittedLines, GAP } from '../../noritake/module-text';
import { faceName } from '../../noritake/rom-faces';
import { linesOf } from '../../noritake/text-cells';
import { commandsOf, LINE_BREAK, restingMode } from '../commands';
import { ENDLESS_FLASH, SCROLL_LINES, type FontName } from '../commands/windows';
import { FACES, fontOf } from '../commands/faces';
import type { K610Model } from '../models';
import { FASTEST_VERTICAL_SCROLL, FLASH_MS, nearestCode, SCROLL_RATES } from '../commands/timing';

export const MOST_FLASHES = ENDLESS_FLASH - 1;

const RESTING_FONT = '5x7';
const TILE = { x: 0, y: 0, width: PATTERN_SIDE, height: PATTERN_SIDE };

function selectFont(model: K610Model, font: FontName): Step {
  const { step } = commandsOf(model);
  return font === '5x5' || font === '5x7' || font === '10x14'
    ? step.selectFont({ font })
    : step.extendedFont({ style: { font, proportional: false, spacing: GAP } });
}

export function changeFont(
  model: K610Model,
  from: FontName = RESTING_FONT,
  to: FontName = RESTING_FONT,
): Step[] {
  return from === to ? [] : [selectFont(model, to)];
}

export function textSteps(model: K610Model, element: ElementOf<'moduleText'>, assets: Assets): Step[] {
  const { step } = commandsOf(model);
  const font = fontOf(model, element.romFont);
  const face = FACES[font];
  const text = fittedLines(element, face, assets, model).flatMap(({ line, x, y, codes }) => [
    step.setCursor({ x, y: y + face.size.height }),
    ...codes.map((code) => withVariables(step.character({ code }), { code: textOfLine(line) })),
  ]);
  const reversed = [
    step.fillArea(cornersOf(element)),
    step.writeMode({ mode: { ...restingMode(model), pen: 'xor' } }),
    ...text,
    step.writeMode({ mode: restingMode(model) }),
  ];
  return [
    ...changeFont(model, RESTING_FONT, font),
    ...(element.reverse ? reversed : text),
    ...changeFont(model, font),
  ];
}

export const isSideways = ({ direction }: ElementOf<'ticker'>): boolean =>
  direction === 'left' || direction === 'right';

export function scrollSpeedOf({ firmware }: K610Model, element: ElementOf<'ticker'>): number {
  const fastest = isSideways(element) ? firmware.fastestScroll : FASTEST_VERTICAL_SCROLL;
  return nearestCode(SCROLL_RATES, element.dotsPerSecond, 1, fastest);
}

/** The codes of each line. Sideways, lines that would start below the box are not worth sending. */
export function tickerLines(element: ElementOf<'ticker'>, assets: Assets): number[][] {
  const face = FACES[faceName(FACES, element.romFont)];
  const fitting = Math.ceil(element.height / (face.size.height + GAP));
  const shown = isSideways(element) ? Math.min(fitting, SCROLL_LINES) : Infinity;
  return linesOf(assets.fill(element.text))
    .slice(0, shown)
    .map((line) => line.map((character) => face.printedCode(character)));
}

export function tickerText(element: ElementOf<'ticker'>, assets: Assets): Uint8Array {
  return Uint8Array.from(
    tickerLines(element, assets).flatMap((line, row) => (row ? [LINE_BREAK, ...line] : line)),
  );
}

/** It leaves its font selected, in case the module looks glyphs up as it scrolls. */
export function tickerSteps(model: K610Model, element: ElementOf<'ticker'>, assets: Assets): Step[] {
  const { step } = commandsOf(model);
  const { direction, repeat } = element;
  const mode = { direction, withContents: false, padded: true };
  let next = 0;
  const runs = tickerLines(element, assets).map(({ length }, line) => {
    const start = next;
    next += length + 1;
    return { line, start, length };
  });
  return [
    step.clearArea(cornersOf(element)),
    step.defineWindow(cornersOf(element)),
    ...changeFont(model, RESTING_FONT, fontOf(model, element.romFont)),
    step.scrollSpeed({ speed: scrollSpeedOf(model, element) }),
    withVariables(step.scrollText({ mode, repeat, text: tickerText(element, assets) }), {
      text: { kind: 'text', runs },
    }),
  ];
}

/** The element's `onMs` is the time that the picture shows, which is the time that the window is off. */
export function blinkSteps(model: K610Model, element: ElementOf<'blink'>): Step[] {
  const { step } = commandsOf(model);
  const speed = { on: nearestCode(FLASH_MS, element.offMs), off: nearestCode(FLASH_MS, element.onMs) };
  return [
    step.defineWindow(cornersOf(element)),
    step.windowMode({ mode: element.mode === 'blank' ? 'clear' : element.mode }),
    step.flashSpeed({ speed }),
    step.flashWindow({ times: Math.min(element.repeat, MOST_FLASHES) || ENDLESS_FLASH }),
  ];
}

/** The element's pattern at the one size that the module holds. */
export function patternTile(element: ElementOf<'patternWindow'>, assets: Assets): Bitmap | undefined {
  const pattern = assets.pattern(element.pattern);
  return pattern?.dots.length ? tiled(pattern, TILE) : undefined;
}

export function patternSteps(model: K610Model, element: ElementOf<'patternWindow'>, assets: Assets): Step[] {
  const { step } = commandsOf(model);
  const tile = patternTile(element, assets);
  if (!tile) return [];
  const { align, invert } = element;
  const corner = { top: align.startsWith('top'), left: align.endsWith('Left') };
  return [
    step.defineWindow(cornersOf(element)),
    step.windowMode({ mode: 'pattern' }),
    step.definePattern({ data: packArea(tile, TILE, 'columns') }),
    step.patternOptions({ options: { invert, aligned: align !== 'screen', ...corner } }),
    step.showWindow(),
  ];
}
