// What terminals and serial monitors write around the bytes: times, directions and lines of talk.
import { isByteList, type Line } from './byte-list';
import { addTo, chooseChannel } from './choices';
import type { DumpOptions } from './format';

const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6}';
const WEEKDAY = '(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun),? ';
const DATE = String.raw`(?:19|20)\d\d[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](?:19|20)\d\d|\d\d?[/.]\d\d?[/.]\d\d|(?:${WEEKDAY})?${MONTH} {1,2}\d\d?(?:,? \d{4})?`;
const CLOCK = String.raw`(?:[01]?\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{1,9}|[,:]\d{3,9})?(?: ?[AP]M\b)?(?:Z|[+-]\d\d:\d\d)?`;
const DATED_CLOCK = String.raw`(?:${WEEKDAY})?${MONTH} {1,2}\d\d? ${CLOCK} (?:[A-Z]{3,4} )?20\d\d|(?:(?:${DATE})[T_, ] ?|\d\d-\d\d )?${CLOCK}`;
const UNIT = String.raw` ?(?:[mnuµ]?s|sec)\b`;
const ELAPSED = String.raw`[+-]?(?:\d{1,3}:){0,2}\d{1,13}\.\d{1,15}(?:e-?\d+)?(?:${UNIT})?|\+?\d{1,13}${UNIT}`;

/** A time of day counts wherever it stands, unless it is quoted or the start of more bytes with colons. */
const CLOCK_ANYWHERE = new RegExp(
  String.raw`("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')|(?<![\w:])[[(<]?(?:${DATED_CLOCK})(?!\w|:\w)[\])>]?(?: ?-?>|:)?`,
  'g',
);
const LEADING_TIME = new RegExp(
  String.raw`^\s*(?:[IWEDV] \(\d+\)|\[[^\]"']{0,30}\d[:.]\d\d[^\]"']{0,20}\](?= +\S)(?<!\[(?:\w\w:){2,}\w\w\])|[[(] *(?:${ELAPSED}) *[\])]|[[(] *\d+ *[\])](?=:? *[^\s[(,])|(?:t(?:ime)? ?[=:] ?)?(?:${ELAPSED}|${DATE}(?: \d\d?:\d\d)?)(?![\w.])|t(?:ime)? ?= ?\d+|\d\d?:[0-5]\d(?= +(?:-> *)?\w\w?(?: |$))|\d+(?= ?->))(?: ?->|[:,;])?`,
);
const COLON_BYTES = /^\s*[\da-f]{2}(?::[\da-f]{2}){2,}:?\s*$/i;
const LABEL =
  /^\s*(?:\[([a-z][\w ]{0,20})\]:?|([rt]xd?\d?|send|sent|recv|received)\b(?: ?\(\d+(?: bytes)?\))?:?|([a-z][\w. ]{0,30}?)(?: ?\(\d+(?: bytes)?\))? ?[:=]|(<<?<?|>>?>?|->|<-)(?=\s))/i;
const DIRECTION = /^([rt]xd?\d?|sen[dt]|recv|received|read|write|in|out|mosi|miso|[<>-]+)$/i;
const MOST_LISTED = 5;

export function withoutTimes(lines: readonly Line[]): Line[] {
  // Among bytes joined by colons, 20:20:20 is three more of them.
  const joined = lines.some(
    ({ text }) => COLON_BYTES.test(text) && text.replace(CLOCK_ANYWHERE, '') === text,
  );
  return lines
    .map(({ number, text }) => ({
      number,
      text:
        joined && COLON_BYTES.test(text)
          ? text
          : text.replace(CLOCK_ANYWHERE, (_, quoted = '') => quoted).replace(LEADING_TIME, ''),
    }))
    .filter(({ text }) => text.trim());
}

const isTalk = (text: string): boolean =>
  /^[\s=*~[(-]*[a-z][\w']{2}/i.test(text) &&
  !isByteList(/[\w']+/.exec(text)?.[0] ?? '') &&
  !/^\s*(b["']|byte(s|array)\()|(?:^|[\s,])(?:(?:0x)?[\da-f]{2}(?:[\s,]+|$)){3}/i.test(text);

/** Of lines marked `TX:` and `RX:`, those of one direction. Other labels are dropped. */
export function oneDirection(lines: readonly Line[], name: string, options: DumpOptions): Line[] {
  const channels = new Map<string, Line[]>();
  const unmarked: Line[] = [];
  let current: string | undefined;
  for (const line of lines) {
    const [whole = '', ...groups] = LABEL.exec(line.text) ?? [];
    const label = groups.find(Boolean) ?? '';
    const text = line.text.slice(whole.length);
    const directs = DIRECTION.test(label);
    // "Baud: 9600" is talk, and "Data: 1B 40" is bytes.
    const introduces =
      !isByteList(label) && /^\s*(?:[[{"'$\\]|b["'y]|0x|[\da-f]{1,3}(?:[\s,]+\w|\s*$))/i.test(text);
    if (directs) current = label;
    const kept =
      directs || (introduces && (isByteList(text) || !isTalk(line.text))) ? { ...line, text } : line;
    if (current === undefined) unmarked.push(kept);
    else addTo(channels, current, kept);
  }
  const length = (some: Line[]): number => some.reduce((sum, { text }) => sum + text.length, 0);
  return [...unmarked, ...chooseChannel(channels, name, options, length)];
}

/** Leaves out what a sketch prints between its bytes, such as "Setup done". */
export function withoutTalk(lines: readonly Line[], { onNote }: DumpOptions): readonly Line[] {
  const talk = lines.filter(({ text }) => isTalk(text));
  if (talk.length === 0 || talk.length === lines.length) return lines;
  const listed = talk
    .slice(0, MOST_LISTED)
    .map(({ number, text }) => `${number} ("${text.trim().slice(0, 24)}")`);
  const more = talk.length > MOST_LISTED ? ` and ${talk.length - MOST_LISTED} more` : '';
  onNote?.({ text: `Words were left out, on line ${listed.join(', ')}${more}.` });
  return lines.filter(({ text }) => !isTalk(text));
}

/** Leaves out a first column that only ever rises and is too long for a byte, as `millis()` is. */
export function withoutCounter(lines: readonly Line[], { onNote }: DumpOptions): readonly Line[] {
  const parts = lines.map(({ text }) => /^\s*(\d+)(:\s|[\s,;])[\s,;]*((?:0x)?[\da-f]{1,3}\b.*)/i.exec(text));
  const counts = parts.map((part) => Number(part?.[1]));
  const [first, last = 0] = [parts[0]?.[1] ?? '', counts.at(-1)];
  const rises = counts.every((count, at) => count >= (counts[at - 1] ?? 0));
  const setOff = parts.every((part) => part?.[2]?.startsWith(':') && !part[3]?.includes(':'));
  const tooLong =
    lines.length > 1 ? last > 0xff && last > Number(first) : last > 0xff && first.length % 2 === 1;
  if (!rises || !lines.length || !(setOff || tooLong)) return lines;
  if (!setOff) onNote?.({ text: 'The number that starts each line was taken for a time, and left out.' });
  return lines.map(({ number }, at) => ({ number, text: parts[at]?.[3] ?? '' }));
}
