// A ground that shades smoothly from side to side is all lit or all unlit: the threshold goes between it and the figure.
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

/**
 * Nothing unless something stands on a gradient of which `chosen` lights only a part. There is no threshold if no shade
 * tells the two apart. A figure may fade into its ground, so where one was found, only the picture's edges count.
 */
export function gradientGround(
  shades: Tones,
  chosen: Tones,
  isFigure: boolean,
): { threshold?: number } | undefined {
  const small = reduced(shades);
  const { values, width } = small;
  const ground = smoothGround(small);
  if (!ground) return undefined;
  const lit = chosen === shades ? values : reduced(chosen).values;
  const judged = isFigure ? ground.onEdges : [...ground.all];
  if (new Set(judged.map((at) => (lit[at] ?? 0) >= MID_TONE)).size < 2) return undefined;
  // Rounded corners and the like are no figure.
  const rest = [...values.keys()].filter((at) => !ground.all.has(at) && isBetween(ground.all, at, width));
  const rangeOf = (pixels: Iterable<number>): [number, number] => {
    const tones = [...new Set(Array.from(pixels, (at) => values[at] ?? 0))];
    return [Math.min(...tones), Math.max(...tones)];
  };
  const [[darkest, brightest], [least, most]] = [rangeOf(ground.all), rangeOf(rest)];
  const [above, below] = [Math.ceil((brightest + most) / 2), Math.ceil((darkest + least) / 2)];
  const brighter = most > brightest + PLATEAU ? rest.filter((at) => (values[at] ?? 0) >= above).length : 0;
  const darker = least < darkest - PLATEAU ? rest.filter((at) => (values[at] ?? 0) < below).length : 0;
  if (brighter || darker) return { threshold: brighter >= darker ? above : below };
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
