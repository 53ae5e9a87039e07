import { bandAndColumnLanes, bandsOf, characterSteps, imageOf, runImage } from '../../../compile/moves';
import type { GlyphFormat, GlyphRun, Painter } from '../../../module-contract/painter';
import type { Step } from '../../../protocol/program';
import type { Bitmap } from '../../../raster/bitmap';
import { packArea } from '../../../raster/packing';
import { BAND, type Point, type Rect } from '../../../raster/rect';
import { step } from '../commands';
import { CELLS, type FontSize } from '../fonts';
import { addressOf, GLASS, MEMORY_COLUMNS, placeOf, SPARE_BOX } from '../layout';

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
function images(encode: typeof step.writeWindow, picture: Bitmap, area: Rect, at: Point): Step[] {
  const direction = area.height === GLASS.height ? 'y' : 'x';
  return (direction === 'y' ? [area] : bandsOf(area)).map((part) => {
    const address = addressOf({ x: at.x, y: at.y + part.y - area.y });
    return encode({ address, direction, data: packArea(picture, part, 'columns') });
  });
}

function write(target: Bitmap, area: Rect): Step[] {
  const parts = area.height === GLASS.height ? [area] : bandsOf(area);
  return parts.flatMap((part) =>
    images(step.writeWindow, target, part, part).map((image) => imageOf(image, part, 'columns')),
  );
}

function inBox(area: Rect, action: Step): Step[] {
  return [
    step.defineBmpBox({ box: SPARE_BOX, ...placeOf(area) }),
    step.selectBmpBox({ box: SPARE_BOX }),
    { ...action, area },
    step.selectBmpBox({ box: 0 }),
  ];
}

function printRun(run: GlyphRun): Step[] {
  const { cell } = run.format;
  const font = (Object.keys(CELLS) as FontSize[]).find((size) => CELLS[size].height === cell.height) ?? '6x8';
  return [
    step.styleCharacters({ reverse: false, magnify: 'none' }),
    step.selectFont({ font }),
    step.printInWindow({ address: addressOf(run) }),
    ...characterSteps(run, (code) => step.character({ code })),
  ];
}

export const painter: Painter = {
  lanes: bandAndColumnLanes(GLASS),
  write,
  writeRun: (target, start, end) => [
    runImage(target, [start, end], 7, (data) => step.writeWindow({ address: start, direction: 'y', data })),
  ],
  clear: () => [step.clear()],
  shapes: { rowUnit: BAND, draw: { clear: (area) => inBox(area, step.clearBmpBox()) } },
  glyphs: {
    formats,
    print: (runs) => [...runs].sort((a, b) => a.format.cell.height - b.format.cell.height).flatMap(printRun),
  },
  store: {
    width: MEMORY_COLUMNS,
    height: GLASS.height,
    load: (picture, at) => images(step.writeMemory, picture, picture.bounds, at),
    recall: (area, from) => inBox(area, step.boxFromMemory({ address: addressOf(from) })),
    overwrittenBy: ({ command }) => MEMORY_WRITERS.includes(command),
  },
  settings: ['styleCharacters', 'selectFont', 'defineBmpBox'],
};
