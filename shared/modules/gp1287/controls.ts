import { flipPages } from '../../compile/pages';
import type { Controls } from '../../module-contract/controls';
import type { Painter } from '../../module-contract/painter';
import type { Step } from '../../protocol/program';
import { BAND } from '../../raster/rect';
import { AFTER_CLEARING_MS, commandsOf, SCANNING, STOPPED } from './commands';
import { ABANDONING } from './links';
import { fullBrightness, MEMORY, type Gp1287Model } from './models';
import { viewStep } from './painter';

/** The level with which the sheets' set-up starts the scan. */
const STARTING_BRIGHTNESS = 0x28;

/** The resting state: the scan runs, and shows the first page. The second page may hold anything. */
export function controlsOf(model: Gp1287Model, { pages }: Painter): Controls {
  const { step } = commandsOf(model);
  const brightness = (percent: number): Step[] => [
    step.brightness({ level: Math.round((fullBrightness(model) * percent) / 100) }),
  ];

  /** In halves, since Linux's spidev takes no more than 4096 bytes at a time. */
  function writeZeros(): Step[] {
    const [bands, columns] = [MEMORY.height / BAND, MEMORY.width / 2];
    const half = (x: number): Step => step.write({ x, y: 0, bands, data: new Uint8Array(bands * columns) });
    return [half(0), { ...half(columns), pauseMs: AFTER_CLEARING_MS, firmPause: true }];
  }

  const scan: Step = { ...step.displayMode({ mode: SCANNING }), filament: true };
  const start = [viewStep(model, 0), scan];
  /** In the order of the model's sheet. */
  const setUpAround = (...middle: Step[]): Step[] =>
    model.tube.area
      ? [step.oscillator(), step.tubeMode(), step.tubeArea(), step.scanSpeed(), ...middle, ...start]
      : [step.tubeMode(), ...middle, ...start, step.oscillator()];

  const opening = [
    step.reset(),
    ...setUpAround(
      step.brightness({ level: STARTING_BRIGHTNESS }),
      ...(model.clears ? [step.clear()] : writeZeros()),
    ),
    // No sheet says that a reset ends standby, or that the scan outlasts it.
    step.wake(),
    scan,
    ...brightness(100),
  ];

  return {
    open: (link) => [...(link.bridge ? [ABANDONING] : []), ...opening],
    setUp: () => setUpAround(),
    brightness,
    power: {
      off: [step.displayMode({ mode: STOPPED }), { ...step.standby(), filament: false }],
      afterOpening: [],
      intervalMs: 0,
      always: true,
    },
    transition: ({ kind }, from, to, paint) =>
      kind === 'cut' && pages ? flipPages(pages, to, paint(from, to)) : undefined,
  };
}
