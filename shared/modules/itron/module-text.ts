import { codePointsOf } from '../../fonts/characters';
import type { ElementOf } from '../../project/elements';
import type { Problem } from '../../project/problem';
import type { Bitmap } from '../../raster/bitmap';
import type { Point, Rect } from '../../raster/rect';
import type { Assets, Effect } from '../effects';
import { characterProblems, problemWith } from './effect-problems';
import type { RomFace } from './rom-faces';

/** Dots between characters and between lines. */
const GAP = 1;
const QUESTION_MARK = 0x3f;

type ModuleText = ElementOf<'moduleText'>;

/** Character codes, and the top left dot of the first one's glyph. */
export interface TextLine extends Point {
  codes: number[];
}

export const linesOf = (text: string): number[][] => text.split(/\r?\n/).map(codePointsOf);

export const codeOrMark = (face: RomFace, codePoint: number): number =>
  face.codeOf(codePoint) ?? QUESTION_MARK;

/** Every line of a text, from the top left dot of `box`, however far they reach. */
export function placeLines(text: string, face: RomFace, box: Point): TextLine[] {
  return linesOf(text).map((line, index) => ({
    x: box.x,
    y: box.y + index * (face.size.height + GAP),
    codes: line.map((codePoint) => codeOrMark(face, codePoint)),
  }));
}

/** The module cannot clip, and its proportional widths are unknown, so each character needs a whole cell. */
export function fittedLines(element: ModuleText, face: RomFace, assets: Assets): TextLine[] {
  const columns = Math.floor(element.width / (face.size.width + GAP));
  return placeLines(assets.fill(element.text), face, element)
    .filter((line) => line.y + face.size.height <= element.y + element.height)
    .map((line) => ({ ...line, codes: line.codes.slice(0, columns) }))
    .filter((line) => line.codes.length);
}

/** Each glyph and the gap after it replace the dots under them. */
export function drawLine(glass: Bitmap, { x, y, codes }: TextLine, face: RomFace, clip: Rect): void {
  let pen = x;
  for (const code of codes) {
    const glyph = face.glyph(code);
    glass.blit(glyph.crop({ ...glyph.bounds, width: glyph.width + GAP }), pen, y, 'copy', clip);
    pen += glyph.width + GAP;
  }
}

export function moduleTextEffect(faceOf: (romFont: string) => RomFace): Effect<ModuleText> {
  return {
    label: 'Module text',
    hint: 'Text in a built-in font, one byte a character. The preview shows stand-in shapes.',
    defaults: { width: 66, height: 8, text: 'Module text', romFont: '5x7', reverse: false },
    grid: { width: 1, height: 1 },
    animated: () => false,
    draw(element, glass, assets) {
      const face = faceOf(element.romFont);
      if (element.reverse) glass.fill(element, 0);
      for (const line of fittedLines(element, face, assets)) drawLine(glass, line, face, element);
      if (element.reverse) glass.invert(element);
    },
  };
}

export function moduleTextProblems(element: ModuleText, face: RomFace, assets: Assets): Problem[] {
  const codePoints = linesOf(assets.fill(element.text)).flat();
  const problems = characterProblems(element, codePoints, face);
  if (fittedLines(element, face, assets).flatMap((line) => line.codes).length < codePoints.length) {
    const cut = 'has characters that do not fit its box and are left out. Enlarge it or shorten the text.';
    problems.push(problemWith(element, 'warning', cut));
  }
  return problems;
}
