import { encodeCharacter } from '../../../fonts/code-pages';
import type { Assets, KeptCharacter } from '../../../module-contract/effects';
import { Bitmap } from '../../../raster/bitmap';
import { BAND, type Size } from '../../../raster/rect';
import { keptFinder, type FindKept } from '../../../fonts/kept-characters';
import { REPLACEMENT, missingCharacters, type Finding } from '../../noritake/findings';
import {
  builtInCharacter,
  FIRST_PAGED_CODE,
  nationalCode,
  PAGES,
  RESTING_COUNTRY,
  RESTING_PAGE,
  romGlyph,
  SPACE_COLUMNS,
  type CodePage,
  type InternationalSet,
} from '../../noritake/gu-series/character-tables';
import { LARGE_FONTS, type TwoByteSet } from '../../noritake/gu-series/large-fonts';
import type { Gu7000Model } from '../models';
import { GLYPH, glyphRowOf, LARGE_CELL, mostMagnifiedOf, profileOf, romFontsOf } from '../profile';

export interface TextLook {
  romFont: string;
  proportional: boolean;
  magnifyX: number;
  magnifyY: number;
  reverse?: boolean;
  internationalSet?: InternationalSet;
  userCharacters?: boolean;
}

/** Where a character is in the module's fonts. ASCII is in every page, so it names none. */
export interface Located {
  code: number;
  page?: CodePage;
  set?: TwoByteSet;
  /** It is one of the project's download characters. */
  kept?: KeptCharacter;
}

/** One way of setting text in a model's built-in fonts. */
export class TextStyle {
  /** Before magnification. */
  private readonly plainCell: Size;
  /** The two-byte sets, the font's own first. The small font has none. */
  private readonly sets: TwoByteSet[];
  private readonly findKept: FindKept;

  constructor(
    readonly model: Gu7000Model,
    readonly look: TextLook,
    assets: Assets,
  ) {
    const fonts = romFontsOf(model);
    const font = fonts.find(({ id }) => id === look.romFont) ?? fonts[0];
    const own = LARGE_FONTS.find(({ id }) => id === font.id);
    this.plainCell = font.cell;
    this.sets = own ? [own, ...LARGE_FONTS].map(({ set }) => set) : [];
    // Download characters replace those of the small font only.
    this.findKept = keptFinder(own ? [] : assets.keptCharacters(profileOf(model)), look);
  }

  get country(): InternationalSet {
    return this.look.internationalSet ?? RESTING_COUNTRY;
  }

  get isLarge(): boolean {
    return this.sets.length > 0;
  }

  get isProportional(): boolean {
    return this.look.proportional && !this.isLarge;
  }

  /** The blank columns to the left of a small glyph. */
  get leftSpace(): number {
    return this.plainCell.width - GLYPH.width - 1;
  }

  /** What a one-byte character takes at most. */
  get cell(): Size {
    return {
      width: this.plainCell.width * this.look.magnifyX,
      height: this.plainCell.height * this.look.magnifyY,
    };
  }

  /** A character's code, in the `preferred` page if that has it. */
  locate(character: string, preferred: CodePage = RESTING_PAGE): Located | undefined {
    const builtIn = this.locateBuiltIn(character, preferred);
    const kept = this.findKept(character, builtIn !== undefined);
    return kept ? { code: kept.code, kept } : builtIn;
  }

  readonly widthOf = (character: string): number => this.plainDots(character, 0).width * this.look.magnifyX;

  /** The real glyph may be wider than its proportional stand-in. */
  readonly widestOf = (character: string): number =>
    this.isProportional ? this.cell.width : this.widthOf(character);

  /** The stand-in for a character printed with its cell's top at `y`. */
  dots(character: string, y: number): Bitmap {
    const cell = this.plainDots(character, glyphRowOf(this.model, y / BAND));
    return (this.look.reverse ? cell.invert() : cell).magnify(this.look.magnifyX, this.look.magnifyY);
  }

  findings(characters: readonly string[]): Finding[] {
    const { y: tallest } = mostMagnifiedOf(this.model);
    return [
      this.look.magnifyY > tallest && [
        'error',
        `This module makes text at most ${tallest} times as tall. Lower "Taller".`,
      ],
      this.look.proportional &&
        this.isLarge && [
          'warning',
          'The 8x16 font has no proportional widths. Turn them off or choose the 5x7 font.',
        ],
      missingCharacters(characters, (character) => this.locate(character) !== undefined, !this.isLarge),
    ];
  }

  private locateBuiltIn(character: string, preferred: CodePage): Located | undefined {
    const codePoint = character.codePointAt(0) ?? 0;
    if (codePoint >= 0x20 && codePoint <= 0x7e) return { code: codePoint };
    const national = nationalCode(character, this.country);
    if (national !== undefined) return { code: national };
    for (const page of [preferred, ...PAGES]) {
      const code = encodeCharacter(page, codePoint);
      if (code !== undefined && code >= FIRST_PAGED_CODE) return { code, page };
    }
    for (const set of this.sets) {
      const code = encodeCharacter(set, codePoint);
      if (code !== undefined && code > 0xff) return { code, set };
    }
    return undefined;
  }

  private plainDots(character: string, row: number): Bitmap {
    const { code, page, set, kept } = this.locate(character) ?? { code: REPLACEMENT.charCodeAt(0) };
    // A 7x8 download fills its cell, as far as that goes.
    if (kept && kept.dots.width > GLYPH.width) return kept.dots.crop({ x: 0, y: 0, ...this.plainCell });
    const codePoint =
      ((page ?? set) ? character.codePointAt(0) : builtInCharacter(code, RESTING_PAGE, this.country)) ?? 0;
    if (this.isLarge)
      return romGlyph({ ...LARGE_CELL, width: LARGE_CELL.width * (set ? 2 : 1) }, codePoint).clone();
    const glyph = kept?.dots ?? romGlyph(GLYPH, codePoint);
    const { x, width } = this.isProportional
      ? (glyph.inkBounds() ?? { x: 0, width: SPACE_COLUMNS })
      : glyph.bounds;
    return new Bitmap(this.leftSpace + width + 1, BAND).blit(glyph, this.leftSpace - x, row);
  }
}
