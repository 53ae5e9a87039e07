import { concatBytes } from '../../../base/bytes';
import { UserError } from '../../../base/errors';
import type { FlashContent } from '../../../module-contract/flash';
import type { Step } from '../../../protocol/program';
import { commandsOf, FORBIDDEN_IN_MACRO, MACRO_TICK_MS, type Commands } from '../commands';
import type { Gp1212Model } from '../models';
import type { Stored } from './gallery';
import { LONGEST_WAIT_TICKS, partsAround, Playlist, timeFrames, waits, type MacroStep } from './playlist';

const HOUR_TICKS = 3_600_000 / MACRO_TICK_MS;
const DAY_TICKS = 24 * HOUR_TICKS;
/** What written-out plays may add to an upload, when they aim at an hour or a day without a restart. */
const UNROLLED_BYTES = { hour: 0x1000, day: 0x4000 };

/**
 * A macro that starts at power-up loops for ever and may not stop itself. So whatever must not start again
 * (a finite show, a ticker, the clock) is stretched by further plays and by a long wait at the end.
 */
export interface Script {
  first: MacroStep[];
  /** A play that follows another. */
  again: MacroStep[];
  /** How many of those there must be, and how many more are welcome for what number of bytes. */
  repeats: number;
  extra: { repeats: number; bytes: number };
  holdTicks: number;
}

const BARE = { again: [], repeats: 0, extra: { repeats: 0, bytes: 0 }, holdTicks: 0 };

const has = (steps: readonly MacroStep[], name: string): boolean =>
  steps.some((each) => 'command' in each && each.command === name);

export function scriptOf(model: Gp1212Model, { frames, plays, characters }: FlashContent): Script {
  const { step } = commandsOf(model);
  const timed = timeFrames(frames);
  const [opening, ending] = [timed[0]?.frame, timed.at(-1)?.frame];
  if (!opening || !ending) return { ...BARE, first: [] };
  const last = ending.effects;
  const playlist = new Playlist(model);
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

  if (again.every((each) => has([each], 'macroWait'))) {
    // A still. Drawing plain dots over themselves cannot be seen, so it needs little rest.
    return { ...script, holdTicks: last ? Math.max(0, aimTicks - playTicks) : LONGEST_WAIT_TICKS };
  }
  if (plays) return { ...script, again, repeats: plays - 1, holdTicks: DAY_TICKS };
  const carriesOver = last?.moving.length && partsAround(ending, opening);
  if (!carriesOver && !hasClock) return script;
  const bytes = hasClock ? UNROLLED_BYTES.day : UNROLLED_BYTES.hour;
  return { ...script, again, extra: { repeats: Math.ceil(aimTicks / playTicks) - 1, bytes } };
}

function assemble({ step, declarations }: Commands, steps: readonly MacroStep[], stored: Stored): Uint8Array {
  const placed = steps.map((each): Step =>
    'part' in each ? step.boxFromFlash(stored.find(each.frame.dots, each.part)) : each,
  );
  const forbidden = placed.find(({ command }) => FORBIDDEN_IN_MACRO.has(command));
  if (forbidden) {
    throw new UserError(
      `"${declarations.get(forbidden.command)?.title}" may not stand in a macro.`,
      'Leave it out of what is shown at power-up.',
    );
  }
  return concatBytes(placed.map(({ bytes }) => bytes));
}

export function bootMacro(model: Gp1212Model, script: Script, stored: Stored): Uint8Array {
  const commands = commandsOf(model);
  const { macroBytes } = model.flash;
  const first = assemble(commands, script.first, stored);
  const again = assemble(commands, script.again, stored);
  const waitBytes = (ticks: number): Uint8Array => assemble(commands, waits(commands.step, ticks), stored);
  const played = first.length + script.repeats * again.length;
  const needed = played + waitBytes(Math.min(script.holdTicks, HOUR_TICKS)).length;
  if (needed > macroBytes) {
    throw new UserError(
      `The boot macro needs ${needed} bytes, ${needed - macroBytes} more than the ${macroBytes} that the module holds.`,
      'Use fewer steps, plays or effects, or let the sequence loop.',
    );
  }
  const room = macroBytes - played;
  const extra = Math.min(
    script.extra.repeats,
    Math.floor(Math.min(room, script.extra.bytes) / (again.length || 1)),
  );
  const mostHoldTicks = Math.floor(room / waitBytes(1).length) * LONGEST_WAIT_TICKS;
  const hold = waitBytes(Math.min(script.holdTicks, mostHoldTicks));
  return concatBytes([first, ...Array<Uint8Array>(script.repeats + extra).fill(again), hold]);
}
