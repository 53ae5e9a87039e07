// A ground that shades smoothly from side to side is one ground, and its figure is what is brighter or darker than all of it.
import { MID_TONE, type Tones } from '../../raster/dither';
import { resample } from '../tones';
import { beside, PLATEAU } from './contrast';

/** A larger picture is judged at this size, which also evens out its noise. */
const JUDGED_SIDE = 256;

function reduced(tones: Tones): Tones {
  const by = Math.max(1, Math.max(tones.width, tones.height) / JUDGED_SIDE);
  const size = { width: Math.ceil(tones.width / by), height: Math.ceil(tones.height / by) };
  return resample(tones, { ...tones, x: 0, y: 0 }, size);
}

/** The pixels that are joined to the middle of an edge without a step, if they reach all four edges. */
function smoothGround({ width, height, values }: Tones): { all: Set<number>; onEdges: number[] } | undefined {
  for (const seed of [width >> 1, (height >> 1) * width]) {
    const all = new Set([seed]);
    const edges: number[][] = [[], [], [], []];
    for (const at of all) {
      edges.forEach((edge, side) => {
        const next = beside(width, at, side);
        if (values[next] === undefined) edge.push(at);
        else if (Math.abs(values[next] - (values[at] ?? 0)) <= PLATEAU) all.add(next);
      });
    }
    if (edges.every((edge) => edge.length)) return { all, onEdges: edges.flat() };
  }
  return undefined;
}

export interface Gradient {
  /** The shades that become unlit and fully lit. There are none if no shade tells the figure from the gradient. */
  range?: [unlit: number, lit: number];
  /** The figure is the darker. */
  groundLit?: boolean;
}

/**
 * Nothing unless something stands on a gradient of which only a part would light, by its shades or in the figure's
 * `cover`. A figure may fade into its ground, so its cover counts only along the picture's edges.
 */
export function gradientGround(shades: Tones, cover?: Uint8Array): Gradient | undefined {
  const small = reduced(shades);
  const { values, width } = small;
  const ground = smoothGround(small);
  if (!ground) return undefined;
  const lit = cover ? reduced({ ...shades, values: cover }).values : values;
  const judged = cover ? ground.onEdges : [...ground.all];
  if (new Set(judged.map((at) => (lit[at] ?? 0) >= MID_TONE)).size < 2) return undefined;
  // Rounded corners and the like are no figure.
  const rest = [...values.keys()].filter((at) => !ground.all.has(at) && isBetween(ground.all, at, width));
  const rangeOf = (pixels: Iterable<number>): [number, number] => {
    const tones = [...new Set(Array.from(pixels, (at) => values[at] ?? 0))];
    return [Math.min(...tones), Math.max(...tones)];
  };
  const [[darkest, brightest], [least, most]] = [rangeOf(ground.all), rangeOf(rest)];
  const count = (test: (tone: number) => boolean): number =>
    rest.filter((at) => test(values[at] ?? 0)).length;
  const brighter = most > brightest + PLATEAU ? count((tone) => 2 * tone >= brightest + most) : 0;
  const darker = least < darkest - PLATEAU ? count((tone) => 2 * tone < darkest + least) : 0;
  if (brighter > darker) return { range: [brightest, most] };
  if (darker) return { range: [least, darkest], groundLit: true };
  // What is left of a photograph is its texture, and that of a drawing is flat.
  const flat = rest.filter((at) => values[at] === values[at + 1] && values[at] === values[at + width]);
  return 2 * flat.length > rest.length ? {} : undefined;
}

/** Whether the ground lies on both sides of a pixel, in its row. */
function isBetween(ground: ReadonlySet<number>, at: number, width: number): boolean {
  const reaches = (side: number): boolean => {
    let next = at;
    while (next >= 0 && !ground.has(next)) next = beside(width, next, side);
    return next >= 0;
  };
  return reaches(0) && reaches(1);
}

export function stretched(values: Uint8Array, [unlit, lit]: [number, number]): Uint8Array {
  const curve = Uint8ClampedArray.from({ length: 256 }, (_, tone) => ((tone - unlit) * 255) / (lit - unlit));
  return values.map((tone) => curve[tone] ?? 0);
}
