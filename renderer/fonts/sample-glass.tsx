import { useMemo, type ReactElement } from 'react';
import { codePointsOf } from '@shared/fonts/characters';
import { drawText, layoutText, PLAIN_STYLE } from '@shared/fonts/layout';
import type { Typeface } from '@shared/project/typeface';
import { Bitmap } from '@shared/raster/bitmap';
import { currentModule, useStudio } from '../state/store';
import { GlassView } from '../ui/glass-view';

export const PANGRAM = 'Sphinx of black quartz, judge my vow 0123456789';
const SAMPLE_GLYPHS = 32;

/** Words if the font can set them, else its own glyphs. With `code`, that glyph comes first. */
export function sampleFor(typeface: Typeface, code?: number): string {
  const lead = code !== undefined && code > 0x20 && typeface.glyph(code) ? String.fromCodePoint(code) : '';
  if (codePointsOf(PANGRAM).every((letter) => typeface.glyph(letter)))
    return `${lead} ${PANGRAM}`.trimStart();
  const others = typeface
    .codes()
    .filter((other) => other > 0x20 && other !== code)
    .slice(0, SAMPLE_GLYPHS);
  return lead + String.fromCodePoint(...others);
}

/** Text on the module's own glass, set as a text element of that size would set it. */
export function SampleGlass({
  typeface,
  text,
  label,
}: {
  typeface: Typeface | undefined;
  text: string;
  label?: string;
}): ReactElement {
  const { profile } = useStudio(currentModule);
  const dots = useMemo(() => {
    const glass = { x: 0, y: 0, width: profile.width, height: profile.height };
    if (!typeface) return new Bitmap(glass.width, glass.height);
    const layout = layoutText(text, typeface, glass, { ...PLAIN_STYLE, wrap: true });
    // Lines below the first show only if they fit whole.
    const glyphs = layout.glyphs.filter(({ y }) => y === 0 || y + typeface.height <= glass.height);
    return drawText({ ...layout, glyphs }, glass);
  }, [typeface, text, profile]);
  return (
    <div className="bezel font-glass">
      <GlassView profile={profile} dots={dots} label={label} readable={label !== undefined} />
    </div>
  );
}
