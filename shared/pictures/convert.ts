import type { Adjustments, Picture } from '../project/assets';
import { checkFrames } from '../project/frames';
import { Bitmap } from '../raster/bitmap';
import { dither, MID_TONE, type Tones } from '../raster/dither';
import { clamp, type Rect, type Size } from '../raster/rect';
import { placement } from './fit';
import { restoreStrokes } from './strokes';
import { resample, type TonedPicture } from './tones';

const HALF_RANGE = 255 / 2;
/** Contrast points that double the steepness. */
const CONTRAST_DOUBLING = 40;

function withContrast(tone: number, contrast: number): number {
  const offset = (tone - HALF_RANGE) / HALF_RANGE;
  const gain = 2 ** (Math.abs(contrast) / CONTRAST_DOUBLING);
  const moved = contrast >= 0 ? clamp(offset * gain, -1, 1) : Math.sign(offset) * Math.abs(offset) ** gain;
  return Math.round(HALF_RANGE + moved * HALF_RANGE);
}

/** Moves `threshold` to the middle of the range. */
function withThreshold(tone: number, threshold: number): number {
  if (tone === 0 || tone === 255) return tone;
  if (tone < threshold) return Math.floor((tone * MID_TONE) / threshold);
  return MID_TONE + Math.floor(((tone - threshold) * (255 - MID_TONE)) / (255 - threshold));
}

/** Black and white stay put whatever is chosen, so that a transparent background never gathers stray dots. */
function toneCurve({ contrast, threshold }: Adjustments): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, tone) =>
    withThreshold(withContrast(tone, contrast), threshold),
  );
}

/** A line of one pixel that is blended into two still reaches this tone. */
const FAINTEST_LINE = 100;

function keepStrokes(dots: Bitmap, tones: Tones, area: Rect, curve: Uint8Array, groundLit = false): void {
  const scale = Math.max(area.width / dots.width, area.height / dots.height);
  if (scale <= 1) return;
  const isFigure = curve.map((tone) => ((groundLit ? 255 - tone : tone) >= FAINTEST_LINE ? 255 : 0));
  const cover = resample({ ...tones, values: tones.values.map((tone) => isFigure[tone] ?? 0) }, area, dots);
  if (groundLit) dots.invert();
  restoreStrokes(dots, cover, Math.max(1, (0.4 * 255) / scale));
  if (groundLit) dots.invert();
}

export function convertPicture(
  picture: TonedPicture,
  adjustments: Adjustments,
  dotPitch: Size,
): Picture['frames'] {
  const { width, height } = adjustments;
  checkFrames(adjustments, picture.frames.length);
  const { from, to } = placement(picture, adjustments, dotPitch);
  const curve = toneCurve(adjustments);
  let previous: { values: Uint8Array; dots: Bitmap } | undefined;
  return picture.frames.map(({ tones, durationMs }) => {
    const [across, down] = [tones.width / picture.width, tones.height / picture.height];
    const area = {
      x: from.x * across,
      y: from.y * down,
      width: from.width * across,
      height: from.height * down,
    };
    const values = resample(tones, area, to).values.map((tone) => curve[tone] ?? 0);
    const dots = dither({ width: to.width, height: to.height, values }, adjustments.dither);
    const shaded = adjustments.dither !== 'none';
    if (adjustments.keepStrokes && !shaded) keepStrokes(dots, tones, area, curve, picture.groundLit);
    // Diffused error would make the still parts of an animation shimmer, so they keep their dots.
    previous?.dots.dots.forEach((dot, at) => {
      if (values[at] === previous?.values[at]) dots.dots[at] = dot;
    });
    if (shaded) previous = { values, dots };
    const result = new Bitmap(width, height).blit(dots, to.x, to.y);
    return { durationMs, rows: (adjustments.invert ? result.invert(to) : result).toRows() };
  });
}
