// The last resort where a file does not say how its dots are packed: a wrong layout shreds a picture.
import type { Packing } from './options';
import { dotsInValue, packedLength, unpackDots, unpackFrame, type Values } from './packing';

/** The length of all outlines, per dot. */
function dotRoughness({ values }: Values, packing: Packing): number {
  const dots = unpackDots(values, packing);
  const { width, height } = dots;
  const mostlyLit = dots.dots.reduce((sum, dot) => sum + dot, 0) * 2 > dots.dots.length;
  if (mostlyLit) dots.invert();
  let edges = 0;
  for (let y = -1; y < height; y++) {
    for (let x = -1; x < width; x++) {
      const dot = dots.get(x, y);
      edges += (dot ^ dots.get(x + 1, y)) + (dot ^ dots.get(x, y + 1));
    }
  }
  return edges / dots.dots.length;
}

/** The same for shades and colours, with the greatest step counting as one edge. */
function colourRoughness(array: Values, packing: Packing): number {
  const rgba = unpackFrame(array, packing);
  const step = (a: number, b: number): number =>
    b >= rgba.length
      ? 0
      : Math.max(...[0, 1, 2].map((part) => Math.abs((rgba[a + part] ?? 0) - (rgba[b + part] ?? 0))));
  let [sum, greatest] = [0, 1];
  for (let at = 0; at < rgba.length; at += 4) {
    const [across, down] = [step(at, at + 4), step(at, at + packing.width * 4)];
    sum += across + down;
    greatest = Math.max(greatest, across, down);
  }
  return sum / greatest / (packing.width * packing.height);
}

/** Whether the first frame has both set and clear bits where this packing has padding. */
export function losesBits({ values }: Values, packing: Packing): boolean {
  const [{ width, height, order }, unit] = [packing, dotsInValue(packing)];
  if (!unit || order === 'unpadded') return false;
  const padded = (side: number): number => Math.ceil(side / unit) * unit;
  const dots = unpackDots(values, {
    ...packing,
    ...(order === 'rows' ? { width: padded(width) } : { height: padded(height) }),
  });
  const area = { x: 0, y: 0, width, height };
  return dots.fill(area, 0).dots.includes(1) && dots.fill(area, 1).dots.includes(0);
}

/**
 * Whether rows that are named as an XBM's have their high bit first after all: only that reading leaves their padding
 * clear, or it joins neighbouring bytes better than chance would, by two standard deviations.
 */
export function looksHighFirst({ values }: Values, { width, height, skip }: Packing): boolean {
  const padded = Math.ceil(width / 8) * 8;
  const measure = (firstBit: Packing['firstBit']): { padding: number; breaks: number } => {
    const dots = unpackDots(values, { width: padded, height, skip, order: 'rows', firstBit });
    let [padding, breaks] = [0, 0];
    for (let y = 0; y < height; y++) {
      for (let x = width; x < padded; x++) padding += dots.get(x, y);
      for (let x = 8; x < width; x += 8) breaks += dots.get(x - 1, y) ^ dots.get(x, y);
    }
    return { padding, breaks };
  };
  const [low, high] = [measure('low'), measure('high')];
  if (!low.padding !== !high.padding) return !high.padding;
  return low.breaks - high.breaks > 2 * Math.sqrt(low.breaks + high.breaks);
}

/** Enough of a large picture to judge it by. */
const MOST_VALUES_JUDGED = 16_384;

/** An outline that carries on across a seam says more than a mismatch does, since blank margins match too. */
const CARRYING_ON = 4;
const RARE_BIT_ORDER = 2;

/** Turning every byte over changes a picture only at the seams between bytes. This is how badly they join. */
function seamCost({ values }: Values, packing: Packing): number {
  const [dots, unit, inRows] = [
    unpackDots(values, packing),
    dotsInValue(packing) ?? 1,
    ['rows', 'unpadded'].includes(packing.order),
  ];
  const [depth, length] = inRows ? [dots.width, dots.height] : [dots.height, dots.width];
  const dot = (line: number, at: number): number => (inRows ? dots.get(line, at) : dots.get(at, line));
  const step = (line: number, at: number): number =>
    at < 1 || at >= length ? 0 : dot(line, at) - dot(line, at - 1);
  let cost = (packing.order === 'bands') === (packing.firstBit === 'high') ? RARE_BIT_ORDER : 0;
  for (let seam = unit; seam < depth; seam += unit) {
    for (let at = 0; at < length; at++) {
      const edge = step(seam - 1, at);
      cost += dot(seam - 1, at) ^ dot(seam, at);
      if (edge && [-1, 0, 1].some((by) => step(seam, at + by) === edge)) cost -= CARRYING_ON;
    }
  }
  return cost;
}

function roughness(array: Values, packing: Packing): number {
  if (dotsInValue(packing)) return dotRoughness(array, packing) + (losesBits(array, packing) ? 2 : 0);
  const share = Math.min(1, MOST_VALUES_JUDGED / packedLength(packing, array));
  const rows = Math.ceil(packing.height * share);
  const skipped = packedLength({ ...packing, height: (packing.height - rows) >> 1 }, array);
  return colourRoughness(array, { ...packing, height: rows, skip: (packing.skip ?? 0) + skipped });
}

/** The smoothest first; equals keep their order. */
export function bySmoothness(array: Values, candidates: readonly Packing[]): Packing[] {
  if (candidates.length < 2) return [...candidates];
  const twins = new Map<string, { packing: Packing; score: number }[]>();
  for (const packing of candidates) {
    const key = JSON.stringify({ ...packing, firstBit: undefined });
    twins.set(key, [...(twins.get(key) ?? []), { packing, score: roughness(array, packing) }]);
  }
  const best = (pair: { score: number }[]): number => Math.min(...pair.map(({ score }) => score));
  const cost = (packing: Packing): number =>
    losesBits(array, packing) ? Number.MAX_SAFE_INTEGER : seamCost(array, packing);
  return [...twins.values()]
    .sort((a, b) => best(a) - best(b))
    .flatMap((pair) => pair.map(({ packing }) => packing).sort((a, b) => cost(a) - cost(b)));
}
