import type { Assets, CompiledEffects, Effect } from '../../../module-contract/effects';
import type { Painter } from '../../../module-contract/painter';
import type { ElementOf } from '../../../project/elements';
import type { Step } from '../../../protocol/program';
import { textOfLine, withVariables } from '../../../protocol/variables';
import type { Bitmap } from '../../../raster/bitmap';
import { boxOf, intersect, toBands, type Point, type Rect } from '../../../raster/rect';
import { clampedArea, cornersOf, type Corners } from '../../noritake/corners';
import type { Finding } from '../../noritake/findings';
import {
  drawLine,
  fittedLines,
  GAP,
  moduleTextEffect,
  moduleTextFindings,
  printingIn,
  type Lettering,
  type TextLine,
} from '../../noritake/module-text';
import { faceName, type RomFace } from '../../noritake/rom-faces';
import { linesOf } from '../../noritake/text-cells';
import { commandsOf, RS_PREFIX } from '../commands';
import { FACES } from '../commands/faces';
import { endsOnRow15, grownCorners, widened } from '../edges';
import type { Gu7806Model } from '../models';

type ModuleText = ElementOf<'moduleText'>;

const faceOf = (romFont: string): RomFace => FACES[faceName(FACES, romFont)];

const WIDEST_SPACING = 2;

function letteringOf({ romFont, spacing = GAP }: ModuleText): Lettering {
  const face = faceOf(romFont);
  return { face, proportional: face.proportional, spacing: Math.min(spacing, WIDEST_SPACING) };
}

const cannotPlace = ({ x, y }: Point, face: RomFace): boolean =>
  x === RS_PREFIX || y + face.size.height === RS_PREFIX;

/** `printed` lines have a cursor position that a serial link can carry; `pictured` ones do not. */
function splitLines(
  model: Gu7806Model,
  element: ModuleText,
  assets: Assets,
): { printed: TextLine[]; pictured: TextLine[] } {
  const face = faceOf(element.romFont);
  const lines = fittedLines(element, letteringOf(element), assets, model);
  const pictured = lines.filter((line) => cannotPlace(line, face));
  return { printed: lines.filter((line) => !pictured.includes(line)), pictured };
}

export function graphicTextFindings(model: Gu7806Model, element: ModuleText, assets: Assets): Finding[] {
  return [
    ...moduleTextFindings(element, letteringOf(element), assets, model),
    splitLines(model, element, assets).pictured.length > 0 && [
      'warning',
      'A serial link cannot place text at column 15 or just above row 15, so that line is sent as a picture of the stand-in font. Move it one dot left or up, or use a text-mode screen.',
    ],
  ];
}

/** On glass that ends there, row 15 holds no glyph and is inverted as a picture, so that row 16 is not named. */
function invertedByCommand(model: Gu7806Model, area: Rect): Rect {
  return endsOnRow15(model) ? { ...area, height: Math.min(area.height, RS_PREFIX - area.y) } : area;
}

/** Inverts the grown area, and a second time whatever that gained. */
function invertSteps(model: Gu7806Model, area: Rect): Step[] {
  if (area.height < 1) return [];
  const grown = grownCorners(area);
  const { left, top, right, bottom } = cornersOf(area);
  const columns = [grown.left, grown.right].filter((x) => x < left || x > right);
  const rows = [grown.top, grown.bottom].filter((y) => y < top || y > bottom);
  const parts = [grown, ...rows.map((y) => ({ ...grown, top: y, bottom: y }))].flatMap((part) => [
    part,
    ...columns.map((x) => ({ ...part, left: x, right: x })),
  ]);
  return parts.map((corners) => commandsOf(model).step.area({ ...corners, action: 'invert' }));
}

/** A box that names the row below the glass reaches up to row 0, in case that row wraps. */
function erasedBox(model: Gu7806Model, area: Rect): Corners {
  const grown = grownCorners(area);
  return grown.bottom < model.height ? grown : { ...grown, top: 0 };
}

function hasPicturedLine({ x, y, text, romFont }: ModuleText): boolean {
  const face = faceOf(romFont);
  return linesOf(text).some((_, line) => cannotPlace({ x, y: y + line * (face.size.height + GAP) }, face));
}

