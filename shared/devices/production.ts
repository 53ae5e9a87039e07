import type { Verdict } from './outcome';

/** One unit's line in the production log. */
export interface UnitRecord {
  /** ISO 8601, in UTC. */
  time: string;
  project: string;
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
}

export interface LoggedUnit extends UnitRecord {
  unit: number;
  /** What the operator typed or scanned. */
  serial: string;
}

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
] as const satisfies readonly (keyof LoggedUnit)[];

/** Spreadsheets take these as a formula's start, in their full-width forms and after blanks too. */
const FORMULA_START = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
/** Where the list separator is a semicolon or a tab, a spreadsheet starts a new cell after one. */
const FORMULA_AFTER_SEPARATOR = /([;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

function cell(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const text = (FORMULA_START.test(value) ? "'" : '') + value.replace(FORMULA_AFTER_SEPARATOR, "$1'");
  return `"${text.replaceAll('"', '""')}"`;
}

/** RFC 4180, with the byte order mark by which spreadsheets recognise UTF-8. */
export function productionCsv(units: readonly LoggedUnit[]): Uint8Array {
  const lines = units.map((unit) => COLUMNS.map((column) => cell(unit[column])).join(','));
  return new TextEncoder().encode(`\uFEFF${[COLUMNS.join(','), ...lines].join('\r\n')}\r\n`);
}
