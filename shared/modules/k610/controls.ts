import type { Controls, Paint } from '../../module-contract/controls';
import type { Transition } from '../../project/project';
import type { Link } from '../../protocol/link';
import type { Step } from '../../protocol/program';
import type { Bitmap } from '../../raster/bitmap';
import { cornersOf } from '../noritake/corners';
import { commandsOf, HEX_PREFIX, restingMode, startsHorizontal, type Params } from './commands';
import { wipesFor } from './commands/windows';
import { hexLink } from './links';
import type { K610Model } from './models';
import type { Confirmed } from './moves';
import { BRIGHTNESS_LEVELS } from './profile';
import { DELAY_UNIT_MS, FADE_LEVEL_MS, LONGEST_DELAY, nearestCode, WIPE_RATES } from './commands/timing';

/** How far a wipe's time may be from the one asked for, as a factor. */
const WIPE_TOLERANCE = 2;

const levelCode = (percent: number): number => nearestCode(BRIGHTNESS_LEVELS, percent);

function wait(model: K610Model, ms: number): Step[] {
  const { step } = commandsOf(model);
  const delays = [];
  for (let units = Math.round(ms / DELAY_UNIT_MS); units > 0; units -= LONGEST_DELAY) {
    delays.push(step.delay({ units: Math.min(units, LONGEST_DELAY) }));
  }
  return delays;
}

/** Takes the slowest speed that is done in time, unless it would be done in under half of it. */
function fade(model: K610Model, from: number, to: number, ms: number): Step[] | undefined {
  const { step } = commandsOf(model);
  const level = levelCode(to);
  const levels = Math.abs(level - levelCode(from));
  const speed = FADE_LEVEL_MS.findIndex((levelMs) => levels * levelMs <= ms && levels * levelMs * 2 > ms);
  return speed < 0 ? undefined : [step.fade({ fade: { level, speed } })];
}

/** A blank window sweeps over the old picture, the new one is drawn behind it, and it sweeps off. */
function wipe(
  model: K610Model,
  { kind, direction, durationMs, fromCentre }: Transition,
  from: Bitmap,
  to: Bitmap,
  paint: Paint,
): Step[] | undefined {
  if (kind !== 'wipe') return undefined;
  const sideways = direction === 'left' || direction === 'right';
  const span = Math.ceil((sideways ? model.width : model.height) / (fromCentre ? 2 : 1));
  const hasOldPicture = from.inkBounds() !== undefined;
  const hasNewPicture = to.inkBounds() !== undefined;
  const sweeps = Number(hasOldPicture) + Number(hasNewPicture);
  const sweepTimes = WIPE_RATES.map((rate) => (span * 1000) / rate);
  const speed = nearestCode(sweepTimes, durationMs / sweeps, 1);
  const sweepMs = sweepTimes[speed] ?? 0;
  const ratio = (sweeps * sweepMs) / durationMs;
  if (!(ratio <= WIPE_TOLERANCE && ratio >= 1 / WIPE_TOLERANCE)) return undefined;

  const { step } = commandsOf(model);
  const sweep = (name: Params<'wipe'>['wipe']): Step[] => [
    step.wipe({ wipe: name }),
    { ...step.waitFor({ effect: 'wipe1' }), waitMs: sweepMs },
  ];
  const [cover, uncover] = wipesFor({ direction, fromCentre });
  return [
    step.defineWindow(cornersOf(from.bounds)),
    step.windowMode({ mode: 'clear' }),
    step.wipeSpeed({ speed }),
    ...(hasOldPicture ? sweep(cover) : [step.showWindow()]),
    ...paint(from, to),
    ...(hasNewPicture ? sweep(uncover) : []),
    step.killWindow(),
  ];
}

/** What brings a module from power-up or a reset to the resting state, its link aside. */
export function settleSteps(model: K610Model, { selectsWindow }: { selectsWindow: boolean }): Step[] {
  const { step } = commandsOf(model);
  return [
    ...(startsHorizontal(model) ? [step.writeMode({ mode: restingMode(model) })] : []),
    ...(selectsWindow ? [step.selectWindow({ window: 1 })] : []),
  ];
}

/** The datasheet does not list the windows among what a reset restores. They go first, so that no scroll writes after it. */
function open(model: K610Model, link: Link): Step[] {
  const { step } = commandsOf(model);
  const { windows } = model.firmware;
  return [
    ...(windows ? [2, 1] : []).flatMap((window) => [step.selectWindow({ window }), step.killWindow()]),
    step.reset(),
    step.receiveMode({ mode: link.id === hexLink.id ? 'hex' : 'binary' }),
    ...settleSteps(model, { selectsWindow: windows }),
  ];
}

/**
 * The resting state: vertical image bytes, forwards along x, overwriting, no underscore; the fixed 5x7 font,
 * window 1 selected, neither window in use, power on, and binary mode on every link but `hex`. The cursor and
 * the windows' areas, modes, speeds and patterns may be anything: whoever needs one sets it.
 */
export function controlsOf(model: K610Model, confirmed: Confirmed): Controls {
  const { step } = commandsOf(model);
  return {
    open: (link) => open(model, link),
    setUp: (link) => open(model, link).filter(({ command }) => command !== 'reset'),
    // Nothing else tells a doubled 60h from two in binary mode.
    resume: (link, update) =>
      link.id === hexLink.id && update.some(({ bytes }) => bytes.includes(HEX_PREFIX))
        ? [step.receiveMode({ mode: 'hex' })]
        : [],
    brightness: (level) => [step.brightness({ level: levelCode(level) })],
    power: { off: [step.power({ state: 'off' })], afterOpening: [], intervalMs: 0 },
    wait: model.firmware.windows ? (ms) => wait(model, ms) : undefined,
    fade: confirmed.fade ? (...change) => fade(model, ...change) : undefined,
    transition: confirmed.wipe ? (...change) => wipe(model, ...change) : undefined,
  };
}
