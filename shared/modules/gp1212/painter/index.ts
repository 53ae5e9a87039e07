import { bandAndColumnRowRanges, bandsOf, characterSteps, imageOf, runImage } from '../../../compile/moves';
import type { Policy } from '../../../module-contract/evidence';
import type { GlyphFormat, GlyphRun, ImageTemplate, Painter } from '../../../module-contract/painter';
import type { Step } from '../../../protocol/program';
import { perColumn, perWidth, withVariables } from '../../../protocol/variables';
import type { Bitmap } from '../../../raster/bitmap';
import { packArea } from '../../../raster/packing';
import { BAND, type Point, type Rect } from '../../../raster/rect';
import { commandsOf, type Encoders } from '../commands';
import { CELLS, type FontSize } from '../commands/fonts';
import { addressOf, bandCount, placeOf, SPARE_BOX } from '../commands/layout';
import type { Gp1212Model } from '../models';
import { BOX_MOVE, GLYPH_MOVES } from '../moves';

const MEMORY_WRITERS = ['writeMemory', 'printInMemory', 'memoryFromFlash'];

/** The double-byte sizes are left out, since the order in which their codes are printed is only assumed. */
const FORMATS = Object.entries(CELLS).map(([size, cell]) => ({
  move: GLYPH_MOVES[size as FontSize],
  format: {
    glyph: cell,
    cell,
    offset: { x: 0, y: 0 },
    magnify: { x: 1, y: 1 },
    xor: false,
  } satisfies GlyphFormat,
}));

/** Writes an area of a picture with its top left at `at`: whole columns in one command, or else band by band. */
function images(
  model: Gp1212Model,
  encode: Encoders['writeWindow'],
  picture: Bitmap,
  area: Rect,
  at: Point,
): Step[] {
  const direction = area.height === model.height ? 'y' : 'x';
  return (direction === 'y' ? [area] : bandsOf(area)).map((part) => {
    const address = addressOf(model, { x: at.x, y: at.y + part.y - area.y });
    return encode({ address, direction, data: packArea(picture, part, 'columns') });
  });
}

export function writeImages(model: Gp1212Model, target: Bitmap, area: Rect): Step[] {
  const { step } = commandsOf(model);
  const parts = area.height === model.height ? [area] : bandsOf(area);
  return parts.flatMap((part) =>
    images(model, step.writeWindow, target, part, part).map((image) => imageOf(image, part, 'columns')),
  );
}

/** Selecting box 0 removes the box (4-3-2), so it is defined afresh each time. */
function inBox(model: Gp1212Model, area: Rect, action: Step): Step[] {
  const { step } = commandsOf(model);
  return [
    step.defineBmpBox({ box: SPARE_BOX, ...placeOf(model, area) }),
    step.selectBmpBox({ box: SPARE_BOX }),
    { ...action, area },
    step.selectBmpBox({ box: 0 }),
  ];
}

function printRun(model: Gp1212Model, run: GlyphRun): Step[] {
  const { step } = commandsOf(model);
  const { cell } = run.format;
  const font = (Object.keys(CELLS) as FontSize[]).find((size) => CELLS[size].height === cell.height) ?? '6x8';
  return [
    step.styleCharacters({ reverse: false, magnify: 'none' }),
    step.selectFont({ font }),
    step.printInWindow({ address: addressOf(model, run) }),
    ...characterSteps(run, (code) => step.character({ code })),
  ];
}

function boxMovesOf(model: Gp1212Model): Pick<Painter, 'shapes' | 'store'> {
  const { step } = commandsOf(model);
  return {
    shapes: { rowUnit: BAND, draw: { clear: (area) => inBox(model, area, step.clearBmpBox()) } },
    store: {
      width: model.memoryWidth,
      height: model.height,
      load: (picture, at) => images(model, step.writeMemory, picture, picture.bounds, at),
      recall: (area, from) => inBox(model, area, step.boxFromMemory({ address: addressOf(model, from) })),
      overwrittenBy: ({ command }) => MEMORY_WRITERS.includes(command),
    },
  };
}

function templateOf(model: Gp1212Model): ImageTemplate {
  const { step } = commandsOf(model);
  return {
    rowRanges: bandAndColumnRowRanges(model),
    topBit: 7,
    steps(area, data) {
      const direction = area.height === model.height ? 'y' : 'x';
      const write = step.writeWindow({ address: addressOf(model, area), direction, data });
      const variables = { address: perColumn(bandCount(model)), length: perWidth(area.height / BAND) };
      return [imageOf(withVariables(write, variables), area, 'columns')];
    },
  };
}

export function painterOf(model: Gp1212Model, policy: Policy): Painter {
  const { step } = commandsOf(model);
  return {
    rowRanges: bandAndColumnRowRanges(model),
    template: templateOf(model),
    write: (target, area) => writeImages(model, target, area),
    writeRun: (target, start, end) => [
      runImage(target, [start, end], 7, (data) => step.writeWindow({ address: start, direction: 'y', data })),
    ],
    clear: () => [step.clear()],
    ...(policy.allows(BOX_MOVE) && boxMovesOf(model)),
    glyphs: {
      formats: FORMATS.flatMap(({ move, format }) => (policy.allows(move) ? format : [])),
      print: (runs) =>
        [...runs]
          .sort((a, b) => a.format.cell.height - b.format.cell.height)
          .flatMap((run) => printRun(model, run)),
    },
    settings: ['styleCharacters', 'selectFont'],
  };
}
