import { includesBytes } from '@shared/base/bytes';
import { portKind } from '@shared/devices/settings';
import type { Bridge } from '@shared/protocol/link';
import { moduleStalled, neverAnswered, silentBridge } from './faults';
import type { Meter } from './meter';
import type { Session } from './session';

const ANSWER_MS = 500;
/** An adapter may hand over what the board said before the port was opened. */
const STALE_MS = 100;
/** A restart may put a stray byte or two on the line, but not this many. */
const GARBLE_BYTES = 8;

async function awaitGreeting({ line }: Session, { greeting }: Bridge, untilMs: number): Promise<void> {
  await line.sleepUntil(line.openedAtMs + STALE_MS);
  line.take();
  await line.waitFor((heard) => includesBytes(heard, greeting), untilMs - performance.now());
}

/** Asks once, and again after each greeting: a board in its bootloader is better left in peace. */
async function awaitAnswer(session: Session, bridge: Bridge, untilMs: number): Promise<void> {
  const { line, settings } = session;
  const greets = (heard: Uint8Array): boolean => includesBytes(heard, bridge.greeting);
  let greeted = false;
  for (;;) {
    line.take();
    for (const burst of session.plan(session.confirmation?.ask ?? [])) await session.transmit(burst);
    const waitMs = Math.max(untilMs - performance.now(), ANSWER_MS);
    await line.waitFor((heard) => bridge.isAnswer(heard) || greets(heard), waitMs);
    const heard = line.received;
    if (bridge.isAnswer(heard)) return;
    if (bridge.stalled && includesBytes(heard, bridge.stalled) && !greets(heard))
      throw moduleStalled(settings);
    if (greets(heard) && performance.now() < untilMs + ANSWER_MS) {
      greeted = true;
      continue;
    }
    if (greeted) throw neverAnswered(settings, heard);
    return session.expectNoReplies(silentBridge(settings, heard.length >= GARBLE_BYTES));
  }
}

/** Waits until the link's bridge, if it has one, has started, and finds out whether its sketch answers.
 * Without `asking`, or without verification, nothing is sent. */
export async function meetBridge(session: Session, meter: Meter, { asking = true } = {}): Promise<void> {
  const { link, port } = session.settings;
  if (!link.bridge || portKind(port) === 'virtual') return;
  const { startUpMs } = link.bridge;
  const untilMs = session.line.openedAtMs + startUpMs;
  const wait = asking && session.confirmation ? awaitAnswer : awaitGreeting;
  await meter.during(wait(session, link.bridge, untilMs), {
    phase: 'Waiting for the bridge to start',
    limitMs: startUpMs,
  });
}

/** After a bad answer. A bridge that is restarting says so only once it has started. */
export async function turnsOutRestarted(session: Session): Promise<boolean> {
  const { bridge } = session.settings.link;
  if (session.takeRestart()) return true;
  if (bridge) await session.line.waitFor((heard) => includesBytes(heard, bridge.greeting), bridge.startUpMs);
  return session.takeRestart();
}