/** No area command can name such a box, so images must clear it. */
const hasEdgeOn15 = (box: Rect): boolean => Object.values(cornersOf(box)).includes(RS_PREFIX);

export const graphicTextOf = (model: Gu7806Model): Effect<ModuleText> => ({
  ...moduleTextEffect(letteringOf, { spacing: GAP }),
  choices: { spacing: [GAP, WIDEST_SPACING] },
  printing: (element) =>
    hasPicturedLine(element) ? undefined : printingIn(faceOf(element.romFont), element.romFont),
  // Its images reach past its own rows.
  repaints: (element) =>
    hasPicturedLine(element) || (element.reverse && hasEdgeOn15(element))
      ? widened({ ...boxOf(element), y: 0, height: model.height })
      : undefined,
  erases: (element) => clampedArea(erasedBox(model, element), model),
  // Reverse text inverts its whole box, so a second printing would undo that. Spaces would not cover proportional letters.
  update: (start, element) => (element.reverse || letteringOf(element).proportional ? undefined : start),
});

function printSteps(model: Gu7806Model, element: ModuleText, assets: Assets): Step[] {
  const { step } = commandsOf(model);
  const font = faceName(FACES, element.romFont);
  const text = splitLines(model, element, assets).printed.flatMap(({ line, x, y, codes }) => [
    step.setCursor({ x, y: y + FACES[font].size.height }),
    ...codes.map((code) => withVariables(step.writeData({ code }), { code: textOfLine(line) })),
  ]);
  return [
    ...(text.length
      ? [
          step.setFont({ font }),
          step.setFont({ font: letteringOf(element).spacing === GAP ? 'spacing-1' : 'spacing-2' }),
          ...text,
        ]
      : []),
    ...(element.reverse ? invertSteps(model, invertedByCommand(model, element)) : []),
  ];
}

/** Draws on `glass` what must be there before the module prints, and gives the steps that do the same. */
function prepareSteps(
  model: Gu7806Model,
  painter: Painter,
  element: ModuleText,
  glass: Bitmap,
  assets: Assets,
  drawnChanges: boolean,
): Step[] {
  // Where the drawn dots can change, any of them may be lit.
  const box = drawnChanges && element.reverse && !hasEdgeOn15(element) && intersect(element, glass.bounds);
  const erasing = box ? [commandsOf(model).step.area({ ...grownCorners(box), action: 'clear' })] : [];
  if (box) glass.fill(box, 0);
  const before = glass.clone();
  if (element.reverse) glass.fill(element, 0);
  for (const line of splitLines(model, element, assets).pictured)
    drawLine(glass, line, letteringOf(element), element);
  if (element.reverse) glass.invert(element).invert(invertedByCommand(model, element));
  const changed = before.blit(glass, 0, 0, 'xor').inkBounds();
  return [...erasing, ...(changed ? painter.write(glass, toBands(changed)) : [])];
}

export function compileGraphicText(
  model: Gu7806Model,
  painter: Painter,
  elements: ModuleText[],
  drawn: Bitmap,
  assets: Assets,
  drawnChanges: boolean,
): CompiledEffects {
  const glass = drawn.clone();
  const each = (stepsOf: (element: ModuleText) => Step[]): Step[] =>
    elements.flatMap((element) => stepsOf(element).map((made) => ({ ...made, sources: [element.id] })));
  // Pictures spill over their boxes, so all of them go before any printed text.
  const start = [
    ...each((element) => prepareSteps(model, painter, element, glass, assets, drawnChanges)),
    ...each((element) => printSteps(model, element, assets)),
  ];
  // The real glyphs are not our stand-ins, so the only known picture is one without them.
  const boxes = elements.map((element) => erasedBox(model, element));
  return {
    start,
    stop: boxes.map((corners) => commandsOf(model).step.area({ ...corners, action: 'clear' })),
    leaves: boxes.reduce((left, corners) => left.fill(clampedArea(corners, model), 0), drawn.clone()),
    moving: [],
  };
}
