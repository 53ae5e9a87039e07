import type { Job } from '../compile/job';
import type { Verdict } from './outcome';

/** One unit's line in the production log. */
export interface UnitRecord {
  /** ISO 8601, in UTC. */
  time: string;
  project: string;
  /** What was to be done, such as "Show" or "Store for power-up". Logs of earlier releases do not say. */
  job?: string;
  content: string;
  module: string;
  port: string;
  result: Verdict | 'failed' | 'cancelled';
  bytes: number;
  durationMs: number;
  retries: number;
  /** Of the content's wire bytes: units with the same digest were sent the same thing. */
  sha256: string;
  /** The cause and remedy of a failure. */
  message: string;
  warnings?: string[];
}

export interface LoggedUnit extends UnitRecord {
  unit: number;
  /** What the operator typed or scanned. */
  serial: string;
  /** The last earlier unit that was programmed with the same serial number. */
  repeats?: number;
}

export function titleOfJob({ boot, picturesOnly }: Pick<Job, 'boot' | 'picturesOnly'>): string {
  if (!boot) return 'Show';
  return picturesOnly ? 'Store pictures and fonts' : 'Store for power-up';
}

export const isProgrammed = ({ result }: UnitRecord): boolean =>
  result !== 'failed' && result !== 'cancelled';

/** Scanners and typists differ in spaces and case. */
export const serialKey = (serial: string): string => serial.trim().toUpperCase();

/** The last unit that was programmed with this serial number. A failed one keeps its number for the next try. */
export function unitWithSerial(units: readonly LoggedUnit[], serial: string): LoggedUnit | undefined {
  const key = serialKey(serial);
  return key
    ? units.filter((unit) => isProgrammed(unit) && serialKey(unit.serial) === key).at(-1)
    : undefined;
}

/** Spreadsheets and scripts know these by their places, so a new one goes at the end. */
const COLUMNS = [
  'unit',
  'serial',
  'time',
  'project',
  'content',
  'module',
  'port',
  'result',
  'bytes',
  'durationMs',
  'retries',
  'sha256',
  'message',
  'job',
  'repeats',
  'warnings',
] as const satisfies readonly (keyof LoggedUnit)[];

/** Spreadsheets take these as a formula's start, in their full-width forms and after blanks too. */
const FORMULA_START = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
/** Where the list separator is a semicolon or a tab, a spreadsheet starts a new cell after one. */
const FORMULA_AFTER_SEPARATOR = /([;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

function cell(value: string | number | string[] = ''): string {
  if (Array.isArray(value)) return cell(value.join(' '));
  if (typeof value === 'number') return String(value);
  const text = (FORMULA_START.test(value) ? "'" : '') + value.replace(FORMULA_AFTER_SEPARATOR, "$1'");
  return `"${text.replaceAll('"', '""')}"`;
}

/** RFC 4180, with the byte order mark by which spreadsheets recognise UTF-8. */
export function productionCsv(units: readonly LoggedUnit[]): Uint8Array {
  const lines = units.map((unit) => COLUMNS.map((column) => cell(unit[column])).join(','));
  return new TextEncoder().encode(`\uFEFF${[COLUMNS.join(','), ...lines].join('\r\n')}\r\n`);
}
