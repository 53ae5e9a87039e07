import type { Core } from '../../../behaviour/core';
import { CHAIN_DEPTH, type CoreRule } from '../../../behaviour/core-rules';
import { TIMER, WATCH } from '../../format/behaviour';
import { counted } from '../../format/notation';
import type { RomRecord } from '../../format/parts';
import { ruleList, type Goals } from './rules';
import type { Settings } from '../settings';
import type { Writer } from '../writer';

/** The rules that no input or timeout fires. */
export function chainSettings(w: Writer, goals: Goals, { rules, openings, timerCount }: Core): Settings {
  const listOf = (hint: string, fits: (when: CoreRule['when']) => boolean): RomRecord | 0 => {
    const own = rules.filter(({ when }) => fits(when));
    return own.length ? ruleList(w, goals, hint, own) : 0;
  };
  const [start, enter] = ['start', 'enter'].map((kind) => listOf(kind, (when) => when.kind === kind));
  const watching = rules.flatMap(({ when }) => (when.kind === 'becomes' ? when : []));
  const watches = watching.map((watch) =>
    WATCH.pack({
      conditions: w.values.conditions(watch.watched),
      rules: listOf('watch', (when) => when === watch) || null,
    }),
  );
  const starts = [...openings.values(), ...rules.map(({ actions }) => actions)]
    .flat()
    .filter((action) => action.kind === 'startTimer');
  const timers = Array.from({ length: timerCount }, (_, number) =>
    TIMER.pack({
      afterMs: starts.find(({ timer }) => timer === number)?.afterMs ?? 0,
      rules: listOf('timer', (when) => when.kind === 'timer' && when.timer === number) || null,
    }),
  );
  if (!start && !enter && !watches.length && !timerCount) return {};
  w.uses('CHAINS', 'TIMED');
  if (start) w.uses('STARTS');
  if (enter) w.uses('ENTERS');
  if (watches.length) w.uses('WATCHES');
  if (timerCount) w.uses('TIMERS');
  return {
    CHAIN_DEPTH,
    START_RULES: start ?? 0,
    ENTER_RULES: enter ?? 0,
    WATCH_COUNT: watches.length,
    WATCH_LIST: watches.length && w.rom.add('watches', counted(watches)),
    FIRST_WATCHES:
      watches.length &&
      w.rom.add(
        'first_watches',
        watching.map(({ held }) => Number(held)),
      ),
    TIMER_COUNT: timerCount,
    TIMER_LIST: timerCount && w.rom.add('timers', timers.flat()),
  };
}
