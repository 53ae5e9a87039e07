// At power-up no host plays motion, so the module's own effects and macro stand in for it where they can.
import { drawText } from '../fonts/layout';
import type { DisplayModule } from '../module-contract/display-module';
import { pictureSchema, type Picture } from '../project/assets';
import { placedElements } from '../project/components';
import { elementName } from '../project/element-names';
import {
  elementSchema,
  isEffect,
  type EffectKind,
  type Element,
  type PlacedElement,
} from '../project/elements';
import type { FieldValues } from '../project/fields';
import { atAge, moversOf, moversOn, ownMover, scrollingOf } from '../project/motion';
import type { Project, Screen, Sequence } from '../project/project';
import type { Bitmap } from '../raster/bitmap';
import { boxOf, intersect, toBands, type Rect } from '../raster/rect';
import { assetsOf } from '../render/assets';
import { movingElements, positionOf, restMsOf } from '../render/motion';
import { checkScreen } from '../render/problems';
import { effectOf, renderDrawn } from '../render/screen';
import { setText } from '../render/text';

/** Starts the ids of what is made here. */
const OWN = '\nown ';

/** A screen, in a project that has the pictures which its effects need. */
export interface Staged {
  project: Project;
  screen: Screen;
}

/** One way to do an element's motion: an effect, perhaps with a picture, which replaces the element or lies over it. */
interface Means {
  effect: { kind: EffectKind } & Record<string, unknown>;
  dots?: Bitmap;
  keepsElement?: boolean;
}

function tickers(
  { project }: Staged,
  module: DisplayModule,
  element: PlacedElement,
  area: Rect,
  values?: FieldValues,
): Means[] {
  if (element.kind !== 'text') return [];
  const { layout, track, upright } = setText(element, assetsOf(project, values)) ?? {};
  const offered = module.effects.kinds.ticker;
  const offers = (key: string): boolean => key in { ...offered?.defaults, ...offered?.choices };
  if (!layout || !track || upright || (track.backwards && !offers('direction'))) return [];
  const wanted = scrollingOf(element).dotsPerSecond;
  const speeds = [...(offered?.choices?.dotsPerSecond ?? [wanted])];
  const [dotsPerSecond] = speeds.sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted));
  const ticker = {
    kind: 'ticker',
    text: element.text,
    dotsPerSecond,
    direction: track.backwards ? 'right' : 'left',
  } as const;
  const dots = drawText(layout, { x: 0, y: area.y - element.y, width: track.extent, height: area.height });
  const fonts = module.profile.romFonts.filter(
    ({ cell }) => cell.height <= layout.height + 1 && !track.backwards,
  );
  const [font] = fonts.sort((a, b) => b.cell.height - a.cell.height);
  return [
    { effect: { ...ticker, content: 'picture' }, dots },
    ...(offers('fromFlash') ? [{ effect: { ...ticker, content: 'picture', fromFlash: true }, dots }] : []),
    ...(font ? [{ effect: { ...ticker, content: 'moduleText', romFont: font.id } }] : []),
  ];
}

function meansFor(
  staged: Staged,
  module: DisplayModule,
  element: PlacedElement,
  area: Rect,
  values?: FieldValues,
): Means[] {
  const { project, screen } = staged;
  const assets = assetsOf(project, values);
  const [mover, other] = moversOf(element, project.pictures).filter(
    (each) => positionOf(each, assets).restMs < Infinity,
  );
  if (!mover || other || isEffect(element)) return [];
  if (mover.kind === 'scroll') return tickers(staged, module, element, area, values);
  const [onMs, offMs] = mover.durationsMs;
  if (mover.key === ownMover(element, project.pictures)?.key) return [];
  const dots = renderDrawn(project, module, screen, values).crop(area);
  return [
    { effect: { kind: 'blink', mode: 'blank', onMs, offMs }, keepsElement: true },
    { effect: { kind: 'pictureBox', style: 'blink' }, dots },
  ];
}

function withMeans(
  { project, screen }: Staged,
  element: PlacedElement,
  area: Rect,
  { effect, dots, keepsElement }: Means,
): Staged {
  const id = `${OWN}${project.pictures.length} ${screen.elements.length}`;
  const pictures: Picture[] = dots
    ? [pictureSchema.parse({ id, name: element.name, frames: [{ rows: dots.toRows() }] })]
    : [];
  const steady = {
    ...element,
    blinking: undefined,
    within: element.within && { ...element.within, blinks: undefined },
  };
  const elements = [
    ...screen.elements.flatMap((each) => (each !== element ? each : keepsElement ? steady : [])),
    elementSchema.parse({ ...effect, ...area, id, name: elementName(element), ...(dots && { picture: id }) }),
  ];
  return {
    project: { ...project, pictures: [...project.pictures, ...pictures] },
    screen: { ...screen, elements },
  };
}

