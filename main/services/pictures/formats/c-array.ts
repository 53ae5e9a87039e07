import { hasCArray, readCArrays, type CArray } from '@shared/base/c-array';
import { LIMITS } from '@shared/base/limits';
import { decodeTextFile } from '@shared/base/text-file';
import type { Size } from '@shared/raster/rect';
import {
  guessPacking,
  packedLength,
  packingOfSize,
  unpackArray,
  type Packing,
} from '@shared/pictures/array-layout';
import {
  checkSize,
  DEFAULT_FRAME_MS,
  PictureFault,
  rgbaOf,
  still,
  type DecodedPicture,
} from '@shared/pictures/decoded';
import { ARRAY_ORDER_NAMES, type ArrayOptions } from '@shared/pictures/array-options';
import { fontArrays } from '../../fonts/c-source/font-arrays';
import type { PictureFormat } from './format';

const MOST_SIZES_TRIED = 32;

export const isSource = (text: string): boolean => !/^[{[<]/.test(text) && !text.includes('\0');

/** The values of constants such as `logo_width` or `LOGO_W`, the last first. */
export function constants(source: string, side: 'width' | 'height'): number[] {
  const pattern = new RegExp(`(?:${side}|_${side.charAt(0)})\\b[ \\t=:(]{1,80}(0x[\\da-f]+|\\d+)`, 'gi');
  return Array.from(source.matchAll(pattern), (match) => Number(match[1])).reverse();
}

/** Sizes that the source mentions, as constants or as "128x64" in a comment or name; the last first. */
function mentionedSizes(source: string): Size[] {
  const heights = constants(source, 'height');
  const declared = constants(source, 'width').map((width, index) => ({ width, height: heights[index] ?? 0 }));
  const written = Array.from(source.matchAll(/(?<!\d)([1-9]\d{0,3}) ?[x×] ?([1-9]\d{0,3})/gi), (match) => ({
    width: Number(match[1]),
    height: Number(match[2]),
  }));
  return [...declared, ...written.reverse()];
}

function inferPacking(source: string, array: CArray, panel?: Size): { packing: Packing; guessed: boolean } {
  const sizes = [source.slice(0, array.start + array.name.length), source.slice(array.start)].flatMap(
    mentionedSizes,
  );
  for (const size of sizes.slice(0, MOST_SIZES_TRIED)) {
    const usable =
      Math.min(size.width, size.height) > 0 && Math.max(size.width, size.height) <= LIMITS.extent;
    const packing = usable && packingOfSize(array.bytes, size);
    if (packing) return { packing, guessed: false };
  }
  const fillsPanel = panel && panel.width * panel.height === array.bytes.length * 8;
  const packing = fillsPanel ? packingOfSize(array.bytes, panel) : guessPacking(array.bytes);
  if (packing) return { packing, guessed: true };
  throw new PictureFault(
    `does not say what size the ${array.bytes.length} bytes of ${array.name} are`,
    'Put the size in a comment above the array, as in "// 128x64".',
  );
}

/** A 1-bit picture in C source. An array that holds several pictures of the size gives frames. */
function decodeByteArray(source: string, fileName: string, { layout, panel }: ArrayOptions): DecodedPicture {
  const fonts = fontArrays(source, fileName);
  const arrays = readCArrays(source, fileName).filter(
    ({ name }) => name === layout?.name || !fonts.has(name),
  );
  if (!arrays.length) throw new PictureFault('holds a font, not a picture', 'Import it as a font.');
  const array =
    arrays.find(({ name }) => name === layout?.name) ??
    arrays.reduce((longest, other) => (other.bytes.length > longest.bytes.length ? other : longest));
  const { name, bytes } = array;
  const chosen = layout && 'order' in layout ? layout : undefined;
  const { packing, guessed } = chosen
    ? { packing: chosen, guessed: false }
    : inferPacking(source, array, panel);
  const { width, height } = packing;
  const length = packedLength(packing);
  const frames = Math.max(1, Math.floor(bytes.length / length));
  checkSize(packing, frames);

  const notes = [];
  if (!chosen) {
    const how = `its bytes are ${ARRAY_ORDER_NAMES[packing.order].toLowerCase()}, with the ${packing.firstBit} bit first`;
    notes.push(
      `${name} was read as ${width}x${height}${guessed ? ' (a guess: no size is given)' : ''}: ${how}.`,
    );
  }
  if (bytes.length !== frames * length) {
    notes.push(`${name} has ${bytes.length} bytes, but ${width}x${height} in this layout takes ${length}.`);
  }
  const frame = (index: number) => rgbaOf(unpackArray(bytes.subarray(index * length), packing));
  const picture = still(packing, frame(0));
  for (let index = 1; index < frames; index++)
    picture.frames.push({ rgba: frame(index), durationMs: DEFAULT_FRAME_MS });
  return {
    ...picture,
    notes,
    array: { layout: { ...packing, name }, names: arrays.map((other) => other.name) },
  };
}

export const cArray: PictureFormat = {
  name: 'C array',
  recognises: ({ text }) => isSource(text) && hasCArray(text),
  decode: (file, fileName, options) => decodeByteArray(decodeTextFile(file), fileName, options),
};
