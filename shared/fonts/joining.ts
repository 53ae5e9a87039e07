// Arabic letters take their shape from their neighbours. Unicode has a code for each shape: its presentation forms.
import { lazy } from '../base/lazy';
import { codeRange } from './characters';

/** In Unicode's order. A letter that never joins the next one has only the first two. */
type Forms = [isolated: number, final?: number, initial?: number, medial?: number];

const TATWEEL = '\u0640';
const JOINER = '\u200d';
const LAM = '\u0644';
const LETTER = /^(?=\p{Lo})\p{Script=Arabic}$/u;

/** By letter, and by each pair of lam and alef. */
const formsOf = lazy(() => {
  const forms = new Map<string, Forms>();
  for (const code of [
    ...codeRange(0xfe80, 0xfefc),
    ...codeRange(0xfb50, 0xfbe9),
    ...codeRange(0xfbfc, 0xfbff),
  ]) {
    const letters = String.fromCharCode(code).normalize('NFKC');
    if (letters === String.fromCharCode(code)) continue;
    const known = forms.get(letters);
    if (known) known.push(code);
    else forms.set(letters, [code]);
  }
  return forms;
});

const joinsBothWays = (character: string): boolean => character === TATWEEL || character === JOINER;
const joinsBack = (character = ''): boolean =>
  joinsBothWays(character) || formsOf().get(character)?.[1] !== undefined;
const joinsOn = (character = ''): boolean =>
  joinsBothWays(character) || formsOf().get(character)?.[2] !== undefined;

export interface Joined {
  /** What to draw for each character; nothing for an alef that went into a ligature. */
  characters: string[];
  /** The forms that the font lacks, and the letters for which Unicode has none. */
  lacking: string[];
}

export function joinArabic(text: readonly string[], has: (character: string) => boolean): Joined {
  const joined: Joined = { characters: [...text], lacking: [] };
  // Vowel signs lie between letters without parting them.
  const letters = text.flatMap((character, at) => (/\p{M}/u.test(character) ? [] : { character, at }));
  for (const [index, { character, at }] of letters.entries()) {
    if (!LETTER.test(character) || character >= '\ufb50' || !joined.characters[at]) continue;
    const [before, after] = [letters[index - 1], letters[index + 1]];
    const back = joinsBack(character) && joinsOn(before?.character);
    const on = joinsOn(character) && joinsBack(after?.character);
    const ligature = character === LAM && after && formsOf().get(LAM + after.character)?.[Number(back)];
    if (ligature && has(String.fromCharCode(ligature))) {
      joined.characters[at] = String.fromCharCode(ligature);
      joined.characters[after.at] = '';
      continue;
    }
    const code = formsOf().get(character)?.[Number(back) + 2 * Number(on)];
    const form = code && String.fromCharCode(code);
    if (!form) {
      if ([before, after].some((other) => LETTER.test(other?.character ?? '')))
        joined.lacking.push(character);
    } else if (back || on || !has(character)) {
      if (has(form)) joined.characters[at] = form;
      else if (has(character)) joined.lacking.push(form);
    }
  }
  return joined;
}
