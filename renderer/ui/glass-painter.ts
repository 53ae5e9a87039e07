import type { Profile } from '@shared/module-contract/profile';
import type { Bitmap } from '@shared/raster/bitmap';
import { clamp } from '@shared/raster/rect';

/** The phosphor's colour behind each of the usual filters. */
export const FILTERS = {
  none: { name: 'No filter', rgb: [110, 255, 222] },
  green: { name: 'Green', rgb: [96, 255, 128] },
  blue: { name: 'Blue', rgb: [92, 184, 255] },
  amber: { name: 'Amber', rgb: [255, 184, 64] },
  red: { name: 'Red', rgb: [255, 92, 72] },
  white: { name: 'Rose (white)', rgb: [232, 244, 255] },
} as const;

export type Filter = keyof typeof FILTERS;
export type DotGeometry = Pick<Profile, 'dotSize' | 'dotPitch'>;

export interface GlassLook {
  /** From 0 to 1. */
  brightness?: number;
  filter?: Filter;
  /** Plain square dots on a grid, without glow. */
  flat?: boolean;
}

export const GLASS = '#040a0a';
const FLAT_GRID = '#1d252b';
const UNLIT_ALPHA = 15;
/** The flat grid is left out where a dot has fewer pixels than this. */
const LEAST_PITCH_WITH_GRID = 3;
/** Each direction takes this share of the light for its gaps, at every scale, so that the glass is equally bright at all. */
const GAP_LOSS = 0.11;
/** A dot's glow fills part of its gap. */
const VISIBLE_GAP = 0.6;
/** Gaps beat against the pixels unless a dot has a whole number of them. They fade in over these pitches, as a pure wave. */
const [WAVE_FROM, WAVE_FULL] = [2.6, 4.5];
/** From here on, pixels are fine enough for sharp dots and gaps at any pitch. */
const SHARP_FROM = 9;
/** The most glow at any dot, of `FULL_LIGHT`, so that dark letters stay dark in a lit field. */
const MOST_GLOW = 34;

const lit = document.createElement('canvas');
const enlarged = document.createElement('canvas');
const halo = document.createElement('canvas');

/** A dot's pitch downwards, for a pitch of 1 across. */
export function dotAspect({ dotPitch }: DotGeometry): number {
  return dotPitch.height / dotPitch.width;
}

/** A whole dot's worth of light, in the units of `spread`. */
const FULL_LIGHT = 128;

/** Each dot's light shared with its neighbours two dots round. A canvas filter would cost more than all the rest. */
function spread({ dots, width, height }: Bitmap): Uint8Array {
  const padding = 2 * width;
  const across = new Uint8Array(dots.length + 2 * padding);
  for (let y = 0; y < height; y++) {
    // The two dots behind, the dot itself and the one ahead.
    let [a, b, c, d] = [0, 0, dots[y * width] ?? 0, width > 1 ? (dots[y * width + 1] ?? 0) : 0];
    for (let x = 0, at = y * width; x < width; x++, at++) {
      const e = x + 2 < width ? (dots[at + 2] ?? 0) : 0;
      across[padding + at] = a + e + 4 * (b + d) + 6 * c;
      a = b;
      b = c;
      c = d;
      d = e;
    }
  }
  const light = new Uint8Array(dots.length);
  const row = (at: number, down: number): number => across[at + down * width] ?? 0;
  for (let at = 0; at < light.length; at++)
    light[at] = Math.min(
      MOST_GLOW,
      (row(at, 0) + row(at, 4) + 4 * (row(at, 1) + row(at, 3)) + 6 * row(at, 2)) >> 1,
    );
  return light;
}

/** `light` holds each dot's, from 0 to `full`. */
function drawOnePixelPerDot(
  canvas: HTMLCanvasElement,
  { width, height }: Bitmap,
  light: Uint8Array,
  full: number,
  { brightness = 1, filter = 'none', flat }: GlassLook,
): void {
  const [red, green, blue] = FILTERS[flat ? 'white' : filter].rgb;
  const colour = (blue << 16) | (green << 8) | red;
  // The eye's response is far from linear: half the luminance looks nearly three quarters as bright.
  const litAlpha = flat ? 255 : Math.max(UNLIT_ALPHA, Math.round(255 * brightness ** 0.5));
  const gain = (litAlpha - UNLIT_ALPHA) / full;
  const shades = new Int32Array(full + 1).map((_, level) => ((UNLIT_ALPHA + gain * level) << 24) | colour);
  const image = new ImageData(width, height);
  const pixels = new Int32Array(image.data.buffer);
  for (let at = 0; at < pixels.length; at++) pixels[at] = shades[light[at] ?? 0] ?? 0;
  if (canvas.width !== width || canvas.height !== height) [canvas.width, canvas.height] = [width, height];
  canvas.getContext('2d')?.putImageData(image, 0, 0);
}

const isWhole = (pitch: number): boolean => Math.abs(pitch - Math.round(pitch)) < 1e-6;

