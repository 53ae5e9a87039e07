// A duration counts seconds, a time the seconds since midnight, and a date the days since 1 January 1970.
import { clamp } from '../raster/rect';

export const DAY_SECONDS = 86_400;
const DAY_MS = 1000 * DAY_SECONDS;
export const YEARS = { first: 1970, last: 2099 };

/** Months and days count from 1. */
export const daysOf = (year: number, month: number, day: number): number =>
  Date.UTC(year, month - 1, day) / DAY_MS;

/** Just under 10,000 hours. */
const LONGEST_SECONDS = 35_999_999;

export const FORMAT_RANGES = {
  duration: { min: -LONGEST_SECONDS, max: LONGEST_SECONDS },
  time: { min: 0, max: DAY_SECONDS - 1 },
  date: { min: 0, max: daysOf(YEARS.last, 12, 31) },
};

export const daysInMonth = (year: number, month: number): number =>
  daysOf(year, month + 1, 1) - daysOf(year, month, 1);

const dateOf = (days: number): Date => new Date(days * DAY_MS);
const hourOf = (seconds: number): number => Math.floor(seconds / 3600);

/** The parts of a time, and of a date. Those that pick a name count from 0, and the week starts on Sunday. */
export const UNITS = {
  hour: { min: 0, max: 23, of: hourOf },
  hourFrom1: { min: 1, max: 12, of: (seconds) => hourOf(seconds) % 12 || 12 },
  hourFrom0: { min: 0, max: 11, of: (seconds) => hourOf(seconds) % 12 },
  half: { min: 0, max: 1, of: (seconds) => Number(hourOf(seconds) >= 12) },
  minute: { min: 0, max: 59, of: (seconds) => Math.floor(seconds / 60) % 60 },
  second: { min: 0, max: 59, of: (seconds) => seconds % 60 },
  year: { min: YEARS.first, max: YEARS.last, of: (days) => dateOf(days).getUTCFullYear() },
  shortYear: { min: 0, max: 99, of: (days) => dateOf(days).getUTCFullYear() % 100 },
  month: { min: 1, max: 12, of: (days) => dateOf(days).getUTCMonth() + 1 },
  monthName: { min: 0, max: 11, of: (days) => dateOf(days).getUTCMonth() },
  day: { min: 1, max: 31, of: (days) => dateOf(days).getUTCDate() },
  weekday: { min: 0, max: 6, of: (days) => dateOf(days).getUTCDay() },
} satisfies Record<string, { min: number; max: number; of(value: number): number }>;

export type Unit = keyof typeof UNITS;

/** 3:07 or 1:02:03 */
export function durationText(seconds: number): string {
  const [minutes, rest] = [UNITS.minute.of(seconds), String(seconds % 60).padStart(2, '0')];
  return hourOf(seconds)
    ? `${hourOf(seconds)}:${String(minutes).padStart(2, '0')}:${rest}`
    : `${minutes}:${rest}`;
}

/** 2026-03-14 */
export const isoDate = (days: number): string => dateOf(days).toISOString().slice(0, 10);

/** 14:05:00 */
export const isoTime = (seconds: number): string => new Date(seconds * 1000).toISOString().slice(11, 19);

/** What a clock reads: local time, with no zone. */
export interface WallTime {
  days: number;
  /** Since midnight. */
  ms: number;
}

export function wallTimeOf(moment: Date): WallTime {
  const localMs = moment.getTime() - moment.getTimezoneOffset() * 60_000;
  const days = Math.floor(localMs / DAY_MS);
  return { days: clamp(days, 0, FORMAT_RANGES.date.max), ms: localMs - days * DAY_MS };
}
