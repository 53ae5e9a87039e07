import type { Decoding } from '../project/assets';
import type { Size } from '../raster/rect';
import { cutOut } from './canvas';
import { animation, checkSize, DEFAULT_FRAME_MS, PictureFault, type DecodedPicture } from './decoded';

export type Sheet = NonNullable<Decoding['sheet']>;

function isOneColour(rgba: Uint8Array): boolean {
  return rgba.every((value, at) => value === rgba[at & 3] || (rgba[3] === 0 && rgba[at | 3] === 0));
}

/** The cells of a sprite sheet as frames, row by row, without the empty ones that fill up its last row. */
export function cutSheet(picture: DecodedPicture, { width, height, gap }: Sheet): DecodedPicture {
  const whole = picture.declaredSize ?? picture;
  const count = (side: number, cell: number): number => Math.floor((side + gap) / (cell + gap));
  const [columns, rows] = [count(whole.width, width), count(whole.height, height)];
  if (columns * rows === 0)
    throw new PictureFault(
      `is ${whole.width}x${whole.height}, which has no room for a frame of ${width}x${height}`,
      'Choose a smaller frame.',
    );
  const zoom = picture.width / whole.width;
  const cell = {
    width: Math.max(1, Math.round(width * zoom)),
    height: Math.max(1, Math.round(height * zoom)),
  };
  checkSize(cell, columns * rows);
  const spare = {
    width: whole.width + gap - columns * (width + gap),
    height: whole.height + gap - rows * (height + gap),
  };
  // Some sheets have the gap around their edge too.
  const margin = spare.width === 2 * gap && spare.height === 2 * gap ? gap : 0;
  const place = (index: number, side: number): number => Math.round((margin + index * (side + gap)) * zoom);
  const frames = Array.from({ length: columns * rows }, (_, at) => ({
    rgba: cutOut(picture.frames[0].rgba, picture, {
      x: place(at % columns, width),
      y: place(Math.floor(at / columns), height),
      ...cell,
    }),
    durationMs: DEFAULT_FRAME_MS,
  }));
  while (frames.length > columns * (rows - 1) + 1 && isOneColour(frames.at(-1)?.rgba ?? new Uint8Array()))
    frames.pop();

  const notes = [...(picture.notes ?? [])];
  if (!margin && Math.max(spare.width, spare.height) > gap)
    notes.push({
      text: `Frames of ${width}x${height} do not fill ${whole.width}x${whole.height}, so its edge is left out.`,
      setting: 'sheet',
    });
  if (picture.frames.length > 1) notes.push({ text: 'Only its first frame was cut up.' });
  return { ...picture, ...animation(cell, frames), declaredSize: { width, height }, plays: 0, notes };
}

/** A start for the user to correct: squares if they fill it, as in a strip. */
export function likelySheet({ width, height }: Size): Sheet {
  const shared = (a: number, b: number): number => (b ? shared(b, a % b) : a);
  const side = width === height ? width / 2 : shared(width, height);
  if (Number.isInteger(side) && side * 8 >= Math.min(width, height) && side >= 4)
    return { width: side, height: side, gap: 0 };
  return { width: Math.ceil(width / 2), height, gap: 0 };
}
