import { lazy } from '@shared/base/lazy';
import type { ReadOptions } from '@shared/api/fonts';
import type { Face, FontSource } from './source';

export function nearestIndex(sizes: readonly number[], wanted: number): number {
  const distances = sizes.map((size) => Math.abs(size - wanted));
  return distances.indexOf(Math.min(...distances));
}

/** One of the bitmap fonts in a file. */
export interface Member {
  name: string;
  height: number;
  face(options: ReadOptions): Face;
}

export const memberOf = (name: string, height: number, face: () => Face): Member => ({
  name,
  height,
  face: lazy(face),
});

/** The user picks among them by name or by height. */
export function severalFonts(info: FontSource['info'], members: readonly [Member, ...Member[]]): FontSource {
  const heights = members.map(({ height }) => height);
  return {
    info: { ...info, faces: members.length > 1 ? members.map(({ name }) => name) : undefined },
    face: (options) => {
      const index = options.face ?? (options.size ? nearestIndex(heights, options.size) : 0);
      const member = members[index] ?? members[0];
      return { ...member.face(options), index: members.indexOf(member) };
    },
  };
}
