import { wireByteMs, type Settings } from '@shared/devices/settings';
import type { Confirmation } from '@shared/module-contract/conversation';
import { hold } from '@shared/protocol/program';
import { NotTaken } from '../devices/port-errors';
import { meetBridge } from './bridge';
import { planBursts, type Burst } from './bursts';
import { BadReply, neverAnswered } from './faults';
import { allowingForMacro, waitOutMacro } from './macro-wait';
import type { Meter } from './meter';
import type { Past } from './port-records';
import { QUIET_MS, type Session } from './session';

const PROBE_MS = 250;
const MAX_PROBE_BACKLOG_MS = 1500;
/** How long a module may stay busy with a flash write, or a wait, from before we came. */
const PATIENCE_MS = 4000;
/** The longest filler that is sent without any sign that it is needed. */
const MAX_ROUTINE_FILLER_BYTES = 8192;
/** For the command that a filler completes. */
const FILLER_REST_MS = 20;

/** `late` if the module left the first question unanswered, and `filled` if it answered only after filler. */
export type Arrival = 'in step' | 'late' | 'filled';

interface Probed {
  inStep: boolean;
  heard: Uint8Array;
}

/** Wire bytes of unknown meaning, paced as the module's slowest payload. */
export function opaqueBursts(bytes: Uint8Array, settings: Settings): Burst[] {
  const declarations = [...settings.module.commands.declarations.values()];
  const byteMs = Math.max(...declarations.map((declaration) => declaration.byteMs ?? 0));
  return planBursts([{ bytes, completes: [{ ...hold(0), byteMs, pauseMs: FILLER_REST_MS }] }], settings);
}

async function transmitAll(session: Session, bursts: readonly Burst[], patienceMs = 0): Promise<void> {
  for (const burst of bursts) await session.transmit(burst, patienceMs);
}

async function answersRightly(session: Session, { ask }: Confirmation, timeoutMs: number): Promise<boolean> {
  session.wary = true;
  try {
    await session.play(
      ask.map((step) => (step.reply ? { ...step, reply: { ...step.reply, timeoutMs } } : step)),
    );
    return true;
  } catch (error) {
    if (error instanceof BadReply) return false;
    throw error;
  } finally {
    session.wary = false;
  }
}

/**
 * Asks twice. The first answer shows only that something is there: it may be left over from an earlier
 * question, or be a checksum over bytes that we never saw. The second, after a silence, must be right.
 */
async function probe(
  session: Session,
  confirmation: Confirmation,
  quietMs: number,
  patienceMs = 0,
): Promise<Probed> {
  const { line, settings } = session;
  const untilMs = performance.now() + patienceMs;
  line.take();
  const bursts = session.plan([...settings.module.conversation.interrupt, ...confirmation.ask]);
  await insist(session, bursts, untilMs);
  const timeoutMs = PROBE_MS + Math.min(session.backlogMs, MAX_PROBE_BACKLOG_MS);
  if (!(await line.waitFor(({ length }) => length > 0, Math.max(timeoutMs, untilMs - performance.now()))))
    return { inStep: false, heard: line.received };
  await line.waitForQuiet(quietMs + 2 * wireByteMs(settings), MAX_PROBE_BACKLOG_MS);
  const heard = line.received;
  session.caughtUp();
  return { inStep: await answersRightly(session, confirmation, timeoutMs), heard };
}

/** Sends what does no harm twice to a module that may take nothing before `untilMs`. */
async function insist(session: Session, bursts: readonly Burst[], untilMs: number): Promise<void> {
  for (;;) {
    try {
      return await transmitAll(session, bursts, Math.max(0, untilMs - performance.now()));
    } catch (error) {
      if (!(error instanceof NotTaken) || performance.now() >= untilMs) throw error;
      await session.line.sleepUntil(performance.now() + PROBE_MS);
    }
  }
}

