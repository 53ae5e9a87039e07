import { concatBytes } from '../../base/bytes';
import { prove } from '../../compile/prove';
import { blankGlass, type Target } from '../../compile/target';
import type { Lane } from '../../module-contract/painter';
import { checked, type Step } from '../../protocol/program';
import { Bitmap } from '../../raster/bitmap';
import { packArea, type TopBit } from '../../raster/packing';
import { BAND, type Size } from '../../raster/rect';
import { long, word, type Part, type RomRecord } from './rom';
import { OPERATIONS, pauseMicroseconds, Script, type Blank } from './script';
import type { Writer } from './writer';

// The runtime makes its own image writes. Their headers are learnt from the module's painter, then tried on the emulator.

/** One byte of `constant + perColumn * left + perWidth * width`. */
interface Term {
  constant: number;
  perColumn: number;
  perWidth: number;
  high: boolean;
}

interface Template extends Lane {
  /** A sample write, of which the last step has the dots. */
  steps: Step[];
  /** For each byte of the steps, up to the dots. */
  terms: Term[];
  order: 'columns' | 'bands';
  /** The pause after the widest write. */
  widest: Step;
}

type Span = readonly [left: number, width: number];

const SAMPLE: Span = [1, 2];

const valueOf = ({ constant, perColumn, perWidth, high }: Term, [left, width]: Span): number =>
  ((constant + perColumn * left + perWidth * width) >> (high ? 8 : 0)) & 0xff;

/** Dots with no order in them, the same on every machine. */
export function noise({ width, height }: Size, seed: number): Bitmap {
  let state = seed;
  return Bitmap.from(width, height, () => (state = (Math.imul(state, 1103515245) + 12345) | 0) & 0x40000000);
}

export function topBitOf({ module }: Target): TopBit {
  const topDot = blankGlass(module).fill({ x: 0, y: 0, width: 1, height: 1 });
  const steps = module.painter.write(topDot, { x: 0, y: 0, width: 1, height: BAND });
  return steps.some(({ bytes, dataLength }) => dataLength && bytes.at(-1) === 1) ? 0 : 7;
}

function spansOf({ module: { profile, painter } }: Target): Span[] {
  const { width } = profile;
  const spans: Span[] = [
    [0, width],
    [1, width - 1],
    [width - 1, 1],
    [width >> 1, width >> 2],
    [width - 3, 2],
  ];
  return spans.filter(([left, columns]) => ![left, left + columns - 1].includes(painter.forbiddenByte ?? -1));
}

/** Nothing unless the lane takes one write of vertical bytes, whose header is linear in its place and width. */
function templateOf(target: Target, lane: Lane): Template | undefined {
  const glass = blankGlass(target.module);
  const write = ([x, width]: Span): Step[] => target.module.painter.write(glass, { ...lane, x, width });
  const header = (span: Span): Uint8Array => {
    const steps = write(span);
    return concatBytes(steps.map(({ bytes }) => bytes)).slice(0, -(steps.at(-1)?.dataLength ?? 0));
  };
  const steps = write(SAMPLE);
  const image = steps.at(-1);
  const [left, width] = SAMPLE;
  if (!image?.layout || image.dataLength !== width * Math.ceil(lane.height / BAND)) return undefined;
  if (steps.filter(({ dataLength }) => dataLength).length > 1) return undefined;
  const [base, moved, widened] = [header(SAMPLE), header([left + 1, width]), header([left, width + 1])];
  // A painter may have a shorter way to the left edge, which the runtime does without.
  const others = spansOf(target)
    .map((span) => ({ span, bytes: header(span) }))
    .filter(({ span, bytes }) => span[0] || bytes.length === base.length);
  const termAt = (index: number, low: number): Term => {
    const slope = (other: Uint8Array): number => (((other[low] ?? 0) - (base[low] ?? 0)) << 24) >> 24;
    const [perColumn, perWidth, high] = [slope(moved), slope(widened), low !== index];
    const value = (base[low] ?? 0) + (high ? 256 * (base[index] ?? 0) : 0);
    return { constant: value - perColumn * left - perWidth * width, perColumn, perWidth, high };
  };
  const terms = [...base.keys()].flatMap(
    (index) =>
      [index, index - 1, index + 1]
        .map((low) => termAt(index, low))
        .find((term) => others.every(({ span, bytes }) => valueOf(term, span) === bytes[index])) ?? [],
  );
  const widest = write([0, glass.width]).at(-1) ?? image;
  return terms.length === base.length
    ? { ...lane, steps, terms, order: image.layout.order, widest }
    : undefined;
}

/** The write that the runtime will make. */
function writeOf(template: Template, span: Span, picture: Bitmap, topBit: TopBit): Step[] {
  const header = template.terms.map((term) => valueOf(term, span));
  const dots = packArea(
    picture,
    { y: template.y, height: template.height, x: span[0], width: span[1] },
    template.order,
    topBit,
  );
  return template.steps.map((step) => {
    const own = header.splice(0, step.bytes.length - step.dataLength);
    return step.dataLength
      ? { ...step, bytes: concatBytes([own, dots]), dataLength: dots.length }
      : { ...step, bytes: Uint8Array.from(own) };
  });
}

