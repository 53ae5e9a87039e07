import { intersect, type Rect, type Size } from '../raster/rect';
import type { DecodedFrame } from './decoded';

export interface Patch extends Rect {
  rgba: Uint8Array;
}

/** Lays a patch over a picture's pixels, or with no `opacity` puts it in their place. */
export function paste(canvas: Uint8Array, size: Size, patch: Patch, opacity?: number): void {
  const {
    x = 0,
    y = 0,
    width = 0,
    height = 0,
  } = intersect(patch, { x: 0, y: 0, width: size.width, height: size.height }) ?? {};
  const { rgba } = patch;
  for (let row = y; row < y + height; row++) {
    let from = ((row - patch.y) * patch.width + x - patch.x) * 4;
    let to = (row * size.width + x) * 4;
    if (opacity === undefined) canvas.set(rgba.subarray(from, from + width * 4), to);
    else {
      for (const end = to + width * 4; to < end; from += 4, to += 4) {
        const over = (rgba[from + 3] ?? 0) * opacity;
        if (over === 0) continue;
        const under = (canvas[to + 3] ?? 0) * (1 - over / 255);
        for (let part = 0; part < 3; part++)
          canvas[to + part] = Math.round(
            ((rgba[from + part] ?? 0) * over + (canvas[to + part] ?? 0) * under) / (over + under),
          );
        canvas[to + 3] = Math.round(over + under);
      }
    }
  }
}

export function cutOut(rgba: Uint8Array, { width, height }: Size, area: Rect): Uint8Array {
  const part = new Uint8Array(area.width * area.height * 4);
  paste(part, area, { x: -area.x, y: -area.y, width, height, rgba });
  return part;
}

/** A frame of an animated PNG or WebP, which is drawn on what the frames before it left. */
export interface Overlay extends Patch {
  durationMs: number;
  blends: boolean;
  afterwards: 'stays' | 'is cleared' | 'is undone';
}

export function playOverlays(size: Size, overlays: Iterable<Overlay>): DecodedFrame[] {
  const frames: DecodedFrame[] = [];
  let canvas = new Uint8Array(size.width * size.height * 4);
  for (const overlay of overlays) {
    const rgba = canvas.slice();
    paste(rgba, size, overlay, overlay.blends ? 1 : undefined);
    frames.push({ rgba, durationMs: overlay.durationMs });
    if (overlay.afterwards !== 'is undone') canvas = rgba.slice();
    if (overlay.afterwards === 'is cleared')
      paste(canvas, size, { ...overlay, rgba: new Uint8Array(overlay.rgba.length) });
  }
  return frames;
}
