import { noArrayIn } from '../../base/c-array';
import type { SourceArray } from '../../base/number-list';
import { listSome } from '../../fonts/characters';
import type { ArrayLayout, Decoding } from '../../project/assets';
import {
  animation,
  checkSize,
  DEFAULT_FRAME_MS,
  PictureFault,
  type DecodedPicture,
  type PictureNote,
} from '../decoded';
import { inferPacking, type Inference } from './infer';
import { ARRAY_ORDER_NAMES, ARRAY_VALUE_NAMES, type ArrayOptions, type Packing } from './options';
import { dotsInValue, packedLength, unpackFrame } from './packing';
import { SourceFile } from './source-file';

const MOST_ARRAYS_TRIED = 16;
const MOST_OTHER_LAYOUTS = 3;
const LONGEST_NAME = 200;
/** So few arrays would only flicker at an animation's pace. */
const [MOST_SLIDES, SLIDE_MS] = [4, 500];

type Found = Inference & { array: SourceArray };

function isWhole(layout: Partial<Packing> | undefined): layout is Packing {
  return Boolean(layout?.width && layout.height && layout.order && layout.firstBit);
}

/** The longest array whose size the file gives, or else the longest; tables of wider numbers come last. */
function likeliest(
  file: SourceFile,
  arrays: readonly SourceArray[],
  { layout = {}, panel }: ArrayOptions,
): Found {
  const worth = ({ values, notBytes }: SourceArray): number => values.length / (notBytes ? 16 : 1);
  const candidates = [...arrays].sort((a, b) => worth(b) - worth(a)).slice(0, MOST_ARRAYS_TRIED);
  let guess: Found | undefined;
  for (const array of candidates) {
    if (isWhole(layout) && (layout.holds || !array.notBytes))
      return { array, packings: [layout], guessed: false };
    const inference = inferPacking(array, file.evidenceFor(array), layout, panel);
    if (inference && !inference.guessed) return { ...inference, array };
    if (inference && (!guess || (guess.array.notBytes && !array.notBytes))) guess = { ...inference, array };
  }
  if (guess) return guess;
  throw new PictureFault(
    `does not say what size the ${candidates[0]?.values.length} values of ${candidates[0]?.name} are`,
    'Put the size in a comment above the array, as in "// 128x64".',
  );
}

function describe(packing: Packing): string {
  const { order, firstBit, holds = '8-dots', skip } = packing;
  const how = dotsInValue(packing)
    ? `its ${holds === '8-dots' ? 'bytes' : 'words'} are ${ARRAY_ORDER_NAMES[order].toLowerCase()}, with the ${firstBit} bit first`
    : holds === 'shade'
      ? 'each value is one dot'
      : `its colours are ${ARRAY_VALUE_NAMES[holds]}`;
  return skip ? `${how}, after ${skip} leading values` : how;
}

/** Without what is the usual, so that a plain layout is stored as it always was. */
function layoutOf(
  { width, height, order, firstBit, holds, skip }: Packing,
  series: readonly SourceArray[],
): ArrayLayout {
  const names = series.map(({ name }) => name.slice(0, LONGEST_NAME));
  return {
    name: names[0] ?? '',
    ...{ width, height, order, firstBit },
    ...(holds && holds !== '8-dots' && { holds }),
    ...(skip && { skip }),
    ...(names.length > 1 && { frames: names }),
  };
}

/** A picture in source code. `isFont` names the arrays that would be noise as pictures. */
export function decodeArrays(
  source: string,
  fileName: string,
  options: ArrayOptions & { decoding?: Decoding },
  isFont: (array: SourceArray) => boolean,
): DecodedPicture {
  const file = new SourceFile(source);
  if (!file.arrays.length) throw noArrayIn(source, fileName, file.all);
  const { layout } = options;
  const asked = (layout?.frames ?? (layout?.name ? [layout.name] : [])).map((name) => {
    const array = file.arrays.find((other) => other.name === name);
    if (array) return array;
    throw new PictureFault(
      `has no array ${name}`,
      `Choose from ${listSome(file.arrays, (other) => other.name)}.`,
    );
  });
  const arrays = file.arrays.filter((array) => asked.includes(array) || !isFont(array));
  if (!arrays.length) throw new PictureFault('holds a font, not a picture', 'Import it as a font.');

  const {
    array,
    packings,
    guessed,
    statedHeight = 0,
  } = likeliest(file, asked.length ? asked.slice(0, 1) : arrays, options);
  const [packing, ...others] = packings;
  const related = file.seriesOf(array);
  const kin = related.series.filter((other) => arrays.includes(other));
  const series = asked.length ? asked : related.meant && kin.length > 1 ? kin : [array];
  const { width, height, skip = 0 } = packing;
  const length = packedLength(packing, array);
  const framesIn = ({ values }: SourceArray): number =>
    Math.max(1, Math.floor((values.length - skip) / length));
  checkSize(
    packing,
    series.reduce((sum, each) => sum + framesIn(each), 0),
  );

  const notes: PictureNote[] = [];
  const listed = (some: readonly SourceArray[]): string => listSome(some, ({ name }) => name);
  if (!isWhole(layout)) {
    const size = `${width}x${height}${guessed ? ' (a guess: no size is given)' : ''}`;
    notes.push({ text: `${array.name} was read as ${size}: ${describe(packing)}.`, setting: 'layout' });
  }
  if (statedHeight > height)
    notes.push({
      text: `${array.name} is said to be ${statedHeight} high, but its bytes fill only ${height} rows.`,
    });
  if (array.values.length - skip !== framesIn(array) * length) {
    const unit = array.bits > 8 ? 'values' : 'bytes';
    notes.push({
      text: `${array.name} has ${array.values.length - skip} ${unit}, but ${width}x${height} in this layout takes ${length}.`,
    });
  }
  if (!asked.length) {
    const damaged = file.all.filter(({ fault, values }) => fault && Number.isFinite(values[0]));
    const left = [...file.arrays.filter((other) => !series.includes(other)), ...damaged];
    const parts = [
      series.length > 1 && `The frames are ${listed(series)}.`,
      left.length > 0 && `Left out: ${listed(left)}.`,
    ];
    if (parts.some(Boolean)) notes.push({ text: parts.filter(Boolean).join(' '), setting: 'array' });
  }
  const isSlides = series.length > 1 && series.length <= MOST_SLIDES;
  const durationMs =
    (options.decoding?.asVersion1 ? undefined : file.frameMs()) ?? (isSlides ? SLIDE_MS : DEFAULT_FRAME_MS);
  const frames = series.flatMap((each) =>
    Array.from({ length: framesIn(each) }, (_, frame) => ({
      rgba: unpackFrame(each, packing, frame),
      durationMs,
    })),
  );
  return {
    ...animation(packing, frames),
    notes,
    isDots:
      !!dotsInValue(packing) || (packing.holds === 'shade' && new Set(array.values.slice(skip)).size <= 2),
    array: {
      layout: layoutOf(packing, series),
      guessed,
      names: [...new Set(arrays.map(({ name }) => name))],
      series: (asked.length > 1 ? asked : kin).map(({ name }) => name),
      others: others.slice(0, MOST_OTHER_LAYOUTS).map((other) => layoutOf(other, series)),
    },
  };
}
