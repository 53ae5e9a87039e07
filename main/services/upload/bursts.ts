import { concatBytes } from '@shared/base/bytes';
import { isPaced, wireByteMs, type Settings } from '@shared/devices/settings';
import type { Frame } from '@shared/protocol/link';
import { hold, type Step } from '@shared/protocol/program';
import { HID_WRITE_BYTES } from '../devices/hid';

/** Bytes that go out in one piece, and what the host does before the next. */
export interface Burst {
  bytes: Uint8Array;
  phase?: string;
  /** How long the module is expected to work on them after they arrive. */
  workMs: number;
  /** The silence that keeps a module without its busy line from losing bytes. */
  restMs: number;
  holdMs: number;
  acknowledgement?: Frame['acknowledgement'];
  /** The step whose reply follows. */
  question?: Step;
}

/** Long enough that the gaps between bursts cost under 1 %, short enough for a lively progress bar. */
const BURST_MS = 400;
/** A module times its own waits by a clock that may run slow. */
const WAIT_MARGIN = 1.2;
/** hidapi on Windows gives up on a report after a second, so no report is offered during a longer pause than this. */
const HID_PATIENCE_MS = 500;

const total = (steps: readonly Step[], of: (step: Step) => number): number =>
  steps.reduce((sum, step) => sum + of(step), 0);

/** The steps that each frame has bytes of. A report or packet may end in a step that a later one completes. */
function carriedSteps(frames: readonly Frame[]): (readonly Step[])[] {
  let unfinished: readonly Step[] = [];
  return [...frames]
    .reverse()
    .map(({ completes, acknowledgement }) => {
      const carried = acknowledgement || !completes.length ? [...completes, ...unfinished] : completes;
      if (completes.length) unfinished = completes.slice(0, 1);
      return carried;
    })
    .reverse();
}

/** A command that needs a silence before its payload, as two frames. */
function splitAtPayload(frame: Frame): Frame[] {
  const [step] = frame.completes;
  if (!step?.dataPauseMs || !step.dataLength || frame.acknowledgement) return [frame];
  const headerEnd = frame.bytes.length - step.dataLength;
  return [
    {
      bytes: frame.bytes.subarray(0, headerEnd),
      completes: [{ ...hold(0), pauseMs: step.dataPauseMs, phase: step.phase }],
    },
    { ...frame, bytes: frame.bytes.subarray(headerEnd) },
  ];
}

/**
 * Cuts and joins frames into bursts. With flow control they follow each other at once, but for firm pauses;
 * paced, each fits the module's buffer and is followed by a rest.
 * `blind` is for a host that will not wait for replies.
 */
export function planBursts(whole: readonly Frame[], settings: Settings, blind = false): Burst[] {
  const wireMs = wireByteMs(settings);
  const paced = isPaced(settings);
  const unit = settings.link.bus === 'hid' ? HID_WRITE_BYTES : 1;
  const longest = Math.ceil(BURST_MS / wireMs / unit) * unit;
  const halfBuffer = Math.ceil(settings.module.profile.receiveBuffer / 2);
  const frames = paced ? whole.flatMap(splitAtPayload) : whole;
  const carried = carriedSteps(frames);
  const pausesAfter = (step: Step): boolean =>
    paced || (settings.link.bus === 'hid' ? step.pauseMs > HID_PATIENCE_MS : step.firmPause === true);

  const bursts: Burst[] = [];
  let gathered = { parts: [] as Uint8Array[], length: 0, workMs: 0 };
  let phase: string | undefined;
  const flush = (ending: Partial<Burst> = {}): void => {
    const { parts, length, workMs } = gathered;
    if (length || ending.holdMs || ending.question)
      bursts.push({ bytes: concatBytes(parts), phase, workMs, restMs: 0, holdMs: 0, ...ending });
    gathered = { parts: [], length: 0, workMs: 0 };
  };

  frames.forEach(({ bytes, completes, acknowledgement }, index) => {
    const steps = carried[index] ?? [];
    if (steps[0]?.phase !== phase || acknowledgement) flush();
    phase = steps[0]?.phase;

    // Each byte that the module takes longer over than the wire does leaves it this much behind.
    const lagMs = Math.max(0, ...steps.map((step) => step.byteMs - wireMs));
    const safeLength = paced && lagMs ? Math.floor((halfBuffer * (lagMs + wireMs)) / lagMs) : Infinity;
    let rest = bytes;
    let behindMs: number;
    for (;;) {
      const room = acknowledgement ? Infinity : Math.min(safeLength, longest - gathered.length);
      const part = rest.subarray(0, room);
      rest = rest.subarray(part.length);
      behindMs = part.length * lagMs;
      gathered.parts.push(part);
      gathered.length += part.length;
      gathered.workMs += behindMs;
      if (!rest.length) break;
      flush({ restMs: paced ? behindMs : 0 });
    }

    gathered.workMs += total(completes, (step) => (blind ? step.pauseMs : step.busyMs) + step.waitMs);
    const pauseMs = total(completes, (step) =>
      pausesAfter(step) ? step.pauseMs + step.waitMs * WAIT_MARGIN : 0,
    );
    // A pause shorter than the next byte's time on the wire comes for free.
    const restMs = paced && behindMs ? behindMs + pauseMs : pauseMs > wireMs ? pauseMs : 0;
    const holdMs = total(completes, (step) => step.holdMs ?? 0);
    const question = completes.find((step) => step.reply);
    if (restMs || holdMs || question || acknowledgement) flush({ restMs, holdMs, question, acknowledgement });
  });
  flush();
  return bursts;
}

/** How long a burst is expected to take, up to the start of the next. */
export function burstTimeMs({ bytes, workMs, restMs, holdMs }: Burst, settings: Settings): number {
  return bytes.length * wireByteMs(settings) + Math.max(workMs, restMs) + holdMs;
}
