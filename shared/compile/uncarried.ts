import type { Problem } from '../project/problem';
import type { Sequence, Transition } from '../project/project';
import type { Target } from './target';
import { sendingMs } from './timing';
import { framesByLink, isCarried, SHORTEST_FRAME_MS, type Outcome, type Passage } from './transition-frames';
import { compileUpdate } from './update';

/** One change that has been tried, and lets a transition through. */
export type Offer = { label: string } & ({ transition: Transition } | { baud: number });

/** A transition that will be torn, jerky or missing. */
export interface Uncarried {
  /** The step's id. */
  step: string;
  reason: string;
  offers: Offer[];
}

/** A step's transition as it was compiled. The first step of a loop has two: from a blank, and from the last. */
export interface Attempt extends Passage, Outcome {
  step: string;
}

/** Trying other transitions takes time, so only this many steps are spelt out at once. */
const MOST_EXPLAINED = 3;
const BRISK_MS = 400;
const LONGEST_OFFER_MS = 20_000;
const GROWTH = 1.25;

const seconds = (ms: number): string => `${Number((ms / 1000).toFixed(2))} s`;
const roundUp = (ms: number): number => Math.ceil(ms / 100) * 100;

function carries(target: Target, passage: Passage): boolean {
  const { transition, from, to } = passage;
  const native = target.module.controls.transition?.(transition, from, to, () => []);
  return Boolean(native) || isCarried(passage, framesByLink(target, passage));
}

function cutMs(target: Target, { from, to }: Passage): number {
  return sendingMs(compileUpdate(target.module, target.link, from, to), target);
}

const taking = (transition: Transition, how = ''): Offer => ({
  label: `${transition.kind === 'wipe' ? 'Wipe' : 'Slide'}${how} in ${seconds(transition.durationMs)}`,
  transition,
});

const cut = (transition: Transition): Offer => ({ label: 'Cut', transition: { ...transition, kind: 'cut' } });

/** Ever slower wipes. One that goes sideways sends each dot once, so given time it gets through on any link. */
function wipesLike({ direction }: Transition, leastMs: number): Transition[] {
  const directions =
    direction === 'up' || direction === 'down' ? ([direction, 'right'] as const) : [direction];
  const wipes: Transition[] = [];
  for (
    let durationMs = roundUp(leastMs);
    durationMs <= LONGEST_OFFER_MS;
    durationMs = roundUp(durationMs * GROWTH)
  )
    wipes.push(...directions.map((way) => ({ kind: 'wipe', direction: way, durationMs }) as const));
  return wipes;
}

function offersFor(target: Target, transition: Transition, passages: readonly Passage[]): Offer[] {
  const { module, link, baud } = target;
  const works = (other: Transition, on = target): boolean =>
    passages.every((passage) => carries(on, { ...passage, transition: other }));
  const offers: Offer[] = [];
  const longer = { ...transition, durationMs: BRISK_MS };
  if (transition.kind === 'slide' && transition.durationMs < BRISK_MS && works(longer))
    offers.push(taking(longer));
  const leastMs = Math.max(
    BRISK_MS,
    transition.durationMs,
    ...passages.map((passage) => cutMs(target, passage)),
  );
  const wipe = wipesLike(transition, leastMs).find((other) => works(other));
  if (wipe) offers.push(taking(wipe, wipe.direction === transition.direction ? '' : ' sideways'));
  const rates = link.bus === 'uart' ? module.profile.serial.bauds.filter((rate) => rate > baud) : [];
  const faster = rates.find((rate) => works(transition, { ...target, baud: rate }));
  if (faster) offers.push({ label: `Use ${faster} baud`, baud: faster });
  return [...offers, cut(transition)];
}

function nameOf({ steps }: Sequence, id: string, { kind }: Transition): string {
  return `The ${kind} into step ${steps.findIndex((step) => step.id === id) + 1}`;
}

function reasonOf({ link, baud }: Target, { transition, frames, slowestMs }: Attempt): string {
  if (transition.durationMs < 2 * SHORTEST_FRAME_MS)
    return 'is too short for a single frame, so it shows as a cut.';
  const effect = frames.length
    ? `it gets ${frames.length === 1 ? 'one frame' : `${frames.length} frames`}, and drawing one takes up to ${seconds(slowestMs)}, so it is torn or jerky`
    : 'there is no time for a single frame, so it shows as a cut';
  return `cannot be carried ${link.bus === 'hid' ? 'over USB' : `at ${baud} baud`}: ${effect}.`;
}

/** The steps whose transitions came out badly. The first few have offers. */
export function findUncarried(target: Target, sequence: Sequence, attempts: readonly Attempt[]): Uncarried[] {
  const failed = new Map(
    attempts.filter((attempt) => !isCarried(attempt, attempt)).map((attempt) => [attempt.step, attempt]),
  );
  return [...failed.values()].map((attempt, index) => {
    const { step, transition } = attempt;
    const passages = attempts.filter((other) => other.step === step);
    return {
      step,
      reason: `${nameOf(sequence, step, transition)} ${reasonOf(target, attempt)}`,
      offers: index < MOST_EXPLAINED ? offersFor(target, transition, passages) : [],
    };
  });
}

/** The transitions that are too short for a macro, which shows a frame every `frameMs`. */
export function findUncarriedAtPowerUp(sequence: Sequence, frameMs: number): Uncarried[] {
  return sequence.steps
    .filter(({ transition }) => transition.kind !== 'cut' && transition.durationMs < 2 * frameMs)
    .map(({ id, transition }, index) => ({
      step: id,
      reason: `${nameOf(sequence, id, transition)} is too short for power-up, where frames are ${frameMs} ms apart, so it shows as a cut.`,
      offers:
        index < MOST_EXPLAINED ? [taking({ ...transition, durationMs: BRISK_MS }), cut(transition)] : [],
    }));
}

export function uncarriedWarnings(all: readonly Uncarried[]): Problem[] {
  const messages = all
    .slice(0, MOST_EXPLAINED)
    .map(
      ({ reason, offers }) =>
        `${reason} Instead: ${offers.map(({ label }) => label.toLowerCase()).join(', or ')}.`,
    );
  const others = all.length - messages.length;
  if (others) messages.push(`The same goes for ${others} more of the transitions.`);
  return messages.map((message) => ({ severity: 'warning', message }));
}
