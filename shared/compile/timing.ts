import type { Emulator } from '../emulate/emulator';
import type { Frame, Link } from '../protocol/link';
import type { Program, Step } from '../protocol/program';
import { clamp } from '../raster/rect';
import type { Target } from './target';

const BITS_PER_BYTE = 10;
/** One 65-byte report every 2 ms: a control transfer needs up to two USB frames. */
const HID_BAUD = 325_000;

/** The rate that a link's bytes are timed at. USB and a clock of known rate have their own, whatever the serial settings say. */
export function linkBaud(link: Link, baud: number): number {
  const clockHz = link.signalling?.transactions?.clockHz;
  if (clockHz) return (clockHz / 8) * BITS_PER_BYTE;
  return link.bus === 'hid' ? HID_BAUD : baud;
}

export function byteTimeMs(link: Link, baud: number): number {
  return (BITS_PER_BYTE * 1000) / linkBaud(link, baud);
}

/** The time that a module spends working on a step, commanded waits aside. */
export function processingMs(step: Step): number {
  return step.dataLength * step.byteMs + step.busyMs;
}

/**
 * How long a program takes until it is carried out, with flow control: the wire and the module work side by
 * side, at most `receiveBuffer` bytes apart. Its waits and holds count.
 */
export function wireTimeMs(program: Program, link: Link, baud: number, receiveBuffer = Infinity): number {
  const byteMs = byteTimeMs(link, baud);
  let wireMs = 0;
  let moduleMs = 0;
  for (const { bytes, completes } of link.frame(program)) {
    moduleMs = Math.max(moduleMs, wireMs);
    wireMs = Math.max(wireMs, moduleMs - receiveBuffer * byteMs) + bytes.length * byteMs;
    for (const step of completes) {
      moduleMs = Math.max(moduleMs + step.dataLength * step.byteMs, wireMs) + step.busyMs + step.waitMs;
      if (step.holdMs || step.reply) wireMs = moduleMs += step.holdMs ?? 0;
    }
  }
  return Math.max(wireMs, moduleMs);
}

/** The program with the pauses that a host leaves on a serial port, as holds. For timing only. */
export function withPauses(program: Program, { module, link, baud, flowControl = true }: Target): Program {
  if (link.bus !== 'uart') return program;
  const paced = !flowControl || module.profile.serial.alwaysPaced;
  const byteMs = byteTimeMs(link, baud);
  return program.map((step) => {
    // A pause shorter than a byte's time on the wire comes for free.
    if (!(paced || step.firmPause) || step.pauseMs <= byteMs) return step;
    return { ...step, holdMs: (step.holdMs ?? 0) + step.pauseMs - step.busyMs };
  });
}

/** How long a program takes on a target, until it is carried out. */
export function sendingMs(program: Program, target: Target): number {
  const { module, link, baud } = target;
  return wireTimeMs(withPauses(program, target), link, baud, module.profile.receiveBuffer);
}

export function holdAfter({ completes }: Frame): number {
  return completes.reduce((total, step) => total + (step.holdMs ?? 0), 0);
}

/** Queues a program on the emulator as a host sends it, holds included. The emulator's clock does not move. */
export function sendProgram(emulator: Emulator, link: Link, program: Program): void {
  // A hold starts once the module's own waits are over. Bytes that overfill its buffer sit those out anyway.
  let waitMs = 0;
  let bytesBehindWait = 0;
  for (const frame of link.frame(program)) {
    emulator.write(frame.bytes, frame.rsLow);
    if (waitMs) bytesBehindWait += frame.bytes.length;
    if (bytesBehindWait > emulator.module.profile.receiveBuffer) waitMs = bytesBehindWait = 0;
    for (const step of frame.completes) waitMs += step.waitMs;
    const holdMs = holdAfter(frame);
    if (!holdMs) continue;
    emulator.pause(waitMs + holdMs);
    waitMs = bytesBehindWait = 0;
  }
}

/** About how long one write of a moving picture may keep an answer waiting. */
const FRAME_WRITE_MS = 25;
/** In smaller writes, the headers would take more than a fifth of the link. */
const LEAST_FRAME_WRITE_BYTES = 96;

/** The most bytes of dots in one write of a moving picture. */
export function frameWriteBytes({ link, baud }: Target): number {
  const bytes = link.bus === 'uart' ? FRAME_WRITE_MS / byteTimeMs(link, baud) : Infinity;
  return clamp(Math.floor(bytes), LEAST_FRAME_WRITE_BYTES, 4096);
}
