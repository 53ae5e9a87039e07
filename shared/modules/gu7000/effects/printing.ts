import { encodeCharacter } from '../../../fonts/code-pages';
import { standInGlyph } from '../../../fonts/stand-in';
import type { Step } from '../../../protocol/program';
import { Bitmap } from '../../../raster/bitmap';
import type { Size } from '../../../raster/rect';
import { REPLACEMENT } from '../../noritake/findings';
import { FIRST_PAGED_CODE, type CodePage } from '../commands/character-tables';
import { commandsOf } from '../commands';
import type { Gu7000Model } from '../models';
import { DOWNLOAD_CODES, GLYPH, romFontsOf } from '../profile';

export interface TextStyle {
  romFont: string;
  magnifyX: number;
  magnifyY: number;
  reverse?: boolean;
}

const RESTING_PAGE = 'cp437';
const PAGES: readonly CodePage[] = [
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

function plainCell(model: Gu7000Model, { romFont }: TextStyle): Size {
  const fonts = romFontsOf(model);
  return (fonts.find(({ id }) => id === romFont) ?? fonts[0]).cell;
}

/** The blank columns to the left of a glyph. */
const leftSpace = (model: Gu7000Model, style: TextStyle): number =>
  plainCell(model, style).width - GLYPH.width - 1;

export function cellOf(model: Gu7000Model, style: TextStyle): Size {
  const { width, height } = plainCell(model, style);
  return { width: width * style.magnifyX, height: height * style.magnifyY };
}

/** A character's code, in the `preferred` page if that has it. */
function locate(character: string, preferred: CodePage): { page: CodePage; code: number } | undefined {
  const codePoint = character.codePointAt(0) ?? 0;
  if (codePoint >= 0x20 && codePoint <= 0x7e) return { page: preferred, code: codePoint };
  for (const page of [preferred, ...PAGES]) {
    const code = encodeCharacter(page, codePoint);
    if (code !== undefined && code >= FIRST_PAGED_CODE) return { page, code };
  }
  return undefined;
}

export const hasCharacter = (character: string): boolean => locate(character, RESTING_PAGE) !== undefined;

/** The stand-in for a character printed with its cell's top at `y`. The lower line's glyphs stand a dot lower. */
export function cellDots(model: Gu7000Model, character: string, style: TextStyle, y: number): Bitmap {
  const { width, height } = plainCell(model, style);
  const cell = new Bitmap(width, height);
  const glyph = standInGlyph(GLYPH, (hasCharacter(character) ? character : REPLACEMENT).codePointAt(0) ?? 0);
  if (glyph) cell.blit(glyph, leftSpace(model, style), y === 0 ? 0 : 1);
  return (style.reverse ? cell.invert() : cell).magnify(style.magnifyX, style.magnifyY);
}

/** Prints characters, with cursor steps among them, and returns to the resting state. */
export function printSteps(model: Gu7000Model, items: readonly (string | Step)[], style: TextStyle): Step[] {
  if (items.length === 0) return [];
  const { step } = commandsOf(model);
  const before = [step.characterWidth({ width: leftSpace(model, style) ? 'fixed2' : 'fixed1' })];
  const after: Step[] = [];
  if (style.magnifyX > 1 || style.magnifyY > 1) {
    before.push(step.magnify({ x: style.magnifyX, y: style.magnifyY }));
    after.push(step.magnify({ x: 1, y: 1 }));
  }
  if (style.reverse) {
    before.push(step.reverse({ on: true }));
    after.push(step.reverse({ on: false }));
  }
  const printing: Step[] = [];
  let current: CodePage = RESTING_PAGE;
  let meetsDownloads = false;
  for (const item of items) {
    if (typeof item !== 'string') {
      printing.push(item);
      continue;
    }
    const found = locate(item, current);
    if (found && found.page !== current) {
      current = found.page;
      printing.push(step.codePage({ page: current }));
    }
    const code = found?.code ?? REPLACEMENT.charCodeAt(0);
    meetsDownloads ||= DOWNLOAD_CODES.includes(code);
    printing.push(step.character({ code }));
  }
  if (current !== RESTING_PAGE) after.push(step.codePage({ page: RESTING_PAGE }));
  if (meetsDownloads) {
    before.push(step.useDownloads({ on: false }));
    after.push(step.useDownloads({ on: true }));
  }
  return [...before, ...printing, ...after];
}
