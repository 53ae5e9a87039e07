import type { Assets, KeptCharacter } from '../../../module-contract/effects';
import type { ElementOf } from '../../../project/elements';
import { glyphCell } from '../../../project/typeface';
import { bitmapOf, type Bitmap } from '../../../raster/bitmap';
import { modulo } from '../../../raster/draw';
import { contains, type Rect } from '../../../raster/rect';
import { keptFinder } from '../../../fonts/kept-characters';
import type { RomFace } from '../../noritake/rom-faces';
import { linesOf } from '../../noritake/text-cells';
import { LINE_LENGTH, SECOND_LINE } from '../commands';
import { FACES } from '../commands/faces';
import { TEXT_CELL, type Gu7806Model } from '../models';
import { profileOf, USER_CHARACTER, USER_CODES } from '../profile';

export type CharacterScreen = ElementOf<'characterScreen'>;

export const LCD_FONTS = ['5x7', '5x7-cyrillic'] as const;

export const isCyrillic = ({ romFont }: CharacterScreen): boolean => romFont === '5x7-cyrillic';
export const faceOf = (element: CharacterScreen): RomFace =>
  FACES[isCyrillic(element) ? '5x7-cyrillic' : '5x7'];

export function keptFinderOf(model: Gu7806Model, element: CharacterScreen, assets: Assets) {
  const find = keptFinder(assets.keptCharacters(profileOf(model)), element);
  return (character: string): KeptCharacter | undefined => find(character, faceOf(element).has(character));
}

/** How many characters of a line are sent: on glass of two lines, a view that can shift has more beyond its edge. */
export const columnsOf = ({ text }: Gu7806Model, { shift }: CharacterScreen): number =>
  shift !== undefined && text.lines <= 2 ? LINE_LENGTH : text.columns;

/** On glass of four lines, the third and the fourth are the second halves of the two in memory. */
const placeInLine = ({ text }: Gu7806Model, line: number, column: number): number =>
  Math.floor(line / 2) * text.columns + column;

export const addressOf = (model: Gu7806Model, line: number, column: number): number =>
  (line % 2) * SECOND_LINE + placeInLine(model, line, column);

/** The dots on which a place of the text shows once the view has shifted, unless it is out of sight. */
export function glyphAreaOf(
  model: Gu7806Model,
  { shift = 0 }: CharacterScreen,
  line: number,
  column: number,
): Rect | undefined {
  const { columns, lines } = model.text;
  const place = modulo(placeInLine(model, line, column) - shift, LINE_LENGTH);
  const shownLine = (line % 2) + 2 * Math.floor(place / columns);
  if (shownLine >= lines) return undefined;
  return { x: (place % columns) * TEXT_CELL.width, y: shownLine * TEXT_CELL.height, ...USER_CHARACTER };
}

/** Where in the text the cursor stands, from 0, as near as the glass allows. */
export function cursorOf(
  model: Gu7806Model,
  element: CharacterScreen,
): [line: number, column: number] | undefined {
  const { cursor, cursorLine = 1, cursorColumn = 1 } = element;
  return cursor
    ? [Math.min(cursorLine, model.text.lines) - 1, Math.min(cursorColumn, columnsOf(model, element)) - 1]
    : undefined;
}

export interface Layout {
  /** The characters of each line that is sent. */
  rows: string[][];
  /** Those shown as user characters. */
  userGlyphs: Map<string, Bitmap>;
  /** The font has them, but the slots ran out. */
  crowdedOut: string[];
  /** Their dots reach outside a user character. */
  cropped: string[];
}

export function layOut(model: Gu7806Model, element: CharacterScreen, assets: Assets): Layout {
  const rows = linesOf(assets.fill(element.text))
    .slice(0, model.text.lines)
    .map((line) => line.slice(0, columnsOf(model, element)));
  const typeface = element.font === undefined ? undefined : assets.typeface(element.font);
  const [face, findKept] = [faceOf(element), keptFinderOf(model, element, assets)];
  const kept = assets.keptCharacters(profileOf(model));
  const layout: Layout = { rows, userGlyphs: new Map(), crowdedOut: [], cropped: [] };
  let freeSlots = USER_CODES.length - kept.length;
  // Characters that the module lacks have first claim on the slots.
  const used = [...new Set(rows.flat())].sort((a, b) => Number(face.has(a)) - Number(face.has(b)));
  for (const character of used) {
    const glyph = typeface?.glyph(character.codePointAt(0) ?? 0);
    const ink = glyph && bitmapOf(glyph.rows).inkBounds();
    const dots =
      glyph && ink
        ? glyphCell(glyph, USER_CHARACTER.width, USER_CHARACTER.height)
        : findKept(character)?.dots;
    if (!dots) continue;
    if (!kept.some((held) => held.dots.equals(dots)) && freeSlots-- <= 0) {
      layout.crowdedOut.push(character);
      continue;
    }
    layout.userGlyphs.set(character, dots);
    if (glyph && ink && !contains(dots.bounds, { ...ink, x: ink.x + glyph.left, y: ink.y + glyph.top }))
      layout.cropped.push(character);
  }
  return layout;
}
