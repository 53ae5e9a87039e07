// Dumps whose lines start with an offset: xxd, hexdump, od, Wireshark, Format-Hex and the hex editors.
import { fileTooLarge, LIMITS } from '../../base/limits';
import { notBytes, pairsOf, type Line } from './byte-list';
import type { DumpOptions } from './format';

type Base = 8 | 10 | 16;

interface Row {
  number: number;
  offset: string;
  /** A colon or an `h` says that it is an offset. */
  marked: boolean;
  body: string;
  /** A star stood before it: the row above repeats up to here. */
  afterStar: boolean;
}

const ROW =
  /^\s*(?:[\da-f]{4}:(?=[\da-f]{4}\s))?(?:0x|\$)?([\da-f]{4,16}|[\da-f]{1,3}(?=:\s))(h?:|h|\s*\|)?(?:\s+|$|(?<=:))(.*)$/i;
const RULER = /(?:^|\s)[0+]?0\s+[0+]?1\s+[0+]?2\s+[0+]?3\s+[0+]?4\s+[0+]?5\s+[0+]?6\s+[0+]?7(?:\s|$)/;
const HEADING = /^\s*(?:-?\s?offset|address|addr\b|hex view|path:|label:|file(?:name)?:|[-=+| ]{8,}$)/i;
const OFFSET_RADIXES = [16, 8, 10];

const isHeading = ({ text }: Line): boolean => HEADING.test(text) || (RULER.test(text) && !ROW.test(text));

