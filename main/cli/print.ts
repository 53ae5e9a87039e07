import { hexBytes } from '@shared/base/bytes';

export function printLine(line: string): void {
  process.stdout.write(`${line}\n`);
}

/** Bytes are written in hex, as `"1B 4A"`. */
export function printJson(value: unknown): void {
  printLine(
    JSON.stringify(value, (_key, item: unknown) => (item instanceof Uint8Array ? hexBytes(item) : item), 2),
  );
}

export function printWarnings(warnings: readonly { message: string }[]): void {
  for (const { message } of warnings) process.stderr.write(`Warning: ${message}\n`);
}

export function printNotes(notes: readonly { message: string }[]): void {
  for (const { message } of notes) process.stderr.write(`Note: ${message}\n`);
}

/** Rows of cells in aligned columns. */
export function printTable(rows: readonly (readonly string[])[]): void {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, cell.length)));
  const aligned = (row: readonly string[]): string =>
    row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join('  ');
  if (rows.length) printLine(rows.map((row) => aligned(row).trimEnd()).join('\n'));
}
