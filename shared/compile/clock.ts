// Each screen's effects hold a step that sets the clock, so that any of them can be the first. Only one is sent.
import type { Connection } from '../project/project';
import type { ClockTime, Program, Step } from '../protocol/program';
import type { Job } from './job';
import type { Target } from './target';
import { sendingMs } from './timing';

export type ClockSetting = Job['clock'];
type ExactTime = ClockTime & { second?: number };

const MINUTE_MS = 60_000;

/** What a connection's choice means at this moment. */
export function clockSettingOf(choice: Connection['clock'] = 'computer', now = new Date()): ClockSetting {
  if (choice !== 'computer') return choice === 'keep' ? choice : undefined;
  return { weekday: now.getDay(), hour: now.getHours(), minute: now.getMinutes(), second: now.getSeconds() };
}

/** What a clock reads `ms` after `time`. */
export function timeAfter({ weekday, hour, minute, second = 0 }: ExactTime, ms: number): ClockTime {
  const minutes = (weekday * 24 + hour) * 60 + minute + Math.floor((second * 1000 + ms) / MINUTE_MS);
  const hours = Math.floor(minutes / 60);
  return { weekday: Math.floor(hours / 24) % 7, hour: hours % 24, minute: minutes % 60 };
}

/** For a module whose clock is running already. */
export function withoutClockSetting(program: Program): Step[] {
  return program.filter(({ clock }) => !clock);
}

/** Keeps the first step that sets the clock, giving it the time that it will be by then, and drops the others. */
export function withClockSetOnce(program: Program, target: Target, setting: ClockSetting): Step[] {
  const at = program.findIndex(({ clock }) => clock);
  const designed = program[at];
  if (!designed || setting === 'keep') return withoutClockSetting(program);
  const before = program.slice(0, at);
  const given = setting && target.module.controls.setClock?.(timeAfter(setting, sendingMs(before, target)));
  return [...before, { ...designed, ...given }, ...withoutClockSetting(program.slice(at + 1))];
}
