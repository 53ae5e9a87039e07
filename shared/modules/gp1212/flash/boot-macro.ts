import { concatBytes } from '../../../base/bytes';
import { UserError } from '../../../base/errors';
import type { FlashContent } from '../../../module-contract/flash';
import type { Step } from '../../../protocol/program';
import { commands, FORBIDDEN_IN_MACRO, MACRO_TICK_MS, step } from '../commands';
import { MACRO_BYTES } from '../layout';
import type { Stored } from './gallery';
import { LONGEST_WAIT_TICKS, partsAround, Playlist, timeFrames, waits, type Cue } from './playlist';

const HOUR_TICKS = 3_600_000 / MACRO_TICK_MS;
const DAY_TICKS = 24 * HOUR_TICKS;
/** What written-out plays may add to an upload, when they aim at an hour or a day without a restart. */
const UNROLLED_BYTES = { hour: 0x1000, day: 0x4000 };

/**
 * A macro that starts at power-up loops for ever and may not stop itself. So whatever must not start again
 * (a finite show, a ticker, the clock) is stretched by further plays and by a long wait at the end.
 */
export interface Script {
  first: Cue[];
  /** A play that follows another. */
  again: Cue[];
  /** How many of those there must be, and how many more are welcome for what number of bytes. */
  repeats: number;
  extra: { repeats: number; bytes: number };
  holdTicks: number;
}

const BARE = { again: [], repeats: 0, extra: { repeats: 0, bytes: 0 }, holdTicks: 0 };

const has = (cues: readonly Cue[], name: string): boolean =>
  cues.some((cue) => 'command' in cue && cue.command === name);

export function scriptOf({ frames, plays, characters }: FlashContent): Script {
  const timed = timeFrames(frames);
  const [opening, ending] = [timed[0]?.frame, timed.at(-1)?.frame];
  if (!opening || !ending) return { ...BARE, first: [] };
  const last = ending.effects;
  const playlist = new Playlist();
  const first = [
    ...(characters.length ? [step.transferCharacters()] : []),
    // From the second time round, the last frame's effects are still running here.
    ...(last?.moving.length ? last.stop : []),
    ...playlist.play(timed),
  ];
  const again = playlist.play(timed);
  const script: Script = { ...BARE, first };
  const hasClock = has(first, 'setClock');
  const aimTicks = hasClock ? DAY_TICKS : HOUR_TICKS;
  const playTicks = timed.reduce((total, { ticks }) => total + ticks, 0);

  if (again.every((cue) => has([cue], 'macroWait'))) {
    // A still. Drawing plain dots over themselves cannot be seen, so it needs little rest.
    return { ...script, holdTicks: last ? Math.max(0, aimTicks - playTicks) : LONGEST_WAIT_TICKS };
  }
  if (plays) return { ...script, again, repeats: plays - 1, holdTicks: DAY_TICKS };
  const carriesOver = last?.moving.length && partsAround(ending, opening);
  if (!carriesOver && !hasClock) return script;
  const bytes = hasClock ? UNROLLED_BYTES.day : UNROLLED_BYTES.hour;
  return { ...script, again, extra: { repeats: Math.ceil(aimTicks / playTicks) - 1, bytes } };
}

function assemble(cues: readonly Cue[], stored: Stored): Uint8Array {
  const steps = cues.map((cue): Step =>
    'part' in cue ? step.boxFromFlash(stored.find(cue.frame.dots, cue.part)) : cue,
  );
  const forbidden = steps.find(({ command }) => FORBIDDEN_IN_MACRO.has(command));
  if (forbidden) {
    throw new UserError(
      `"${commands.declarations.get(forbidden.command)?.title}" may not stand in a macro.`,
      'Leave it out of what is shown at power-up.',
    );
  }
  return concatBytes(steps.map(({ bytes }) => bytes));
}

export function bootMacro(script: Script, stored: Stored): Uint8Array {
  const first = assemble(script.first, stored);
  const again = assemble(script.again, stored);
  const waitBytes = (ticks: number): Uint8Array => assemble(waits(ticks), stored);
  const played = first.length + script.repeats * again.length;
  const needed = played + waitBytes(Math.min(script.holdTicks, HOUR_TICKS)).length;
  if (needed > MACRO_BYTES) {
    throw new UserError(
      `The boot macro needs ${needed} bytes, ${needed - MACRO_BYTES} more than the ${MACRO_BYTES} that the module holds.`,
      'Use fewer steps, plays or effects, or let the sequence loop.',
    );
  }
  const room = MACRO_BYTES - played;
  const extra = Math.min(
    script.extra.repeats,
    Math.floor(Math.min(room, script.extra.bytes) / (again.length || 1)),
  );
  const mostHoldTicks = Math.floor(room / waitBytes(1).length) * LONGEST_WAIT_TICKS;
  const hold = waitBytes(Math.min(script.holdTicks, mostHoldTicks));
  return concatBytes([first, ...Array<Uint8Array>(script.repeats + extra).fill(again), hold]);
}
