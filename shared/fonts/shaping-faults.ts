import type { Typeface } from '../project/typeface';
import { bitmapOf } from '../raster/bitmap';
import { codePointsOf } from './characters';
import { needsShaping, shapeParagraph } from './shaping';

/** Their letters merge, stack or change places by rules that only an outline font carries. */
const COMPLEX_SCRIPTS = (
  'Devanagari Bengali Gurmukhi Gujarati Oriya Tamil Telugu Kannada Malayalam Sinhala Tibetan Myanmar Khmer ' +
  'Mongolian Syriac Nko'
)
  .split(' ')
  .map((name) => ({ name, letters: new RegExp(`(?!\\p{N})\\p{Script=${name}}`, 'u') }));

/** A vowel above the letter and the mark that goes above that; or a tone mark and the vowel AM, whose ring goes below it. */
const STACKS = {
  Thai: /[\u0e31\u0e34-\u0e37\u0e47\u0e4d][\u0e48-\u0e4c]|[\u0e48-\u0e4b]\u0e33/g,
  Lao: /[\u0eb1\u0eb4-\u0eb7\u0ebb\u0ecd][\u0ec8-\u0ecc]|[\u0ec8-\u0ecb]\u0eb3/g,
};

/** Whether two glyphs have dots on the same row. Glyphs stand where their font puts them, so these do not stack. */
function shareRows(pair: string, typeface: Typeface): boolean {
  const [first, second] = codePointsOf(pair).map((code) => {
    const { rows = [], top = 0 } = typeface.glyph(code) ?? {};
    const ink = bitmapOf(rows).inkBounds();
    return ink && { top: top + ink.y, bottom: top + ink.y + ink.height };
  });
  return Boolean(first && second && first.top < second.bottom && second.top < first.bottom);
}

function unstackedIn(text: string, typeface: Typeface): ShapingFaults['unstacked'] {
  return Object.entries(STACKS).flatMap(([script, stack]) => {
    const pair = text.match(stack)?.find((each) => shareRows(each, typeface));
    return pair ? { script, marks: [...pair] } : [];
  });
}

export interface ShapingFaults {
  /** Arabic forms that the font lacks. */
  unjoined: string[];
  /** Combining marks that take room of their own. */
  looseMarks: string[];
  scripts: string[];
  /** For each script, two marks of one letter that should stand one above the other. */
  unstacked: { script: string; marks: string[] }[];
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
    unstacked: mayBeComplex ? unstackedIn(text, typeface) : [],
  };
}
