// The settings that a picture starts with, the same in the import dialog and on the command line.
import { adjustmentsSchema, type Adjustments } from '../project/assets';
import { convertPicture } from './convert';
import type { PictureNote } from './decoded';
import { newHistogram, splitOf, tally } from './figure/levels';
import type { Subject } from './figure/subject';
import { fitsIn } from './fit';
import { pixelGridOf, type PixelGrid } from './pixel-art';
import { sized, type Panel } from './sizing';
import { resample, type TonedPicture } from './tones';

const FRAMES_JUDGED = 8;
/** A photograph with fewer lit or unlit dots than this shows nothing. */
const LEAST_SHARE = 0.01;
/** Shades that lie closer together than this are noise, in a picture without a figure. */
const LEAST_GAP = 12;

export interface Suggestion {
  /** With an automatic size. */
  adjustments: Adjustments;
  /** If it is enlarged pixel art, whether or not that was undone. */
  grid?: PixelGrid;
  notes: PictureNote[];
}

/** A few frames from all through an animation. */
function excerptOf(picture: TonedPicture): TonedPicture {
  const step = Math.ceil(picture.frames.length / FRAMES_JUDGED);
  return {
    ...picture,
    frames: [picture.frames[0], ...picture.frames.filter((_, at) => at > 0 && at % step === 0)],
  };
}

function gridOf({ width, height, frames }: TonedPicture): PixelGrid | undefined {
  if (width > frames[0].tones.width) return undefined;
  return pixelGridOf(frames.map(({ tones }) => resample(tones, { ...tones, x: 0, y: 0 }, { width, height })));
}

export function ownDots(
  { pixelSize, area }: PixelGrid,
  { width, height }: Subject,
): Pick<Adjustments, 'pixelSize' | 'crop'> {
  return { pixelSize, crop: area.width === width && area.height === height ? undefined : area };
}

/** Where the usual cut leaves the glass blank or solid, one between the shades that the picture does have. */
function againstBlankness(
  subject: Subject,
  toned: TonedPicture,
  adjustments: Adjustments,
  panel: Panel,
): Partial<Adjustments> | undefined {
  const dots = convertPicture(toned, adjustments, panel.dotPitch)
    .flatMap(({ rows }) => rows)
    .join('');
  const lit = dots.replaceAll('.', '').length;
  if (Math.min(lit, dots.length - lit) > (subject.hasFigure ? 0 : LEAST_SHARE * dots.length))
    return undefined;
  const shades = newHistogram();
  for (const { tones } of toned.frames)
    for (const tone of resample(tones, { ...tones, x: 0, y: 0 }, adjustments).values) tally(shades, tone);
  const { cut, gap } = splitOf(shades);
  if (gap >= (subject.hasFigure ? 2 : LEAST_GAP)) return { threshold: cut };
  // Two colours in a pattern that is finer than the dots.
  const isMixed = toned.frames.some(({ tones }) => tones.values.some((tone) => tone !== tones.values[0]));
  return subject.hasFigure && isMixed ? { dither: 'floyd-steinberg' } : undefined;
}

export function suggest(subject: Subject, panel: Panel): Suggestion {
  const { lit, hasFigure, width, height } = subject;
  const notes: PictureNote[] = [];
  let adjustments = adjustmentsSchema.parse({ width: 1, height: 1, lit, keepStrokes: hasFigure });
  const toned = excerptOf(subject.toned(adjustments));
  if (subject.onGradient)
    notes.push({
      text: "Its background is a gradient. Any detail in the gradient's own shades is lost.",
      setting: 'lit',
    });
  else if (toned.mergesColours)
    notes.push({
      text: 'Colours that touch were taken as one shape, so some detail is lost.',
      setting: 'lit',
    });
  else if (lit === 'figure' && !subject.flat)
    notes.push({ text: 'All that differs from its background was taken as one shape.', setting: 'lit' });

  const grid = gridOf(toned);
  if (grid && !fitsIn(subject, panel)) {
    const own = sized(subject, { ...adjustments, ...ownDots(grid, subject) }, 'automatic', panel);
    // An enlargement of the whole glass is brought back to the glass.
    const isOfGlass =
      width * panel.height === height * panel.width &&
      grid.pixelSize % (width / panel.width) === 0 &&
      !own.crop;
    if (!isOfGlass && own.height === Math.round(grid.area.height / grid.pixelSize)) {
      adjustments = own;
      const text = `It is pixel art enlarged ${Number(grid.pixelSize.toFixed(2))} times, and was brought back to its own ${own.width}x${own.height} dots.`;
      notes.push({ text, setting: 'pixelSize' });
    }
  }
  adjustments = sized(subject, adjustments, 'automatic', panel);

  const rescue = againstBlankness(subject, toned, adjustments, panel);
  if (rescue?.threshold)
    notes.push({
      text: `Its shades are close together, so the threshold is ${rescue.threshold}.`,
      setting: 'threshold',
    });
  if (rescue?.dither) notes.push({ text: 'Its pattern is finer than the dots, so it is dithered.' });
  return { adjustments: { ...adjustments, ...rescue }, grid, notes };
}
