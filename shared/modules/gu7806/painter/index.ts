import { imageOf } from '../../../compile/moves';
import type { Lane, Painter } from '../../../module-contract/painter';
import type { Step } from '../../../protocol/program';
import type { Bitmap } from '../../../raster/bitmap';
import { packArea } from '../../../raster/packing';
import { BAND, intersect, type Rect } from '../../../raster/rect';
import { cornersOf, type Corners } from '../../noritake/corners';
import { commandsOf, RS_PREFIX } from '../commands';
import type { Gu7806Model } from '../models';

const STRIP_ROWS = BAND - 1;

/** No strip is 8 rows high, so none of their bytes can be 0Fh. */
function safeStripsOf({ height }: Gu7806Model): Lane[] {
  const strips = Array.from({ length: Math.ceil(height / STRIP_ROWS) }, (_, index) => ({
    y: index * STRIP_ROWS,
    height: Math.min(STRIP_ROWS, height - index * STRIP_ROWS),
  }));
  return [...strips.slice(-1), ...strips.slice(0, -1)];
}

/**
 * Row 15 is reached by naming row 16. No such lane starts on row 0 or 8, where the number of bytes would depend
 * on whether the module clamps. The single rows are what those lanes and the 7-row ones leave over.
 */
const TOP_LANES: readonly Lane[] = [
  ...Array.from({ length: BAND }, (_, y) => ({ y, height: BAND })),
  ...[0, 1, 8, 9].map((y) => ({ y, height: 7 })),
  ...[0, 1].map((y) => ({ y, height: 15 })),
  ...[0, 7, 8].map((y) => ({ y, height: 1 })),
];

/** On taller glass, the strips that reach below the first two bands join them. */
const lanesOf = (model: Gu7806Model): Lane[] => [
  ...TOP_LANES,
  ...safeStripsOf(model).filter(({ y, height }) => y + height > 2 * BAND),
];

function safeCorners(area: Rect): Corners {
  const corners = cornersOf(area);
  return corners.bottom === RS_PREFIX ? { ...corners, bottom: RS_PREFIX + 1 } : corners;
}

/** One row as horizontal bytes. A byte that would be 0Fh is cut short, and another command carries on. */
function rowImage(model: Gu7806Model, target: Bitmap, area: Rect): Step[] {
  const data = Uint8Array.from({ length: Math.ceil(area.width / BAND) }, (_, index) => {
    let byte = 0;
    for (let x = index * BAND; x < (index + 1) * BAND; x++)
      byte = (byte << 1) | (x < area.width ? target.get(area.x + x, area.y) : 0);
    return byte;
  });
  const clash = data.indexOf(RS_PREFIX);
  if (clash < 0)
    return [{ ...commandsOf(model).step.image({ ...cornersOf(area), order: 'strips', data }), area }];
  let cut = area.x + clash * BAND + BAND - 1;
  while (cut === RS_PREFIX || cut - 1 === RS_PREFIX) cut--;
  const width = cut - area.x;
  return [
    ...rowImage(model, target, { ...area, width }),
    ...rowImage(model, target, { ...area, x: cut, width: area.width - width }),
  ];
}

function columnImage(model: Gu7806Model, target: Bitmap, area: Rect): Step {
  return imageOf(
    commandsOf(model).step.image({
      ...safeCorners(area),
      order: 'bands',
      data: packArea(target, area, 'bands'),
    }),
    area,
  );
}

function write(model: Gu7806Model, lanes: readonly Lane[], target: Bitmap, wanted: Rect): Step[] {
  const { left, right } = cornersOf(wanted);
  const x = left === RS_PREFIX ? left - 1 : left;
  const area = { ...wanted, x, width: (right === RS_PREFIX ? right + 1 : right) - x + 1 };
  if (lanes.some(({ y, height }) => y === area.y && height === area.height)) {
    const steps = area.height === 1 ? rowImage(model, target, area) : [columnImage(model, target, area)];
    if (!steps.some(({ bytes }) => bytes.includes(RS_PREFIX))) return steps;
  }
  return safeStripsOf(model)
    .map((rows) => ({ ...area, ...rows }))
    .filter((strip) => intersect(strip, area))
    .map((strip) => columnImage(model, target, strip));
}

/** Nothing here holds a byte 0Fh, whatever the link: on the serial ones it announces a command. */
export function painterOf(model: Gu7806Model): Painter {
  const { step } = commandsOf(model);
  const lanes = lanesOf(model);
  const onArea = (action: Parameters<typeof step.area>[0]['action']) => (area: Rect) => [
    { ...step.area({ ...safeCorners(area), action }), area },
  ];

  return {
    lanes,
    write: (target, area) => write(model, lanes, target, area),
    forbiddenByte: RS_PREFIX,
    clear: () => [step.clear()],
    shapes: {
      rowUnit: 1,
      draw: {
        fill: onArea('fill'),
        clear: onArea('clear'),
        invert: onArea('invert'),
        outline: onArea('outline'),
        clearOutline: onArea('clearOutline'),
      },
      // An outline that names row 16 might lose its bottom edge, or might not.
      allows: (shape, area) =>
        !Object.values(
          shape === 'outline' || shape === 'clearOutline' ? cornersOf(area) : safeCorners(area),
        ).includes(RS_PREFIX),
    },
  };
}
