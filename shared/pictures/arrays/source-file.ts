import { codeOf, hasCArray, scanCArrays } from '../../base/c-array';
import type { SourceArray } from '../../base/number-list';
import type { Size } from '../../raster/rect';
import { frameTime } from '../decoded';
import { useAt, usesOf, XBM, type Arrangement, type Use } from './calls';
import { Constants, writtenSizes } from './constants';
import { scanAssignedLists, scanBareLists } from './lists';

/** What a file says about one of its arrays. */
export interface Evidence {
  /** The sizes in calls that draw it. */
  drawn: Size[];
  /** Those of constants that are named after it. */
  named: Size[];
  /** Those and any others that belong to it, the surest first. */
  own: Size[];
  /** Any others in the file, such as the screen's. */
  nearby: Size[];
  arrangement?: Arrangement;
  /** How many values stand on each of its lines, if that is the same throughout. */
  lineLength?: number;
}

const TABLE =
  /\b([A-Za-z_]\w{0,199})\s*(?:\[[^[\]]{0,80}\][\w\s]{0,40})?=\s*[{[(]((?:\s*&?[A-Za-z_]\w*\s*,){1,4000}\s*&?\w*\s*)[}\])]/g;
const FILLER = /^(epd|bitmaps?|bits|bmp|data|map|img|image|xbm|pic|array|glcd|g)$/;
const HEADING_REACH = 1000;
const MOST_NEARBY = 32;
const LONGEST_WHOLE_OPENING = 30_000;
/** Calls are looked up for a few icons, but not for every frame of an animation. */
const MOST_ICONS = 16;
const FEWEST_ASSIGNED_VALUES = 5;

const isUsable = ({ values, fault }: SourceArray): boolean => values.length > 0 && !fault;

/** "epd_bitmap_myLogo_bits" and "MY_LOGO" both give "mylogo". */
function stemOf(name: string): string {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .toLowerCase()
    .split('_');
  return words.filter((word) => !FILLER.test(word)).join('');
}

function scan(source: string): SourceArray[] {
  const inC = scanCArrays(source);
  if (inC.some(isUsable)) return inC;
  const bare = scanBareLists(source);
  if (bare.length) return bare;
  // A position or a colour is a short list too.
  return [
    ...inC,
    ...scanAssignedLists(source).filter(
      ({ values }) => values.filter(Number.isFinite).length >= FEWEST_ASSIGNED_VALUES,
    ),
  ];
}

