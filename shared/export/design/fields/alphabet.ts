import { withoutZeroWidth } from '../../../fonts/blanks';
import { compositionsOf } from '../../../fonts/field-characters';
import { COMPOSITION, LETTERS } from '../../format/drawing';
import { counted } from '../../format/notation';
import type { Part } from '../../format/parts';

/** In the order of `SYMBOL`, from 1. Symbol 0 stands for any character that the alphabet lacks. */
const FIXED = '\n 0123456789-+.';
const LONGEST_RUN = 256;

/** The characters that texts with fields can hold, numbered as they are met. */
export class Alphabet {
  private readonly symbols = new Map<string, number>([['', 0]]);
  /** The bytes that a text field takes for each character. */
  readonly heldBytes: 1 | 2;
  /** Of the characters that text fields can hold. */
  readonly zeroWidthCount: number;
  /** Those that lead to a character which text fields can hold. */
  readonly compositions: ReadonlyMap<string, string>;

  /** `held` is all that text fields can hold. It comes first, so that other texts do not widen their storage. */
  constructor(held: string) {
    const characters = [...new Set(held)].sort();
    const zeroWidths = characters.filter((character) => !withoutZeroWidth(character));
    this.spell(FIXED + zeroWidths.join('') + characters.join(''));
    this.zeroWidthCount = zeroWidths.length;
    this.heldBytes = this.symbolBytes;
    this.compositions = compositionsOf(held);
  }

  get symbolBytes(): 1 | 2 {
    return this.symbols.size > 0x100 ? 2 : 1;
  }

  /** By symbol. */
  get characters(): string[] {
    return [...this.symbols.keys()];
  }

  spell(text: string): number[] {
    return Array.from(text, (character) => {
      const symbol = this.symbols.get(character) ?? this.symbols.size;
      this.symbols.set(character, symbol);
      return symbol;
    });
  }

  compositionParts(): Part[] {
    const rows = Array.from(this.compositions, ([pair, joined]) => ({
      pair: pair.charCodeAt(0) * 0x10000 + pair.charCodeAt(1),
      joined: joined.charCodeAt(0),
    }));
    return counted(rows.sort((a, b) => a.pair - b.pair).map((row) => COMPOSITION.pack(row)));
  }

  runs(): Part[] {
    const runs: { code: number; symbol: number; length: number }[] = [];
    const held = this.characters
      .slice(0, 0x100 ** this.heldBytes)
      .map((character, symbol) => ({ code: character.codePointAt(0) ?? 0, symbol }))
      .slice(1)
      .sort((a, b) => a.code - b.code);
    for (const { code, symbol } of held) {
      const run = runs.at(-1);
      const follows = run && code === run.code + run.length && symbol === run.symbol + run.length;
      if (follows && run.length < LONGEST_RUN) run.length++;
      else runs.push({ code, symbol, length: 1 });
    }
    return counted(runs.map(({ code, symbol, length }) => LETTERS.pack({ code, more: length - 1, symbol })));
  }
}
