// The tables that logic analysers export, one byte a row: Saleae Logic 1 and 2, Kingst, DSView and their like.
import Papa from 'papaparse';
import { levelsOnly, readValues, variety } from './analyser-values';
import type { Line } from './byte-list';
import { addTo, chooseChannel } from './choices';
import type { DumpFormat } from './format';

const TIME_COLUMN = /^(start[ _]?)?time(stamp)?\b|^time_/i;
const DATA_COLUMN = /^(value|data|byte|hex|mosi|miso|[rt]xd?)\b|decoded|uart|spi\b|serial/i;
const SOURCE_COLUMN = /^(name|analy[sz]er name|channel|dir(ection)?|read\/write)$/i;
const DATA_ROW = /^(data|result)$/i;
const PACKET_COLUMN = /^packet\b/i;
const SELECT_ROW = /^(en|dis)able$/i;
const LEVELS = /^; CSV.*libsigrok|^\$(date|version|timescale)\b|^logic(,logic)*$/m;
const DELIMITERS = [',', ';', '\t'];
const OPENING_LINES = 12;

/** A title may stand above it. */
function headingOf(text: string): { line: number; delimiter: string; columns: string[] } | undefined {
  for (const [line, heading] of text.slice(0, 4096).split('\n', OPENING_LINES).entries()) {
    if (/^\s*(#|\/\/)/.test(heading)) continue;
    for (const delimiter of DELIMITERS) {
      const columns = heading.split(delimiter).map((cell) => cell.trim().replace(/^"|"$/g, ''));
      const isTime = (cell: string): boolean => TIME_COLUMN.test(cell) && !/[=:]\s*\d/.test(cell);
      if (columns.length > 1 && columns.some(isTime)) return { line, delimiter, columns };
    }
  }
  return undefined;
}

export const analyserTable: DumpFormat = {
  recognises: (text) => LEVELS.test(text.slice(0, 256)) || headingOf(text) !== undefined,
  read(text, name, options) {
    const { line = 0, delimiter, columns = [] } = headingOf(text) ?? {};
    const data = [...columns.keys()].filter((at) => DATA_COLUMN.test(columns[at] ?? ''));
    if (!data.length) throw levelsOnly(name);
    const find = (pattern: RegExp): number => columns.findIndex((column) => pattern.test(column));
    const [source, type, packet] = [find(SOURCE_COLUMN), find(/^type$/i), find(PACKET_COLUMN)];
    const faults = [...columns.keys()].filter((at) => /error/i.test(columns[at] ?? ''));
    const body = text
      .split('\n')
      .slice(line + 1)
      .join('\n');
    // Logic 1 quotes nothing, so a quotation mark there is a byte like any other.
    const quoted = /(^|[,;\t])"[^",;\t]+"/m.test(text.slice(0, 4096));
    const rows = Papa.parse<string[]>(body, { delimiter, newline: '\n', fastMode: !quoted }).data;

    const channels = new Map<string, Line[]>();
    const faulty = new Set<number>();
    let selection: number | undefined;
    for (const [index, row] of rows.entries()) {
      if (SELECT_ROW.test(row[type] ?? '')) selection = index;
      if (row.length < 2 || (type >= 0 && !DATA_ROW.test(row[type] ?? ''))) continue;
      const number = line + index + 2;
      if (faults.some((at) => !/^\s*(false|0|no)?\s*$/i.test(row[at] ?? ''))) faulty.add(number);
      for (const at of data) {
        const label = [row[source]?.trim(), data.length > 1 || source < 0 ? columns[at] : ''];
        if (row[at])
          addTo(channels, label.filter(Boolean).join(' '), {
            number,
            text: row[at],
            transaction: row[packet]?.trim() || selection,
          });
      }
    }
    const values = chooseChannel(channels, name, options, variety);
    if (values.length > 1 && values.every(({ text: value }) => /^\s*[01]\s*$/.test(value)))
      throw levelsOnly(name);
    const marked = values.filter(({ number }) => faulty.has(number));
    if (marked[0]) {
      const text = `The analyser found errors in ${marked.length} of the bytes, first on line ${marked[0].number}. Check its baud rate and parity.`;
      options.onNote?.({ text });
    }
    return readValues(values, name, options);
  },
};
