import type { HardwareCheck } from '../../module-contract/guide';
import { Bitmap } from '../../raster/bitmap';
import { BAND } from '../../raster/rect';
import { blocksOn, edgesOf } from '../noritake/check-answers';
import { CODE_OF_A, kitOf } from './commands/check-kit';
import { check } from '../noritake/check-answers';
import { imageSteps } from './commands/image-steps';
import { joinAreas, scrollBy } from './commands/scrolling';
import { textChecks } from './effects/text-checks';
import type { Gu7000Model } from './models';
import { downloadChecks } from './painter/download-checks';
import { hasHiddenArea, isFutaba } from './profile';
import { bandsOf, memoryBytesOf } from '../noritake/gu-series/display';

function imageChecks(model: Gu7000Model): HardwareCheck[] {
  const { step, middle, at, answer, bar } = kitOf(model);
  const { width, height } = model;
  const frame = edgesOf(model);
  return [
    check(
      'lower-image',
      'Images on a lower band',
      'An image 8 dots high can be drawn on the lowest band.',
      'Where is the square?',
      [at(middle, bandsOf(model) - 1), bar()],
      answer('At the bottom', [middle, height - BAND, 8, 8]),
      answer('At the top', [middle, 0, 8, 8]),
      answer('Nowhere'),
    ),
    check(
      'pace',
      'Size and pace',
      `The glass has ${width}x${height} dots, and the link loses no bytes, even straight after a brightness command.`,
      'Does a frame run round the very edge of the glass?',
      [
        step.brightness({ level: 8 }),
        imageSteps(model, Bitmap.fromRows(blocksOn(model, ...frame)), { x: 0, y: 0 }),
      ],
      answer('Yes, unbroken', ...frame),
      { label: 'It is broken or garbled' },
      { label: 'It is whole, but the glass is larger' },
    ),
    check(
      'initialize-memory',
      'Initialize and memory',
      'Initialize clears the glass and cancels the windows.',
      'What is lit?',
      [
        at(middle),
        bar(),
        step.defineWindow({ window: 1, x: 16, band: 1, width: 8, bands: 1 }),
        step.windowShortcut({ window: 1 }),
        step.initialize(),
        bar(),
      ],
      answer('One square, top left', [0, 0, 8, 8]),
      answer('Two squares at the top', [0, 0, 8, 8], [middle, 0, 8, 8]),
      answer('A square on the second line', [16, 8, 8, 8]),
    ),
  ];
}

function scrollChecks(model: Gu7000Model): HardwareCheck[] {
  const { step, middle, at, answer, bar } = kitOf(model);
  const join = joinAreas(model);
  const [left, centre] = [
    answer('At the left edge', [0, 0, 8, 8]),
    answer('In the middle', [middle, 0, 8, 8]),
  ];
  const where = 'Where is the square?';
  return [
    check(
      'memory-ring',
      'The ring of memory',
      `Memory is a ring of ${model.memoryWidth} columns.`,
      'What is lit?',
      [join, bar(), at(model.memoryWidth - BAND, 1), bar(), scrollBy(model, -middle)],
      answer('Two squares in the middle, corner to corner', [middle, 0, 8, 8], [middle - BAND, BAND, 8, 8]),
      { ...left, label: 'One square at the left edge' },
      answer('Nothing'),
    ),
    check(
      'scrolled-cursor',
      'The cursor after a scroll',
      isFutaba(model)
        ? 'A scroll moves the dots in memory, so column 0 is still the left edge.'
        : 'A scroll moves the view, and the cursor still addresses memory.',
      where,
      [join, scrollBy(model, -middle), at(0), bar()],
      ...(isFutaba(model) ? [left, centre] : [centre, left]),
    ),
    ...(isFutaba(model)
      ? []
      : [
          check(
            'initialize-scroll',
            'Initialize after a scroll',
            'Initialize returns a scrolled view to column 0.',
            where,
            [join, scrollBy(model, -middle), step.initialize(), step.clear(), bar()],
            left,
            centre,
          ),
          check(
            'odd-shift',
            'Scrolling by one byte',
            'Memory is one ring of bytes, so a shift of less than a column moves the bands.',
            where,
            [join, at(middle), bar(), step.scroll({ shift: memoryBytesOf(model) - 1, count: 1, ticks: 0 })],
            answer('On the second line', [middle, BAND, 8, 8]),
            answer('At the top', [middle, 0, 8, 8]),
          ),
        ]),
  ];
}

function dotUnitChecks(model: Gu7000Model): HardwareCheck[] {
  const { step, at, answer, bar, solidLetters } = kitOf(model);
  const where = 'Where is the block?';
  return [
    check(
      'dot-image',
      'Dot-unit images',
      'One starts at any row, and leaves the rows below its height alone.',
      'What is lit?',
      [bar(), step.dotImage({ x: 0, y: 2, width: 8, height: 3, data: new Uint8Array(8) })],
      answer('Two bars', [0, 0, 8, 2], [0, 5, 8, 3]),
      answer('One bar', [0, 0, 8, 2]),
    ),
    check(
      'dot-copy',
      'Copying from the hidden area',
      'Any area of memory can be copied to the glass.',
      where,
      [
        at(model.width + 1),
        bar(),
        at(0),
        step.dotCopy({ x: 4, y: 4, fromX: model.width + 1, fromY: 0, width: 8, height: 8 }),
      ],
      answer('Near the top left corner', [4, 4, 8, 8]),
      answer('Nowhere'),
    ),
    check(
      'dot-text',
      'Dot-unit text',
      'The place is the top left of the cell.',
      where,
      [solidLetters(1), step.dotText({ x: 3, y: 4, data: Uint8Array.of(CODE_OF_A) })],
      answer('Four dots from the top and from the left', [4, 4, 5, 7]),
      answer('Against the top', [4, 0, 5, 7]),
    ),
  ];
}

export function hardwareChecksOf(model: Gu7000Model): HardwareCheck[] {
  return [
    ...imageChecks(model),
    ...downloadChecks(model),
    ...textChecks(model),
    ...(hasHiddenArea(model) ? scrollChecks(model) : []),
    ...(model.controller === 'b' ? dotUnitChecks(model) : []),
  ];
}
