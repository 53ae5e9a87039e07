import type { UserCharacter } from '../../modules/controls';
import type { UserCharacterBank } from '../../modules/profile';
import { Bitmap } from '../../raster/bitmap';
import { BAND, type Size } from '../../raster/rect';
import { printedSize } from '../moves';
import type { GlyphFormat } from '../painter';
import type { Cells } from './cells';
import { dotsOf, forEachWindow, hashOf, runPrices, sameSize, type Glyph } from './glyphs';
import type { Prices } from './prices';
import type { Task } from './task';

/** Long sequences are sampled, up to this many places where a character could go. */
const MOST_WINDOWS = 120_000;
const MOST_CANDIDATES = 1500;
/** Rivals of the leading candidate that are judged afresh: often the same glyph a column aside. */
const RIVALS = 12;
/** The share of a run's start that a character is charged while no neighbour is known. */
const LONE_START = 0.6;
const GOLDEN_RATIO = 0.6180339887;

interface Sample {
  times: number;
  bands: number;
  /** By byte: its share of the update's cost, until a chosen glyph has settled it. */
  worth: Float32Array;
  /** By byte: the last evaluation that printed there. */
  marks: Int32Array;
  /** Where chosen glyphs go, by `placeOf`. */
  taken: Set<number>;
}

interface Style {
  index: number;
  format: GlyphFormat;
  bank: UserCharacterBank;
  width: number;
  bands: number;
  start: number;
  each: number;
  definition: number;
}

interface Occurrence {
  sample: Sample;
  style: Style;
  x: number;
  band: number;
}

interface Candidate {
  columns: Int32Array;
  style: Style;
  occurrences: Occurrence[];
  gain: number;
}

const placeOf = ({ style, x, band }: Occurrence): number => (style.index * 0x100 + band) * 0x10000 + x;

/** What defining one more glyph of a size costs. */
export function definitionPrice(prices: Prices, { width, height }: Size): number {
  const { controls, profile } = prices.module;
  return prices.remember(`define ${width}x${height}`, () => {
    const dots = new Bitmap(width, height);
    const bank = profile.userCharacters.find(({ sizes }) => sizes.some((size) => sameSize(size, dots)));
    const character = { code: bank?.codes[0] ?? 0, dots };
    const priceOf = (characters: UserCharacter[]): number =>
      prices.marginal(controls.defineCharacters?.(characters, false) ?? []);
    return priceOf([character, character]) - priceOf([character]);
  });
}

/** Formats whose glyph fills its cell; the others can only reuse the project's characters. */
function stylesOf(prices: Prices): Style[] {
  return (prices.painter.glyphs?.formats ?? []).flatMap((format, index) => {
    const bank = prices.module.profile.userCharacters.find(({ sizes }) =>
      sizes.some((size) => sameSize(size, format.glyph)),
    );
    if (!bank || format.glyph.height < format.cell.height) return [];
    const { width, height } = printedSize(format);
    const definition = definitionPrice(prices, format.glyph);
    return { index, format, bank, width, bands: height / BAND, definition, ...runPrices(prices, format) };
  });
}

function sampleOf({ times, cost }: Task, changes: Cells): Sample {
  const each = cost / changes.countIn(changes.bounds);
  const worth = Float32Array.from(changes.bytes, (byte) => (byte ? each : 0));
  return { times, bands: changes.bands, worth, marks: new Int32Array(worth.length), taken: new Set() };
}

/** The worth of the bytes under an occurrence, or 0 if the evaluation `mark` has printed on any. */
function worthOf(
  { worth, marks, bands }: Sample,
  style: Style,
  x: number,
  band: number,
  mark: number,
): number {
  let total = 0;
  for (let top = x * bands + band, end = top + style.width * bands; top < end; top += bands) {
    for (let index = top; index < top + style.bands; index++) {
      if (marks[index] === mark) return 0;
      total += worth[index] ?? 0;
    }
  }
  return total;
}

