// The figure of a picture whose ground is one colour: whatever differs from that colour enough.
import { MID_TONE } from '../../raster/dither';
import type { Colour, DecodedPicture } from '../decoded';
import { luma } from '../tones';
import { FEW_COLOURS, type Survey } from './ground';
import { countOf, newHistogram, tally, type Histogram } from './levels';

/** A part that differs less than this share of the strongest is a tint of the ground. */
const WEAKEST_SHARE = 1 / 3;
/** Colours that are rarer than this within the figure are its fringes. */
const STRAY_SHARE = 0.03;
const FAINTEST = 12;
const PLATEAU = 6;
/** A colour this near to mid grey loses its edges to a cut there. */
const MARGIN = 32;

export interface FigureOnGround {
  /** For each frame, how much of each pixel the figure covers. */
  cover(): Uint8Array[];
  /** It is made of flat colours, unlike a photograph of something. */
  flat: boolean;
  /** Brightness alone tells it from the ground. */
  plain: boolean;
  /** The ground is bright, and some of the figure is dark. */
  darkOnBright: boolean;
}

/** In brightness or in hue, whichever is the greater. */
function distances(rgba: Uint8Array, [red, green, blue]: Colour, { opaque }: Survey): Uint8Array {
  const values = new Uint8Array(rgba.length / 4);
  for (let at = 0; at < rgba.length; at += 4) {
    if (2 * (rgba[at + 3] ?? 0) <= opaque) continue;
    const r = (rgba[at] ?? 0) - red;
    const g = (rgba[at + 1] ?? 0) - green;
    const b = (rgba[at + 2] ?? 0) - blue;
    const hue = Math.max(r, g, b) - Math.min(r, g, b);
    values[at / 4] = Math.min(255, Math.max(hue, Math.round(Math.abs(299 * r + 587 * g + 114 * b) / 1000)));
  }
  return values;
}

function isFlat(levels: Histogram): boolean {
  const left = levels.slice();
  for (let colour = 0; colour < 4; colour++) {
    const peak = left.indexOf(Math.max(...left));
    left.fill(0, Math.max(0, peak - 2 * PLATEAU), peak + 2 * PLATEAU);
  }
  return countOf(left) < 0.3 * countOf(levels);
}

export function figureOn(
  picture: DecodedPicture,
  ground: Colour,
  borderShare: number,
  survey: Survey,
): FigureOnGround | undefined {
  const { width, frames } = picture;
  const crisp = survey.colours <= FEW_COLOURS;
  const maps = frames.map(({ rgba }) => distances(rgba, ground, survey));
  const all = newHistogram();
  for (const map of maps) for (let at = 0; at < map.length; at++) tally(all, map[at] ?? 0);
  const strongest = all.reduce((most, count, value) => (count ? value : most), 0);
  if (strongest < (crisp ? 1 : FAINTEST)) return undefined;

  // Only pixels that have a part's own colour count, and not the blends along its edges.
  const [levels, shades, expanses] = [newHistogram(), newHistogram(), newHistogram()];
  const groundShade = luma(Uint8Array.from(ground), 0);
  let coloured = 0;
  frames.forEach(({ rgba }, frame) => {
    const map = maps[frame] ?? new Uint8Array();
    for (let at = 0; at < map.length; at++) {
      const value = map[at] ?? 0;
      if (value < strongest * WEAKEST_SHARE) continue;
      const [left = 0, right = 0, above = 0, below = 0] = [
        map[at - 1],
        map[at + 1],
        map[at - width],
        map[at + width],
      ];
      const shade = luma(rgba, at * 4);
      const isPeak = value + PLATEAU >= Math.max(left, right, above, below);
      const isColoured = value > Math.abs(shade - groundShade) + PLATEAU;
      const isLevel = value - PLATEAU <= Math.min(left, right, above, below);
      const isOwn = isLevel || value >= 0.8 * strongest || isColoured;
      if (isPeak && isLevel) tally(expanses, value);
      if (!crisp && !(isPeak && isOwn)) continue;
      if (isColoured) coloured++;
      tally(levels, value);
      tally(shades, shade);
    }
  });
  const total = countOf(levels);
  // In a gradient, every level has its expanse.
  const isRamp = !crisp && expanses.filter((count) => count > total / 1000).length > strongest / 2;
  const flat = isFlat(levels) && !isRamp;
  const fadesOut =
    countOf(all, strongest / 10, strongest * WEAKEST_SHARE) > countOf(all, strongest * WEAKEST_SHARE) / 4;
  if (!flat && (fadesOut || borderShare < 0.9)) return undefined;

  const weakest = levels.findIndex(
    (_, value) => countOf(levels, 0, value + 1) > (crisp ? 0 : total * STRAY_SHARE),
  );
  const bright = groundShade >= MID_TONE;
  const across = bright ? countOf(shades, 0, MID_TONE - MARGIN) : countOf(shades, MID_TONE + MARGIN);
  // Three greys or more are shading, which a cut at mid grey reads as it was meant.
  const isShading = crisp && coloured === 0 && across > 0 && levels.filter(Boolean).length >= 3;
  // Tints of the ground stay unlit, however near they come to the weakest part.
  const cut = Math.max(weakest / 2, crisp ? strongest * WEAKEST_SHARE : 0);
  const ramp = Uint8Array.from({ length: 256 }, (_, value) =>
    crisp ? (value >= cut ? 255 : 0) : Math.min(255, (value * 255) / weakest),
  );
  return {
    cover: () => maps.map((map) => map.map((value) => ramp[value] ?? 0)),
    flat,
    plain:
      Math.abs(groundShade - MID_TONE) >= MARGIN &&
      (isShading || across >= total * (crisp ? 1 : 1 - STRAY_SHARE)),
    darkOnBright: bright && countOf(shades, 0, MID_TONE) >= total / 10,
  };
}