async function probeUntilInStep(
  session: Session,
  confirmation: Confirmation,
  meter: Meter,
  past: Past,
): Promise<Arrival> {
  const { settings } = session;
  const fillers = settings.module.conversation.fillers(settings.link);
  const allBytes = fillers.reduce((sum, { length }) => sum + length, 0);
  let sentBytes = 0;
  const first = await (past.kind === 'stopped'
    ? probe(session, confirmation, QUIET_MS)
    : allowingForMacro(session, meter, (patienceMs) => probe(session, confirmation, QUIET_MS, patienceMs)));
  let lastHeard = first.heard;
  const inStepAfter = async (filler: Uint8Array = new Uint8Array()): Promise<boolean> => {
    for (const burst of opaqueBursts(filler, settings)) {
      const leftBytes = Math.max(0, allBytes - sentBytes);
      meter.prepare(
        'Waiting for an answer',
        1 - leftBytes / allBytes,
        leftBytes * wireByteMs(settings) + PATIENCE_MS,
      );
      await session.transmit(burst);
      sentBytes += burst.bytes.length;
    }
    // Once a probe has failed, answers may be late, several or in pieces, so the silence must be longer.
    const probed = await probe(session, confirmation, PROBE_MS);
    if (probed.heard.length) lastHeard = probed.heard;
    return probed.inStep;
  };

  if (first.inStep) return 'in step';
  // A macro may have heeded the interrupt and dropped the question behind it, and filler would put the flash in doubt.
  // Zeros outside any packet end one that was cut short, and reach no command.
  const { addressed } = settings.link.signalling ?? {};
  const runOut = new Uint8Array(addressed ? 2 * addressed.longest : 0);
  if (settings.module.flash && (await inStepAfter(runOut))) return first.heard.length ? 'in step' : 'late';
  for (const filler of fillers) if (await inStepAfter(filler)) return 'filled';
  const untilMs = performance.now() + PATIENCE_MS;
  while (performance.now() < untilMs) if (await inStepAfter(fillers[0])) return 'filled';
  throw neverAnswered(settings, lastHeard);
}

async function fillBlindly(session: Session, meter: Meter, past: Past, deafMs: number): Promise<void> {
  const { settings } = session;
  const { conversation } = settings.module;
  const interrupt = session.plan(conversation.interrupt);
  await allowingForMacro(session, meter, (patienceMs) =>
    insist(session, interrupt, performance.now() + patienceMs),
  );
  await waitOutMacro(session, meter, deafMs);
  if (past.kind === 'clean') return;
  const routine = conversation
    .fillers(settings.link)
    .filter(({ length }) => length <= MAX_ROUTINE_FILLER_BYTES);
  // A running macro takes nothing but the interrupt, and an unfinished command swallows it: so before and after.
  await transmitAll(session, [...opaqueBursts(routine.at(-1) ?? new Uint8Array(), settings), ...interrupt]);
}

/** One right answer will do from a module that was left in step. */
export async function isStillInStep(session: Session): Promise<boolean> {
  const { confirmation, settings } = session;
  if (!confirmation) return false;
  const ask = [...settings.module.conversation.interrupt, ...confirmation.ask];
  return answersRightly(session, { ...confirmation, ask }, PROBE_MS);
}

/**
 * Stops whatever the module runs by itself, and ends any command that an earlier fault left unfinished.
 * A module that is not to answer is given `deafMs` to stop.
 */
export async function getInStep(
  session: Session,
  meter: Meter,
  past: Past,
  deafMs: number,
): Promise<Arrival> {
  await meetBridge(session, meter);
  if (session.confirmation) return probeUntilInStep(session, session.confirmation, meter, past);
  await fillBlindly(session, meter, past, deafMs);
  return 'in step';
}

/** Ends a mode that a cut job may have left the module in. It restarts only if it was in one. */
export async function recover(session: Session, meter: Meter): Promise<void> {
  const { recovery, interrupt } = session.settings.module.conversation;
  const { confirmation } = session;
  if (!recovery) return;
  if (!confirmation) return session.play([recovery, ...interrupt]);
  await session.play([{ ...recovery, pauseMs: 0 }]);
  if (await isStillInStep(session)) return;
  await session.line.sleepUntil(performance.now() + recovery.pauseMs);
  await probeUntilInStep(session, confirmation, meter, { kind: 'stopped' });
}
