import { bandAndColumnRowRanges, characterSteps, imageOf, printedSize } from '../../../compile/moves';
import type { GlyphFormat, GlyphRun, Glyphs, Painter, Shapes, Store } from '../../../module-contract/painter';
import { indexOfBytes } from '../../../base/bytes';
import type { Step } from '../../../protocol/program';
import { perColumn, perWidth, withVariables } from '../../../protocol/variables';
import { packArea } from '../../../raster/packing';
import { BAND, type Rect } from '../../../raster/rect';
import { bandsOf, hiddenWidthOf } from '../../noritake/gu-series/display';
import { rowRangesOf } from '../../noritake/gu-series/images';
import { commandsOf } from '../commands';
import { FONTS, sizeName } from '../commands/fonts';
import { AVOIDED } from '../commands/rewrite-guard';
import { copyTo, cursorTo, imageBeside, imagePieces, ORIGIN } from '../commands/steps';
import type { Gu3000Model } from '../models';
import type { Uses } from '../moves';

/** These bring a picture in from the hidden area, where it has been written first. */
const TRANSITIONS = ['spring', 'dissolve', 'scroll'];

function storeOf(model: Gu3000Model): Store {
  const { step } = commandsOf(model);
  return {
    width: hiddenWidthOf(model),
    height: model.height,
    load: (picture, { x, y }) => [
      ...imageBeside(step, picture, picture.bounds, model.width + x, y).map((each): Step => ({
        ...each,
        boundToNext: true,
      })),
      cursorTo(step, ORIGIN),
    ],
    recall: (area, { x, y }) =>
      copyTo(model, area, { x: model.width + x, y }).map((each) => ({ ...each, area })),
    overwrittenBy: ({ command }) => TRANSITIONS.includes(command),
  };
}

function shapesOf(model: Gu3000Model): Shapes {
  const { step } = commandsOf(model);
  const box = (shape: 'outline' | 'box', lit: boolean) => (area: Rect) => {
    const { x, y, width, height } = area;
    const ends = { x, y, toX: x + width - 1, toY: y + height - 1 };
    return [{ ...step.shape({ shape: width === 1 || height === 1 ? 'line' : shape, lit, ...ends }), area }];
  };
  const dot = (lit: boolean) => (area: Rect) => [{ ...step.dot({ lit, x: area.x, y: area.y }), area }];
  return {
    rowUnit: 1,
    draw: {
      fill: box('box', true),
      clear: box('box', false),
      outline: box('outline', true),
      clearOutline: box('outline', false),
      dot: dot(true),
      clearDot: dot(false),
    },
  };
}

function glyphsOf(model: Gu3000Model): Glyphs {
  const { step } = commandsOf(model);
  const formats = [FONTS['6x8'], FONTS['8x16']].map(({ width, height }): GlyphFormat => {
    const glyph = { width, height };
    return { glyph, cell: glyph, offset: ORIGIN, magnify: { x: 1, y: 1 }, xor: false };
  });
  function printIn(format: GlyphFormat, runs: readonly GlyphRun[]): Step[] {
    const steps = runs.flatMap((run) => [
      cursorTo(step, run),
      ...characterSteps(run, (code) => step.character({ code })),
    ]);
    if (!steps.length || format === formats[0]) return steps;
    return [step.fontSize({ size: sizeName(format.glyph) }), ...steps, step.fontSize({ size: '6x8' })];
  }
  return {
    formats,
    allows: (dots) => indexOfBytes(packArea(dots, dots.bounds, 'columns'), AVOIDED) < 0,
    print: (runs) => [
      ...formats.flatMap((format) =>
        printIn(
          format,
          runs.filter((run) => run.format === format),
        ),
      ),
      // A full line leaves the cursor in the first hidden column, where Clear may act on either area.
      ...(runs.some(({ x, codes, format }) => x + codes.length * printedSize(format).width >= model.width)
        ? [cursorTo(step, ORIGIN)]
        : []),
    ],
  };
}

/** The plain image writes of either mode. `write` marks its `position` variables. */
function imageWriter(model: Gu3000Model, write: (area: Rect, data: Uint8Array) => Step[]): Painter {
  return {
    rowRanges: rowRangesOf(model),
    template: { rowRanges: bandAndColumnRowRanges(model), topBit: 7, avoided: AVOIDED, steps: write },
    write: (target, whole) => imagePieces(target, whole).flatMap(({ area, data }) => write(area, data)),
  };
}

export function painterOf(model: Gu3000Model, uses: Uses): Painter {
  const { step } = commandsOf(model);
  const [x, width] = [perColumn(), perWidth()];
  return {
    ...imageWriter(model, (area, data) =>
      uses.dotImage
        ? [imageOf(withVariables(step.dotImage({ ...area, data }), { x, width }), area, 'columns')]
        : [
            withVariables(cursorTo(step, area), { x }),
            imageOf(
              withVariables(step.image({ width: area.width, bands: area.height / BAND, data }), { width }),
              area,
              'columns',
            ),
          ],
    ),
    clear: () => [step.clear()],
    shapes: uses.shapes ? shapesOf(model) : undefined,
    glyphs: uses.downloads ? glyphsOf(model) : undefined,
    store: uses.copies ? storeOf(model) : undefined,
  };
}

export function dmaPainterOf(model: Gu3000Model, display: number): Painter {
  const { step } = commandsOf(model);
  const stride = bandsOf(model);
  return imageWriter(model, (area, data) => {
    const box = {
      display,
      address: area.x * stride + area.y / BAND,
      width: area.width,
      bands: area.height / BAND,
      data,
    };
    return [
      imageOf(
        withVariables(step.dmaBox(box), { address: perColumn(stride), width: perWidth() }),
        area,
        'columns',
      ),
    ];
  });
}