/** Judged by the start of a file, which may end in the middle of a value or a string. */
export function holdsArrays(opening: string): boolean {
  const isMarkupOrJson = /^(<|[{[]\s*(\{\s*)?")/.test(opening);
  if (isMarkupOrJson || opening.includes('\0')) return false;
  if (hasCArray(opening) || /=[^\n"']{0,60}\bb["'][^\n\\]{0,80}(\\x\w\w[^\n\\]{0,80}){8}/.test(opening))
    return true;
  const isCut = opening.length > LONGEST_WHOLE_OPENING;
  return (
    scan(
      isCut ? opening.slice(0, Math.max(...[...' ,\n'].map((mark) => opening.lastIndexOf(mark)))) : opening,
    ).length > 0
  );
}

/** A name that is given again, as Python and `#if` allow, becomes "logo (2)". */
function namedApart(arrays: readonly SourceArray[]): SourceArray[] {
  const counts = new Map<string, number>();
  return arrays.map((array) => {
    const count = (counts.get(array.name) ?? 0) + 1;
    counts.set(array.name, count);
    return count > 1 ? { ...array, name: `${array.name} (${count})` } : array;
  });
}

const symbolOf = ({ name }: SourceArray): string => name.replace(/ \(\d+\)$/, '');

/** Source code in C, Python or the like, or a bare list of values. */
export class SourceFile {
  /** Those that are at fault too. */
  readonly all: SourceArray[];
  readonly arrays: SourceArray[];
  private readonly code: string;
  private readonly constants: Constants;
  /** Arrays of the names of other arrays. */
  private readonly tables: { name: string; members: string[] }[];

  constructor(private readonly source: string) {
    this.all = scan(source);
    this.arrays = namedApart(this.all.filter(isUsable));
    // The values would slow the searches down, and Python's bytes can look like the start of a comment.
    const between = this.arrays.map(({ start }, at) => source.slice(this.arrays[at - 1]?.end ?? 0, start));
    const rest = [...between, source.slice(this.arrays.at(-1)?.end ?? 0)].join('\n');
    this.code = codeOf(rest);
    this.constants = new Constants(rest);
    this.tables = Array.from(this.code.matchAll(TABLE), ([, name = '', list = '']) => ({
      name,
      members: list.match(/\w+/g) ?? [],
    }));
  }

  /**
   * The arrays that could be frames together with this one: those in a table with it, or else numbered like it.
   * They are not `meant` as frames if only image2cpp's table joins them, which lists all of a sketch's icons.
   */
  seriesOf(array: SourceArray): { series: SourceArray[]; meant: boolean } {
    const alike = this.arrays.filter(({ values }) => values.length === array.values.length);
    const byName = new Map(alike.map((other) => [other.name, other]));
    const pattern = (name: string): string =>
      name.replace(/\d+x\d+|\(\d+|(\d+)/g, (whole, count) => (count ? '#' : whole));
    const inOrder = (a: SourceArray, b: SourceArray): number =>
      a.name.localeCompare(b.name, 'en', { numeric: true });
    const numbered = alike.filter(({ name }) => pattern(name) === pattern(array.name)).sort(inOrder);
    const table = this.tables.find(({ members }) => members.includes(array.name));
    const listed = table?.members.flatMap((name) => byName.get(name) ?? []) ?? [];
    // That table goes by the alphabet, which puts frame10 before frame2.
    const alphabetical = listed.every(({ name }, at) => name > (listed[at - 1]?.name ?? ''));
    const byTable = listed.length > 1 && !(alphabetical && numbered.length > 1);
    const sizeOf = (other: SourceArray): string => {
      const drawn = alike.length > MOST_ICONS ? [] : this.usesOf(other).flatMap(({ sizes }) => sizes);
      return JSON.stringify(drawn[0] ?? writtenSizes(this.headingOf(other))[0] ?? '');
    };
    const size = sizeOf(array);
    return {
      series: (byTable ? listed : numbered).filter((other) => [size, '""'].includes(sizeOf(other))),
      meant: numbered.length > 1 || !table?.name.endsWith('allArray'),
    };
  }

  /** The text since the array before, up to the end of this one's first lines. */
  private headingOf(array: SourceArray): string {
    const previous = this.arrays[this.arrays.indexOf(array) - 1];
    const before = this.source.slice(Math.max(previous?.end ?? 0, array.start - HEADING_REACH), array.start);
    const opening = this.source.slice(array.start, Math.min(array.end, array.start + HEADING_REACH / 4));
    const comments = (text: string): string[] => text.match(/\/\/.*|\/\*[^]*?(\*\/|$)|#\s.*|^ ?\*.*/gm) ?? [];
    // A comment on the line that closes the array before is about that one.
    return [...comments(previous ? before.replace(/^.*/, '') : before), ...comments(opening)].join('\n');
  }

  private usesOf(array: SourceArray): Use[] {
    const { code, constants, source } = this;
    const holders = this.tables.filter(({ members }) => members.includes(array.name)).map(({ name }) => name);
    const named = [symbolOf(array), ...holders.slice(0, 4)].flatMap((name) =>
      usesOf(name, code, constants, source),
    );
    // MicroPython's FrameBuffer may have its bytes written in the call itself.
    const tail = `(_${/^[\s)]*(,[^()]{0,200}\))/.exec(source.slice(array.end - 1, array.end + 240).replace(/^[^,)]/, ''))?.[1] ?? ''}`;
    const inline = useAt(tail, 1, 2, constants, source);
    return inline ? [inline, ...named] : named;
  }

  private lineLengthOf({ start, end, values }: SourceArray): number | undefined {
    const lines = codeOf(this.source.slice(start, end))
      .replace(/^[^\n]*[={]/, '')
      .split('\n');
    const lengths = new Set(lines.map((line) => line.match(/\w+/g)?.length ?? 0).filter(Boolean));
    const [length = 0] = lengths;
    return lengths.size === 1 && length < values.length && values.length % length === 0 ? length : undefined;
  }

  /** The wait between frames, where the file has a constant for it or only one wait. */
  frameMs(): number | undefined {
    const named = /\b\w{0,40}frame_?(delay|ms|time|interval|duration)\w{0,10}/i.exec(this.source)?.[0];
    const waits = new Set(
      Array.from(this.code.matchAll(/\b(?:delay|sleep_ms)\((\w{1,40})\)/g), ([, wait]) => wait),
    );
    const ms = this.constants.number(named ?? (waits.size === 1 ? [...waits].join() : ''));
    return ms ? frameTime(ms) : undefined;
  }

  evidenceFor(array: SourceArray): Evidence {
    const uses = this.usesOf(array);
    const heading = this.headingOf(array);
    const stem = stemOf(symbolOf(array));
    const { sizes } = this.constants;
    const exact = sizes.filter((size) => stemOf(size.stem) === stem);
    const akin = sizes.filter((size) => stemOf(size.stem).length > 1 && stem.includes(stemOf(size.stem)));
    const others = sizes.filter((size) => !/screen|display|oled|lcd|tft/.test(size.stem));
    const drawsOnlyXbms = /draw_?(XBM|XBitmap)/i.test(this.code) && !/drawBitmap/.test(this.code);
    const saysXbm = symbolOf(array).endsWith('_bits') || /\bxbm\b/i.test(heading) || drawsOnlyXbms;
    const saysColour = /rgb_?565|r5g6b5|TRUE_COLOR/i.test(`${array.name} ${heading}`);
    const said = saysColour ? { holds: 'rgb565' as const } : saysXbm ? XBM : undefined;
    const mentioned = writtenSizes(
      this.source.slice(0, array.start).slice(-1e5) + this.source.slice(array.end, array.end + 1e4),
    );
    return {
      drawn: uses.flatMap((use) => use.sizes),
      named: exact,
      own: [...exact, ...writtenSizes(array.name), ...akin, ...writtenSizes(heading)],
      nearby: [
        ...others.slice(-MOST_NEARBY).reverse(),
        ...sizes.slice(0, MOST_NEARBY),
        ...mentioned.slice(0, MOST_NEARBY),
      ],
      arrangement: uses.find((use) => use.arrangement)?.arrangement ?? said,
      lineLength: this.lineLengthOf(array),
    };
  }
}
