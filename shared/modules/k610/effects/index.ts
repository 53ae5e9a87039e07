import type { Assets, CompiledEffects, Effects } from '../../../module-contract/effects';
import type { EffectElement, EffectKind } from '../../../project/elements';
import type { Step } from '../../../protocol/program';
import type { Bitmap } from '../../../raster/bitmap';
import { boxOf } from '../../../raster/rect';
import { cornersOf } from '../../noritake/corners';
import { problemsOf, type Finding } from '../../noritake/findings';
import { moduleTextFindings } from '../../noritake/module-text';
import { overlapFinding } from '../../noritake/overlap';
import { commandsOf, restingMode } from '../commands';
import type { K610Model } from '../models';
import { cursorFindings, cursorOf, cursorSteps, underscoreOf } from './cursor';
import { blink, blinkSteps, MOST_FLASHES, patternSteps, patternWindowOf, wipe, wipeSteps } from './overlays';
import { changeFont, fontHolder, moduleTextOf, styleOf, textSteps } from './text';
import { tickerFindings, tickerOf, tickerSteps } from './ticker';

/** The effects that take a window, in the order they get one: only window 1 scrolls, and window 2 lies on top. */
const WINDOW_KINDS: readonly EffectKind[] = ['ticker', 'patternWindow', 'wipe', 'blink'];
const WINDOWS = 2;
/** They may lie over other effects. */
const LAYERED_KINDS: readonly EffectKind[] = ['blink', 'wipe', 'cursor'];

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
    return [
      ['error', 'Scrolling, flashing, wipes and patterns share two windows, and both are taken. Remove one.'],
    ];
  }
  return [
    overlapFinding(
      element,
      all.filter(({ kind }) => !LAYERED_KINDS.includes(kind)),
    ),
    element.kind === 'blink' &&
      element.repeat > MOST_FLASHES && [
        'warning',
        `The module counts up to ${MOST_FLASHES} flashes. Repeat it less, or make it endless.`,
      ],
    ...(element.kind === 'cursor' ? cursorFindings(model, element, all) : []),
    ...(element.kind === 'ticker' ? tickerFindings(model, element, assets) : []),
    ...(element.kind === 'moduleText'
      ? moduleTextFindings(element, styleOf(model, element), assets, model)
      : []),
  ];
}

function stepsOf(
  model: K610Model,
  element: EffectElement,
  all: readonly EffectElement[],
  assets: Assets,
): Step[] {
  if (element.kind === 'moduleText') return textSteps(model, element, assets);
  if (element.kind === 'ticker') return tickerSteps(model, element, assets);
  if (element.kind === 'patternWindow') return patternSteps(model, element, assets);
  if (element.kind === 'wipe') return wipeSteps(model, element);
  if (element.kind === 'cursor') return cursorSteps(model, element, all);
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
  const ofKind = (...kinds: EffectKind[]) =>
    kinds.flatMap((kind) => elements.filter((each) => each.kind === kind));
  const windows = ofKind(...WINDOW_KINDS);
  const cursors = elements.filter((element) => element.kind === 'cursor');
  const start = [...ofKind('moduleText'), ...[...windows].reverse(), ...cursors].flatMap((element) =>
    inWindow(model, Math.max(0, windows.indexOf(element)), stepsOf(model, element, elements, assets)).map(
      (each) => ({
        ...each,
        sources: [element.id],
      }),
    ),
  );
  // The real glyphs are not our stand-ins, so the only known picture is one without them.
  const written = ofKind('moduleText', 'ticker');
  return {
    start,
    stop: [
      ...cursors.map(() => step.writeMode({ mode: restingMode(model) })),
      ...windows.flatMap((_, index) => inWindow(model, index, [step.killWindow()])),
      ...written.map((element) => step.clearArea(cornersOf(element))),
      ...changeFont(model, fontHolder(elements)),
    ],
    leaves: written.reduce((glass, element) => glass.fill(element, 0), drawn.clone()),
    moving: [
      ...ofKind('ticker', 'blink', 'wipe').map(boxOf),
      ...cursors.map((cursor) => underscoreOf(model, cursor)),
    ],
  };
}

export const effectsOf = (model: K610Model): Effects => ({
  kinds: {
    moduleText: moduleTextOf(model),
    ...(model.firmware.windows && {
      ticker: tickerOf(model),
      blink,
      patternWindow: patternWindowOf(model),
      wipe,
    }),
    cursor: cursorOf(model),
  },
  check: (elements, assets) =>
    elements.flatMap((element) => problemsOf(element, findings(model, element, elements, assets))),
  compile: (elements, drawn, assets) => compile(model, elements, drawn, assets),
});
