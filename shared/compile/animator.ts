import type { Appearance } from '../behaviour/appearance';
import { inLanguage } from '../project/languages';
import { atAge, olderBy } from '../project/motion';
import type { Project, Screen } from '../project/project';
import { withoutSparablePause, type Step } from '../protocol/program';
import type { Bitmap } from '../raster/bitmap';
import { drawAppearance, type Moment } from '../render/appearance';
import { restMsOf } from '../render/motion';
import { nearestLevel, screenView, type View } from '../render/timeline';
import { firstPart } from './frame-parts';
import type { Mirror } from './mirror';
import type { Target } from './target';
import { frameWriteBytes } from './timing';

/** No eye gains by more than 60 frames a second. */
export const SHORTEST_MOTION_FRAME_MS = 16;

/** Draws what is wanted as it is, or was, at some time. */
type Draw = (atMs: number) => Moment;

/** A view whose two layers are made from those of others. */
function mixed(
  view: View,
  [first, last = first]: readonly [View, View?],
  mix: (own: Bitmap, first: Bitmap, last: Bitmap) => Bitmap,
): View {
  const layer = (key: 'drawn' | 'shown'): Bitmap => mix(view[key], first[key], last[key]);
  return { ...view, drawn: layer('drawn'), shown: layer('shown') };
}

/**
 * Keeps what moves moving, on a mirror. It knows the time only from its caller, and each frame is of the moment at which
 * the link is free for it. A change goes out by itself, with motion standing still, even between the parts of a frame.
 */
export class Animator {
  /** How many frames have been begun. */
  frames = 0;

  private draw: Draw | undefined;
  /** The latest frame, and what the glass has of it. They are one object once it is all there. */
  private frame: { moment: Moment; atMs: number; sent: View } | undefined;
  private dueMs = Infinity;
  private screen: { id: string; sinceMs: number } | undefined;

  constructor(
    private readonly target: Target,
    private readonly mirror: Mirror,
  ) {}

  get isMidFrame(): boolean {
    return this.frame !== undefined && this.frame.sent !== this.frame.moment.view;
  }

  /** The steps to a moment of a running design. */
  show(design: Project, appearance: Appearance, nowMs: number): Step[] {
    const { show } = appearance;
    this.screen = undefined;
    return this.change(nowMs, (atMs) => {
      const aged =
        show.kind === 'screen' && show.ages ? { ...show, ages: olderBy(atMs - nowMs, show.ages) } : show;
      return drawAppearance(design, this.target.module, { ...appearance, show: aged });
    });
  }

  /** The steps to a screen as it is designed. Its motion goes on through edits. */
  showScreen(design: Project, screen: Screen, nowMs: number): Step[] {
    const { module } = this.target;
    const project = inLanguage(design);
    const shown = project.screens[design.screens.indexOf(screen)] ?? screen;
    const { sinceMs } =
      this.screen?.id === screen.id ? this.screen : (this.screen = { id: screen.id, sinceMs: nowMs });
    const moves = restMsOf(project, shown) < Infinity;
    return this.change(nowMs, (atMs) => ({
      project,
      view: screenView(project, module, shown, moves ? atAge(atMs - sinceMs) : undefined),
      brightness: nearestLevel(module.profile, screen.brightness),
    }));
  }

  /** How long until `moveOn` has something to give. */
  restMs(nowMs: number): number {
    return this.isMidFrame ? 0 : Math.max(0, this.dueMs - nowMs);
  }

  /** The next part of a frame, if one is due. */
  moveOn(nowMs: number): Step[] {
    const { draw, frame } = this;
    if (!draw || !frame || this.restMs(nowMs)) return [];
    const begins = !this.isMidFrame;
    const [moment, atMs] = begins ? [draw(nowMs), nowMs] : [frame.moment, frame.atMs];
    const { view } = moment;
    const changed = view.drawn
      .differences(frame.sent.drawn)
      .blit(view.shown.differences(frame.sent.shown), 0, 0, 'or');
    const part = firstPart(changed, frameWriteBytes(this.target));
    const isLast = !part || !changed.fill(part, 0).inkBounds();
    const sent = isLast
      ? view
      : mixed(view, [frame.sent], (next, old) => old.clone().blit(next, 0, 0, 'copy', part));
    if (begins) this.frames++;
    return this.send(moment, atMs, sent);
  }

  private change(nowMs: number, draw: Draw): Step[] {
    const frame = this.dueMs < Infinity || this.isMidFrame ? this.frame : undefined;
    const atMs = frame?.atMs ?? nowMs;
    const moment = draw(atMs);
    const { view } = moment;
    this.draw = draw;
    if (!frame || !this.isMidFrame || view.screen?.id !== frame.sent.screen?.id)
      return this.send(moment, atMs, view);
    // The dots that the change leaves alone stay as the glass has them.
    const sent = mixed(view, [frame.moment.view, frame.sent], (next, old, glass) =>
      next.differences(old.differences(glass).blit(old.differences(next), 0, 0, 'clear')),
    );
    return this.send(moment, atMs, sent);
  }

  /** What cannot be compiled throws, and stops the motion. */
  private send(moment: Moment, atMs: number, sent: View): Step[] {
    const { project, view } = moment;
    [this.frame, this.dueMs] = [undefined, Infinity];
    const steps = this.mirror.showMoment({ ...moment, view: sent });
    const restMs = view.screen ? restMsOf(project, view.screen, view.values) : Infinity;
    [this.frame, this.dueMs] = [{ moment, atMs, sent }, atMs + Math.max(restMs, SHORTEST_MOTION_FRAME_MS)];
    return restMs < Infinity ? steps.map(withoutSparablePause) : steps;
  }
}
