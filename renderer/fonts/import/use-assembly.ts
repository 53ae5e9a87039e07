import { useEffect, useState } from 'react';
import { assembleFont, clippedGlyphs, overhangingGlyphs, withGlyphsShiftedIn } from '@shared/fonts/assemble';
import type { Font, Glyph } from '@shared/project/assets';
import { typefaceOf } from '@shared/project/typeface';
import { breathe } from '../../ui/breathe';
import { cellOf, type CellChoice } from './cell-controls';
import type { Conversion } from './use-conversion';

interface Assembly {
  /** Kept while a newer one is made. */
  font?: Font;
  clipped: Glyph[];
  /** They hang over a side of the cell, or did until they were shifted in. */
  overhanging: Glyph[];
  /** It is made of these very glyphs, in this cell. */
  current: boolean;
}

/** Sets the glyphs in their cell a step at a time, since each step goes over all of them. */
export function useAssembly({ plan, glyphs }: Conversion, choice: CellChoice, shift: boolean): Assembly {
  const [made, setMade] = useState<Omit<Assembly, 'current'> & { from: unknown[] }>();
  useEffect(() => {
    let wanted = true;
    async function assemble(): Promise<void> {
      if (!plan) return;
      await breathe();
      const cell = cellOf(choice, plan, glyphs);
      await breathe();
      const placed = assembleFont(plan, glyphs, cell);
      await breathe();
      const overhanging = overhangingGlyphs(placed);
      const font = shift && overhanging.length ? withGlyphsShiftedIn(placed) : placed;
      await breathe();
      // Its index is kept, so the preview finds it made.
      typefaceOf(font);
      await breathe();
      if (wanted) setMade({ font, clipped: clippedGlyphs(font), overhanging, from: [glyphs, choice, shift] });
    }
    void assemble();
    return () => void (wanted = false);
  }, [plan, glyphs, choice, shift]);
  if (!plan || !made) return { clipped: [], overhanging: [], current: false };
  const { from, ...assembly } = made;
  return { ...assembly, current: [glyphs, choice, shift].every((input, at) => input === from[at]) };
}
