import type { Typeface } from '../project/typeface';
import { needsShaping, shapeParagraph } from './shaping';

/** Their letters merge, stack or change places by rules that only an outline font carries. */
const COMPLEX_SCRIPTS = (
  'Devanagari Bengali Gurmukhi Gujarati Oriya Tamil Telugu Kannada Malayalam Sinhala Tibetan Myanmar Khmer ' +
  'Mongolian Syriac Nko'
)
  .split(' ')
  .map((name) => ({ name, letters: new RegExp(`(?!\\p{N})\\p{Script=${name}}`, 'u') }));

export interface ShapingFaults {
  /** Arabic forms that the font lacks. */
  unjoined: string[];
  /** Combining marks that take room of their own. */
  looseMarks: string[];
  scripts: string[];
}

/** What will not look as its readers expect, although the font has every character. */
export function shapingFaults(text: string, typeface: Typeface): ShapingFaults {
  const mayBeComplex = /[\u0700-\u18af]/.test(text);
  const scripts = mayBeComplex ? COMPLEX_SCRIPTS.filter(({ letters }) => letters.test(text)) : [];
  const paragraphs = needsShaping(text) ? text.split('\n').map((line) => shapeParagraph(line, typeface)) : [];
  const looseMarks = paragraphs
    .flatMap(({ characters }) => characters)
    .filter(({ code }) => typeface.glyph(code)?.advance)
    .map(({ code }) => String.fromCodePoint(code))
    .filter((mark) => /\p{Mn}/u.test(mark) && !scripts.some(({ letters }) => letters.test(mark)));
  return {
    unjoined: [...new Set(paragraphs.flatMap(({ unjoined }) => unjoined))],
    looseMarks: [...new Set(looseMarks)],
    scripts: scripts.map(({ name }) => name),
  };
}
