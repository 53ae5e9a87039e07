// Starting an effect again can show, as when a box is cleared before its text is printed. The emulator tells.
import { withoutClockSetting } from '@shared/compile/clock';
import type { Shown } from '@shared/compile/mirror';
import { blankGlass, type Target } from '@shared/compile/target';
import { sendProgram } from '@shared/compile/timing';
import { Emulator } from '@shared/emulate/emulator';
import { isEffect, type EffectElement } from '@shared/project/elements';
import type { Step } from '@shared/protocol/program';
import type { Bitmap } from '@shared/raster/bitmap';
import { BAND, intersect, toBands, type Rect } from '@shared/raster/rect';
import { effectOf, visibleElements } from '@shared/render/screen';
import { characterSteps, rewrite, setUpSteps } from './repair-steps';

/** Their dots pass through the memory that a scroll reads from. */
const WITH_SCROLL: readonly EffectElement['kind'][] = ['ticker', 'pictureBox', 'blink'];

/** Runs of steps that belong to one element. */
function byElement(steps: readonly Step[]): Step[][] {
  const runs: Step[][] = [];
  for (const step of steps) {
    const last = runs.at(-1);
    if (last && last[0]?.sources?.[0] === step.sources?.[0]) last.push(step);
    else runs.push([step]);
  }
  return runs;
}

/** Tries steps on a module that shows the scene, and on one that has just been set up. */
class Trial {
  private readonly opening: Step[];

  constructor(
    private readonly target: Target,
    private readonly shown: Shown,
  ) {
    this.opening = [...setUpSteps(target, shown), ...characterSteps(target, shown).flat()];
  }

  /** The steps without those that would show. Failing that they are kept whole, unless they would spoil the picture. */
  quietened(steps: readonly Step[]): Step[] {
    const wrong = this.wrongDotsAfterEach(steps);
    if (!wrong.some(Boolean)) return [...steps];
    const quiet = steps.filter((_, at) => (wrong[at] ?? 0) <= (wrong[at - 1] ?? 0));
    const [whole, fewer] = [steps, quiet].map((each) =>
      this.stillDots(this.moduleAfter([...this.opening, ...each])),
    );
    if (whole && fewer?.equals(whole) && this.isUnseen(quiet)) return quiet;
    return wrong.at(-1) ? [] : [...steps];
  }

  isUnseen(steps: readonly Step[]): boolean {
    return !this.wrongDotsAfterEach(steps).some(Boolean);
  }

  /** Lit where the steps write: there, a blank glass does not stay blank, or a lit one lit. */
  writtenBy(steps: readonly Step[]): Bitmap {
    const blank = blankGlass(this.target.module);
    const lighting = rewrite(this.target, blank.clone().invert(), blank.bounds);
    const over = (ground: Step[]): Bitmap =>
      this.moduleAfter([...this.opening, ...ground, ...steps])
        .glass()
        .dots.clone();
    return over(lighting).invert().blit(over([]), 0, 0, 'or');
  }

  private wrongDotsAfterEach(steps: readonly Step[]): number[] {
    const { target, shown } = this;
    const { drawn, effects } = shown.scene;
    const emulator = this.moduleAfter([
      ...target.module.controls.open(target.link),
      ...this.opening,
      ...rewrite(target, drawn, drawn.bounds),
      ...(effects?.start ?? []),
    ]);
    const right = this.stillDots(emulator).dots;
    return steps.map((step) => {
      sendProgram(emulator, target.link, [step]);
      return this.stillDots(emulator.drain()).dots.reduce(
        (count, dot, at) => count + Number(dot !== right[at]),
        0,
      );
    });
  }

  private moduleAfter(steps: readonly Step[]): Emulator {
    const { module, link } = this.target;
    const emulator = new Emulator(module, { link });
    sendProgram(emulator, link, steps);
    return emulator.drain();
  }

  private stillDots(emulator: Emulator): Bitmap {
    const moving = this.shown.scene.effects?.moving ?? [];
    return moving.reduce((dots, area) => dots.fill(area, 0), emulator.glass().dots.clone());
  }
}

const effectsIn = ({ project, scene: { screen, values, effects } }: Shown): EffectElement[] =>
  screen && effects ? visibleElements(project, screen, values).filter(isEffect) : [];

