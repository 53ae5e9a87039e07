import type { Profile } from '@shared/module-contract/profile';
import type { Bitmap } from '@shared/raster/bitmap';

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

const GLASS = '#040a0a';
const FLAT_GRID = '#1d252b';
const UNLIT_ALPHA = 15;
/** Gaps between dots smaller than this, in canvas pixels, would only make moiré. */
const LEAST_PITCH_WITH_GAPS = 3;

const lit = document.createElement('canvas');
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
    light[at] = (row(at, 0) + row(at, 4) + 4 * (row(at, 1) + row(at, 3)) + 6 * row(at, 2)) >> 1;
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

/** Calls `draw` with each gap between `count` dots along `length` pixels, the edges included. */
function eachGap(
  count: number,
  length: number,
  share: number,
  draw: (start: number, size: number) => void,
): void {
  const pitch = length / count;
  const size = Math.max(1, Math.round(pitch * share));
  if (pitch < LEAST_PITCH_WITH_GAPS) return;
  for (let at = 0; at <= count; at++) draw(Math.round(at * pitch) - Math.ceil(size / 2), size);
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
  context.save();
  context.beginPath();
  context.rect(0, 0, width, height);
  context.clip();
  context.fillStyle = GLASS;
  context.fill();
  context.imageSmoothingEnabled = width < dots.width;
  context.drawImage(lit, 0, 0, width, height);

  const gapShare = (side: 'width' | 'height'): number =>
    look.flat ? 0 : 1 - geometry.dotSize[side] / geometry.dotPitch[side];
  context.fillStyle = look.flat ? FLAT_GRID : GLASS;
  eachGap(dots.width, width, gapShare('width'), (x, size) => context.fillRect(x, 0, size, height));
  eachGap(dots.height, height, gapShare('height'), (y, size) => context.fillRect(0, y, width, size));

  if (!look.flat) {
    // Blurred while it is small, so that the glow costs the same at any zoom.
    drawOnePixelPerDot(halo, dots, spread(dots), FULL_LIGHT, look);
    context.imageSmoothingEnabled = true;
    context.globalCompositeOperation = 'lighter';
    context.globalAlpha = 0.36;
    context.drawImage(halo, 0, 0, width, height);
  }
  context.restore();
}
