import type { UserCharacter } from '../../../module-contract/controls';
import type { Assets, CompiledEffects, Effect } from '../../../module-contract/effects';
import type { Step } from '../../../protocol/program';
import { textOfLine, withVariables } from '../../../protocol/variables';
import { Bitmap } from '../../../raster/bitmap';
import { keptTable } from '../../../fonts/kept-characters';
import { missingCharacters, type Finding } from '../../noritake/findings';
import { linesOf } from '../../noritake/text-cells';
import { commandsOf, LINE_LENGTH } from '../commands';
import { defineCharacters, showWithoutCursor } from '../controls';
import { clearGraphics } from '../edges';
import type { Gu7806Model } from '../models';
import { profileOf, USER_CODES } from '../profile';
import {
  addressOf,
  columnsOf,
  cursorOf,
  faceOf,
  glyphAreaOf,
  isCyrillic,
  keptFinderOf,
  layOut,
  LCD_FONTS,
  type CharacterScreen,
} from './character-layout';

/** What an update in place leaves as it is. */
const SENT_ONCE = ['clear', 'shiftDisplay', 'setFont'];

export const characterScreenOf = (model: Gu7806Model): Effect<CharacterScreen> => ({
  label: 'Text-mode screen',
  clearedBy: ['area', 'clear'],
  hint: `The whole glass as a ${model.text.columns}×${model.text.lines} LCD, hiding all else. Up to 8 characters can come from a 5×7 project font.`,
  defaults: {
    width: model.width,
    height: model.height,
    text: 'Line one\nLine two',
    romFont: LCD_FONTS[0],
    font: undefined,
    userCharacters: true,
    shift: 0,
    cursor: false,
    cursorLine: 1,
    cursorColumn: 1,
  },
  choices: {
    romFont: LCD_FONTS,
    cursorLine: Array.from({ length: model.text.lines }, (_, line) => line + 1),
  },
  grid: { width: 1, height: 1 },
  wholeGlass: true,
  animated: ({ cursor }) => cursor === true,
  draw(element, glass, assets) {
    const { rows, userGlyphs } = layOut(model, element, assets);
    const [face, cursor] = [faceOf(element), cursorOf(model, element)];
    glass.fill(glass.bounds, 0);
    rows.forEach((row, line) =>
      row.forEach((character, column) => {
        const area = glyphAreaOf(model, element, line, column);
        if (area)
          glass.blit(userGlyphs.get(character) ?? face.glyph(face.printedCode(character)), area.x, area.y);
      }),
    );
    const block = cursor && glyphAreaOf(model, element, ...cursor);
    if (block) glass.fill(block);
  },
  printing(element, assets) {
    const findKept = keptFinderOf(model, element, assets);
    return {
      table: `text mode, ${isCyrillic(element) ? 'Cyrillic' : 'katakana'}${keptTable(element)}`,
      spell: (character) => ({
        bytes: Uint8Array.of(findKept(character)?.code ?? faceOf(element).printedCode(character)),
        cells: 1,
      }),
    };
  },
  update: (start) => start.filter(({ command }) => !SENT_ONCE.includes(command)),
});

export function characterScreenFindings(
  model: Gu7806Model,
  element: CharacterScreen,
  assets: Assets,
): Finding[] {
  const [columns, { lines }] = [columnsOf(model, element), model.text];
  const cursor = cursorOf(model, element);
  const { rows, userGlyphs, crowdedOut, cropped } = layOut(model, element, assets);
  const inked = (text: string[][]): number => text.flat().filter((character) => character !== ' ').length;
  return [
    inked(rows) < inked(linesOf(assets.fill(element.text))) && [
      'warning',
      `Text beyond ${lines} lines of ${columns} characters is left out. ${assets.shortenRemedy(element)}`,
    ],
    crowdedOut.length > 0 && [
      'warning',
      `All ${USER_CODES.length} user characters are taken, so "${crowdedOut.join('')}" comes from the module's own font. Use a font that has only the glyphs you need.`,
    ],
    cropped.length > 0 && [
      'warning',
      `A user character is 5×7 dots, which crops "${cropped.join('')}". Use a 5×7 font.`,
    ],
    missingCharacters(
      rows.flat(),
      (character) => userGlyphs.has(character) || faceOf(element).has(character),
      true,
    ),
    cursor &&
      !glyphAreaOf(model, element, ...cursor) && [
        'warning',
        'The cursor is out of sight. Move it, or shift the text.',
      ],
  ];
}