function rowsOf(lines: readonly Line[]): (Row | Line)[] {
  return lines.flatMap((line, at): (Row | Line)[] => {
    if (line.text.trim() === '*' || isHeading(line) || /^\s*(#|\/\/)/.test(line.text)) return [];
    const [, offset, mark, body = ''] = ROW.exec(line.text) ?? [];
    const afterStar = lines[at - 1]?.text.trim() === '*';
    return [offset ? { number: line.number, offset, marked: !!mark, body: body.trimEnd(), afterStar } : line];
  });
}

const isRow = (row: Row | Line | undefined): row is Row => row !== undefined && 'offset' in row;
const groupWidth = ({ body }: Row): number => /^[\da-f]*/i.exec(body)?.[0].length ?? 0;
const legible = (text: string): string => text.replace(/[^!-~]|[.|<>]/g, '');
const mirrors = (text: string, bytes: readonly number[]): boolean =>
  legible(text) === legible(String.fromCharCode(...bytes.slice(0, 256)));

function groupBytes(group: string, base: Base): number[] | undefined {
  const value = parseInt(group, base);
  if (base === 10) return /^\d{1,3}$/.test(group) && value <= 0xff ? [value] : undefined;
  if (base === 16)
    return /^([\da-f]{2})+$/i.test(group) ? pairsOf(group) : /^[\da-f]$/i.test(group) ? [value] : undefined;
  if (/^[0-3][0-7]{2}$/.test(group)) return [value];
  return /^[01][0-7]{5}$/.test(group) ? [value >> 8, value & 0xff] : undefined;
}

const inOrder = (groups: readonly number[][], lowFirst: boolean): number[] =>
  groups.flatMap((group) => (lowFirst ? [...group].reverse() : group));

/** A row's groups of bytes, and what follows them. The column of characters may itself look like hex. */
function split({ body }: Row, base: Base, most = Infinity): { groups: number[][]; rest: string } {
  const groups: number[][] = [];
  let [end, count] = [0, 0];
  for (const { 0: word, index } of body.matchAll(/[^\s-]+/g)) {
    const group = groupBytes(word, base);
    const setOff = count > 0 && count <= 64 && (index - end > 1 || count % 16 === 0);
    const repeats = (lowFirst: boolean): boolean => mirrors(body.slice(index), inOrder(groups, lowFirst));
    if (!group || count >= most || (setOff && (repeats(false) || repeats(true)))) break;
    groups.push(group);
    [end, count] = [index + word.length, count + group.length];
  }
  return { groups, rest: body.slice(end) };
}

/** The base in which the second offset follows from the first row. A last word may be half padding. */
function radixOf([first, second]: readonly Row[], base: Base): number | undefined {
  if (!first || !second) return undefined;
  const { groups } = split(first, base);
  const count = groups.flat().length;
  const step = (radix: number): number => parseInt(second.offset, radix) - parseInt(first.offset, radix);
  if (second.afterStar) return OFFSET_RADIXES.find((radix) => step(radix) > 0 && step(radix) % count === 0);
  const padding = second.body ? 0 : (groups[0]?.length ?? 1) - 1;
  return OFFSET_RADIXES.find(
    (radix) => step(radix) > 0 && step(radix) <= count && step(radix) >= count - padding,
  );
}

/** `od` and `hexdump` both write seven digits, and only later rows may tell octal from hex. */
function radixOfAll(rows: readonly Row[], base: Base): number | undefined {
  const at = rows.findIndex((row, index) => index > 0 && !row.afterStar);
  return radixOf(rows.slice(Math.max(0, at - 1), at + 1), base) ?? radixOf(rows, base);
}

/** `od` writes octal in groups of three or six digits, and decimal in columns four wide. */
function baseOf(first: Row): Base {
  if (first.offset.length !== 7) return 16;
  if (/^\d{1,3}( [ \d]{2}\d)+$/.test(first.body) && !/\b0\d/.test(first.body)) return 10;
  return [3, 6].includes(groupWidth(first)) ? 8 : 16;
}

export function hasOffsets(lines: readonly Line[]): boolean {
  const opening = lines.slice(0, 12);
  const all = rowsOf(opening);
  const [first] = all;
  if (!first) return opening.some(({ text }) => HEADING.test(text));
  if (!isRow(first)) return false;
  const { offset, marked, body } = first;
  const follows = radixOfAll(all.filter(isRow), baseOf(first)) !== undefined;
  if (!body) return all.length === 1 && /^0{6,}$/.test(offset);
  if (!groupBytes(/^[^\s-]+/.exec(body)?.[0] ?? '', baseOf(first))) return false;
  if (follows || opening.some(isHeading)) return true;
  // A plain number before a colon is more likely a time.
  if (marked)
    return offset.length > 3 && !(/^[1-9]\d*$/.test(offset) && groupWidth(first) < 4 && !/\s\s/.test(body));
  const { groups, rest } = split(first, 16);
  const standsOut = offset.length > groupWidth(first) && /^(0+$|00\w{4})/.test(offset);
  return standsOut || (rest.trim() !== '' && legible(rest) !== '' && mirrors(rest, groups.flat()));
}

function startsLow(rows: readonly Row[], base: Base, { words, onNote }: DumpOptions): boolean {
  const [first] = rows;
  if (!first || (split(first, base).groups[0]?.length ?? 1) === 1) return false;
  for (const row of words ? [] : rows.slice(0, 64)) {
    const { groups, rest } = split(row, base);
    const [high, low] = [false, true].map((lowFirst) => mirrors(rest, inOrder(groups, lowFirst)));
    if (rest && high !== low) return low === true;
  }
  const taken = words ?? (first.marked || split(first, base).rest ? 'high' : 'low');
  // xxd marks its offsets, and hexdump and od have seven digits; anything else could be either.
  if (!first.marked && first.offset.length !== 7) {
    const text = `Each group of digits was read with its ${taken} byte first.`;
    onNote?.({ text, choice: { name: 'words', taken, among: ['high', 'low'] } });
  }
  return taken === 'low';
}

export function readOffsetDump(lines: readonly Line[], name: string, options: DumpOptions): Uint8Array {
  const rows = rowsOf(lines).map((row) =>
    isRow(row)
      ? row
      : { number: row.number, offset: '', marked: false, body: row.text.trim(), afterStar: false },
  );
  const [first] = rows;
  if (!first) return new Uint8Array();
  const base = baseOf(first);
  const radix = radixOfAll(rows, base);
  const lowFirst = startsLow(rows, base, options);
  const start = parseInt(first.offset, radix ?? 16);
  const placeOf = (row: Row | undefined): number => parseInt(row?.offset ?? '', radix ?? 16) - start;
  if (start > 0 && (radix || rows.length === 1))
    options.onNote?.({ text: `The dump starts at offset ${first.offset}, so what came before is missing.` });

  const bytes: number[] = [];
  let previous: number[] = [];
  let jump: Row | undefined;
  for (const [at, row] of rows.entries()) {
    const place = placeOf(row);
    if (row.afterStar && previous.length) {
      if (place > LIMITS.streamBytes) throw fileTooLarge(name, LIMITS.streamBytes);
      while (bytes.length < place) for (const byte of previous) bytes.push(byte);
    }
    // The closing offset gives the true length, without the padding of a last word.
    if (radix && !row.body && place < bytes.length && place > bytes.length - 8) bytes.length = place;
    if (radix && row.offset && place !== bytes.length) jump ??= row;
    const room = placeOf(rows[at + 1]) - place;
    const { groups, rest } = split(row, base, radix && room > 0 ? room : undefined);
    previous = inOrder(groups, lowFirst);
    const fits = /^(\s\s|\t)/.test(rest) && rest.trim().length <= previous.length + 4;
    const isCharacters =
      fits || /^\s*([|>;#]|\/\/)/.test(rest) || previous.length === room || mirrors(rest, previous);
    if (rest && !(previous.length && isCharacters))
      throw notBytes(name, row.number, /\S+/.exec(rest)?.[0] ?? '');
    for (const byte of previous) bytes.push(byte);
  }
  if (jump)
    options.onNote?.({ text: `The offset on line ${jump.number} does not follow from the bytes before it.` });
  return Uint8Array.from(bytes);
}