function proveWrites(target: Target, templates: readonly Template[]): void {
  const { module, link, baud } = target;
  const dots = blankGlass(module);
  const topBit = topBitOf(target);
  let seed = 0;
  const writes = templates.flatMap((template) =>
    spansOf(target).flatMap((span) => {
      const area = { y: template.y, height: template.height, x: span[0], width: span[1] };
      const picture = noise(area, ++seed);
      // No byte with every third row unlit is one that a link forbids.
      for (let y = 0; y < area.height; y += 3) picture.fill({ ...picture.bounds, y, height: 1 }, 0);
      return writeOf(template, span, dots.blit(picture, area.x, area.y), topBit);
    }),
  );
  const program = checked([...module.controls.open(link), ...writes], { dots, moving: [] });
  prove({ module, link, job: { content: { kind: 'screen', id: '' }, baud }, program, warnings: [] });
}

function scriptOf(w: Writer, { steps, terms, order, y, height, widest }: Template): RomRecord {
  const script = new Script(w);
  const unused = [...terms];
  for (const step of steps) {
    const { bytes, dataLength } = step;
    const blanks = unused
      .splice(0, bytes.length - dataLength)
      .flatMap<Blank>(({ constant, perColumn, perWidth, high }, at) => {
        const parts = [OPERATIONS.term, ...word(constant), perColumn & 0xff, perWidth & 0xff, Number(high)];
        return perColumn || perWidth ? { at, length: 1, parts } : [];
      });
    if (!dataLength) {
      script.step(step, blanks);
      continue;
    }
    const parts = [OPERATIONS.image, null, y, height, Number(order === 'columns')];
    script.step(step, [...blanks, { at: bytes.length - dataLength, length: dataLength, parts }]);
    const growth = pauseMicroseconds(widest, w.target) - pauseMicroseconds(step, w.target);
    if (growth <= 0) continue;
    w.uses('PAUSES_BY_WIDTH');
    script.add(
      OPERATIONS.pauseEach,
      ...word(Math.ceil(growth / (w.target.module.profile.width - SAMPLE[1]))),
    );
  }
  return script.record(`write_rows_${y}_to_${y + height - 1}`);
}

export interface Lanes {
  record: RomRecord;
  count: number;
  /** The bytes ahead of the dots, in a write along a band and in one over whole columns. */
  bandHeader: number;
  columnHeader: number;
}

/**
 * A link to the script of each band in turn, then to that of whole columns. A link with a forbidden byte is written in
 * strips instead, by every lane that there is: long mask of its rows (the top one highest), long mask of the rows on
 * which its whole bytes start, bytes of bands and of header length, link to its script.
 */
export function lanesOf(w: Writer): Lanes {
  const { target } = w;
  const { profile, painter } = target.module;
  const inStrips = painter.forbiddenByte !== undefined;
  const bands = Array.from({ length: profile.height / BAND }, (_, band) => ({
    y: band * BAND,
    height: BAND,
  }));
  const columns = painter.lanes.filter(({ height }) => height === profile.height && bands.length > 1);
  const templates = (inStrips ? painter.lanes : [...bands, ...columns]).flatMap(
    (lane) => templateOf(target, lane) ?? [],
  );
  const plain = templates.filter(({ height }) => (inStrips ? height < BAND : height === BAND));
  for (let row = 0; row < profile.height; row++) {
    if (!plain.some(({ y, height }) => row >= y && row < y + height))
      throw new Error(`The ${profile.name} has no image write that firmware can make for row ${row}.`);
  }
  proveWrites(target, templates);
  if (inStrips) w.uses('AVOIDS_BYTE', 'REWORKS');
  else if (templates.length > bands.length) w.uses('COLUMNS');
  if (painter.spills?.(target.link)) w.uses('WRAPS_TO_TOP');
  if (!topBitOf(target)) w.uses('TOP_IS_BIT_0', 'REWORKS');
  const headerOf = (template: Template | undefined): number =>
    template ? template.terms.length + template.steps.filter(({ rsLow }) => rsLow).length : 0;
  const parts = templates.flatMap<Part>((template) => {
    if (!inStrips) return [scriptOf(w, template)];
    const { y, height } = template;
    const rows = Array.from({ length: height }, (_, row) => y + row);
    const mask = (some: number[]): number =>
      some.reduce((bits, row) => bits | (1 << (profile.height - 1 - row)), 0);
    const starts = rows.filter((row) => (row - y) % BAND === 0 && row + BAND <= y + height);
    return [
      ...long(mask(rows)),
      ...long(mask(starts)),
      Math.ceil(height / BAND),
      headerOf(template),
      scriptOf(w, template),
    ];
  });
  const [bandHeader, columnHeader] = [headerOf(plain[0]), headerOf(templates.at(-1))];
  return { record: w.rom.add('lanes', parts), count: templates.length, bandHeader, columnHeader };
}
