// Every setting of the import dialog, as an option.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { LIMITS } from '@shared/base/limits';
import type { PictureNote } from '@shared/pictures/decoded';
import {
  adjustmentsSchema,
  arrayLayoutSchema,
  decodingSchema,
  type Adjustments,
  type ArrayLayout,
  type Decoding,
} from '@shared/project/assets';
import type { Rect, Size } from '@shared/raster/rect';
import type { PictureOptions } from '../services/pictures/picture-project';
import { UsageError, wholeNumber } from './options';
import { printWarnings } from './print';

export interface PictureFlags
  extends
    Partial<
      Pick<
        Adjustments,
        | 'invert'
        | 'lit'
        | 'threshold'
        | 'contrast'
        | 'crop'
        | 'fit'
        | 'trueAspect'
        | 'pixelSize'
        | 'keepStrokes'
      >
    >,
    Pick<Decoding, 'page' | 'image' | 'frameMs'> {
  dither?: Adjustments['dither'] | true;
  size?: Size | 'glass';
  sheet?: Size;
  sheetGap?: number;
  array?: string;
  arraySize?: Size;
  arrayOrder?: ArrayLayout['order'];
  arrayFirstBit?: ArrayLayout['firstBit'];
  arrayHolds?: ArrayLayout['holds'];
  arraySkip?: number;
}

const REMEDIES: Readonly<Record<NonNullable<PictureNote['setting']>, string>> = {
  invert: 'Add --invert to light the ink instead.',
  lit: 'For its shades, add --lit bright or --dither.',
  threshold: 'Set another with --threshold.',
  pixelSize: 'To fit it as it is, add --pixel-size 1.',
  page: 'For the whole page, add --page whole.',
  image: 'Choose another with --image NUMBER.',
  sheet: 'Check --sheet and --sheet-gap.',
  array: 'Choose with --array NAME, or NAME,NAME for frames.',
  layout: 'For another reading, use --array-size, --array-order, --array-first-bit or --array-holds.',
};

function sizeUpTo(most: number): (text: string) => Size {
  return (text) => {
    const [, width = 0, height = 0] = /^(\d+)[x×](\d+)$/i.exec(text)?.map(Number) ?? [];
    if (Math.min(width, height) >= 1 && Math.max(width, height) <= most) return { width, height };
    throw new InvalidArgumentError(`Give a width and a height from 1 to ${most}, as in 32x16.`);
  };
}

function area(text: string): Rect {
  const [, x = 0, y = 0, width = 0, height = 0] =
    /^(\d+),(\d+),(\d+)[x×,](\d+)$/i.exec(text)?.map(Number) ?? [];
  if (Math.min(width, height) >= 1) return { x, y, width, height };
  throw new InvalidArgumentError('Give the left and top edges and the size, as in 10,0,32x16.');
}

function numberWithin(min: number, max: number, pattern: RegExp): (text: string) => number {
  return (text) => {
    if (pattern.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a number from ${min} to ${max}.`);
  };
}

export function withPictureOptions(command: Command): Command {
  const choice = (flags: string, description: string, { options }: { options: readonly string[] }): Option =>
    new Option(flags, description).choices(options);
  const [adjustments, layout] = [adjustmentsSchema.shape, arrayLayoutSchema.shape];
  return command
    .option('--invert', "swap a picture's lit and unlit dots")
    .addOption(
      choice(
        '--dither [method]',
        'shade a picture; floyd-steinberg unless named',
        adjustments.dither.unwrap(),
      ),
    )
    .addOption(
      choice(
        '--lit <part>',
        'what lights of a picture; what suits it unless given',
        adjustments.lit.unwrap(),
      ),
    )
    .option('--threshold <shade>', 'the darkest shade that lights, from 0 to 255', wholeNumber(0, 255))
    .option('--contrast <amount>', 'from -100 to 100', numberWithin(-100, 100, /^-?\d+$/))
    .option('--keep-strokes', 'draw lines that are too thin for a dot; usual unless it is a photograph')
    .option('--no-keep-strokes', 'let them fade')
    .option('--crop <x,y,WxH>', "the part of a picture to take, in the source's pixels", area)
    .option('--size <WxH|glass>', "a picture's size in dots", (text) =>
      text === 'glass' ? text : sizeUpTo(LIMITS.extent)(text),
    )
    .addOption(
      choice(
        '--fit <how>',
        'within --size, or else the glass; contain unless given',
        adjustments.fit.unwrap(),
      ),
    )
    .option('--true-aspect', 'allow for dots that are not square')
    .option(
      '--pixel-size <pixels>',
      'how many pixels of enlarged pixel art make a dot',
      numberWithin(1, LIMITS.pictureSide, /^[\d.]+$/),
    )
    .addOption(choice('--page <part>', 'what to take of an SVG', decodingSchema.shape.page.unwrap()))
    .option('--image <number>', "which of an icon's sizes or a TIFF's pages", wholeNumber(1, 65_535))
    .option('--sheet <WxH>', 'cut a sprite sheet into frames of this size', sizeUpTo(LIMITS.pictureSide))
    .option('--sheet-gap <pixels>', 'the space between them', wholeNumber(0, LIMITS.pictureSide))
    .option('--frame-ms <ms>', 'how long each frame of a picture shows', wholeNumber(1, 60_000))
    .option('--array <names>', 'which array of a source file; several, with commas, are frames')
    .option('--array-size <WxH>', 'its size', sizeUpTo(LIMITS.extent))
    .addOption(choice('--array-order <order>', 'how its values run', layout.order))
    .addOption(choice('--array-first-bit <bit>', 'which bit is the first dot', layout.firstBit))
    .addOption(choice('--array-holds <kind>', 'what each value holds', layout.holds.unwrap()))
    .option('--array-skip <count>', 'how many leading values are not dots', wholeNumber(0, 65_535));
}

function layoutOf({
  array,
  arraySize,
  arrayOrder,
  arrayFirstBit,
  arrayHolds,
  arraySkip,
}: PictureFlags): PictureOptions['layout'] {
  const layout = {
    frames: array?.split(/,\s*/),
    ...arraySize,
    order: arrayOrder,
    firstBit: arrayFirstBit,
    holds: arrayHolds,
    skip: arraySkip,
  };
  return Object.values(layout).some((value) => value !== undefined) ? layout : undefined;
}

export function pictureOptionsOf(flags: PictureFlags, path: string): PictureOptions {
  const { invert, lit, threshold, contrast, crop, fit, trueAspect, pixelSize, keepStrokes, dither, size } =
    flags;
  const { page, image, frameMs, sheet, sheetGap } = flags;
  if (sheetGap !== undefined && !sheet)
    throw new UsageError('--sheet-gap means nothing without frames.', 'Add --sheet.');
  return {
    ...{ invert, lit, threshold, contrast, crop, fit, trueAspect, pixelSize, keepStrokes },
    ...(typeof size === 'object' && size),
    sizing: typeof size === 'object' ? 'custom' : size || fit ? 'glass' : 'automatic',
    dither: dither === true ? 'floyd-steinberg' : dither,
    layout: layoutOf(flags),
    decoding: { page, image, frameMs, sheet: sheet && { ...sheet, gap: sheetGap ?? 0 } },
    onNote: ({ text, setting }) =>
      printWarnings([{ message: `${path}: ${text}${setting ? ` ${REMEDIES[setting]}` : ''}` }]),
  };
}