/** Where writing the drawn picture again would wipe an effect. Some only lie over what is drawn. */
export function effectAreasOf({ module }: Target, shown: Shown): Rect[] {
  const glass = shown.scene.drawn.bounds;
  return effectsIn(shown).flatMap((element) => {
    const effect = effectOf(module, element);
    if (effect?.overlays || effect?.restarts) return [];
    if (effect?.wholeGlass) return glass;
    // To avoid a forbidden byte, a write may reach into the other bands of its columns.
    const strays = module.painter.forbiddenByte !== undefined;
    return strays ? { ...toBands(element), y: 0, height: glass.height } : toBands(element);
  });
}

/** A screen saver lights or blanks the whole glass, and any other command would uncover the picture. */
export const isCovered = (shown: Shown): boolean =>
  effectsIn(shown).some((element) => element.kind === 'screenSaver' && element.saver !== 'alternate');

const isMoving = ({ scene }: Shown, area: Rect): boolean =>
  Boolean(scene.effects?.moving.some((other) => intersect(other, area)));

/** Each effect's steps, and whether they would make a scroll jump. What runs a set number of times has had its turn. */
function lastingEffects(shown: Shown): { steps: Step[]; withScroll: boolean }[] {
  const all = withoutClockSetting(shown.scene.effects?.start ?? []);
  const blocking = new Set(
    all.flatMap(({ command, waitMs, variables }) => (waitMs && !variables ? command : [])),
  );
  const start = all.filter((step) => !blocking.has(step.command) && !shown.scene.restart.includes(step));
  const scrolls = start.some(({ scrollMs }) => scrollMs);
  const elements = effectsIn(shown);
  return byElement(start).flatMap((steps) => {
    const element = elements.find(({ id }) => id === steps[0]?.sources?.[0]);
    if (element && 'repeat' in element && element.repeat && isMoving(shown, element)) return [];
    // A wipe, and text that slides in, would be seen to start again.
    if (element?.kind === 'wipe' || steps.some(({ waitMs }) => waitMs)) return [];
    return { steps, withScroll: scrolls && element !== undefined && WITH_SCROLL.includes(element.kind) };
  });
}

/** What can be sent again unseen only as the scroll comes round. */
export const scrollSteps = (shown: Shown): Step[] =>
  lastingEffects(shown).flatMap(({ steps, withScroll }) => (withScroll ? steps : []));

/** The runs of columns in each band of `area` that have no lit dot. */
function darkRuns(dots: Bitmap, area: Rect): Rect[] {
  const runs: Rect[] = [];
  for (let y = area.y; y < area.y + area.height; y += BAND) {
    for (let x = area.x; x < area.x + area.width; x++) {
      if (dots.crop({ x, y, width: 1, height: BAND }).inkBounds()) continue;
      const last = runs.at(-1);
      if (last?.y === y && last.x + last.width === x) last.width++;
      else runs.push({ x, y, width: 1, height: BAND });
    }
  }
  return runs;
}

/**
 * Writes what the effects leave free in their own boxes. A module that starts in the middle of an image prints the rest
 * of it as text, which may land there. Where proportional text ends is not known, so its box is left alone.
 */
function leftOverSteps(target: Target, shown: Shown, trial: Trial, effects: readonly Step[]): Step[][] {
  if (!effects.length) return [];
  const written = trial.writtenBy(effects);
  for (const element of effectsIn(shown))
    if (isMoving(shown, element) || ('proportional' in element && element.proportional))
      written.fill(element);
  return effectAreasOf(target, shown)
    .flatMap((area) => darkRuns(written, area))
    .map((run) => rewrite(target, shown.scene.drawn, run))
    .filter((steps) => trial.isUnseen(steps));
}

function planPieces(target: Target, shown: Shown): Step[][] {
  const { drawn } = shown.scene;
  const effects = lastingEffects(shown).flatMap(({ steps, withScroll }) => (withScroll ? [] : [steps]));
  const underlying = effectAreasOf(target, shown).flatMap((area) => {
    const ink = !isMoving(shown, area) && drawn.crop(area).inkBounds();
    return ink ? rewrite(target, drawn, toBands({ ...ink, x: area.x + ink.x, y: area.y + ink.y })) : [];
  });
  // Writing what lies under an effect wipes a part of it, so then they all go in one piece.
  const pieces = underlying.length ? [[...underlying, ...effects.flat()]] : effects;
  const trial = new Trial(target, shown);
  const quiet = pieces.map((steps) => trial.quietened(steps));
  return [...quiet, ...leftOverSteps(target, shown, trial, quiet.flat())];
}

const planned = new WeakMap<Shown, Step[][]>();

/** What puts the other effects back, in pieces that can go at any time. */
export function effectPieces(target: Target, shown: Shown): Step[][] {
  const pieces = planned.get(shown) ?? planPieces(target, shown);
  planned.set(shown, pieces);
  return pieces;
}
