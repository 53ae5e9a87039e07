import type { Bitmap } from '../raster/bitmap';
import type { Rect } from '../raster/rect';

/** What the glass must show once a step has been carried out. */
export interface Checkpoint {
  dots: Bitmap;
  /** Areas that a running effect keeps changing, which a still picture cannot vouch for. */
  moving: readonly Rect[];
  /** One of the profile's levels. */
  brightness?: number;
  /** The sequence step that is now wholly on the glass, and when its timeline wants that, from the play's start. */
  arrival?: { step: string; plannedMs: number };
}

/** A time of the week; Sunday is 0. */
export interface ClockTime {
  weekday: number;
  hour: number;
  minute: number;
}

/** A parameter whose value exported code supplies as it runs. The step holds an example of it. */
export type Variable =
  /** One or two bytes that are linear in the left edge and the width of an image. */
  | { kind: 'position'; perColumn: number; perWidth: number }
  /** Characters of the text of the effect that is the step's source. `start` and `length` count the parameter's bytes. */
  | { kind: 'text'; runs: readonly { line: number; start: number; length: number }[] }
  /** Vertical bytes, column by column, of an area of the drawn dots or of the line that `Assets.textLine` gave. */
  | { kind: 'dots'; of: 'glass' | 'textLine'; area: Rect }
  /** A row of the memory, counted from the top of the page that is being written, or of the one to be shown. */
  | { kind: 'page'; of: 'written' | 'shown' }
  /** One byte of the time to which the clock is set. */
  | { kind: 'time'; part: keyof ClockTime };

/** One command, before any link's framing. */
export interface Step {
  /** The command's name in the module's command set; empty in a `hold`. */
  command: string;
  bytes: Uint8Array;
  /** The first byte is written with the RS line low. */
  rsLow: boolean;
  /** How many of the bytes, at the end, are payload. */
  dataLength: number;
  /** Processing time of each payload byte. */
  byteMs: number;
  /** Processing time after the last byte. */
  busyMs: number;
  /** How long the command holds up later ones on purpose. */
  waitMs: number;
  /** What a host without the busy line leaves after it for processing, margin included. */
  pauseMs: number;
  /** The pause is a wide margin of our own, which no document asks for. */
  cautiousPause?: true;
  /** Spaced bytes keep up without the pause, which motion cannot afford. */
  sparablePause?: true;
  /** The pause holds even with flow control. */
  firmPause?: true;
  /** What a host that paces leaves before the payload. */
  dataPauseMs?: number;
  /** How long the host itself waits, on any link, once all before is carried out: a frame's time on the glass. */
  holdMs?: number;
  /** It makes the module answer, and the host reads that answer before it goes on. */
  reply?: { length: number; timeoutMs: number };
  /** It is said to the link's bridge instead of the module, so it is not framed. */
  forBridge?: true;
  /** A host that works the filament's pin switches it on or off with this step. */
  filament?: boolean;
  /** What an upload is doing during this step, such as "Erasing sector 2". */
  phase?: string;
  /** It sets the module's clock to this time, so it is sent once however often its screen is shown. */
  clock?: ClockTime;
  /** It starts a scroll that ends, or comes round to its start again, after this long. */
  scrollMs?: number;
  /** It leaves the resting state, so nothing else may come between it and the next step. */
  boundToNext?: true;
  /** Ids of the elements that caused it. */
  sources?: readonly string[];
  /** The dots it writes. */
  area?: Rect;
  /** Its payload is `area` as vertical bytes in this order, less the first `skipped` and any that do not fit. */
  layout?: { order: 'columns' | 'bands'; skipped?: number };
  /** By the names of the command's parameters. */
  variables?: Readonly<Record<string, Variable>>;
  checkpoint?: Checkpoint;
}

export type Program = readonly Step[];

/** A step without bytes, in which the host waits. */
export function hold(holdMs: number): Step {
  const bytes = new Uint8Array();
  return {
    command: '',
    bytes,
    rsLow: false,
    dataLength: 0,
    byteMs: 0,
    busyMs: 0,
    waitMs: 0,
    pauseMs: 0,
    holdMs,
  };
}

/** How long a program's commands hold the module up on purpose. */
export function waitOf(program: Program): number {
  return program.reduce((total, { waitMs }) => total + waitMs, 0);
}

/** `steps` with a checkpoint after the last. */
export function checked(steps: Program, checkpoint: Checkpoint): Step[] {
  const last = steps.at(-1);
  return last && !last.checkpoint
    ? [...steps.slice(0, -1), { ...last, checkpoint }]
    : [...steps, { ...hold(0), checkpoint }];
}

export const withoutSparablePause = (step: Step): Step =>
  step.sparablePause ? { ...step, pauseMs: 0 } : step;
