import type { Mirror, Shown } from '@shared/compile/mirror';
import type { Target } from '@shared/compile/target';
import { sendingMs } from '@shared/compile/timing';
import type { Program } from '@shared/protocol/program';
import { effectAreasOf, effectPieces, isCovered, scrollSteps } from './effect-repair';
import { characterSteps, columnsIn, columnSteps, setUpSteps, type Columns } from './repair-steps';

/** About the longest that an update waits behind a piece of the picture. */
const PIECE_MS = 20;

/** The module is to be asked whether it is still there, and has not restarted. */
export const ASK = 'ask';

type Piece = Program | typeof ASK;

/**
 * Mends the glass after a restart that nothing has told of. Once a period it asks the module and, unless the answer
 * would show a restart, sends everything again, in pieces that go between the updates.
 */
export class Repair {
  private round: Iterator<Piece, void> | undefined;
  private roundDueMs = Infinity;
  /** When the running scroll started, and how long it takes. */
  private scroll: { startMs: number; lastsMs: number } | undefined;
  private compiled: { shown: Shown; byPlace: Map<string, Columns> } | undefined;
  private updateMs = 0;
  /** How many turns in a row have had an update. */
  private updatesInARow = 0;

  constructor(
    private readonly target: Target,
    private readonly mirror: Mirror,
    private readonly options: { periodMs: number; answerShowsRestart: boolean },
  ) {}

  /** Notes the update that a turn has carried out, which may be empty. */
  updated(steps: Program): void {
    this.updatesInARow = steps.length ? this.updatesInARow + 1 : 0;
    if (!steps.length) return;
    if (this.roundDueMs === Infinity) this.startPeriod();
    this.updateMs = sendingMs(steps, this.target);
    this.noteScroll(steps);
  }

  /** How long until there is a piece to take. */
  restMs(): number {
    return this.round ? 0 : Math.min(this.roundDueMs, this.scrollDueMs()) - performance.now();
  }

  take(): Piece | undefined {
    const { target, mirror } = this;
    const nowMs = performance.now();
    if (mirror.shown?.off) return this.keepOff(nowMs);
    if (mirror.shown && this.scroll && nowMs >= this.scrollDueMs()) {
      const steps = scrollSteps(mirror.shown);
      this.scroll.startMs = nowMs + sendingMs(steps, target);
      return steps;
    }
    if (mirror.shown && !this.round && nowMs >= this.roundDueMs) {
      this.startPeriod();
      this.round = this.pieces(mirror.shown);
    }
    const next = this.round?.next();
    if (next && !next.done) return next.value;
    return (this.round = undefined);
  }

  /** A module that restarts lights its tube. Setting it up would do so too, so that waits until it wakes. */
  private keepOff(nowMs: number): Piece | undefined {
    this.round = undefined;
    if (nowMs < this.roundDueMs) return undefined;
    this.startPeriod();
    return this.target.module.controls.power?.off;
  }

  private startPeriod(): void {
    this.roundDueMs = performance.now() + (this.options.periodMs || Infinity);
  }

  private noteScroll(steps: Program): void {
    const scrollIn = (program: Program = []) => program.find(({ scrollMs }) => scrollMs)?.scrollMs;
    const lastsMs = scrollIn(steps);
    if (lastsMs) this.scroll = { startMs: performance.now(), lastsMs };
    else if (!scrollIn(this.mirror.shown?.scene.effects?.start)) this.scroll = undefined;
  }

  /** Early enough that the scroll starts afresh just as it would have come round. */
  private scrollDueMs(): number {
    const { scroll, target, mirror } = this;
    const { periodMs, answerShowsRestart } = this.options;
    if (!scroll || !periodMs || answerShowsRestart) return Infinity;
    const laps = Math.max(1, Math.floor(periodMs / scroll.lastsMs));
    const loadingMs = mirror.shown ? sendingMs(scrollSteps(mirror.shown), target) : 0;
    // A scroll that takes longer to load than to run gets as many more laps as keep the link half free.
    const fewest = Math.ceil((2 * loadingMs) / scroll.lastsMs);
    return scroll.startMs + Math.max(laps, fewest) * scroll.lastsMs - loadingMs;
  }

  /** A still picture is sent round after round, and is compiled once. */
  private columns(shown: Shown, x: number, most: number): Columns {
    if (this.compiled?.shown !== shown) this.compiled = { shown, byPlace: new Map() };
    const { byPlace } = this.compiled;
    const key = `${x} ${most}`;
    const columns =
      byPlace.get(key) ??
      columnSteps(this.target, shown.scene.drawn, effectAreasOf(this.target, shown), { x, most });
    byPlace.set(key, columns);
    return columns;
  }

  /** Each piece is made when it is taken, from what the glass should show by then. */
  private *pieces(first: Shown): Generator<Piece, void> {
    const { target } = this;
    const shown = (): Shown => this.mirror.shown ?? first;
    yield ASK;
    if (this.options.answerShowsRestart) return;
    if (isCovered(shown())) return yield shown().scene.restart;
    yield setUpSteps(target, shown());
    for (let at = 0, steps; (steps = characterSteps(target, shown())[at]); at++) yield steps;
    const usual = columnsIn(target, PIECE_MS);
    for (let x = 0; x < target.module.profile.width;) {
      // Where updates leave no gap, the pieces get as much time as they do, or a round would never end.
      const most =
        this.updatesInARow > 1 && this.updateMs > PIECE_MS ? columnsIn(target, this.updateMs) : usual;
      const { steps, end } = this.columns(shown(), x, most);
      x = end;
      yield steps;
    }
    for (let at = 0, steps; (steps = effectPieces(target, shown())[at]); at++) yield steps;
  }
}
