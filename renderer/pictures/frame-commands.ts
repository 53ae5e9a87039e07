import { ChevronLeft, ChevronRight } from 'lucide-react';
import { placedFrames, setFrames, usersOfFrame, type PlacedFrame } from '@shared/edits/pictures';
import type { Picture } from '@shared/project/assets';
import { checkFrames, sizeOfPicture } from '@shared/project/frames';
import { Bitmap, bitmapOf } from '@shared/raster/bitmap';
import { modulo } from '@shared/raster/draw';
import type { Size } from '@shared/raster/rect';
import type { Action } from '../state/actions';
import { showFrame, shownAsset, usePlace } from '../state/shown-asset';
import { edit, studio } from '../state/store';
import { notify } from '../ui/toasts';

/** Any change but to timing is retouching, which adjusting from the source would undo. */
function changeFrames(
  label: string,
  picture: Picture,
  frames: readonly PlacedFrame[],
  { retouches = true, gesture = '' } = {},
): void {
  edit(
    label,
    (project) => {
      setFrames(project, picture, frames);
      const changed = project.pictures.find(({ id }) => id === picture.id);
      if (changed?.source && retouches) changed.retouched = true;
    },
    gesture || undefined,
  );
}

export function drawFrame(picture: Picture, index: number, rows: string[], label: string): void {
  edit(label, ({ pictures }) => {
    const changed = pictures.find(({ id }) => id === picture.id);
    Object.assign(changed?.frames[index] ?? {}, { rows });
    if (changed?.source) changed.retouched = true;
  });
}

export function insertFrame(picture: Picture, after: number, content: 'blank' | 'copy'): void {
  const model = picture.frames[after];
  if (!model) return;
  const { width, height } = sizeOfPicture(picture);
  const frames = placedFrames(picture);
  frames.splice(
    after + 1,
    0,
    content === 'copy' ? model : { ...model, rows: new Bitmap(width, height).toRows() },
  );
  changeFrames(content === 'copy' ? 'Duplicate frame' : 'Add frame', picture, frames);
  showFrame(after + 1);
}

export function deleteFrame(picture: Picture, index: number): void {
  const users = usersOfFrame(studio().project, picture, index);
  if (users)
    notify(
      `${users === 1 ? 'One element or step' : `${users} elements or steps`} showed that frame, and will show its neighbour.`,
    );
  changeFrames(
    'Delete frame',
    picture,
    placedFrames(picture).filter(({ was }) => was !== index),
  );
}

export function moveFrame(picture: Picture, from: number, to: number): void {
  if (from === to) return;
  const frames = placedFrames(picture);
  frames.splice(to, 0, ...frames.splice(from, 1));
  changeFrames('Move frame', picture, frames);
  showFrame(to);
}

export function timeFrames(picture: Picture, which: number | 'all', durationMs: number): void {
  const frames = placedFrames(picture).map((frame) =>
    which === 'all' || frame.was === which ? { ...frame, durationMs } : frame,
  );
  changeFrames('Change duration', picture, frames, {
    retouches: false,
    gesture: which === 'all' ? '' : 'frame-duration',
  });
}

/** Adds or cuts off dots at the right and the bottom. */
export function resizeFrames(picture: Picture, size: Size): void {
  const resized = (frame: PlacedFrame) => ({
    ...frame,
    rows: bitmapOf(frame.rows)
      .crop({ x: 0, y: 0, ...size })
      .toRows(),
  });
  checkFrames(size, picture.frames.length);
  changeFrames('Resize picture', picture, placedFrames(picture).map(resized));
}

const shownFrames = (): number =>
  shownAsset(studio().project, usePlace.getState()).picture?.frames.length ?? 0;

/** An animation loops, so its first frame follows its last. */
const stepping = (by: number): Pick<Action, 'menu' | 'section' | 'scope' | 'enabled' | 'run'> => ({
  menu: 'View',
  section: 'step',
  scope: 'pictures',
  enabled: () => shownFrames() > 1,
  run: () => showFrame(modulo(Math.min(usePlace.getState().frame, shownFrames() - 1) + by, shownFrames())),
});

export const FRAME_ACTIONS: readonly Action[] = [
  {
    id: 'pictures.previousFrame',
    label: 'Previous frame',
    icon: ChevronLeft,
    shortcuts: [',', 'PageUp'],
    ...stepping(-1),
  },
  {
    id: 'pictures.nextFrame',
    label: 'Next frame',
    icon: ChevronRight,
    shortcuts: ['.', 'PageDown'],
    ...stepping(1),
  },
];
