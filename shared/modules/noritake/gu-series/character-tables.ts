import { decodeCharacter } from '../../../fonts/code-pages';
import { standInGlyph } from '../../../fonts/stand-in';
import { Bitmap } from '../../../raster/bitmap';
import type { Size } from '../../../raster/rect';
import type { Params } from './commands';

export type CodePage = Params<'codePage'>['page'];
export type InternationalSet = Params<'internationalSet'>['set'];

/** What each set shows for the twelve codes of the first. The module's own sheet is not public: these are ESC/POS's. */
const NATIONAL_SIGNS: Record<InternationalSet, string> = {
  america: '#$@[\\]^`{|}~',
  france: '#$à°ç§^`éùè¨',
  germany: '#$§ÄÖÜ^`äöüß',
  england: '£$@[\\]^`{|}~',
  denmark1: '#$@ÆØÅ^`æøå~',
  sweden: '#¤ÉÄÖÅÜéäöåü',
  italy: '#$@°\\é^ùàòèì',
  spain1: '₧$@¡Ñ¿^`¨ñ}~',
  japan: '#$@[¥]^`{|}~',
  norway: '#¤ÉÆØÅÜéæøåü',
  denmark2: '#$ÉÆØÅÜéæøåü',
  spain2: '#$á¡Ñ¿é`íñóú',
  latinAmerica: '#$á¡Ñ¿éüíñóú',
  korea: '#$@[₩]^`{|}~',
};

export const FIRST_PAGED_CODE = 0x80;

/** The Unicode character that a built-in code shows. */
export function builtInCharacter(code: number, page: CodePage, set: InternationalSet): number | undefined {
  if (code >= FIRST_PAGED_CODE) return decodeCharacter(page, code);
  const place = NATIONAL_SIGNS.america.indexOf(String.fromCharCode(code));
  return place < 0 ? code : NATIONAL_SIGNS[set].charCodeAt(place);
}

export const RESTING_COUNTRY = 'america';
export const RESTING_PAGE = 'cp437';
/** In the order in which a character is looked for. */
export const PAGES: readonly CodePage[] = [
  RESTING_PAGE,
  'cp858',
  'cp1252',
  'cp852',
  'cp866',
  'jis-x0201',
  'cp850',
  'cp860',
  'cp863',
  'cp865',
];

/** A blank glyph's width in the proportional modes. */
export const SPACE_COLUMNS = 2;

const WON_SIGN = 0x20a9;

/** The stand-in for a built-in glyph, or a blank. It may be shared, so do not draw on it. */
export function romGlyph(size: Size, codePoint: number): Bitmap {
  const glyph = standInGlyph(size, codePoint);
  if (glyph) return glyph;
  if (codePoint !== WON_SIGN) return new Bitmap(size.width, size.height);
  // The small stand-in font has no won sign.
  return romGlyph(size, 'W'.charCodeAt(0)).clone().fill({ x: 0, y: 2, width: size.width, height: 1 });
}

/** The code of one of a country's own signs. */
export function nationalCode(character: string, set: InternationalSet): number | undefined {
  const place = NATIONAL_SIGNS[set].indexOf(character);
  return place < 0 ? undefined : NATIONAL_SIGNS.america.charCodeAt(place);
}
