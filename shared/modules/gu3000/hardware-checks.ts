import type { HardwareCheck } from '../../module-contract/guide';
import type { Step } from '../../protocol/program';
import { Bitmap } from '../../raster/bitmap';
import { BAND } from '../../raster/rect';
import { blocksOn, check, corner, edgesOf, solid, type Answer, type Block } from '../noritake/check-answers';
import { bandsOf } from '../noritake/gu-series/display';
import { commandsOf } from './commands';
import { copyTo, cursorTo, defineDownload, imageBeside, opening, ORIGIN } from './commands/steps';
import type { Gu3000Model } from './models';
import { BLOCK_BYTES, capacityOf } from './profile';

const CODE_OF_A = 0x41;

export function hardwareChecksOf(model: Gu3000Model): HardwareCheck[] {
  const { step } = commandsOf(model);
  const { width, height } = model;
  const answer = (label: string, ...blocks: Block[]): Answer => ({ label, rows: blocksOn(model, ...blocks) });
  const square = (x: number): Step[] => [
    cursorTo(step, { x, y: 0 }),
    step.image({ width: BAND, bands: 1, data: solid(BAND) }),
  ];
  const squareAt = (x: number): Block => [x, 0, BAND, BAND];
  const framed = Bitmap.fromRows(blocksOn(model, ...edgesOf(model)));
  const hiddenPage = (...blocks: Block[]): Step[] => [
    ...imageBeside(step, Bitmap.fromRows(blocksOn(model, ...blocks)), framed.bounds, width),
    cursorTo(step, ORIGIN),
  ];
  const lastSector = capacityOf(model).sectors;
  const inFlash = { address: (lastSector - 1) * BLOCK_BYTES };
  const nothing = answer('Nothing');
  const other = { label: 'Letters, or something else' };
  return [
    check(
      'pace',
      'Size and pace',
      `The glass has ${width}x${height} dots, and the link loses no bytes.`,
      'Does a frame run round the very edge of the glass?',
      [imageBeside(step, framed, framed.bounds, 0)],
      answer('Yes, unbroken', ...edgesOf(model)),
      { label: 'It is broken or garbled' },
      { label: 'It is whole, but the glass is larger' },
    ),
    ...(model.isB
      ? [
          check(
            'dot-image',
            'Images at any dot',
            'The module has the dot-unit commands of a B model.',
            'What is lit?',
            [step.dotImage({ x: 20, y: 3, width: BAND, height: BAND, data: solid(BAND) })],
            answer('A square, a little below the top', [20, 3, BAND, BAND]),
            nothing,
            other,
          ),
        ]
      : []),
    check(
      'shapes',
      'Lines and boxes',
      'Both corners belong to a box, and a level line is one dot thick.',
      'What is lit?',
      [
        step.shape({ shape: 'box', lit: true, x: 0, y: 0, toX: 15, toY: 15 }),
        step.shape({ shape: 'outline', lit: false, x: 1, y: 1, toX: 14, toY: 14 }),
        step.shape({ shape: 'line', lit: true, x: 20, y: 15, toX: 39, toY: 15 }),
        step.dot({ lit: true, x: 41, y: 15 }),
      ],
      answer(
        'A square in a thin frame, a line and a dot',
        ...edgesOf({ width: 16, height: 16 }),
        [2, 2, 12, 12],
        [20, 15, 20, 1],
        [41, 15, 1, 1],
      ),
      { label: 'The frame or the line is uneven' },
      nothing,
    ),
    check(
      'download',
      'Download characters',
      'A download character fills its cell, column by column with bit 7 on top.',
      'What is lit?',
      [
        defineDownload(step, {
          code: CODE_OF_A,
          dots: Bitmap.fromRows(blocksOn({ width: 6, height: BAND }, ...corner(0, 0))),
        }),
        step.character({ code: CODE_OF_A }),
      ],
      answer('An L', ...corner(0, 0)),
      { label: 'An L that is turned or cut' },
      { label: 'The letter A' },
    ),
    check(
      'copy',
      'Copying from the hidden area',
      'A stored image can come from display memory.',
      'What is lit?',
      [
        square(width + 16),
        copyTo(model, { x: 32, y: 0, width: BAND, height: BAND }, { x: width + 16, y: 0 }),
      ],
      answer('One square', squareAt(32)),
      nothing,
      other,
    ),
    check(
      'spring',
      "The module's own wipe",
      'It leaves the new picture in the memory of the glass.',
      'Once the movement is over, what is lit?',
      [
        hiddenPage(squareAt(32)),
        step.spring({ way: 'rightwards', slowness: 2, address: width * bandsOf(model) }),
        square(64),
      ],
      answer('Two squares', squareAt(32), squareAt(64)),
      answer('Only the left one', squareAt(32)),
      answer('Only the right one', squareAt(64)),
    ),
    check(
      'scroll',
      'Writing after a scroll',
      'A scroll moves the view, and addresses stay where they are.',
      'Once the movement is over, how many squares are there?',
      [
        step.screenMode({ mode: 'all' }),
        square(64),
        step.scroll({ shift: bandsOf(model), count: 32, ticks: 1 }),
        square(64),
        step.screenMode({ mode: 'display' }),
      ],
      answer('One', squareAt(32)),
      answer('Two', squareAt(32), squareAt(64)),
    ),
    check(
      'scroll-in',
      'Scrolling from RAM',
      'A stored picture scrolls in from the right edge of a window.',
      'Where does the square come to rest?',
      [
        step.storeInRam({
          address: 0,
          data: Uint8Array.from({ length: 32 }, (_, column) => (column < BAND ? 0xff : 0)),
        }),
        step.defineWindow({ window: 1, x: 0, band: 0, width: 32, bands: 1 }),
        step.selectWindow({ window: 1 }),
        step.scrollIn({ source: 'ram', address: 0, stride: 1, width: 32, bands: 1, slowness: 3 }),
      ],
      answer('In the top left corner', squareAt(0)),
      answer('Near the right edge', squareAt(width - 32)),
      answer('Nowhere'),
    ),
    {
      ...check(
        'flash',
        'Pictures from flash',
        `Sector ${lastSector} keeps a picture through a restart.`,
        'What is lit?',
        [
          step.enterSetUp(),
          step.storeInFlash({ ...inFlash, data: Uint8Array.of(0xff, 0x01, 0x01, 0x01) }),
          step.leaveSetUp(),
          opening(step),
          step.storedImage({ source: 'flash', ...inFlash, stride: 1, width: 4, bands: 1 }),
        ],
        answer('An L', ...corner(0, 0)),
        answer('A solid bar', [0, 0, 4, BAND]),
        nothing,
        other,
      ),
      overwrites: `sector ${lastSector}`,
    },
  ];
}
