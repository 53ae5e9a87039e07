import { imageOf } from '../../../compile/moves';
import type { RowRange, Painter, Shape } from '../../../module-contract/painter';
import type { Step } from '../../../protocol/program';
import { withVariables } from '../../../protocol/variables';
import { Bitmap } from '../../../raster/bitmap';
import { packArea } from '../../../raster/packing';
import { BAND, intersect, type Rect } from '../../../raster/rect';
import { CORNER_VARIABLES, cornersOf } from '../../noritake/corners';
import { commandsOf, RS_PREFIX } from '../commands';
import { clearGraphics, endsOnRow15, grownCorners, ROW_16, widened } from '../edges';
import type { Gu7806Model } from '../models';
import type { Confirmed } from '../moves';
import { rowImage } from './row-image';

const STRIP_ROWS = BAND - 1;

/** No strip is 8 rows high, so none of their bytes can be 0Fh. */
function safeStripsOf({ height }: Gu7806Model): RowRange[] {
  const strips = Array.from({ length: Math.ceil(height / STRIP_ROWS) }, (_, index) => ({
    y: index * STRIP_ROWS,
    height: Math.min(STRIP_ROWS, height - index * STRIP_ROWS),
  }));
  return [...strips.slice(-1), ...strips.slice(0, -1)];
}

const wireLength = (steps: readonly Step[]): number =>
  steps.reduce((sum, { bytes }) => sum + 1 + bytes.length, 0);

const rowRangesAt = (height: number, tops: readonly number[]): RowRange[] => tops.map((y) => ({ y, height }));

/**
 * Row 15 is reached by naming row 16, from row 9 or below: from row 8 the number of bytes would depend on whether the
 * module clamps. The single rows are what the other row ranges leave over.
 */
const ROW_RANGES_TO_ROW_15: RowRange[] = [
  ...rowRangesAt(BAND, [0, 1, 2, 3, 4, 5, 6, 7]),
  ...rowRangesAt(STRIP_ROWS, [0, 1, 8, 9]),
  { y: 10, height: 6 },
  ...rowRangesAt(15, [0, 1]),
  ...rowRangesAt(1, [0, 7, 8]),
];

/** Row 15 lies inside this glass, so no row range may start or end on it. */
function rowRangesPastRow15(model: Gu7806Model): RowRange[] {
  return [
    ...safeStripsOf(model),
    ...rowRangesAt(STRIP_ROWS, [8, 16, 24]),
    ...rowRangesAt(BAND, [0, 7, 9, 16, 24]),
    { y: BAND, height: 2 * BAND },
    { y: 0, height: model.height },
    ...rowRangesAt(1, [BAND]),
  ].filter(({ y, height }) => y + height <= model.height);
}

/** Nothing here holds a byte 0Fh, whatever the link: on the serial ones it announces a command. */
export function painterOf(model: Gu7806Model, confirmed: Confirmed): Painter {
  const { step } = commandsOf(model);
  const isShort = endsOnRow15(model);
  const rowRanges = isShort ? ROW_RANGES_TO_ROW_15 : rowRangesPastRow15(model);

  function image(area: Rect, data: Uint8Array): Step {
    return imageOf(step.image({ ...grownCorners(area), order: 'bands', data }), area);
  }

  /** Should row 16 wrap to the top, it must leave that row as it is meant to be. So it is given row 0's dots. */
  function imageToRow16(target: Bitmap, area: Rect): Step[] {
    const wrapped = new Bitmap(target.width, ROW_16 + 1).blit(target, 0, 0).blit(target, 0, ROW_16);
    const data = packArea(wrapped, { ...area, height: area.height + 1 }, 'bands');
    // Where that dot would make a byte 0Fh, it is sent afterwards instead.
    const lastBand = data.subarray(-area.width);
    const withheld =
      area.height % BAND === STRIP_ROWS
        ? [...lastBand.keys()].filter((at) => lastBand[at] === RS_PREFIX)
        : [];
    for (const at of withheld) lastBand[at] = RS_PREFIX - 1;
    const [first, last = 0] = [withheld[0], withheld.at(-1)];
    if (first === undefined) return [image(area, data)];
    const top = widened({ x: area.x + first, y: 0, width: last - first + 1, height: 1 });
    return [image(area, data), ...rowImage(model, target, top, confirmed)];
  }

  function columnImage(target: Bitmap, area: Rect): Step[] {
    return isShort && area.y + area.height === ROW_16 && !confirmed.row16IsClipped
      ? imageToRow16(target, area)
      : [image(area, packArea(target, area, 'bands'))];
  }

  function inSafeStrips(target: Bitmap, area: Rect): Step[] {
    return safeStripsOf(model)
      .map((rows) => ({ ...area, ...rows }))
      .filter((strip) => intersect(strip, area))
      .flatMap((strip) => columnImage(target, strip));
  }

  /** Each byte 0Fh cuts a row into further commands, so a strip may be shorter. */
  function row(target: Bitmap, area: Rect): Step[] {
    const steps = rowImage(model, target, area, confirmed);
    if (steps.length === 1) return steps;
    const strip = inSafeStrips(target, area);
    return wireLength(strip) < wireLength(steps) ? strip : steps;
  }

  function write(target: Bitmap, wanted: Rect): Step[] {
    const area = widened(wanted);
    if (rowRanges.some(({ y, height }) => y === area.y && height === area.height)) {
      const steps = area.height === 1 ? row(target, area) : columnImage(target, area);
      if (!steps.some(({ bytes }) => bytes.includes(RS_PREFIX))) return steps;
    }
    return inSafeStrips(target, area);
  }

  /** An outline might lose its bottom edge to row 16. A fill or clear from the top row is right even if that wraps. */
  const mayNameRow16 = (shape: Shape, { y }: Rect): boolean =>
    isShort &&
    (shape === 'fill' || shape === 'clear'
      ? y === 0 || confirmed.row16IsClipped
      : shape === 'invert' && confirmed.row16IsClipped);

  const onArea = (action: Parameters<typeof step.area>[0]['action']) => (area: Rect) => [
    { ...step.area({ ...grownCorners(area), action }), area },
  ];

  return {
    rowRanges,
    template: {
      // A single row is written as horizontal bytes.
      rowRanges: rowRanges.filter(({ height }) => height > 1),
      topBit: 7,
      steps: (area, data) => [withVariables(image(area, data), CORNER_VARIABLES)],
    },
    write,
    wrapsToTop: ({ bus }) => isShort && bus !== 'parallel' && !confirmed.row16IsClipped,
    forbiddenByte: RS_PREFIX,
    clear: () => [clearGraphics(model)],
    shapes: {
      rowUnit: 1,
      draw: {
        fill: onArea('fill'),
        clear: onArea('clear'),
        invert: onArea('invert'),
        outline: onArea('outline'),
        clearOutline: onArea('clearOutline'),
      },
      allows(shape, area) {
        const { bottom, ...others } = cornersOf(area);
        return (
          !Object.values(others).includes(RS_PREFIX) && (bottom !== RS_PREFIX || mayNameRow16(shape, area))
        );
      },
    },
  };
}
