import { decodeCharacter, encodeCharacter, type CodePage } from '../../fonts/code-pages';
import { standInGlyph } from '../../fonts/stand-in';
import { Bitmap } from '../../raster/bitmap';
import type { Size } from '../../raster/rect';
import { REPLACEMENT } from './findings';

interface FaceOptions {
  /** It is normally set with each glyph as wide as its dots. */
  proportional?: boolean;
  /** It has only the codes 20h to 5Fh. */
  capitalsOnly?: boolean;
  /** Characters, by code, that the page lacks or has otherwise. */
  extras?: Readonly<Record<number, string>>;
}

const LAST_CAPITALS_CODE = 0x5f;
const FIRST_UPPER_CODE = 0x80;
const CASE_BIT = 0x20;
const isLowerCase = (code: number): boolean => code >= 0x61 && code <= 0x7a;

/** A built-in font: its character table, and stand-ins for its shapes, which are not ours to ship. */
export class RomFace {
  private readonly fixedGlyphs: Bitmap[] = [];
  private readonly trimmedGlyphs: Bitmap[] = [];

  constructor(
    /** A glyph, without the gap after it. */
    readonly size: Size,
    private readonly page: CodePage,
    private readonly options: FaceOptions = {},
  ) {}

  get proportional(): boolean {
    return this.options.proportional ?? false;
  }

  has(character: string): boolean {
    return this.codeOf(character) !== undefined;
  }

  /** The code that shows a character, or else the replacement for it. */
  printedCode(character: string): number {
    return this.codeOf(character) ?? REPLACEMENT.charCodeAt(0);
  }

  /** Blank for a code that shows nothing. It is shared, so do not draw on it. */
  glyph(code: number, proportional = this.proportional): Bitmap {
    const fixed = (this.fixedGlyphs[code] ??=
      this.standIn(code) ?? new Bitmap(this.size.width, this.size.height));
    if (!proportional) return fixed;
    if (!this.trimmedGlyphs[code]) {
      const { x, width } = fixed.inkBounds() ?? { x: 0, width: Math.floor(fixed.width / 2) };
      this.trimmedGlyphs[code] = fixed.crop({ x, y: 0, width, height: fixed.height });
    }
    return this.trimmedGlyphs[code];
  }

  private codeOf(character: string): number | undefined {
    const { extras = {}, capitalsOnly } = this.options;
    const extra = Object.entries(extras).find(([, shown]) => shown === character);
    const code = extra ? Number(extra[0]) : encodeCharacter(this.page, character.codePointAt(0) ?? 0);
    if (code === undefined || !this.standIn(code)) return undefined;
    // An extra displaces an ASCII character; above ASCII it is another name for the same glyph.
    if (!extra && code in extras && code < FIRST_UPPER_CODE) return undefined;
    return capitalsOnly && isLowerCase(code) ? code - CASE_BIT : code;
  }

  private standIn(code: number): Bitmap | undefined {
    const { extras, capitalsOnly } = this.options;
    if (capitalsOnly && code > LAST_CAPITALS_CODE) {
      return isLowerCase(code) ? this.standIn(code - CASE_BIT) : undefined;
    }
    const codePoint = extras?.[code]?.codePointAt(0) ?? decodeCharacter(this.page, code);
    return codePoint === undefined ? undefined : standInGlyph(this.size, codePoint);
  }
}

export const SMALL = { width: 5, height: 7 };
export const LARGE = { width: 10, height: 14 };

/** The fonts that both modules have. Where their Cyrillic letters sit is assumed. */
export const COMMON_FACES = {
  '5x5': new RomFace({ width: 5, height: 5 }, 'latin1', { proportional: true, capitalsOnly: true }),
  '5x7-cyrillic': new RomFace(SMALL, 'cp1251'),
  '10x14-cyrillic': new RomFace(LARGE, 'cp1251'),
};

/** The font that an element names. Any other name, as left by another module, means the 5x7 one. */
export function faceName<Name extends string>(faces: Record<Name, RomFace>, romFont: string): Name | '5x7' {
  return Object.hasOwn(faces, romFont) ? (romFont as Name) : '5x7';
}
