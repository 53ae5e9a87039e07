import { concatBytes } from '../../../base/bytes';
import { UserError } from '../../../base/errors';
import type { Step } from '../../../protocol/program';
import {
  commandsOf,
  FORBIDDEN_IN_MACRO,
  LONGEST_WAIT_TICKS,
  MACRO_TICK_MS,
  type Encoders,
} from '../commands';
import type { Gp1212Model } from '../models';
import type { Stored } from '../../../compile/flash/gallery';
import type { MacroStep } from './playlist';
import { commandsIn, DAY_TICKS, HOUR_TICKS, type Script } from './script';

const SECOND_TICKS = 1000 / MACRO_TICK_MS;
const MINUTE_TICKS = 60 * SECOND_TICKS;
/** The bit of a clock's format that shows the weekday, and where that byte stands in its command. */
const WEEKDAY_FORMAT = { at: 3, bit: 0x01 };

function split(ticks: number, longest: number): number[] {
  return Array.from({ length: Math.ceil(ticks / longest) }, (_, index) =>
    Math.min(longest, ticks - index * longest),
  );
}

/** A stop may go unnoticed until a wait is over, so the first `briskTicks` are waited a second at a time. */
function waits(step: Encoders, ticks: number, briskTicks: number): Step[] {
  const brisk = Math.min(ticks, briskTicks);
  return [...split(brisk, SECOND_TICKS), ...split(ticks - brisk, LONGEST_WAIT_TICKS)].map((tenths) =>
    step.macroWait({ tenths }),
  );
}

function assemble(
  model: Gp1212Model,
  stored: Stored,
  steps: readonly MacroStep[],
  briskTicks = 0,
): Uint8Array {
  const { step, declarations } = commandsOf(model);
  const placed = steps.flatMap((each) => {
    if ('command' in each) return each;
    if ('ticks' in each) return waits(step, each.ticks, briskTicks);
    const place = stored.find(each.picture.dots, each.part);
    return each.scrolls
      ? step.scrollFromFlash({ ...place, width: each.part.width })
      : step.boxFromFlash(place);
  });
  const forbidden = placed.find(({ command }) => FORBIDDEN_IN_MACRO.has(command));
  if (forbidden) {
    throw new UserError(
      `"${declarations.get(forbidden.command)?.title}" may not stand in a macro.`,
      'Leave it out of what is shown at power-up.',
    );
  }
  return concatBytes(placed.map(({ bytes }) => bytes));
}

export interface BootMacro {
  bytes: Uint8Array;
  /** After how long it starts again. */
  passTicks: number;
}

export function bootMacro(model: Gp1212Model, script: Script, stored: Stored, remedy: string): BootMacro {
  const { macroBytes } = model.flash;
  const bytesOf = (steps: readonly MacroStep[], briskTicks = 0): Uint8Array =>
    assemble(model, stored, steps, briskTicks);
  const again = bytesOf(script.again);
  const leastHoldTicks = Math.min(script.holdTicks, HOUR_TICKS);
  const neededWith = (briskTicks: number): number =>
    bytesOf([...script.first, { ticks: leastHoldTicks }], briskTicks).length + script.repeats * again.length;
  const briskTicks = neededWith(MINUTE_TICKS) <= macroBytes ? MINUTE_TICKS : 0;
  const needed = neededWith(briskTicks);
  if (needed > macroBytes) {
    throw new UserError(
      `The boot macro needs ${needed} bytes, ${needed - macroBytes} more than the ${macroBytes} that the module holds.`,
      remedy,
    );
  }
  const room = macroBytes - needed;
  const extra = Math.min(
    script.extra.repeats,
    Math.floor(Math.min(room, script.extra.bytes) / (again.length || 1)),
  );
  const spareWaits = Math.floor((room - extra * again.length) / bytesOf([{ ticks: 1 }]).length);
  // The hold rounds a pass up to its aim, which is pointless if the plays have fallen short of it.
  const holdTicks =
    extra < script.extra.repeats
      ? 0
      : Math.min(script.holdTicks, leastHoldTicks + spareWaits * LONGEST_WAIT_TICKS);
  const repeats = script.repeats + extra;
  return {
    bytes: concatBytes([
      bytesOf(script.first, briskTicks),
      ...Array<Uint8Array>(repeats).fill(again),
      bytesOf([{ ticks: holdTicks }], briskTicks),
    ]),
    passTicks: (1 + repeats) * script.playTicks + holdTicks,
  };
}

function spellTicks(ticks: number): string {
  const minutes = Math.round(ticks / MINUTE_TICKS);
  return minutes < 120 ? `${minutes} minutes` : `${Math.round(minutes / 60)} hours`;
}

export function macroWarnings(
  { first, dropped }: Script,
  { passTicks }: BootMacro,
  onRequest: boolean,
): string[] {
  const steps = commandsIn(first);
  const hasClock = steps.some(({ clock }) => clock);
  const setsClock = hasClock && !onRequest;
  const showsWeekday = steps.some(
    ({ command, bytes }) => command === 'showClock' && (bytes[WEEKDAY_FORMAT.at] ?? 0) & WEEKDAY_FORMAT.bit,
  );
  return [
    dropped > 0 &&
      `A macro waits in tenths of a second, so at power-up ${dropped} of the frames ${dropped === 1 ? 'is' : 'are'} left out. Give each step 100 ms or more.`,
    hasClock &&
      onRequest &&
      'The macro sets the clock back each time that firmware starts it. Show the clock on a screen instead.',
    setsClock &&
      passTicks % DAY_TICKS > 0 &&
      `The power-up macro sets the clock back each time that it starts again, which is every ${spellTicks(passTicks)}. Use longer or fewer steps, so that a day of them fits.`,
    setsClock &&
      showsWeekday &&
      'The power-up macro sets the clock again at least once a day, so its weekday does not move on. Hide the weekday.',
  ].flatMap((message) => message || []);
}
