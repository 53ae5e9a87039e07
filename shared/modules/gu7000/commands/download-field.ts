import { concatBytes } from '../../../base/bytes';
import type { Field } from '../../../protocol/field';
import { FIRST_CHARACTER, LAST_CHARACTER } from '../../noritake/gu-series/commands';

/** Glyphs for consecutive codes from `first`, each as its 5 or 7 column bytes. */
export type Download = { first: number; glyphs: readonly Uint8Array[] };

const isGlyphWidth = (columns: number): boolean => columns === 5 || columns === 7;

/** The first and last code, then each glyph behind its own column count. */
export const downloadField: Field<Download> = {
  form: {
    kind: 'group',
    members: {
      first: { kind: 'number', min: FIRST_CHARACTER, max: LAST_CHARACTER },
      glyphs: {
        kind: 'list',
        item: { kind: 'bytes', min: 5, max: 7 },
        min: 1,
        max: LAST_CHARACTER - FIRST_CHARACTER + 1,
      },
    },
  },
  write: ({ first, glyphs }) =>
    concatBytes([[first, first + glyphs.length - 1], ...glyphs.flatMap((glyph) => [[glyph.length], glyph])]),
  read(input) {
    const first = input.take();
    const last = input.take();
    const glyphs: number[][] = [];
    for (let code = first; code <= last && first >= FIRST_CHARACTER && !input.short; code++) {
      const width = input.take();
      if (!isGlyphWidth(width)) {
        if (!input.short) input.complain(`has a glyph of ${width} columns, not 5 or 7`);
        break;
      }
      const columns: number[] = [];
      while (columns.length < width) columns.push(input.take());
      glyphs.push(columns);
    }
    return { first, glyphs: input.short ? [] : glyphs.map((columns) => Uint8Array.from(columns)) };
  },
};

export function downloadFault({ first, glyphs }: Download): string | undefined {
  if (first + glyphs.length - 1 > LAST_CHARACTER) return 'the codes run past FFh';
  return glyphs.every((glyph) => isGlyphWidth(glyph.length))
    ? undefined
    : 'a glyph is not 5 or 7 columns wide';
}
