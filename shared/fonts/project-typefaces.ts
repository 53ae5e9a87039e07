import type { Project } from '../project/project';
import { typefaceOf, withFallback, type Typeface } from '../project/typeface';
import { BUNDLED_FONTS } from './bundled';

/** A font of the project's or a bundled one, with its fallbacks. `tried` ends a ring of those. */
export function typefaceIn(
  project: Pick<Project, 'fonts' | 'fallbackFonts'>,
  id: string,
  tried: readonly string[] = [],
): Typeface | undefined {
  const { fonts, fallbackFonts } = project;
  const font = fonts.find((candidate) => candidate.id === id);
  const own = font ? typefaceOf(font) : BUNDLED_FONTS.get(id);
  const next = Object.hasOwn(fallbackFonts, id) ? fallbackFonts[id] : undefined;
  const fallback =
    next === undefined || next === id || tried.includes(next)
      ? undefined
      : typefaceIn(project, next, [...tried, id]);
  return own && fallback ? withFallback(own, fallback) : own;
}
