import type { UserCharacter } from '../../../module-contract/controls';
import type { Assets, CompiledEffects, Effect } from '../../../module-contract/effects';
import type { ElementOf } from '../../../project/elements';
import { glyphCell } from '../../../project/typeface';
import type { Step } from '../../../protocol/program';
import { textOfLine, withVariables } from '../../../protocol/variables';
import { Bitmap, bitmapOf } from '../../../raster/bitmap';
import { contains } from '../../../raster/rect';
import { missingCharacters, type Finding } from '../../noritake/findings';
import { printingIn } from '../../noritake/module-text';
import { linesOf } from '../../noritake/text-cells';
import { commandsOf, SECOND_LINE } from '../commands';
import { FACES } from '../commands/faces';
import { defineCharacters } from '../controls';
import { clearGraphics } from '../edges';
import { TEXT_CELL, type Gu7806Model } from '../models';
import { USER_CHARACTER, USER_CODES } from '../profile';

const LCD_FACE = FACES['5x7'];

type CharacterScreen = ElementOf<'characterScreen'>;

interface Layout {
  /** The characters of each visible line. */
  rows: string[][];
  /** Those shown as user characters. */
  userGlyphs: Map<string, Bitmap>;
  /** The font has them, but the slots ran out. */
  crowdedOut: string[];
  /** Their dots reach outside a user character. */
  cropped: string[];
}

function layOut(model: Gu7806Model, { text, font }: CharacterScreen, assets: Assets): Layout {
  const { columns, lines } = model.text;
  const rows = linesOf(assets.fill(text))
    .slice(0, lines)
    .map((line) => line.slice(0, columns));
  const typeface = font === undefined ? undefined : assets.typeface(font);
  const layout: Layout = { rows, userGlyphs: new Map(), crowdedOut: [], cropped: [] };
  // Characters that the module lacks have first claim on the slots.
  const used = [...new Set(rows.flat())].sort((a, b) => Number(LCD_FACE.has(a)) - Number(LCD_FACE.has(b)));
  for (const character of used) {
    const glyph = typeface?.glyph(character.codePointAt(0) ?? 0);
    const ink = glyph && bitmapOf(glyph.rows).inkBounds();
    if (!glyph || !ink) continue;
    if (layout.userGlyphs.size === USER_CODES.length) {
      layout.crowdedOut.push(character);
      continue;
    }
    const dots = glyphCell(glyph, USER_CHARACTER.width, USER_CHARACTER.height);
    layout.userGlyphs.set(character, dots);
    const placed = { ...ink, x: ink.x + glyph.left, y: ink.y + glyph.top };
    if (!contains(dots.bounds, placed)) layout.cropped.push(character);
  }
  return layout;
}

export const characterScreenOf = (model: Gu7806Model): Effect<CharacterScreen> => ({
  label: 'Text-mode screen',
  hint: `The whole glass as a ${model.text.columns}×${model.text.lines} LCD, hiding all else. Up to 8 characters can come from a 5×7 project font.`,
  defaults: { width: model.width, height: model.height, text: 'Line one\nLine two', font: undefined },
  grid: { width: 1, height: 1 },
  wholeGlass: true,
  animated: () => false,
  draw(element, glass, assets) {
    const { rows, userGlyphs } = layOut(model, element, assets);
    glass.fill(glass.bounds, 0);
    rows.forEach((row, line) =>
      row.forEach((character, column) => {
        const dots = userGlyphs.get(character) ?? LCD_FACE.glyph(LCD_FACE.printedCode(character));
        glass.blit(dots, column * TEXT_CELL.width, line * TEXT_CELL.height);
      }),
    );
  },
  printing: () => printingIn(LCD_FACE, '5x7'),
  update: (start) => start.filter(({ command }) => command !== 'clear'),
});

export function characterScreenFindings(
  model: Gu7806Model,
  element: CharacterScreen,
  assets: Assets,
): Finding[] {
  const { columns, lines } = model.text;
  const { rows, userGlyphs, crowdedOut, cropped } = layOut(model, element, assets);
  const inked = (text: string[][]): number => text.flat().filter((character) => character !== ' ').length;
  return [
    inked(rows) < inked(linesOf(assets.fill(element.text))) && [
      'warning',
      `Text beyond ${lines} lines of ${columns} characters is left out. Shorten it.`,
    ],
    crowdedOut.length > 0 && [
      'warning',
      `All ${USER_CODES.length} user characters are taken, so "${crowdedOut.join('')}" comes from the module's own font. Use a font that has only the glyphs you need.`,
    ],
    cropped.length > 0 && [
      'warning',
      `A user character is 5×7 dots, which crops "${cropped.join('')}". Use a 5×7 font.`,
    ],
    missingCharacters(rows.flat(), (character) => userGlyphs.has(character) || LCD_FACE.has(character)),
  ];
}

/** A glyph that the module holds already keeps its code. Others take empty slots first, then borrow idle ones. */
function assignSlots(
  glyphs: Map<string, Bitmap>,
  resident: readonly UserCharacter[],
): Map<string, UserCharacter> {
  const slots = new Map<string, UserCharacter>();
  for (const [character, dots] of glyphs) {
    const held = resident.find((candidate) => candidate.dots.equals(dots));
    if (held) slots.set(character, held);
  }
  const isHeld = (code: number): number => Number(resident.some((held) => held.code === code));
  const kept = [...slots.values()].map(({ code }) => code);
  const spare = USER_CODES.filter((code) => !kept.includes(code)).sort((a, b) => isHeld(a) - isHeld(b));
  for (const [character, dots] of glyphs) {
    if (!slots.has(character)) slots.set(character, { code: spare.shift() ?? 0, dots });
  }
  return slots;
}

export function compileCharacterScreen(
  model: Gu7806Model,
  element: CharacterScreen,
  assets: Assets,
  resident: readonly UserCharacter[],
): CompiledEffects {
  const { step } = commandsOf(model);
  const { rows, userGlyphs } = layOut(model, element, assets);
  const slots = assignSlots(userGlyphs, resident);
  // Resident ones are sent too: a partial update does not define the project's characters.
  const needed = [...new Set(slots.values())].sort((a, b) => a.code - b.code);
  const borrowed = resident.filter((held) => needed.some((own) => own !== held && own.code === held.code));
  const print = (row: string[], line: number): Step[] => [
    step.setTextAddress({ address: (line % 2) * SECOND_LINE + Math.floor(line / 2) * model.text.columns }),
    ...row.map((character) =>
      withVariables(step.writeData({ code: slots.get(character)?.code ?? LCD_FACE.printedCode(character) }), {
        code: textOfLine(line),
      }),
    ),
  ];
  const start = [
    clearGraphics(model),
    step.clear(),
    ...defineCharacters(model, needed),
    ...rows.flatMap(print),
  ];
  return {
    start: start.map((each) => ({ ...each, sources: [element.id] })),
    stop: [...defineCharacters(model, borrowed), step.clear()],
    leaves: new Bitmap(model.width, model.height),
    moving: [],
  };
}
