import type { Edge } from '@shared/edits/arrange';
import { snapBox } from '@shared/edits/snap';
import type { Element } from '@shared/project/elements';
import { boxOf, type Point, type Rect } from '@shared/raster/rect';
import { glassRect } from '../../placing/placement';
import { currentSheet } from '../../state/store';
import { editor, setEditor } from '../editor';
import { viewOf } from '../view';
import type { Pointer } from './gesture';

const PULL_PIXELS = 4;

export type Snapper = (box: Rect, edges: Record<keyof Point, readonly Edge[]>, pointer: Pointer) => Point;

/** Gives the shift that snaps a box to everything but `moving`, and shows its guides. Ctrl or Cmd turns it off. */
export function snapperFor(moving: readonly Element[]): Snapper {
  const { snapToElements, snapToBands } = editor();
  const ids = new Set(moving.map(({ id }) => id));
  const others = currentSheet().elements.filter(({ id, hidden }) => !hidden && !ids.has(id));
  const glass = glassRect();
  const targets = { glass, boxes: snapToElements ? [glass, ...others].map(boxOf) : [], bands: snapToBands };
  return (box, edges, { mod }) => {
    const reach = Math.round(PULL_PIXELS / viewOf().zoom);
    const { shift, guides } = snapBox(box, mod ? { x: [], y: [] } : edges, { ...targets, reach });
    if (guides.length || editor().guides.length) setEditor({ guides });
    return shift;
  };
}
