import { encode } from 'fast-png';
import { GifWriter } from 'omggif';
import type { Glass } from '../module-contract/machine';
import type { Profile } from '../module-contract/profile';
import type { Bitmap } from '../raster/bitmap';
import { clamp } from '../raster/rect';

/** The longest line that the PBM specification allows. */
const PBM_LINE = /.{1,70}/g;

export function encodePbm(dots: Bitmap): Uint8Array {
  const lines = dots
    .toRows()
    .flatMap((row) => row.replace(/#/g, '1').replace(/\./g, '0').match(PBM_LINE) ?? []);
  return new TextEncoder().encode(['P1', `${dots.width} ${dots.height}`, ...lines, ''].join('\n'));
}

/** One pixel per dot, lit white on black. */
export function encodePng({ width, height, dots }: Bitmap): Uint8Array {
  return encode({ width, height, channels: 1, depth: 8, data: dots.map((dot) => dot * 255) });
}

type DotShape = Pick<Profile, 'dotSize' | 'dotPitch'>;

export interface GifOptions {
  /** How many times it plays; 0, the default, is endless. */
  plays?: number;
  /** Draws these dots magnified, in the glass's colours and brightness, instead of one white pixel each. */
  look?: DotShape;
}

interface Painting {
  width: number;
  height: number;
  pixels: Uint8Array;
  palette: number[];
}

function paintPlain({ dots: { width, height, dots } }: Glass): Painting {
  return { width, height, pixels: dots, palette: [0x000000, 0xffffff] };
}

const PIXELS_ACROSS_A_DOT = 5;
const [BETWEEN_DOTS, UNLIT, LIT] = [0x050b0c, 0x10211f, 0x62f5d6];

function blend(from: number, to: number, share: number): number {
  const channel = (shift: number) =>
    Math.round(((from >> shift) & 0xff) * (1 - share) + ((to >> shift) & 0xff) * share) << shift;
  return channel(16) | channel(8) | channel(0);
}

/** `glow` is how much of a dot's light lies in the gap beside it. */
function paintGlass({ dots, brightness }: Glass, { dotSize, dotPitch }: DotShape, glow = 0): Painting {
  const toPixels = (millimetres: number) => Math.round((millimetres / dotPitch.width) * PIXELS_ACROSS_A_DOT);
  const [across, down] = [PIXELS_ACROSS_A_DOT, toPixels(dotPitch.height)];
  const dotWidth = Math.min(across - 1, toPixels(dotSize.width));
  const dotHeight = Math.min(down - 1, toPixels(dotSize.height));
  const [width, height] = [dots.width * across, dots.height * down];
  const pixels = new Uint8Array(width * height);
  const [through, between] = [new Uint8Array(width), new Uint8Array(width)];
  for (let y = 0; y < dots.height; y++) {
    for (let x = 0; x < width; x++) {
      const lit = dots.dots[y * dots.width + Math.floor(x / across)] ?? 0;
      between[x] = 3 * lit;
      through[x] = x % across < dotWidth ? 1 + lit : 3 * lit;
    }
    for (let row = 0; row < down; row++)
      pixels.set(row < dotHeight ? through : between, (y * down + row) * width);
  }
  // The eye sees half the light as well over half as bright.
  const lit = blend(UNLIT, LIT, Math.sqrt(brightness));
  return { width, height, pixels, palette: [BETWEEN_DOTS, UNLIT, lit, blend(BETWEEN_DOTS, lit, glow)] };
}

/** A page scales the picture, which would turn black gaps into a tartan. */
const GLOW_AGAINST_MOIRE = 0.72;

/** Magnified, in the glass's colours and brightness. */
export function encodeGlassPng(glass: Glass, look: DotShape): Uint8Array {
  const { width, height, pixels, palette } = paintGlass(glass, look, GLOW_AGAINST_MOIRE);
  const colours = palette.map((colour) => [colour >> 16, (colour >> 8) & 0xff, colour & 0xff]);
  return encode(
    { width, height, channels: 1, depth: 8, data: pixels, palette: colours },
    { zlib: { level: 2 } },
  );
}

/** In hundredths of a second. Viewers play anything shorter far too slowly. */
const SHORTEST_DELAY = 2;
const LONGEST_DELAY = 0xffff;
const GIF_OVERHEAD = 64;

export function encodeGif(
  frames: readonly { glass: Glass; durationMs: number }[],
  { plays = 0, look }: GifOptions = {},
): Uint8Array {
  const paint = (glass: Glass) => (look ? paintGlass(glass, look) : paintPlain(glass));
  if (!frames[0]) throw new Error('A GIF needs at least one frame');
  const { width, height, palette } = paint(frames[0].glass);
  // With so few colours, LZW needs well under a byte for each pixel.
  const file = new Uint8Array(GIF_OVERHEAD + frames.length * (width * height + GIF_OVERHEAD));
  const loop = plays === 1 ? undefined : Math.max(0, plays - 1);
  const writer = new GifWriter(file, width, height, { palette, loop });
  let owed = 0;
  for (const { glass, durationMs } of frames) {
    owed += durationMs / 10;
    const delay = clamp(Math.round(owed), SHORTEST_DELAY, LONGEST_DELAY);
    owed -= delay;
    const painting = paint(glass);
    writer.addFrame(0, 0, width, height, Array.from(painting.pixels), { delay, palette: painting.palette });
  }
  return file.slice(0, writer.end());
}
