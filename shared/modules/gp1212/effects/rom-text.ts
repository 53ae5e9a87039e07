import { standInGlyph } from '../../../fonts/stand-in';
import type { Assets, Printing } from '../../../module-contract/effects';
import type { Element } from '../../../project/elements';
import type { Step } from '../../../protocol/program';
import { textOfLine, withVariables } from '../../../protocol/variables';
import { Bitmap } from '../../../raster/bitmap';
import { listCharacters, type Fault } from '../../../render/element-problems';
import { keptFinder, keptTable } from '../../../fonts/kept-characters';
import type { Encoders } from '../commands';
import {
  cellOf,
  CELLS,
  codeOf,
  codePointOf,
  FIRST_USER_CODE,
  isFontSize,
  type FontSize,
} from '../commands/fonts';
import type { Gp1212Model } from '../models';
import { profileOf } from '../profile';

/** What is printed instead of the characters whose codes user characters take, in the order of those codes. */
const SUBSTITUTES = '.[],.ｵｱｲｳｴｵﾔﾕﾖﾂ-';
export const SPACE = 0x20;
const QUESTION_MARK = 0x3f;

/** Text as the module's codes, cut to the cells that there are. */
export interface RomText {
  font: FontSize;
  lines: number[][];
  /** Single-byte cells in the longest line. */
  columns: number;
  /** The dots of its user characters, by code. */
  userGlyphs: Map<number, Bitmap>;
  faults: Fault[];
}

/** What says how an element's characters are printed. */
interface TextLook {
  romFont: string;
  userCharacters?: boolean;
}

export function fontOf({ romFont }: { romFont: string }): FontSize {
  return isFontSize(romFont) ? romFont : '6x8';
}

const spanOf = (code: number): number => (code > 0xff ? 2 : 1);

export function columnsOf(line: readonly number[]): number {
  return line.reduce((total, code) => total + spanOf(code), 0);
}

export function fitText(
  model: Gp1212Model,
  look: Element & TextLook,
  assets: Assets,
  text: string,
  room: { columns: number; lines: number },
): RomText {
  const font = fontOf(look);
  const printable = assets
    .keptCharacters(profileOf(model))
    .filter(({ dots }) => dots.height === CELLS[font].height);
  const findKept = keptFinder(printable, look);
  const userGlyphs = new Map<number, Bitmap>();
  const missing = new Set<string>();
  const substituted = new Set<string>();
  const encode = (character: string): number => {
    const code = codeOf(font, character.codePointAt(0) ?? 0);
    const substitute = SUBSTITUTES.codePointAt((code ?? 0) - FIRST_USER_CODE);
    const kept = findKept(character, code !== undefined && substitute === undefined);
    if (kept) {
      userGlyphs.set(kept.code, kept.dots);
      return kept.code;
    }
    if (code === undefined) missing.add(character);
    if (substitute === undefined) return code ?? QUESTION_MARK;
    substituted.add(character);
    return codeOf(font, substitute) ?? QUESTION_MARK;
  };
  const whole = text.split(/\r?\n/).map((line) => Array.from(line, encode));
  const lines = whole.slice(0, room.lines).map((line) => {
    let used = 0;
    return line.filter((code) => (used += spanOf(code)) <= room.columns);
  });

  const faults: Fault[] = [];
  const warn = (predicate: string): number => faults.push(['warning', predicate]);
  if (missing.size) {
    warn(
      `has ${listCharacters([...missing])}, which the module's ${font} font lacks. Use ordinary text, or put it under "Also send" in a font of that size.`,
    );
  }
  if (substituted.size) {
    warn(
      `has ${listCharacters([...substituted])}, whose codes are kept for user characters, so it shows the nearest others. Use full-width forms to keep them.`,
    );
  }
  if (lines.flat().length < whole.flat().length)
    warn(`has more text than fits. ${assets.shortenRemedy(look, 'make more room')}`);
  return { font, lines, columns: Math.max(0, ...lines.map(columnsOf)), userGlyphs, faults };
}

/** The stand-in look of a line, one cell high. */
export function lineDots(
  font: FontSize,
  line: readonly number[],
  userGlyphs?: RomText['userGlyphs'],
): Bitmap {
  const { width, height } = CELLS[font];
  const dots = new Bitmap(columnsOf(line) * width, height);
  let x = 0;
  for (const code of line) {
    const cell = cellOf(font, code);
    const glyph = userGlyphs?.get(code) ?? standInGlyph(cell, codePointOf(code) ?? SPACE);
    if (glyph) dots.blit(glyph, x, 0);
    x += cell.width;
  }
  return dots;
}

export function textDots({ font, lines, columns, userGlyphs }: RomText): Bitmap {
  const { width, height } = CELLS[font];
  const dots = new Bitmap(columns * width, lines.length * height);
  lines.forEach((line, index) => dots.blit(lineDots(font, line, userGlyphs), 0, index * height));
  return dots;
}

export const bytesOf = (line: readonly number[]): Uint8Array =>
  Uint8Array.from(line.flatMap((code) => (code > 0xff ? [code >> 8, code & 0xff] : [code])));

/** Prints `codes`, which are the text's line `line`. */
export function print(step: Encoders, codes: readonly number[], line: number): Step[] {
  return codes.map((code) =>
    withVariables(code > 0xff ? step.doubleCharacter({ code }) : step.character({ code }), {
      code: textOfLine(line),
    }),
  );
}

/** A double-byte character takes two cells. */
export function printingOf(model: Gp1212Model, look: Element & TextLook, assets: Assets): Printing {
  return {
    table: fontOf(look) + keptTable(look),
    spell(character) {
      const bytes = bytesOf(fitText(model, look, assets, character, { columns: 2, lines: 1 }).lines.flat());
      return { bytes, cells: bytes.length };
    },
  };
}
