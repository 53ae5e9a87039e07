import type { UserCharacter } from '../../module-contract/controls';
import type { UserCharacterBank } from '../../module-contract/profile';
import {
  findCandidates,
  placeOf,
  pricedFormatsOf,
  type Candidate,
  type Sample,
  type PricedFormat,
} from './glyph-survey';
import { bankOf, glyphAt, type Glyph } from './glyphs';
import type { Prices } from './prices';
import type { Task } from './task';

/** Rivals of the leading candidate that are judged afresh: often the same glyph a column aside. */
const RIVALS = 12;
/** The share of a run's start that a character is charged while no neighbour is known. */
const LONE_START = 0.6;
/** A cell cut as a font would cut it is likely to find neighbours. */
const LONE_LETTER_START = 0.25;

const glyphOfOccurrence = (
  { sample, priced: { format }, x, band }: Candidate['occurrences'][number],
  code: number,
): Glyph => glyphAt(format, format.xor ? sample.changes : sample.target, x, band, code);

/** Whether ink starts at a cell's left edge and stops short of its right. */
function isLetter({ target }: Sample, { width, bands }: PricedFormat, x: number, band: number): boolean {
  const hasInk = (column: number): boolean => target.word(column, band, bands) !== 0;
  return hasInk(x) && !hasInk(x - 1) && !hasInk(x + width - 1);
}

/** The worth of the bytes under an occurrence, or 0 if the evaluation `mark` has printed on any. */
function worthOf(
  { worth, marks, bands }: Sample,
  priced: PricedFormat,
  x: number,
  band: number,
  mark: number,
): number {
  let total = 0;
  for (let top = x * bands + band, end = top + priced.width * bands; top < end; top += bands) {
    for (let index = top; index < top + priced.bands; index++) {
      if (marks[index] === mark) return 0;
      total += worth[index] ?? 0;
    }
  }
  return total;
}

/** What a glyph would save, printed wherever it pays and does not overlap itself. With `take`, it is chosen. */
function evaluate(candidate: Candidate, mark: number, take = false): number {
  let total = -candidate.priced.definition;
  let prints = 0;
  let previous: { sample: Sample; place: number } | undefined;
  for (const { sample, priced, x, band } of candidate.occurrences) {
    const worth = worthOf(sample, priced, x, band, mark);
    if (worth <= priced.each) continue;
    const place = placeOf(priced, x, band);
    const joins =
      (previous?.sample === sample && previous.place === place - priced.width) ||
      sample.taken.has(place - priced.width) ||
      sample.taken.has(place + priced.width);
    const gain =
      worth -
      priced.each -
      (joins ? 0 : priced.start * (isLetter(sample, priced, x, band) ? LONE_LETTER_START : LONE_START));
    // A glyph that repeats side by side, such as a solid one, pays only from its second cell on.
    if (gain <= 0 && worth < priced.width * priced.bands) continue;
    total += gain * sample.times;
    previous = { sample, place };
    prints += sample.times;
    for (let column = x; column < x + priced.width; column++) {
      const top = column * sample.bands + band;
      sample.marks.fill(mark, top, top + priced.bands);
      if (take) sample.worth.fill(0, top, top + priced.bands);
    }
    if (take) sample.taken.add(place);
  }
  return prints > 1 ? total : 0;
}

/** Finds cells that recur in the tasks, and gives the most promising the slots that `reserved` leaves free. */
export function chooseGlyphs(
  prices: Prices,
  tasks: readonly Task[],
  reserved: readonly UserCharacter[],
): Glyph[] {
  const formats = pricedFormatsOf(prices);
  const isReserved = (bank: UserCharacterBank, slot: number): boolean =>
    reserved.some(({ code, dots }) => code === slot && bankOf(prices.module.profile, dots) === bank);
  const free = new Map(
    formats.map(({ bank }) => [bank, bank.codes.filter((code) => !isReserved(bank, code))]),
  );
  const hasRoom = ({ bank }: PricedFormat): boolean => Boolean(free.get(bank)?.length);
  const open = formats.filter(hasRoom);
  if (!open.length) return [];

  const glyphs: Glyph[] = [];
  let queue = findCandidates(
    open,
    tasks.filter(({ times, best }) => times && best.cost),
  );
  const { allows } = prices.painter.glyphs ?? {};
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
    const first = leader?.occurrences[0];
    const [code] = (leader && free.get(leader.priced.bank)) ?? [];
    const glyph = first && code !== undefined && glyphOfOccurrence(first, code);
    if (leader && glyph && (allows?.(glyph.dots) ?? true)) {
      free.get(leader.priced.bank)?.shift();
      evaluate(leader, ++mark, true);
      glyphs.push(glyph);
      fresh.clear();
    }
    queue = queue.filter(({ gain, priced }) => gain > 0 && hasRoom(priced)).sort((a, b) => b.gain - a.gain);
  }
  return glyphs;
}
