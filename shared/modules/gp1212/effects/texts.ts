import type { Assets } from '../../../module-contract/effects';
import type { ElementOf } from '../../../project/elements';
import { BAND, type Rect, type Size } from '../../../raster/rect';
import type { Fault } from '../../../render/element-problems';
import { CELLS } from '../commands/fonts';
import { addressOf } from '../commands/layout';
import type { Gp1212Model } from '../models';
import { BAND_GRID, BOX_STYLES, type NativeEffect } from './native-effect';
import {
  columnsOf,
  fitText,
  fontOf,
  lineDots,
  print,
  printingOf,
  SPACE,
  textDots,
  type RomText,
} from './rom-text';

type ModuleText = ElementOf<'moduleText'>;
type TextBox = ElementOf<'textBox'>;

function roomIn(box: Size, cell: Size): { columns: number; lines: number } {
  return { columns: Math.floor(box.width / cell.width), lines: Math.floor(box.height / cell.height) };
}

function* cellFaults(box: Size, cell: Size, text: RomText): Generator<Fault> {
  if (box.width >= cell.width && box.height >= cell.height) yield* text.faults;
  else yield ['error', `has no room for a character. Make it at least ${cell.width} × ${cell.height} dots.`];
}

function magnifiedCell(element: ModuleText): Size {
  const { width, height } = CELLS[fontOf(element)];
  return { width: width * element.magnifyX, height: height * element.magnifyY };
}

function freeText(model: Gp1212Model, element: ModuleText, assets: Assets): RomText {
  return fitText(model, element, assets, assets.fill(element.text), roomIn(element, magnifiedCell(element)));
}

export const moduleTextOf = (model: Gp1212Model): NativeEffect<ModuleText> => ({
  label: 'Module text',
  hint: 'Printed in the built-in fonts, kanji included. The preview uses stand-in shapes.',
  defaults: {
    width: 96,
    height: 16,
    text: 'Module text',
    romFont: '8x16',
    magnifyX: 1,
    magnifyY: 1,
    reverse: false,
    userCharacters: true,
  },
  choices: { magnifyX: [1, 2], magnifyY: [1, 2] },
  grid: BAND_GRID,
  animated: () => false,
  area(element, assets) {
    const { columns, lines } = freeText(model, element, assets);
    const { width, height } = magnifiedCell(element);
    return { x: element.x, y: element.y, width: columns * width, height: lines.length * height };
  },
  *faults(element, assets) {
    if (element.magnifyX > 2 || element.magnifyY > element.magnifyX) {
      yield ['error', 'is magnified in a way that the module lacks. Use 1 × 1, 2 × 1 or 2 × 2.'];
    }
    yield* cellFaults(element, magnifiedCell(element), freeText(model, element, assets));
  },
  draw(element, glass, assets) {
    const dots = textDots(freeText(model, element, assets)).magnify(element.magnifyX, element.magnifyY);
    glass.blit(element.reverse ? dots.invert() : dots, element.x, element.y);
  },
  start(element, { step, assets }) {
    const { font, lines, columns } = freeText(model, element, assets);
    const { x, y, reverse, magnifyX, magnifyY } = element;
    return [
      step.selectFont({ font }),
      step.styleCharacters({ reverse, magnify: magnifyY > 1 ? 'both' : magnifyX > 1 ? 'width' : 'none' }),
      ...lines.flatMap((line, index) => [
        step.printInWindow({
          address: addressOf(model, { x, y: y + index * magnifiedCell(element).height }),
        }),
        ...print(step, line, index),
        ...Array.from({ length: columns - columnsOf(line) }, () => step.character({ code: SPACE })),
      ]),
    ];
  },
  printing: (element, assets) => printingOf(model, element, assets),
  update: (start) => start,
});

function boxArea(element: TextBox): Rect {
  const cell = CELLS[fontOf(element)];
  const { columns, lines } = roomIn(element, cell);
  return { x: element.x, y: element.y, width: columns * cell.width, height: lines * cell.height };
}

function boxCell(element: TextBox): Size {
  const { width, height } = CELLS[fontOf(element)];
  return { width: element.doubleWidth ? 2 * width : width, height };
}

function boxText(model: Gp1212Model, element: TextBox, assets: Assets): RomText {
  return fitText(model, element, assets, assets.fill(element.text), roomIn(element, boxCell(element)));
}

export const textBoxOf = (model: Gp1212Model): NativeEffect<TextBox> => ({
  label: 'Text box',
  clearedBy: ['clearTextBox'],
  hint: 'One of three boxes of the built-in fonts, whose text can blink.',
  defaults: {
    width: 128,
    height: 32,
    text: 'Text box',
    romFont: '8x16',
    style: 'normal',
    doubleWidth: false,
    userCharacters: true,
  },
  choices: { style: BOX_STYLES },
  grid: { width: 1, height: BAND / 2 },
  uses: 'text box',
  animated: ({ style }) => style === 'blink',
  area: boxArea,
  faults: (element, assets) => cellFaults(element, boxCell(element), boxText(model, element, assets)),
  draw(element, glass, assets) {
    const { font, lines, userGlyphs } = boxText(model, element, assets);
    glass.fill(boxArea(element), 0);
    lines.forEach((line, index) => {
      const dots = lineDots(font, line, userGlyphs).magnify(element.doubleWidth ? 2 : 1, 1);
      glass.blit(
        element.style === 'reverse' ? dots.invert() : dots,
        element.x,
        element.y + index * dots.height,
      );
    });
  },
  start(element, { step, assets, box }) {
    const { font, lines } = boxText(model, element, assets);
    const { style, doubleWidth } = element;
    const shift = element.y % BAND ? 'down' : 'none';
    return [
      step.defineTextBox({
        box,
        address: addressOf(model, element),
        shift,
        font,
        ...roomIn(element, CELLS[font]),
      }),
      step.selectTextBox({ box }),
      step.clearTextBox(),
      step.styleTextBox({ style, doubleWidth }),
      ...lines.flatMap((line, index) => [
        index ? step.moveCursor({ line: index + 1, column: 1 }) : step.home(),
        ...print(step, line, index),
      ]),
      step.selectTextBox({ box: 0 }),
    ];
  },
  printing: (element, assets) => printingOf(model, element, assets),
  update: (start) => start.filter(({ command }) => command !== 'clearTextBox'),
});
