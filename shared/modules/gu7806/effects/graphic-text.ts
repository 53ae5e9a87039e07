import type { Assets, CompiledEffects } from '../../../module-contract/effects';
import type { ElementOf } from '../../../project/elements';
import type { Step } from '../../../protocol/program';
import type { Bitmap } from '../../../raster/bitmap';
import { toBands, type Rect } from '../../../raster/rect';
import { clampedArea, cornersOf, type Corners } from '../../noritake/corners';
import type { Finding } from '../../noritake/findings';
import { drawLine, fittedLines, moduleTextFindings, type TextLine } from '../../noritake/module-text';
import { faceName, type RomFace } from '../../noritake/rom-faces';
import { commandsOf, RS_PREFIX } from '../commands';
import { FACES } from '../commands/faces';
import type { Gu7806Model } from '../models';
import { painterOf } from '../painter';

type ModuleText = ElementOf<'moduleText'>;

export const faceOf = (romFont: string): RomFace => FACES[faceName(FACES, romFont)];

/** `printed` lines have a cursor position that a serial link can carry; `pictured` ones do not. */
function splitLines(
  model: Gu7806Model,
  element: ModuleText,
  assets: Assets,
): { printed: TextLine[]; pictured: TextLine[] } {
  const face = faceOf(element.romFont);
  const lines = fittedLines(element, face, assets, model);
  const pictured = lines.filter(({ x, y }) => x === RS_PREFIX || y + face.size.height === RS_PREFIX);
  return { printed: lines.filter((line) => !pictured.includes(line)), pictured };
}

export function graphicTextFindings(model: Gu7806Model, element: ModuleText, assets: Assets): Finding[] {
  return [
    ...moduleTextFindings(element, faceOf(element.romFont), assets, model),
    splitLines(model, element, assets).pictured.length > 0 && [
      'warning',
      'A serial link cannot place text at column 15 or just above row 15, so that line is sent as a picture of the stand-in font. Move it one dot left or up, or use a text-mode screen.',
    ],
  ];
}

/** The area, grown by a dot at any edge that would be sent as 0Fh. */
function sendable(area: Rect): Corners {
  const { left, top, right, bottom } = cornersOf(area);
  const away = (edge: number, by: number): number => (edge === RS_PREFIX ? edge + by : edge);
  return { left: away(left, -1), top: away(top, -1), right: away(right, 1), bottom: away(bottom, 1) };
}

/** Inverts the sendable area, and a second time whatever that gained on the glass. */
function invertSteps(model: Gu7806Model, area: Rect): Step[] {
  const grown = sendable(area);
  const { left, right } = cornersOf(area);
  const gained = [grown.left, grown.right].filter((x) => x < left || x > right);
  const rows = area.y === RS_PREFIX ? [{ ...grown, bottom: grown.top }] : [];
  const parts = [grown, ...rows].flatMap((part) => [
    part,
    ...gained.map((x) => ({ ...part, left: x, right: x })),
  ]);
  return parts.map((corners) => commandsOf(model).step.area({ ...corners, action: 'invert' }));
}

function printSteps(model: Gu7806Model, element: ModuleText, assets: Assets): Step[] {
  const { step } = commandsOf(model);
  const font = faceName(FACES, element.romFont);
  const text = splitLines(model, element, assets).printed.flatMap(({ x, y, codes }) => [
    step.setCursor({ x, y: y + FACES[font].size.height }),
    ...codes.map((code) => step.writeData({ code })),
  ]);
  return [
    ...(text.length ? [step.setFont({ font }), step.setFont({ font: 'spacing-1' }), ...text] : []),
    ...(element.reverse ? invertSteps(model, element) : []),
  ];
}

/** Draws on `glass` what must be there before the module prints, and gives the steps that do the same. */
function prepareSteps(model: Gu7806Model, element: ModuleText, glass: Bitmap, assets: Assets): Step[] {
  const before = glass.clone();
  if (element.reverse) glass.fill(element, 0);
  for (const line of splitLines(model, element, assets).pictured)
    drawLine(glass, line, faceOf(element.romFont), element);
  const changed = before.blit(glass, 0, 0, 'xor').inkBounds();
  return changed ? painterOf(model).write(glass, toBands(changed)) : [];
}

export function compileGraphicText(
  model: Gu7806Model,
  elements: ModuleText[],
  drawn: Bitmap,
  assets: Assets,
): CompiledEffects {
  const glass = drawn.clone();
  const each = (stepsOf: (element: ModuleText) => Step[]): Step[] =>
    elements.flatMap((element) => stepsOf(element).map((made) => ({ ...made, sources: [element.id] })));
  // Pictures spill over their boxes, so all of them go before any printed text.
  const start = [
    ...each((element) => prepareSteps(model, element, glass, assets)),
    ...each((element) => printSteps(model, element, assets)),
  ];
  // The real glyphs are not our stand-ins, so the only known picture is one without them.
  const boxes = elements.map(sendable);
  return {
    start,
    stop: boxes.map((corners) => commandsOf(model).step.area({ ...corners, action: 'clear' })),
    leaves: boxes.reduce((left, corners) => left.fill(clampedArea(corners, model), 0), drawn.clone()),
    moving: [],
  };
}
