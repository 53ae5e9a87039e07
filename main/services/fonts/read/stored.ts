import type { Font } from '@shared/project/assets';
import type { FontSource } from './source';

/** One of our own fonts, to be converted as a file's would be. */
export function storedSource(
  { name, notice, width, height, baseline, glyphs }: Font,
  notes: string[] = [],
): FontSource {
  const shapes = glyphs.map(({ code, ...shape }) => ({
    code,
    label: `#${code}`,
    read: () => ({ ...shape, top: shape.top - baseline }),
  }));
  return {
    info: { format: 'Glowdot' },
    face: () => ({
      name,
      notice,
      width,
      ascent: baseline,
      descent: height - baseline,
      glyphs: shapes,
      notes,
    }),
  };
}
