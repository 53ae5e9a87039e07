// What a picture's subject stands on: transparency, one colour, or nothing that we can tell, as in a photograph.
import type { Colour, DecodedPicture } from '../decoded';

export interface Survey {
  /** The alpha of its most opaque pixel. */
  opaque: number;
  clearShare: number;
  /** How many colours it has, counted up to one more than `FEW_COLOURS`. */
  colours: number;
}

/** A picture with no more than these has no blended edges and no noise. */
export const FEW_COLOURS = 8;
/** How far JPEG and scanners move a channel of one flat colour. */
const NOISE = 20;
const LEAST_BORDER_SHARE = 0.4;

const packed = (rgba: Uint8Array, at: number): number =>
  ((rgba[at] ?? 0) << 16) | ((rgba[at + 1] ?? 0) << 8) | (rgba[at + 2] ?? 0);
const colourOf = (key: number): Colour => [key >> 16, (key >> 8) & 0xff, key & 0xff];

export function surveyOf({ frames, width, height }: DecodedPicture): Survey {
  let [opaque, clear, last] = [0, 0, -1];
  for (const { rgba } of frames)
    for (let at = 3; at < rgba.length && opaque < 255; at += 4) opaque = Math.max(opaque, rgba[at] ?? 0);
  const colours = new Set<number>();
  for (const { rgba } of frames) {
    for (let at = 0; at < rgba.length; at += 4) {
      if (2 * (rgba[at + 3] ?? 0) <= opaque) clear++;
      else if (colours.size <= FEW_COLOURS && packed(rgba, at) !== last)
        colours.add((last = packed(rgba, at)));
    }
  }
  return { opaque, clearShare: clear / (width * height * frames.length), colours: colours.size };
}

/** The colours of the opaque pixels that lie `inset` from the edge. */
function ring({ frames, width, height }: DecodedPicture, { opaque }: Survey, inset: number): number[] {
  const keys: number[] = [];
  for (const { rgba } of frames) {
    for (let y = inset; y < height - inset; y++) {
      const step = y === inset || y === height - inset - 1 ? 1 : Math.max(1, width - 2 * inset - 1);
      for (let x = inset; x < width - inset; x += step) {
        const at = (y * width + x) * 4;
        if (2 * (rgba[at + 3] ?? 0) > opaque) keys.push(packed(rgba, at));
      }
    }
  }
  return keys;
}

function shareNear(keys: readonly number[], colour: Colour, { colours }: Survey): number {
  const reach = colours > FEW_COLOURS ? NOISE : 0;
  return (
    keys.filter((key) => colourOf(key).every((part, at) => Math.abs(part - (colour[at] ?? 0)) <= reach))
      .length / keys.length
  );
}

/** The darker of two that are equally common. */
function commonest(keys: readonly number[], { colours }: Survey): Colour | undefined {
  const bins = new Map<number, number[]>();
  for (const key of keys) {
    const bin = colours > FEW_COLOURS ? key & 0xf0f0f0 : key;
    if (!bins.get(bin)?.push(key)) bins.set(bin, [key]);
  }
  const [fullest] = [...bins].sort(([a, some], [b, others]) => others.length - some.length || a - b);
  const middle = fullest?.[1].sort((a, b) => a - b)[fullest[1].length >> 1];
  return middle === undefined ? undefined : colourOf(middle);
}

function sampleOf({ frames }: DecodedPicture, { opaque }: Survey): number[] {
  // An odd step does not fall in with a width.
  const step = 4 * (Math.floor((frames[0].rgba.length * frames.length) / 80_000) | 1);
  return frames.flatMap(({ rgba }) => {
    const keys = [];
    for (let at = 0; at < rgba.length; at += step)
      if (2 * (rgba[at + 3] ?? 0) > opaque) keys.push(packed(rgba, at));
    return keys;
  });
}

/** The colour along the border, unless that is only a frame drawn around the real ground. */
export function groundOf(
  picture: DecodedPicture,
  survey: Survey,
): { colour: Colour; borderShare: number } | undefined {
  if (picture.ground) return { colour: picture.ground, borderShare: 1 };
  const sample = sampleOf(picture, survey);
  const edge = ring(picture, survey, 0);
  const border = edge.length ? edge : sample;
  const [colour, most] = [commonest(border, survey), commonest(sample, survey)];
  if (!colour || !most) return undefined;
  const borderShare = shareNear(border, colour, survey);
  if (borderShare < LEAST_BORDER_SHARE) return undefined;
  if (shareNear(sample, colour, survey) >= 0.5 || shareNear(sample, most, survey) < 0.5)
    return { colour, borderShare };
  // Letters that are cropped closely take up much of the border too.
  if (borderShare < 0.75 && shareNear(border, most, survey) > 0.25 && shareNear(sample, most, survey) < 0.7)
    return { colour: most, borderShare };
  const side = Math.min(picture.width, picture.height);
  for (let inset = 1; inset <= Math.max(1, side / 5); inset += Math.ceil(side / 64)) {
    if (shareNear(ring(picture, survey, inset), most, survey) > 0.9) return { colour: most, borderShare: 1 };
  }
  return { colour, borderShare };
}
