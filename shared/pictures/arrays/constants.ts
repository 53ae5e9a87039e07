import { valueOf } from '../../base/c-values';
import type { Size } from '../../raster/rect';

const DEFINITION =
  /#[ \t]*define[ \t]+(\w{1,200})[ \t(]+(\w{1,200})[ \t)]*(?=$|\/)|\b([A-Za-z_]\w{0,199})[ \t]*[=:][ \t]*(?:const)?[ \t(]*(\w{1,200})(?=[ \t)]*(?:$|[;,/#}]))/gm;
const SIDE =
  /^(.*?)_?(?:(width|(?<=_|^)w|(?<=[a-z])W|cols|columns)|height|(?<=_|^)h|(?<=[a-z])H|rows)(_?px|_pixels)?$/;
const WRITTEN_SIZE =
  /(?<![\dx])([1-9]\d{0,3}) ?(?:px)? ?[x×*X] ?([1-9]\d{0,3})(?!\d)|width\W{1,4}(\d{1,4})\D{1,24}height\W{1,4}(\d{1,4})/gi;
const DEEPEST_ALIAS = 8;

/** A width and a height that are declared as a pair, such as `LOGO_WIDTH` and `LOGO_HEIGHT`. */
export interface NamedSize extends Size {
  /** What their names share, in lower case. */
  stem: string;
}

/** The numbers that a source file gives names to. */
export class Constants {
  readonly sizes: NamedSize[] = [];
  private readonly words = new Map<string, string>();

  constructor(source: string) {
    const halves = new Map<string, Partial<Size>>();
    for (const match of source.matchAll(DEFINITION)) {
      const [name = '', word = ''] = [match[1] ?? match[3], match[2] ?? match[4]];
      if (!this.words.has(name)) this.words.set(name, word);
      const side = SIDE.exec(/[a-z][WH]$/.test(name) ? name : name.toLowerCase());
      const value = this.number(word);
      if (!side || !value) continue;
      const stem = side[1]?.toLowerCase() ?? '';
      const { width, height } = { ...halves.get(stem), ...(side[2] ? { width: value } : { height: value }) };
      halves.set(stem, width && height ? {} : { width, height });
      if (width && height) this.sizes.push({ stem, width, height });
    }
  }

  /** A number or a name, perhaps divided or multiplied by another. */
  number(expression: string): number | undefined {
    const [, left = '', operator, right = '1'] =
      /^[\s(]*(\w+)[\s)]*(?:([*/])[\s(]*(\w+)[\s)]*)?$/.exec(expression) ?? [];
    const value = operator === '/' ? this.word(left) / this.word(right) : this.word(left) * this.word(right);
    return Number.isFinite(value) ? Math.floor(value) : undefined;
  }

  private word(word: string): number {
    for (let depth = 0; depth < DEEPEST_ALIAS; depth++) word = this.words.get(word) ?? word;
    return valueOf(word);
  }
}

/** Such as "128x64" in a comment or a name; the last first. */
export function writtenSizes(text: string): Size[] {
  return Array.from(text.matchAll(WRITTEN_SIZE), (match) => ({
    width: Number(match[1] ?? match[3]),
    height: Number(match[2] ?? match[4]),
  })).reverse();
}
