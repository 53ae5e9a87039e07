import { indexOfBytes } from '../base/bytes';
import { UserError } from '../base/errors';
import { Emulator } from '../emulate/emulator';
import type { Glass } from '../module-contract/machine';
import { wireBytes, type Link } from '../protocol/link';
import type { Checkpoint, Program } from '../protocol/program';
import { Bitmap } from '../raster/bitmap';
import type { Compiled } from './job';
import { blankGlass } from './target';
import { holdAfter, linkBaud, sendProgram } from './timing';
import { compileUpdate } from './update';

/** A macro cannot time anything shorter, so it may pass over such a frame. */
const MACRO_TICK_MS = 100;
const POWER_UP_SLACK_MS = 3000;

function refuse(fault: string): never {
  throw new UserError(
    `The emulator does not confirm this program: ${fault}`,
    'It was not used; this is a fault in Glowdot, so please report it with the project.',
  );
}

/** Says how the glass falls short of a checkpoint. */
function mismatch(glass: Glass, { dots, moving, brightness }: Checkpoint): string | undefined {
  const percent = glass.brightness * 100;
  if (brightness !== undefined && Math.abs(percent - brightness) > 1) {
    return `the brightness is ${Math.round(percent)}% instead of ${brightness}%`;
  }
  // A module that is dimmed to nothing may show no dots at all.
  if (glass.dots.equals(dots) || (percent === 0 && !glass.dots.inkBounds())) return undefined;
  const wrong = glass.dots.differences(dots);
  for (const area of moving) wrong.fill(area, 0);
  const first = wrong.dots.indexOf(1);
  if (first < 0) return undefined;
  const count = wrong.dots.reduce((total, dot) => total + dot, 0);
  return `the glass differs from the design in ${count} of its dots, first at (${first % wrong.width}, ${Math.floor(first / wrong.width)})`;
}

function refuseWarnings({ warnings, doubts }: Emulator): void {
  const warning = warnings[0] ?? doubts[0];
  if (warning) refuse(`at byte ${warning.offset}, it warns "${warning.message}"`);
}

function run(emulator: Emulator, link: Link, program: Program): void {
  let offset = 0;
  for (const frame of link.frame(program)) {
    emulator.write(frame.bytes, frame.rsLow);
    offset += frame.bytes.length;
    // A packet may carry several steps. The glass can be judged only after the last that sends anything.
    const sending = frame.completes.map(({ bytes }) => bytes.length > 0).lastIndexOf(true);
    const checkpoints = frame.completes.slice(Math.max(0, sending)).flatMap((step) => step.checkpoint ?? []);
    const holdMs = holdAfter(frame);
    if (checkpoints.length || holdMs || frame.completes.some(({ reply }) => reply)) emulator.drain();
    for (const checkpoint of checkpoints) {
      refuseWarnings(emulator);
      const fault = mismatch(emulator.glass(), checkpoint);
      if (fault) refuse(`after byte ${offset}, ${fault}.`);
    }
    emulator.runTo(emulator.nowMs + holdMs);
  }
}

/** Each frame must come up in turn, when the one before has had its time. */
function provePowerUp(emulator: Emulator, frames: NonNullable<Compiled['powerUp']>): void {
  let earliestMs = 0;
  let latestMs = POWER_UP_SLACK_MS;
  for (const frame of frames) {
    if (frame.durationMs < MACRO_TICK_MS && frame !== frames.at(-1)) {
      latestMs += MACRO_TICK_MS;
      continue;
    }
    emulator.runTo(earliestMs);
    const foundAtOnce = !mismatch(emulator.glass(), frame);
    for (
      let fault;
      (fault = mismatch(emulator.glass(), frame));
      emulator.runTo(emulator.nowMs + MACRO_TICK_MS / 4)
    ) {
      if (emulator.nowMs > latestMs) refuse(`after a power cut, "${frame.name}" does not come up: ${fault}.`);
    }
    // A frame that looks like the one before cannot be timed by its arrival.
    earliestMs = emulator.nowMs + frame.durationMs - 2 * MACRO_TICK_MS;
    latestMs = (foundAtOnce ? latestMs : emulator.nowMs + POWER_UP_SLACK_MS) + frame.durationMs;
  }
}

/** A module at power-up on the job's link, showing the picture that the job starts from. */
export function emulatorFor({ module, link, job }: Compiled, baud = job.baud): Emulator {
  const emulator = new Emulator(module, {
    link,
    baud: linkBaud(link, baud ?? module.profile.serial.defaultBaud),
  });
  if (!job.from) return emulator;
  const drawing = compileUpdate(module, link, blankGlass(module), Bitmap.fromRows(job.from));
  sendProgram(emulator, link, [...module.controls.open(link), ...drawing]);
  return emulator.drain();
}

/** Runs a program on the timed emulator, and throws unless the glass shows the design with no warning. */
export function prove(compiled: Compiled): void {
  const { link, job, flash, repeat, powerUp } = compiled;
  const { forbidden } = compiled.module.conversation;
  if (
    forbidden &&
    indexOfBytes(wireBytes(link, [...compiled.program, ...(repeat?.program ?? [])]), forbidden.bytes) >= 0
  )
    refuse(`it holds the command that ${forbidden.harm}.`);
  const emulator = emulatorFor(compiled);
  // Skipped sectors are taken to hold their images, so the proof starts from a module where they do.
  if (flash && job.skipSectors?.length) {
    run(emulator, link, flash.program());
    emulator.drain().powerCycle();
  }
  run(emulator, link, compiled.program);
  if (repeat) run(emulator, link, repeat.program);
  refuseWarnings(emulator.finish());
  if (!powerUp) return;
  emulator.powerCycle();
  if (flash?.request) sendProgram(emulator, link, flash.request.steps);
  provePowerUp(emulator, powerUp);
  refuseWarnings(emulator);
}
