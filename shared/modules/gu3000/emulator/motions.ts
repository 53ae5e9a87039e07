// Commands that change memory over time. Each is memory as it stands part of the way through, from 0 to 1.
import { mixDot } from '../../../raster/bitmap';
import { BAND } from '../../../raster/rect';
import { bandsOf, type GuDisplay } from '../../noritake/gu-series/display';
import type { DisplayMemory } from '../../noritake/gu-series/display-memory';
import type { Params } from '../commands';
import type { PictureReader } from './drawing';

export type Motion = (progress: number) => Uint8Array;

const DISSOLVE_STEPS = 8;

/** Changes the display area to `byteAt`, in the dots that `arrived` gives for each of its bytes. */
function change(
  glass: GuDisplay,
  memory: Uint8Array,
  byteAt: (index: number) => number,
  arrived: (index: number, progress: number) => number,
): Motion {
  const before = memory.slice();
  const after = Uint8Array.from({ length: glass.width * bandsOf(glass) }, (_, index) => byteAt(index));
  return (progress) => {
    const shown = before.slice();
    after.forEach((byte, index) => {
      const mask = arrived(index, progress);
      shown[index] = (byte & mask) | ((before[index] ?? 0) & ~mask);
    });
    return shown;
  };
}

export function wipe(
  glass: GuDisplay,
  memory: Uint8Array,
  way: Params<'curtain'>['way'],
  byteAt: (index: number) => number,
): Motion {
  const { width } = glass;
  /** How far a column is from where the wipe starts, as a share of its whole way. */
  const distances = {
    rightwards: (x: number) => x / width,
    leftwards: (x: number) => (width - 1 - x) / width,
    outwards: (x: number) => (Math.abs(2 * x + 1 - width) - 1) / width,
    inwards: (x: number) => (width - 1 - Math.abs(2 * x + 1 - width)) / width,
  };
  return change(glass, memory, byteAt, (index, progress) =>
    distances[way](Math.floor(index / bandsOf(glass))) < progress ? 0xff : 0,
  );
}

/** The module's own order is not published. Here each step changes one more dot of every byte. */
export function dissolve(glass: GuDisplay, memory: Uint8Array, byteAt: (index: number) => number): Motion {
  return change(glass, memory, byteAt, (index, progress) => {
    const scrambled = Math.imul(index ^ (Math.imul(index, 0x9e3779b1) >>> 15), 0x85ebca6b) >>> 29;
    let mask = 0;
    for (let step = 0; step < Math.floor(progress * DISSOLVE_STEPS); step++)
      mask |= 1 << ((scrambled + 3 * step) % BAND);
    return mask;
  });
}

/** The cursor's rows of the current window move left, and the picture follows them in. */
export function scrollIn(
  display: DisplayMemory,
  { width, bands }: Params<'scrollIn'>,
  read: PictureReader,
): Motion {
  const { area, band: top } = display.current;
  const { reverse, mix } = display;
  const before = display.bytes.slice();
  return (progress) => {
    const shown = before.slice();
    const moved = Math.floor(width * progress);
    for (let x = area.left; x < area.right; x++) {
      for (let band = top; band < Math.min(area.bottom, top + bands); band++) {
        const column = x + moved - area.right;
        shown[x * display.bands + band] =
          column < 0
            ? (before[(x + moved) * display.bands + band] ?? 0)
            : mixDot(0, read(column, band - top) ^ (reverse ? 0xff : 0), mix);
      }
    }
    return shown;
  };
}
