// What moves on a screen. Each mover's position follows from its age alone, so a slow link skips positions and never lags.
import type { Picture } from './assets';
import { blinksOf, conditionsOf, placedElements } from './components';
import type { Condition } from './conditions';
import { USUAL_SCROLLING } from './element-parts';
import type { Blink, ElementOf, PlacedElement } from './elements';
import type { FieldValues } from './fields';
import type { Project, Screen } from './project';

/** Frames that follow each other: a picture's, or a blink's lit and dark one. */
export interface Frames {
  durationsMs: readonly number[];
  loops: boolean;
}

export type Scroller = ElementOf<'text' | 'menu'> & PlacedElement;

/** It moves while all its conditions hold, and starts again when they come to. Movers with one key move as one. */
export type Mover = { key: string; conditions: readonly Condition[] } & (
  ({ kind: 'frames' } & Frames) | { kind: 'scroll'; element: Scroller }
);

/** How long each mover has been going, in ms, by its key. */
export type Ages = Readonly<Record<string, number>>;

/** The age of every mover that has none of its own. Like their keys, it can stand among the fields' values. */
const SCREEN_AGE = '\nage';

export function atAge(ms: number, values?: FieldValues): FieldValues {
  return { ...values, [SCREEN_AGE]: ms };
}

export function ageOf(key: string, values?: FieldValues): number {
  return Math.max(0, Math.floor(Number(values?.[key] ?? values?.[SCREEN_AGE] ?? 0)));
}

export function olderBy(ms: number, ages: Ages): Ages {
  return Object.fromEntries(Object.entries(ages).map(([key, ageMs]) => [key, ageMs + ms]));
}

export function blinkMover({ onMs, offMs, conditions }: Blink): Mover & Frames {
  const key = `${SCREEN_AGE} blink ${JSON.stringify([onMs, offMs, conditions])}`;
  return { kind: 'frames', key, conditions, durationsMs: [onMs, offMs], loops: true };
}

/** The key of the mover that scrolls an element, or plays its frames. */
export function ownKey({ id }: { id: string }): string {
  return `${SCREEN_AGE} of ${id}`;
}

export function mayScroll(element: PlacedElement): element is Scroller {
  if (element.kind === 'menu') return element.overflow === 'scroll' && element.layout === 'column';
  return element.kind === 'text' && element.overflow === 'scroll';
}

/** Nothing for a picture that stands still. */
export function framesOf(
  { picture, play = 'still', field }: ElementOf<'image'>,
  pictures: readonly Picture[],
): Frames | undefined {
  if (play === 'still' || field !== undefined) return undefined;
  const durationsMs = pictures.find(({ id }) => id === picture)?.frames.map(({ durationMs }) => durationMs);
  return durationsMs?.[1] !== undefined && durationsMs.some(Boolean)
    ? { durationsMs, loops: play === 'loop' }
    : undefined;
}

export function ownMover(element: PlacedElement, pictures: readonly Picture[]): Mover | undefined {
  const frames = element.kind === 'image' && framesOf(element, pictures);
  if (frames) return { kind: 'frames', key: ownKey(element), conditions: conditionsOf(element), ...frames };
  return mayScroll(element)
    ? { kind: 'scroll', key: ownKey(element), conditions: conditionsOf(element), element }
    : undefined;
}

export function moversOf(element: PlacedElement, pictures: readonly Picture[]): Mover[] {
  const own = ownMover(element, pictures);
  return [...blinksOf(element).map(blinkMover), ...(own ? [own] : [])];
}

/** All that may move on a screen, whatever the fields' values. */
export function moversOn(project: Project, screen: Pick<Screen, 'elements'>): Mover[] {
  const all = placedElements(project, screen).flatMap((element) =>
    element.hidden ? [] : moversOf(element, project.pictures),
  );
  return [...new Map(all.map((mover) => [mover.key, mover])).values()];
}

/** Where a mover is, and for how long it stays there. */
export interface Position {
  at: number;
  restMs: number;
}

export const AT_REST: Position = { at: 0, restMs: Infinity };

/** Frames that play once stay on the last. */
export function frameAt({ durationsMs, loops }: Frames, ageMs: number): Position {
  const lengthMs = durationsMs.reduce((total, ms) => total + ms, 0);
  let restMs = -(loops ? ageMs % lengthMs : ageMs);
  const at = durationsMs.findIndex((ms) => (restMs += ms) > 0);
  return at < 0 ? { at: durationsMs.length - 1, restMs: Infinity } : { at, restMs };
}

/** The most dots of a text that scroll by, so that firmware can count them in 16 bits. */
export const LONGEST_SCROLL = 12_000;

/** What scrolls, in dots along its axis. It is drawn twice, `gap` apart. */
export interface Track {
  extent: number;
  room: number;
  gap: number;
  /** It starts at its far end, as right-to-left text does. */
  backwards: boolean;
}

export function scrollingOf(element: Scroller): {
  toAndFro: boolean;
  dotsPerSecond: number;
  pauseMs: number;
} {
  const usual = USUAL_SCROLLING;
  const {
    scrollStyle = usual.scrollStyle,
    dotsPerSecond = usual.dotsPerSecond,
    pauseMs = usual.pauseMs,
  } = element;
  return { toAndFro: scrollStyle === 'toAndFro', dotsPerSecond, pauseMs };
}

/** Where the first of the two copies starts. Each leg of the way is a pause and then a run. */
export function scrollAt(
  element: Scroller,
  { extent, room, gap, backwards }: Track,
  ageMs: number,
): Position {
  const { toAndFro, dotsPerSecond, pauseMs } = scrollingOf(element);
  const travel = toAndFro ? extent - room : extent + gap;
  const msFor = (dots: number): number => pauseMs + Math.ceil((dots * 1000) / dotsPerSecond);
  const legMs = msFor(travel);
  const inLegMs = ageMs % legMs;
  const run = Math.floor((Math.max(0, inLegMs - pauseMs) * dotsPerSecond) / 1000);
  const offset = toAndFro && ageMs % (2 * legMs) >= legMs ? travel - run : run;
  return { at: backwards ? offset + room - 2 * extent - gap : -offset, restMs: msFor(run + 1) - inLegMs };
}
