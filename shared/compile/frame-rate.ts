import { inLanguage, languageCodes } from '../project/languages';
import { moversOn, scrollingOf, type Mover } from '../project/motion';
import { amongAll } from '../project/nesting';
import type { Problem } from '../project/problem';
import type { Project, Screen } from '../project/project';
import { assetsOf } from '../render/assets';
import { positionOf } from '../render/motion';
import { checkScreen } from '../render/problems';
import { Animator, SHORTEST_MOTION_FRAME_MS } from './animator';
import { Mirror } from './mirror';
import type { Target } from './target';
import { sendingMs } from './timing';

/** Below this, scrolling is seen as jumps. */
const POOR_RATE = 10;
const SAMPLED_FRAMES = 8;

/** In frames a second: what a screen's motion asks for, and what the link gives of that. */
export interface FrameRate {
  wanted: number;
  given: number;
}

function wantedBy(mover: Mover): number {
  if (mover.kind === 'scroll') return scrollingOf(mover.element).dotsPerSecond;
  return (1000 * mover.durationsMs.length) / mover.durationsMs.reduce((total, ms) => total + ms, 0);
}

/** Of a screen in one language, with its samples, once its texts have all begun to scroll. Nothing if it stands still, or has an error. */
export function frameRateOf(project: Project, screen: Screen, target: Target): FrameRate | undefined {
  const movers = moversOn(project, screen).filter(
    (mover) => positionOf(mover, assetsOf(project)).restMs < Infinity,
  );
  if (!movers.length) return undefined;
  if (checkScreen(project, target.module, screen).some(({ severity }) => severity === 'error'))
    return undefined;
  const animator = new Animator(target, new Mirror(target));
  animator.showScreen(project, screen, 0);
  let nowMs = Math.max(
    ...movers.map((mover) => (mover.kind === 'scroll' ? scrollingOf(mover.element).pauseMs : 0)),
  );
  let busyMs = 0;
  /** A text that scrolls while it has blinked off sends nothing. */
  const sent = new Set<number>();
  while ((animator.frames < SAMPLED_FRAMES || animator.isMidFrame) && animator.restMs(nowMs) < Infinity) {
    nowMs += animator.restMs(nowMs) + Number(!animator.isMidFrame);
    const partMs = sendingMs(animator.moveOn(nowMs), target);
    if (partMs) sent.add(animator.frames);
    [nowMs, busyMs] = [nowMs + partMs, busyMs + partMs];
  }
  const wanted = Math.min(Math.max(...movers.map(wantedBy)), 1000 / SHORTEST_MOTION_FRAME_MS);
  return { wanted, given: Math.min(wanted, busyMs ? (1000 * sent.size) / busyMs : wanted) };
}

export const isPoor = ({ wanted, given }: FrameRate): boolean => given < Math.min(0.9 * wanted, POOR_RATE);

/** "22 frames a second at 38400 baud" */
export function describeFrameRate(
  { given }: FrameRate,
  { link, baud }: Pick<Target, 'link' | 'baud'>,
): string {
  const rate = given < 2 ? Number(given.toPrecision(2)) : Math.round(given);
  return `${rate} frame${rate === 1 ? '' : 's'} a second ${link.bus === 'uart' ? `at ${baud} baud` : 'on this link'}`;
}

export function frameRateProblems(rate: FrameRate | undefined, screen: Screen, target: Target): Problem[] {
  if (!rate || !isPoor(rate)) return [];
  const remedy = 'Choose a faster link, or let fewer dots move: a line on one band of 8 rows costs least.';
  const message = `Its motion gets only ${describeFrameRate(rate, target)}, and will look jerky. ${remedy}`;
  return [{ severity: 'warning', screen: screen.id, message }];
}

/** Each screen whose motion is poor on the link, in the language that fares worst. */
export function poorRateProblems(project: Project, target: Target): Problem[] {
  return project.screens.flatMap((screen, at) => {
    const rates = languageCodes(project).flatMap((code) => {
      const shown = inLanguage(project, code);
      return frameRateOf(shown, amongAll(shown, shown.screens[at] ?? screen), target) ?? [];
    });
    const [worst] = rates.filter(isPoor).sort((one, other) => one.given - other.given);
    return frameRateProblems(worst, screen, target);
  });
}