/** A glyph that the module holds already keeps its code. Others take empty slots first, then borrow the screens' idle ones. */
function assignSlots(
  glyphs: Map<string, Bitmap>,
  kept: readonly UserCharacter[],
  resident: readonly UserCharacter[],
): Map<string, UserCharacter> {
  const slots = new Map<string, UserCharacter>();
  for (const [character, dots] of glyphs) {
    const held = [...kept, ...resident].find((candidate) => candidate.dots.equals(dots));
    if (held) slots.set(character, held);
  }
  const isHeld = (code: number): number => Number(resident.some((held) => held.code === code));
  const taken = [...kept, ...slots.values()].map(({ code }) => code);
  const spare = USER_CODES.filter((code) => !taken.includes(code)).sort((a, b) => isHeld(a) - isHeld(b));
  for (const [character, dots] of glyphs) {
    if (!slots.has(character)) slots.set(character, { code: spare.shift() ?? 0, dots });
  }
  return slots;
}

/** The two fonts agree on letters, digits and common signs. */
const differsByFont = (code: number): boolean => code >= 0x7e || code === 0x5c;

function fontSteps(model: Gu7806Model, element: CharacterScreen, codes: readonly number[]): Step[] {
  const { step } = commandsOf(model);
  // The datasheet's letter for the Cyrillic font can be read as I or as l, so both are sent.
  if (isCyrillic(element))
    return [step.setFont({ font: 'lcd-cyrillic' }), step.setFont({ font: 'lcd-cyrillic-alias' })];
  // An earlier program may have ended on a Cyrillic screen.
  return codes.some(differsByFont) ? [step.setFont({ font: 'lcd' })] : [];
}

/** The shorter way round. */
function shiftSteps(model: Gu7806Model, shift = 0): Step[] {
  const direction = shift <= LINE_LENGTH / 2 ? 'left' : 'right';
  return Array.from({ length: Math.min(shift, LINE_LENGTH - shift) }, () =>
    commandsOf(model).step.shiftDisplay({ move: { direction } }),
  );
}

export function compileCharacterScreen(
  model: Gu7806Model,
  element: CharacterScreen,
  assets: Assets,
  resident: readonly UserCharacter[],
): CompiledEffects {
  const { step } = commandsOf(model);
  const { rows, userGlyphs } = layOut(model, element, assets);
  const slots = assignSlots(userGlyphs, assets.keptCharacters(profileOf(model)), resident);
  // Resident ones are sent too: a partial update does not define the project's characters.
  const needed = [...new Set(slots.values())].sort((a, b) => a.code - b.code);
  const borrowed = resident.filter((held) =>
    needed.some(({ code, dots }) => code === held.code && !dots.equals(held.dots)),
  );
  const lines = rows.map((row) =>
    row.map((character) => slots.get(character)?.code ?? faceOf(element).printedCode(character)),
  );
  const print = (codes: number[], line: number): Step[] => [
    step.setTextAddress({ address: addressOf(model, line, 0) }),
    ...codes.map((code) => withVariables(step.writeData({ code }), { code: textOfLine(line) })),
  ];
  const cursor = cursorOf(model, element);
  const block = cursor && glyphAreaOf(model, element, ...cursor);
  const start = [
    clearGraphics(model),
    ...fontSteps(model, element, lines.flat()),
    step.clear(),
    ...shiftSteps(model, element.shift),
    ...defineCharacters(model, needed),
    ...lines.flatMap(print),
    ...(cursor
      ? [
          step.setTextAddress({ address: addressOf(model, ...cursor) }),
          step.displayControl({ show: { display: true, cursor: true } }),
        ]
      : []),
  ];
  return {
    start: start.map((each) => ({ ...each, sources: [element.id] })),
    stop: [
      ...(cursor ? [showWithoutCursor(model)] : []),
      ...defineCharacters(model, borrowed),
      ...(isCyrillic(element) ? [step.setFont({ font: 'lcd' })] : []),
      step.clear(),
    ],
    leaves: new Bitmap(model.width, model.height),
    moving: block ? [block] : [],
  };
}
