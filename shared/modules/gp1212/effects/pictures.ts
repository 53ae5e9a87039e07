import type { Assets } from '../../../module-contract/effects';
import type { ElementOf } from '../../../project/elements';
import type { Step } from '../../../protocol/program';
import { Bitmap } from '../../../raster/bitmap';
import type { Rect } from '../../../raster/rect';
import { BLINK_PERIOD_MS, type Params } from '../commands';
import { BOXES, placeOf } from '../commands/layout';
import {
  BAND_GRID,
  bandArea,
  bandFaults,
  BOX_STYLES,
  stage,
  type DotsOrigin,
  type NativeEffect,
  type Setting,
} from './native-effect';

type PictureBox = ElementOf<'pictureBox'>;
type Blink = ElementOf<'blink'>;
type Period = keyof typeof BLINK_PERIOD_MS;

/** By way of the data memory, since the order of bytes written straight into a box is not documented. */
function fillBox(
  { model, step, box: nth }: Setting,
  area: Rect,
  dots: Bitmap,
  style: Params<'styleBmpBox'>['style'],
  origin?: DotsOrigin,
): Step[] {
  const box = BOXES + 1 - nth;
  return [
    ...stage(model, dots, origin),
    step.defineBmpBox({ box, ...placeOf(model, area) }),
    step.selectBmpBox({ box }),
    step.styleBmpBox({ style }),
    step.boxFromMemory({ address: 0 }),
  ];
}

function boxDots(element: PictureBox, assets: Assets): Bitmap {
  const { width, height } = bandArea(element);
  const picture = height ? assets.picture(element.picture, { width, height }) : undefined;
  return picture?.clone() ?? new Bitmap(width, height);
}

export const pictureBox: NativeEffect<PictureBox> = {
  label: 'Picture box',
  hint: 'One of three picture boxes, which the module can reverse or blink.',
  defaults: { width: 32, height: 32, picture: 'picture-1', style: 'normal' },
  choices: { style: BOX_STYLES },
  grid: BAND_GRID,
  uses: 'picture box',
  animated: ({ style }) => style === 'blink',
  area: bandArea,
  faults: bandFaults,
  draw(element, glass, assets) {
    const dots = boxDots(element, assets);
    glass.blit(element.style === 'reverse' ? dots.invert() : dots, element.x, element.y);
  },
  start: (element, setting) =>
    fillBox(setting, bandArea(element), boxDots(element, setting.assets), element.style),
};

/** The module is lit for half of its period, so `onMs` alone decides. */
export function periodOf({ onMs }: Pick<Blink, 'onMs'>): Period {
  return onMs < 375 ? '0.5 s' : onMs < 625 ? '1 s' : '1.5 s';
}

export const blink: NativeEffect<Blink> = {
  label: 'Blink',
  hint: 'Flashes what is drawn under it, using one of the three picture boxes.',
  defaults: { width: 48, height: 16, onMs: 500 },
  choices: { onMs: Object.values(BLINK_PERIOD_MS).map((periodMs) => periodMs / 2) },
  grid: BAND_GRID,
  uses: 'picture box',
  animated: () => true,
  area: bandArea,
  faults: bandFaults,
  // Its still picture is the lit half, which is what lies under it.
  draw: () => undefined,
  start: (element, setting) =>
    fillBox(setting, bandArea(element), setting.drawn.crop(bandArea(element)), 'blink', {
      of: 'glass',
      x: element.x,
      y: element.y,
    }),
  // A scroll box may be reading the data memory that the dots pass through.
  update: (start, _, running) => (running.some(({ kind }) => kind === 'ticker') ? undefined : start),
};
