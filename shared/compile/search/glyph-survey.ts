import type { UserCharacter } from '../../module-contract/controls';
import type { GlyphFormat } from '../../module-contract/painter';
import type { UserCharacterBank } from '../../module-contract/profile';
import { Bitmap } from '../../raster/bitmap';
import { BAND, toBands, type Size } from '../../raster/rect';
import { printedSize } from '../moves';
import type { Cells } from './cells';
import { bankOf, forEachWindow, hashOf, runPrices } from './glyphs';
import type { Prices } from './prices';
import type { Task } from './task';

/** Long sequences are sampled, up to this many places where a character could go. */
const MOST_WINDOWS = 80_000;
const MOST_CANDIDATES = 1500;
/** Estimates miss the headers that glyphs save together, so doubtful glyphs get a trial with this much off. */
const TRIAL_DISCOUNT = 6;
const GOLDEN_RATIO = 0.6180339887;

/** One change, as the choice of glyphs sees it. */
export interface Sample {
  target: Cells;
  changes: Cells;
  times: number;
  bands: number;
  /** By byte: its share of the update's cost, until a chosen glyph has settled it. */
  worth: Float32Array;
  /** By byte: the last evaluation that printed there. */
  marks: Int32Array;
  /** Where chosen glyphs go, by `placeOf`. */
  taken: Set<number>;
}

/** A glyph format with its prices: to `start` a run, for `each` character, and for one `definition`. */
export interface PricedFormat {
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
  priced: PricedFormat;
  x: number;
  band: number;
}

/** A cell that recurs, and what making a user character of it would save. */
export interface Candidate {
  priced: PricedFormat;
  occurrences: Occurrence[];
  gain: number;
}

interface Survey {
  samples: Sample[];
  places: number[];
  hashes: number[];
  gains: number[];
}

export const placeOf = (priced: PricedFormat, x: number, band: number): number =>
  (priced.index << 20) | (band << 12) | x;

/** What defining one more glyph of a size costs. */
export function definitionPrice(prices: Prices, { width, height }: Size): number {
  const { controls, profile } = prices.module;
  return prices.remember(`define ${width}x${height}`, () => {
    const dots = new Bitmap(width, height);
    const bank = bankOf(profile, dots);
    const character = { code: bank?.codes[0] ?? 0, dots };
    const priceOf = (characters: UserCharacter[]): number =>
      prices.marginal(controls.defineCharacters?.(characters, false) ?? []);
    return priceOf([character, character]) - priceOf([character]);
  });
}

/** Formats whose glyph fills its cell; the others can only reuse the project's characters. */
export function pricedFormatsOf(prices: Prices): PricedFormat[] {
  return (prices.painter.glyphs?.formats ?? []).flatMap((format, index) => {
    const bank = bankOf(prices.module.profile, format.glyph);
    if (!bank || format.glyph.height < format.cell.height) return [];
    const { width, height } = printedSize(format);
    const definition = definitionPrice(prices, format.glyph) - TRIAL_DISCOUNT;
    return { index, format, bank, width, bands: height / BAND, definition, ...runPrices(prices, format) };
  });
}

function sampleOf({ to, times, best }: Task, changes: Cells): Sample {
  const worth = new Float32Array(changes.bytes.length);
  const perByte = best.cost / best.steps.reduce((total, { bytes }) => total + bytes.length, 0);
  // Each step that draws shares out its own cost and that of the steps that led up to it.
  let cost = 0;
  for (const { bytes, area } of best.steps) {
    cost += bytes.length * perByte;
    const bands = area && toBands(area);
    const count = bands && changes.countIn(bands);
    if (!bands || !count) continue;
    const each = cost / count;
    changes.forEachIn(bands, (index) => changes.bytes[index] && (worth[index] = (worth[index] ?? 0) + each));
    cost = 0;
  }
  const marks = new Int32Array(worth.length);
  return { target: to.cells, changes, times, bands: changes.bands, worth, marks, taken: new Set() };
}

/** The worth of any window of a fresh sample, in constant time. */
function areaSums({ worth, bands }: Sample): (priced: PricedFormat, x: number, band: number) => number {
  const stride = bands + 1;
  const sums = new Float64Array((worth.length / bands + 1) * stride);
  const at = (x: number, band: number): number => sums[x * stride + band] ?? 0;
  for (let x = 0; x * bands < worth.length; x++) {
    for (let band = 0, column = 0; band < bands; band++) {
      column += worth[x * bands + band] ?? 0;
      sums[(x + 1) * stride + band + 1] = at(x, band + 1) + column;
    }
  }
  return ({ width, bands: count }, x, band) =>
    at(x + width, band + count) - at(x, band + count) - at(x + width, band) + at(x, band);
}

/** Every place where a character would save something, in flat lists since there are very many. */
function survey(formats: readonly PricedFormat[], tasks: readonly Task[]): Survey {
  const found: Survey = { samples: [], places: [], hashes: [], gains: [] };
  // An order that no cycle of frames keeps step with.
  const scattered = tasks
    .map((task, index) => ({ task, rank: (index * GOLDEN_RATIO) % 1 }))
    .sort((a, b) => a.rank - b.rank);
  let windows = 0;
  for (const { task } of scattered) {
    if (windows > MOST_WINDOWS) break;
    const changes = task.to.cells.changesFrom(task.from);
    const sample = sampleOf(task, changes);
    const worthIn = areaSums(sample);
    for (const priced of formats) {
      const { format } = priced;
      if (format.xor && !task.from) continue;
      forEachWindow(format, format.xor ? changes : task.to.cells, changes, (x, band, columns) => {
        windows++;
        const gain = worthIn(priced, x, band) - priced.each;
        if (gain <= 0) return;
        found.samples.push(sample);
        found.places.push(placeOf(priced, x, band));
        found.hashes.push(hashOf(columns, format.glyph.height));
        found.gains.push(gain * task.times);
      });
    }
  }
  return found;
}

/** The glyphs that might save most, best first. Their gains are upper estimates. */
export function findCandidates(formats: readonly PricedFormat[], tasks: readonly Task[]): Candidate[] {
  const { samples, places, hashes, gains } = survey(formats, tasks);
  // Most cells occur once. Adding up gains by part of the hash rules those out without a record for each.
  const totals = new Float32Array(hashes.length * 4);
  hashes.forEach(
    (hash, index) =>
      (totals[hash % totals.length] = (totals[hash % totals.length] ?? 0) + (gains[index] ?? 0)),
  );
  const byIndex = new Map(formats.map((priced) => [priced.index, priced]));
  const candidates = new Map<number, Candidate>();
  samples.forEach((sample, index) => {
    const hash = hashes[index] ?? 0;
    const place = places[index] ?? 0;
    const priced = byIndex.get(place >> 20);
    if (!priced || (totals[hash % totals.length] ?? 0) <= priced.definition) return;
    const candidate = candidates.get(hash) ?? { priced, occurrences: [], gain: -priced.definition };
    candidates.set(hash, candidate);
    candidate.occurrences.push({ sample, priced, x: place & 0xfff, band: (place >> 12) & 0xff });
    candidate.gain += gains[index] ?? 0;
  });
  return [...candidates.values()]
    .filter(({ gain }) => gain > 0)
    .sort((a, b) => b.gain - a.gain)
    .slice(0, MOST_CANDIDATES);
}