/** The tickers that stand in for texts in one of the module's fonts, since it scrolls no dots of ours. */
export function printedInStead({ elements }: Screen): Element[] {
  return elements.filter(
    (each) => each.id.startsWith(OWN) && each.kind === 'ticker' && each.content === 'moduleText',
  );
}

/** Each moving element becomes an effect, if the module has one that takes no other dots with it and finds no fault. */
export function withOwnEffects(given: Staged, module: DisplayModule, values?: FieldValues): Staged {
  if (module.plain) return given;
  const placed = {
    ...given,
    screen: { ...given.screen, elements: placedElements(given.project, given.screen) },
  };
  return movingElements(placed.project, placed.screen, values).reduce<Staged>((staged, { id }) => {
    const { project, screen } = staged;
    const [element] = screen.elements
      .filter((each) => each.id === id)
      .flatMap((each) => (each.kind === 'instance' ? [] : each));
    if (!element) return staged;
    const others = renderDrawn(
      project,
      module,
      { ...screen, elements: screen.elements.filter((each) => each !== element) },
      values,
    );
    const areas = [boxOf(element), toBands(element)].flatMap((area) => intersect(area, others.bounds) ?? []);
    const candidates = areas
      .filter((area) => !others.crop(area).inkBounds())
      .flatMap((area) =>
        meansFor(staged, module, element, area, values)
          .filter(({ effect }) => effectOf(module, effect))
          .map((means) => withMeans(staged, element, area, means)),
      );
    const isSound = (each: Staged): boolean => {
      const printed = printedInStead(each.screen).map(({ id }) => id);
      return checkScreen(each.project, module, each.screen, values).every(
        ({ severity, element = '' }) => severity !== 'error' && !printed.includes(element),
      );
    };
    return candidates.find(isSound) ?? staged;
  }, placed);
}

/** A sequence whose steps each show a screen of their own with such effects; nothing if no step moves. */
export function withOwnSteps(
  design: Project,
  module: DisplayModule,
  sequence: Sequence,
): { project: Project; sequence: Sequence } | undefined {
  let project = design;
  const steps = sequence.steps.map((step) => {
    const { show } = step;
    const screen = show.kind === 'screen' && design.screens.find(({ id }) => id === show.screen);
    if (!screen || !movingElements(design, screen, show.values).length) return step;
    const staged = withOwnEffects({ project, screen: { ...screen, id: OWN + step.id } }, module, show.values);
    project = { ...staged.project, screens: [...project.screens, staged.screen] };
    return { ...step, show: { ...show, screen: staged.screen.id } };
  });
  return project === design ? undefined : { project, sequence: { ...sequence, steps } };
}

const MOST_MACRO_FRAMES = 64;

/**
 * The ages at which a screen's blinks and pictures change, until all come round together or have ended, and how long
 * each lasts. Nothing if a text scrolls too, or if that takes too many frames.
 */
export function macroFrames(
  { project, screen }: Staged,
  shortestMs: number,
): { values: FieldValues; durationMs: number }[] | undefined {
  const movers = moversOn(project, screen).filter(
    (mover) => positionOf(mover, assetsOf(project)).restMs < Infinity,
  );
  const cycles = movers.map((mover) =>
    mover.kind === 'frames' ? { ...mover, lengthMs: mover.durationsMs.reduce((a, b) => a + b) } : undefined,
  );
  if (!cycles.length || !cycles.every((cycle) => cycle && cycle.loops === cycles[0]?.loops)) return undefined;
  const frames = [];
  for (let atMs = 0; frames.length < MOST_MACRO_FRAMES;) {
    const values = atAge(atMs);
    const restMs = restMsOf(project, screen, values);
    if (restMs === Infinity) return [...frames, { values, durationMs: 0 }];
    const durationMs = Math.ceil(restMs / shortestMs) * shortestMs;
    frames.push({ values, durationMs });
    atMs += durationMs;
    if (cycles.every((cycle) => cycle?.loops && atMs % cycle.lengthMs === 0)) return frames;
  }
  return undefined;
}
