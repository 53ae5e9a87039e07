import { bandAndColumnLanes, bandsOf, characterSteps, imageOf, runImage } from '../../../compile/moves';
import type { GlyphFormat, GlyphRun, Painter } from '../../../module-contract/painter';
import type { Step } from '../../../protocol/program';
import type { Bitmap } from '../../../raster/bitmap';
import { packArea } from '../../../raster/packing';
import { BAND, type Point, type Rect } from '../../../raster/rect';
import { commandsOf, type Encoders } from '../commands';
import { CELLS, type FontSize } from '../commands/fonts';
import { addressOf, placeOf, SPARE_BOX } from '../commands/layout';
import type { Gp1212Model } from '../models';

const MEMORY_WRITERS = ['writeMemory', 'printInMemory', 'memoryFromFlash'];

/** The double-byte sizes are left out, since the order in which their codes are printed is only assumed. */
const formats: GlyphFormat[] = Object.values(CELLS).map((cell) => ({
  glyph: cell,
  cell,
  offset: { x: 0, y: 0 },
  magnify: { x: 1, y: 1 },
  xor: false,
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

function write(model: Gp1212Model, target: Bitmap, area: Rect): Step[] {
  const { step } = commandsOf(model);
  const parts = area.height === model.height ? [area] : bandsOf(area);
  return parts.flatMap((part) =>
    images(model, step.writeWindow, target, part, part).map((image) => imageOf(image, part, 'columns')),
  );
}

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

export function painterOf(model: Gp1212Model): Painter {
  const { step } = commandsOf(model);
  return {
    lanes: bandAndColumnLanes(model),
    write: (target, area) => write(model, target, area),
    writeRun: (target, start, end) => [
      runImage(target, [start, end], 7, (data) => step.writeWindow({ address: start, direction: 'y', data })),
    ],
    clear: () => [step.clear()],
    shapes: { rowUnit: BAND, draw: { clear: (area) => inBox(model, area, step.clearBmpBox()) } },
    glyphs: {
      formats,
      print: (runs) =>
        [...runs]
          .sort((a, b) => a.format.cell.height - b.format.cell.height)
          .flatMap((run) => printRun(model, run)),
    },
    store: {
      width: model.memoryWidth,
      height: model.height,
      load: (picture, at) => images(model, step.writeMemory, picture, picture.bounds, at),
      recall: (area, from) => inBox(model, area, step.boxFromMemory({ address: addressOf(model, from) })),
      overwrittenBy: ({ command }) => MEMORY_WRITERS.includes(command),
    },
    settings: ['styleCharacters', 'selectFont', 'defineBmpBox'],
  };
}
