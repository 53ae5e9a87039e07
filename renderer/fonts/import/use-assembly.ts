import { useEffect, useState } from 'react';
import { assembleFont, clippedGlyphs } from '@shared/fonts/assemble';
import type { Font, Glyph } from '@shared/project/assets';
import { typefaceOf } from '@shared/project/typeface';
import { breathe } from '../../ui/breathe';
import { cellOf, type CellChoice } from './cell-controls';
import type { Conversion } from './use-conversion';

interface Assembly {
  /** Kept while a newer one is made. */
  font?: Font;
  clipped: Glyph[];
  /** It is made of these very glyphs, in this cell. */
  current: boolean;
}

/** Sets the glyphs in their cell a step at a time, since each step goes over all of them. */
export function useAssembly({ plan, glyphs }: Conversion, choice: CellChoice): Assembly {
  const [made, setMade] = useState<{ font: Font; clipped: Glyph[]; from: [readonly Glyph[], CellChoice] }>();
  useEffect(() => {
    let wanted = true;
    async function assemble(): Promise<void> {
      if (!plan) return;
      await breathe();
      const cell = cellOf(choice, plan, glyphs);
      await breathe();
      const font = assembleFont(plan, glyphs, cell);
      await breathe();
      // Its index is kept, so the preview finds it made.
      typefaceOf(font);
      await breathe();
      if (wanted) setMade({ font, clipped: clippedGlyphs(font), from: [glyphs, choice] });
    }
    void assemble();
    return () => void (wanted = false);
  }, [plan, glyphs, choice]);
  if (!plan || !made) return { clipped: [], current: false };
  return {
    font: made.font,
    clipped: made.clipped,
    current: made.from[0] === glyphs && made.from[1] === choice,
  };
}
