// A macro may notice Stop only when its current wait is over, and the module loses what it is sent meanwhile.
import { equalBytes } from '@shared/base/bytes';
import { portKind, type Settings } from '@shared/devices/settings';
import type { Meter } from './meter';
import type { Session } from './session';

/** A module times its waits by a clock that may run slow. */
const INTERRUPT_MARGIN = 1.04;
/** Our own macros wait this long at a time, unless they hold a picture for over a minute. */
const USUAL_WAIT_MS = 1000;

/** Runs an exchange with a module that may be deaf for `deafMs`, in one of its macro's waits. */
export function allowingForMacro<T>(
  { settings }: Session,
  meter: Meter,
  exchange: (patienceMs: number) => Promise<T>,
  deafMs = settings.module.conversation.interruptMs ?? 0,
): Promise<T> {
  if (!deafMs) return exchange(0);
  const limitMs = deafMs * INTERRUPT_MARGIN;
  return meter.during(exchange(limitMs), {
    phase: 'Waiting for a running macro to stop',
    limitMs,
    notice: `No answer yet. A running macro may take ${Math.ceil(deafMs / 1000)} s to notice Stop.`,
  });
}

/**
 * How long to wait after Stop where neither a reply nor flow control tells that it was heard. `storedWaitMs` is the
 * longest wait of the macro that was last stored through this port. A flash write takes no chances.
 */
export function blindWaitMs(
  settings: Settings,
  storedWaitMs: number | undefined,
  writesFlash: boolean,
): number {
  const { interruptMs = 0 } = settings.module.conversation;
  if (settings.flowControl || portKind(settings.port) === 'virtual') return 0;
  return writesFlash ? interruptMs : Math.min(interruptMs, Math.max(storedWaitMs ?? 0, USUAL_WAIT_MS));
}

export async function waitOutMacro(session: Session, meter: Meter, deafMs: number): Promise<void> {
  if (!deafMs) return;
  const sleep = (ms: number): Promise<void> =>
    session.line.sleepUntil(performance.now() + session.backlogMs + ms);
  await allowingForMacro(session, meter, sleep, deafMs);
}

export function isInterrupt({ module }: Settings, bytes: Uint8Array): boolean {
  return module.conversation.interrupt.some((step) => equalBytes(step.bytes, bytes));
}
