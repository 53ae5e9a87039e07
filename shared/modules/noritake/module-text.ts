import type { Assets, Effect, Printing } from '../../module-contract/effects';
import type { ElementOf } from '../../project/elements';
import type { Bitmap } from '../../raster/bitmap';
import type { Point, Rect, Size } from '../../raster/rect';
import { clippedText, missingCharacters, type Finding } from './findings';
import type { RomFace } from './rom-faces';
import { fitText, linesOf } from './text-cells';

/** Dots between lines, and between characters unless an element says otherwise. */
export const GAP = 1;

type ModuleText = ElementOf<'moduleText'>;

/** Character codes, and the top left dot of the first one's glyph. */
export interface TextLine extends Point {
  /** Which of the text's lines they are from. */
  line: number;
  codes: number[];
}

/** A built-in font, and how its characters are set. */
export interface Lettering {
  face: RomFace;
  proportional: boolean;
  /** Dots after each character. */
  spacing: number;
}

/** Real proportional widths are unknown, so even a narrow character needs a whole cell of the box. */
function fit(element: ModuleText, { face, spacing }: Lettering, assets: Assets, glass: Size) {
  const cell = { width: face.size.width + spacing, height: face.size.height + GAP };
  return fitText(assets.fill(element.text), element, cell, glass);
}

export function fittedLines(
  element: ModuleText,
  lettering: Lettering,
  assets: Assets,
  glass: Size,
): TextLine[] {
  return fit(element, lettering, assets, glass).runs.map(({ line, area, characters }) => ({
    line,
    x: area.x,
    y: area.y,
    codes: characters.map((character) => lettering.face.printedCode(character)),
  }));
}

/** Each glyph and the gap after it replace the dots under them. */
export function drawLine(
  glass: Bitmap,
  { x, y, codes }: Omit<TextLine, 'line'>,
  { face, proportional, spacing }: Lettering,
  clip: Rect,
): void {
  let pen = x;
  for (const code of codes) {
    const glyph = face.glyph(code, proportional);
    glass.blit(glyph.crop({ ...glyph.bounds, width: glyph.width + spacing }), pen, y, 'copy', clip);
    pen += glyph.width + spacing;
  }
}

/** `table` names the face. */
export function printingIn(face: RomFace, table: string): Printing {
  return { table, spell: (character) => ({ bytes: Uint8Array.of(face.printedCode(character)), cells: 1 }) };
}

export function moduleTextEffect(
  letteringOf: (element: ModuleText) => Lettering,
  offered: Partial<ModuleText>,
): Effect<ModuleText> {
  return {
    label: 'Module text',
    hint: 'Text in a built-in font, one byte a character. The preview shows stand-in shapes.',
    defaults: { width: 66, height: 8, text: 'Module text', romFont: '5x7', reverse: false, ...offered },
    grid: { width: 1, height: 1 },
    animated: () => false,
    draw(element, glass, assets) {
      const lettering = letteringOf(element);
      if (element.reverse) glass.fill(element, 0);
      for (const line of fittedLines(element, lettering, assets, glass))
        drawLine(glass, line, lettering, element);
      if (element.reverse) glass.invert(element);
    },
    printing: (element) => printingIn(letteringOf(element).face, element.romFont),
  };
}

export function unprintable(text: string, face: RomFace): Finding {
  return missingCharacters(linesOf(text).flat(), (character) => face.has(character));
}

export function moduleTextFindings(
  element: ModuleText,
  lettering: Lettering,
  assets: Assets,
  glass: Size,
): Finding[] {
  return [
    unprintable(assets.fill(element.text), lettering.face),
    fit(element, lettering, assets, glass).clipped && clippedText(element, assets),
  ];
}
