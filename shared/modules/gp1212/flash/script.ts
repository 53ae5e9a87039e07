import type { FlashContent } from '../../../module-contract/flash';
import type { Step } from '../../../protocol/program';
import { commandsOf, LONGEST_WAIT_TICKS, MACRO_TICK_MS, type Encoders } from '../commands';
import type { Gp1212Model } from '../models';
import { partsAround, Playlist, timeFrames, type MacroStep } from './playlist';

export const HOUR_TICKS = 3_600_000 / MACRO_TICK_MS;
export const DAY_TICKS = 24 * HOUR_TICKS;
/** What written-out plays may add to an upload, so that an effect need not start again for an hour. */
const UNROLLED_BYTES = 0x1000;

/**
 * A macro that starts at power-up loops for ever and may not stop itself. So whatever must not start again
 * (a finite show, a ticker, the clock) is stretched by further plays and by a long wait at the end. A macro that
 * sets the clock aims at exactly a day, after which setting it again changes nothing.
 */
export interface Script {
  first: MacroStep[];
  /** A play that follows another. */
  again: MacroStep[];
  playTicks: number;
  /** How many further plays there must be, and how many more are welcome for what number of bytes. */
  repeats: number;
  extra: { repeats: number; bytes: number };
  holdTicks: number;
  /** How many frames are too short to be shown. */
  dropped: number;
}

export const commandsIn = (steps: readonly MacroStep[]): Step[] => steps.filter((each) => 'command' in each);

const takeOver = (step: Encoders): Step[] => [
  step.clear(),
  step.selectTextBox({ box: 0 }),
  step.selectBmpBox({ box: 0 }),
];

/** From `ticks` up to the next whole day. */
const restOfDay = (ticks: number): number => Math.ceil(ticks / DAY_TICKS) * DAY_TICKS - ticks;

export function scriptOf(
  model: Gp1212Model,
  { frames, plays, characters, onRequest }: FlashContent,
  readsFlash: boolean,
): Script {
  const timed = timeFrames(frames);
  const playTicks = timed.reduce((total, { ticks }) => total + ticks, 0);
  const dropped = frames.length - timed.length;
  const bare = { again: [], playTicks, repeats: 0, extra: { repeats: 0, bytes: 0 }, holdTicks: 0, dropped };
  const [opening, ending] = [timed[0]?.frame, timed.at(-1)?.frame];
  if (!opening || !ending) return { ...bare, first: [] };
  const last = ending.effects;
  const playlist = new Playlist(model, readsFlash);
  const first = [
    ...(characters.length ? [commandsOf(model).step.transferCharacters()] : []),
    // Whatever firmware has left may be running here; or from the second time round, the last frame's effects.
    ...(onRequest ? takeOver(commandsOf(model).step) : last?.moving.length ? last.stop : []),
    ...playlist.play(timed),
  ];
  const again = playlist.play(timed);
  const script: Script = { ...bare, first };
  if (onRequest) return { ...script, again, repeats: plays - 1 };
  const setsClock = commandsIn(first).some(({ clock }) => clock);

  if (again.every((each) => 'ticks' in each)) {
    // A still. Drawing plain dots over themselves cannot be seen, so it needs little rest.
    if (setsClock) return { ...script, holdTicks: restOfDay(playTicks) };
    return { ...script, holdTicks: last ? Math.max(0, HOUR_TICKS - playTicks) : LONGEST_WAIT_TICKS };
  }
  if (plays) {
    const holdTicks = setsClock ? restOfDay(plays * playTicks) : DAY_TICKS;
    return { ...script, again, repeats: plays - 1, holdTicks };
  }
  if (setsClock) {
    const repeats = Math.max(0, Math.floor(DAY_TICKS / playTicks) - 1);
    const holdTicks = playTicks < DAY_TICKS ? DAY_TICKS % playTicks : 0;
    return { ...script, again, extra: { repeats, bytes: Infinity }, holdTicks };
  }
  if (!last?.moving.length || !partsAround(ending, opening)) return script;
  return {
    ...script,
    again,
    extra: { repeats: Math.ceil(HOUR_TICKS / playTicks) - 1, bytes: UNROLLED_BYTES },
  };
}
