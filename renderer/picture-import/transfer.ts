// Files and frames go to and fro in pieces, since any one large message or string would hold the window.
import { PICTURE_PIECE, type OpenedPicture, type PictureChoices } from '@shared/api/pictures';
import { concatBytes, fromBase64, toBase64, type NamedBytes } from '@shared/base/bytes';
import type { Adjustments } from '@shared/project/assets';
import type { Frame } from '@shared/project/frames';
import { call } from '../state/bridge';
import { breathe } from '../ui/breathe';

export async function openPicture(
  { name, bytes }: NamedBytes,
  module: string,
  choices: PictureChoices,
): Promise<OpenedPicture> {
  let at = 0;
  for (; at + PICTURE_PIECE < bytes.length; at += PICTURE_PIECE)
    await call('picture.send', { bytes: bytes.slice(at, at + PICTURE_PIECE), first: at === 0 });
  return call('picture.open', {
    file: { name, bytes: bytes.slice(at) },
    continued: at > 0,
    module,
    ...choices,
  });
}

export async function convertedFrames(
  { handle, frameCount }: OpenedPicture,
  adjustments: Adjustments,
): Promise<Frame[]> {
  const step = Math.ceil(PICTURE_PIECE / (adjustments.width * adjustments.height));
  const frames: Frame[] = [];
  for (let at = 0; at < frameCount; at += step)
    frames.push(...(await call('picture.convert', { handle, adjustments, range: [at, at + step] })));
  return frames;
}

export async function storedForm(bytes: Uint8Array): Promise<string> {
  let text = '';
  for (let at = 0; at < bytes.length; at += PICTURE_PIECE) {
    await breathe();
    text += toBase64(bytes.subarray(at, at + PICTURE_PIECE));
  }
  return text;
}

export async function storedBytes(text: string): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  for (let at = 0; at < text.length; at += PICTURE_PIECE) {
    await breathe();
    pieces.push(fromBase64(text.slice(at, at + PICTURE_PIECE)));
  }
  return concatBytes(pieces);
}
