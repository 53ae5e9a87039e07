import type { HardwareCheck } from '../../module-contract/guide';
import { wireBytes } from '../../protocol/link';
import type { Step } from '../../protocol/program';
import { BAND } from '../../raster/rect';
import { blocksOn, solid, type Block } from '../noritake/check-answers';
import { commandsOf, SCANNING, STOPPED } from './commands';
import { LINKS } from './links';
import { MEMORY, SECOND_PAGE, type Gp1287Model } from './models';

export function hardwareChecksOf(model: Gp1287Model): HardwareCheck[] {
  const { width, height } = model;
  const { step } = commandsOf(model);
  const stream = (...steps: Step[]): Uint8Array => wireBytes(LINKS[0], steps);
  const answer = (label: string, ...blocks: Block[]) => ({ label, rows: blocksOn(model, ...blocks) });
  const square = (x: number, y: number): Step => step.write({ x, y, bands: 1, data: solid(BAND) });
  const corner: Block = [0, 0, BAND, BAND];
  const lastBand = Math.floor((height - 1) / BAND) * BAND;
  const lastRow = new Uint8Array(20).fill(1 << (height - 1 - lastBand));
  return [
    {
      id: 'glass-size',
      title: 'Model and bit order',
      assumption: `The glass is ${width}x${height}, and bit 0 is on top. Sellers mix the models up.`,
      question: 'What is lit?',
      bytes: stream(square(0, 0), step.write({ x: width - 20, y: lastBand, bands: 1, data: lastRow })),
      answers: [
        answer('A square at the top left, and a line in the bottom right corner', corner, [
          width - 20,
          height - 1,
          20,
          1,
        ]),
        answer('The square only', corner),
        answer('Nothing'),
      ],
    },
    {
      id: 'column-return',
      title: 'The next column',
      assumption: 'Each column of a write starts on the row of its first.',
      question: 'Where is the bar?',
      bytes: stream(step.write({ x: 0, y: 16, bands: 2, data: solid(2 * BAND) })),
      answers: [
        answer('Below the top, whole', [0, 16, 8, 16]),
        answer('Mostly at the top', [0, 16, 1, 16], [1, 0, 7, 16]),
      ],
    },
    {
      id: 'second-page',
      title: 'The second page',
      assumption: `The memory has ${MEMORY.height} rows, and the glass can show them from row ${SECOND_PAGE}.`,
      question: 'Which squares are lit?',
      bytes: stream(square(0, SECOND_PAGE), square(16, 0), step.view({ x: 0, y: SECOND_PAGE })),
      answers: [
        answer('Only one, in the corner', corner),
        answer('Two', corner, [16, 0, 8, 8]),
        answer('Only one, away from the corner', [16, 0, 8, 8]),
      ],
    },
    {
      id: 'single-rows',
      title: 'Writing inside a band',
      assumption: 'The low three bits of y count. Glowdot itself writes only whole bands.',
      question: 'Are the two squares level?',
      bytes: stream(square(0, 0), square(16, 4)),
      answers: [
        answer('No, the second is four dots lower', corner, [16, 4, 8, 8]),
        answer('Yes', corner, [16, 0, 8, 8]),
      ],
    },
    {
      id: 'standby',
      title: 'Standby',
      assumption: 'The memory outlasts standby, and the filament comes on again with the scan.',
      question: 'Is the square lit?',
      bytes: stream(
        square(0, 0),
        step.displayMode({ mode: STOPPED }),
        step.standby(),
        step.wake(),
        step.displayMode({ mode: SCANNING }),
      ),
      answers: [answer('Yes', corner), answer('No')],
    },
  ];
}
