// Effects in which a window lies over the drawn dots and leaves them as they are.
import type { Assets, Effect } from '../../../module-contract/effects';
import { DEFAULT_PATTERN, type ElementOf } from '../../../project/elements';
import type { Step } from '../../../protocol/program';
import type { Bitmap } from '../../../raster/bitmap';
import { tiled } from '../../../raster/draw';
import { packArea } from '../../../raster/packing';
import { PATTERN_SIDE } from '../../../raster/patterns';
import { cornersOf } from '../../noritake/corners';
import { commandsOf } from '../commands';
import { builtInPattern, PATTERN_NAMES } from '../commands/patterns';
import { FLASH_MS, nearestCode, WIPE_RATES } from '../commands/timing';
import { ENDLESS_FLASH, wipesFor } from '../commands/windows';
import type { K610Model } from '../models';

export const ANY_DOT = { width: 1, height: 1 };
export const MOST_FLASHES = ENDLESS_FLASH - 1;

const TILE = { x: 0, y: 0, width: PATTERN_SIDE, height: PATTERN_SIDE };
const WINDOW_MODES = { blank: 'clear', invert: 'invert', fill: 'fill' } as const;

export const blink: Effect<ElementOf<'blink'>> = {
  label: 'Flashing region',
  hint: 'The module blanks, inverts or fills the box endlessly or a set number of times. It takes one of the two windows.',
  defaults: { width: 32, height: 8, mode: 'blank', onMs: 500, offMs: 500, repeat: 0 },
  choices: { onMs: FLASH_MS, offMs: FLASH_MS },
  grid: ANY_DOT,
  animated: () => true,
  draw: () => undefined,
  overlays: true,
};

export const patternWindowOf = (model: K610Model): Effect<ElementOf<'patternWindow'>> => ({
  label: 'Pattern window',
  hint: 'The module tiles the box with a 16×16 pattern. It takes one of the two windows. Built-in patterns are previewed with stand-ins: only their names are known.',
  defaults: {
    width: 32,
    height: model.height,
    pattern: DEFAULT_PATTERN,
    align: 'screen',
    invert: false,
    builtIn: 0,
  },
  choices: { builtIn: [0, ...PATTERN_NAMES.map((_, index) => index + 1)] },
  choiceNames: { builtIn: ['None', ...PATTERN_NAMES] },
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

export const wipe: Effect<ElementOf<'wipe'>> = {
  label: 'Wiping region',
  hint: 'When the screen appears, the module uncovers or covers what is drawn in the box. It takes one of the two windows.',
  defaults: {
    width: 48,
    height: 16,
    mode: 'blank',
    uncover: true,
    direction: 'right',
    fromCentre: false,
    dotsPerSecond: 70,
  },
  choices: { dotsPerSecond: WIPE_RATES.slice(1) },
  grid: ANY_DOT,
  animated: () => true,
  overlays: true,
  // Its still picture is the end of the wipe.
  draw(element, glass) {
    if (element.uncover) return;
    if (element.mode === 'invert') glass.invert(element);
    else glass.fill(element, element.mode === 'fill');
  },
};

export function wipeSteps(model: K610Model, element: ElementOf<'wipe'>): Step[] {
  const { step } = commandsOf(model);
  const [cover, uncover] = wipesFor(element);
  return [
    step.defineWindow(cornersOf(element)),
    step.windowMode({ mode: WINDOW_MODES[element.mode] }),
    step.wipeSpeed({ speed: nearestCode(WIPE_RATES, element.dotsPerSecond, 1) }),
    ...(element.uncover ? [step.showWindow(), step.wipe({ wipe: uncover })] : [step.wipe({ wipe: cover })]),
  ];
}

/** The element's `onMs` is the time that the picture shows, which is the time that the window is off. */
export function blinkSteps(model: K610Model, element: ElementOf<'blink'>): Step[] {
  const { step } = commandsOf(model);
  const speed = { on: nearestCode(FLASH_MS, element.offMs), off: nearestCode(FLASH_MS, element.onMs) };
  return [
    step.defineWindow(cornersOf(element)),
    step.windowMode({ mode: WINDOW_MODES[element.mode] }),
    step.flashSpeed({ speed }),
    step.flashWindow({ times: Math.min(element.repeat, MOST_FLASHES) || ENDLESS_FLASH }),
  ];
}

/** The element's pattern at the one size that the module holds. */
function patternTile(element: ElementOf<'patternWindow'>, assets: Assets): Bitmap | undefined {
  if (element.builtIn) return builtInPattern(element.builtIn - 1);
  const pattern = assets.pattern(element.pattern);
  return pattern?.dots.length ? tiled(pattern, TILE) : undefined;
}

export function patternSteps(model: K610Model, element: ElementOf<'patternWindow'>, assets: Assets): Step[] {
  const { step } = commandsOf(model);
  const tile = patternTile(element, assets);
  if (!tile) return [];
  const { align, invert, builtIn } = element;
  const corner = { top: align.startsWith('top'), left: align.endsWith('Left') };
  return [
    step.defineWindow(cornersOf(element)),
    step.windowMode({ mode: 'pattern' }),
    builtIn
      ? step.selectPattern({ pattern: builtIn - 1 })
      : step.definePattern({ data: packArea(tile, TILE, 'columns') }),
    step.patternOptions({ options: { invert, aligned: align !== 'screen', ...corner } }),
    step.showWindow(),
  ];
}