/** How dark each of `length` pixels along `count` dots is for the gaps, from 0 to 1. The mean is always `GAP_LOSS`. */
function gapShades(count: number, length: number, gapShare: number): Float32Array {
  const pitch = length / count;
  const shades = new Float32Array(Math.round(length));
  if (isWhole(pitch) && pitch >= LEAST_PITCH_WITH_GRID) {
    const gap = Math.max(Math.ceil(pitch * GAP_LOSS), Math.round(pitch * gapShare * VISIBLE_GAP));
    return shades.map((_, at) =>
      (at + Math.ceil(gap / 2)) % Math.round(pitch) < gap ? (GAP_LOSS * pitch) / gap : 0,
    );
  }
  if (pitch < SHARP_FROM) {
    const depth = clamp((pitch - WAVE_FROM) / (WAVE_FULL - WAVE_FROM), 0, 1);
    return shades.map((_, at) => GAP_LOSS * (1 + depth * Math.cos((2 * Math.PI * (at + 0.5)) / pitch)));
  }
  const gap = pitch * Math.max(GAP_LOSS, gapShare * VISIBLE_GAP);
  const darkBefore = (pixel: number): number => {
    const place = pixel + gap / 2;
    return Math.floor(place / pitch) * gap + Math.min(place % pitch, gap);
  };
  return shades.map((_, at) => ((darkBefore(at + 1) - darkBefore(at)) * GAP_LOSS * pitch) / gap);
}

function gridShades(count: number, length: number): Float32Array {
  const pitch = length / count;
  const shades = new Float32Array(Math.round(length));
  for (let dot = 1; pitch >= LEAST_PITCH_WITH_GRID && dot <= count; dot++)
    shades[Math.round(dot * pitch) - 1] = 1;
  return shades;
}

/** Calls `fill` with each run of pixels that have one shade. */
function shade(
  context: CanvasRenderingContext2D,
  shades: Float32Array,
  fill: (start: number, size: number) => void,
): void {
  for (let start = 0, end = 1; start < shades.length; start = end++) {
    while (end < shades.length && shades[end] === shades[start]) end++;
    if (!shades[start]) continue;
    context.globalAlpha = shades[start] ?? 0;
    fill(start, end - start);
  }
  context.globalAlpha = 1;
}

/** Every dot covers the same area, where whole pixels would make some a pixel wider than others. */
function drawEvenly(context: CanvasRenderingContext2D, width: number, height: number): void {
  const times = [width / lit.width, height / lit.height].map((pitch) =>
    isWhole(pitch) || pitch >= SHARP_FROM ? 0 : Math.ceil(2 * pitch),
  );
  const [across = 0, down = 0] = times;
  context.imageSmoothingEnabled = across + down > 0;
  if (!context.imageSmoothingEnabled) return context.drawImage(lit, 0, 0, width, height);
  [enlarged.width, enlarged.height] = [
    across ? across * lit.width : Math.round(width),
    down ? down * lit.height : Math.round(height),
  ];
  const large = enlarged.getContext('2d');
  if (large) large.imageSmoothingEnabled = false;
  large?.drawImage(lit, 0, 0, enlarged.width, enlarged.height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(enlarged, 0, 0, width, height);
}

/** Paints dots as the module shows them, into the rectangle from (0, 0) to (width, height) of `context`. */
export function paintGlass(
  context: CanvasRenderingContext2D,
  dots: Bitmap,
  geometry: DotGeometry,
  width: number,
  height: number,
  look: GlassLook = {},
): void {
  if (!dots.width || !dots.height) return;
  drawOnePixelPerDot(lit, dots, dots.dots, 1, look);
  // From here on, a unit is one of the canvas's own pixels.
  const { a: density, e: left, f: top } = context.getTransform();
  const size = { width: width * density, height: height * density };
  context.save();
  context.setTransform(1, 0, 0, 1, Math.round(left), Math.round(top));
  context.fillStyle = GLASS;
  context.fillRect(0, 0, size.width, size.height);
  drawEvenly(context, size.width, size.height);

  const shadesAlong = (side: 'width' | 'height'): Float32Array =>
    look.flat
      ? gridShades(dots[side], size[side])
      : gapShades(dots[side], size[side], 1 - geometry.dotSize[side] / geometry.dotPitch[side]);
  context.fillStyle = look.flat ? FLAT_GRID : GLASS;
  shade(context, shadesAlong('width'), (x, across) => context.fillRect(x, 0, across, size.height));
  shade(context, shadesAlong('height'), (y, down) => context.fillRect(0, y, size.width, down));

  if (!look.flat) {
    // Blurred while it is small, so that the glow costs the same at any zoom.
    drawOnePixelPerDot(halo, dots, spread(dots), FULL_LIGHT, look);
    context.imageSmoothingEnabled = true;
    context.imageSmoothingQuality = 'low';
    context.globalCompositeOperation = 'lighter';
    context.globalAlpha = 0.4;
    context.drawImage(halo, 0, 0, size.width, size.height);
  }
  context.restore();
}