/** Every glyph that some update could use, with a hopeful gain, best first. */
function gather(styles: readonly Style[], tasks: readonly Task[]): Candidate[] {
  const candidates = new Map<number, Candidate>();
  // An order that no cycle of frames keeps step with.
  const scattered = tasks
    .map((task, index) => ({ task, rank: (index * GOLDEN_RATIO) % 1 }))
    .sort((a, b) => a.rank - b.rank);
  let windows = 0;
  for (const { task } of scattered) {
    if (windows > MOST_WINDOWS) break;
    const changes = task.to.cells.changesFrom(task.from);
    const sample = sampleOf(task, changes);
    for (const style of styles) {
      const { format } = style;
      if (format.xor && !task.from) continue;
      forEachWindow(format, format.xor ? changes : task.to.cells, changes, (x, band, columns) => {
        windows++;
        const gain = worthOf(sample, style, x, band, -1) - style.each;
        if (gain <= 0) return;
        const hash = hashOf(columns, format.glyph.height);
        let candidate = candidates.get(hash);
        if (!candidate)
          candidates.set(
            hash,
            (candidate = { columns: columns.slice(), style, occurrences: [], gain: -style.definition }),
          );
        candidate.occurrences.push({ sample, style, x, band });
        candidate.gain += gain * task.times;
      });
    }
  }
  return [...candidates.values()]
    .filter(({ gain }) => gain > 0)
    .sort((a, b) => b.gain - a.gain)
    .slice(0, MOST_CANDIDATES);
}

/** What a glyph would save, printed wherever it pays and does not overlap itself. With `take`, it is chosen. */
function evaluate(candidate: Candidate, mark: number, take = false): number {
  let total = -candidate.style.definition;
  let previous: Occurrence | undefined;
  for (const occurrence of candidate.occurrences) {
    const { sample, style, x, band } = occurrence;
    const worth = worthOf(sample, style, x, band, mark);
    if (worth <= style.each) continue;
    const place = placeOf(occurrence);
    const joins =
      (previous?.sample === sample && placeOf(previous) === place - style.width) ||
      sample.taken.has(place - style.width) ||
      sample.taken.has(place + style.width);
    const gain = worth - style.each - (joins ? 0 : style.start * LONE_START);
    // A glyph that repeats side by side, such as a solid one, pays only from its second cell on.
    if (gain <= 0 && worth < style.width * style.bands) continue;
    total += gain * sample.times;
    previous = occurrence;
    for (let column = x; column < x + style.width; column++) {
      const top = column * sample.bands + band;
      sample.marks.fill(mark, top, top + style.bands);
      if (take) sample.worth.fill(0, top, top + style.bands);
    }
    if (take) sample.taken.add(place);
  }
  return total;
}

/** Finds cells that recur in the tasks, and gives the most promising the slots that `reserved` leaves free. */
export function mineGlyphs(
  prices: Prices,
  tasks: readonly Task[],
  reserved: readonly UserCharacter[],
): Glyph[] {
  const styles = stylesOf(prices);
  const isReserved = ({ sizes }: UserCharacterBank, slot: number): boolean =>
    reserved.some(({ code, dots }) => code === slot && sizes.some((size) => sameSize(size, dots)));
  const free = new Map(
    styles.map(({ bank }) => [bank, bank.codes.filter((code) => !isReserved(bank, code))]),
  );
  const hasRoom = ({ bank }: Style): boolean => Boolean(free.get(bank)?.length);
  const open = styles.filter(hasRoom);
  if (!open.length) return [];

  const glyphs: Glyph[] = [];
  let queue = gather(
    open,
    tasks.filter(({ times, cost }) => times && cost),
  );
  let mark = 0;
  const fresh = new Set<Candidate>();
  // Gains mostly shrink as glyphs are chosen, so only those at the head of the queue need judging again.
  while (queue.length) {
    const stale = queue.slice(0, RIVALS).filter((candidate) => !fresh.has(candidate));
    for (const candidate of stale) {
      candidate.gain = evaluate(candidate, ++mark);
      fresh.add(candidate);
    }
    const leader = stale.length ? undefined : queue.shift();
    const code = leader && free.get(leader.style.bank)?.shift();
    if (leader && code !== undefined) {
      evaluate(leader, ++mark, true);
      glyphs.push({
        code,
        columns: leader.columns,
        dots: dotsOf(leader.columns, leader.style.format.glyph.height),
      });
      fresh.clear();
    }
    queue = queue.filter(({ gain, style }) => gain > 0 && hasRoom(style)).sort((a, b) => b.gain - a.gain);
  }
  return glyphs;
}
