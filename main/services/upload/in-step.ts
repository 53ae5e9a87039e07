import { wireByteMs, type Settings } from '@shared/devices/settings';
import type { Confirmation } from '@shared/module-contract/conversation';
import { hold } from '@shared/protocol/program';
import { planBursts, type Burst } from './bursts';
import { BadReply, neverAnswered } from './faults';
import { QUIET_MS, type Session } from './session';

const PROBE_MS = 250;
const MAX_PROBE_BACKLOG_MS = 1500;
/** How long a module may stay busy with a flash write, or a wait, from before we came. */
const PATIENCE_MS = 4000;
/** The longest filler that is sent without any sign that it is needed. */
const MAX_ROUTINE_FILLER_BYTES = 4096;
/** For the command that a filler completes. */
const FILLER_REST_MS = 20;

/** Told how far a long filler has come. */
export type OnRecovery = (fraction: number, remainingMs: number) => void;

/** Wire bytes of unknown meaning, paced as the module's slowest payload. */
export function opaqueBursts(bytes: Uint8Array, settings: Settings): Burst[] {
  const declarations = [...settings.module.commands.declarations.values()];
  const byteMs = Math.max(...declarations.map((declaration) => declaration.byteMs ?? 0));
  return planBursts([{ bytes, completes: [{ ...hold(0), byteMs, pauseMs: FILLER_REST_MS }] }], settings);
}

async function transmitAll(session: Session, bursts: readonly Burst[]): Promise<void> {
  for (const burst of bursts) await session.transmit(burst);
}

/**
 * Asks twice. The first answer shows only that something is there: it may be left over from an earlier
 * question, or be a checksum over bytes that we never saw. The second, after a silence, must be right.
 */
async function probe(
  session: Session,
  { ask }: Confirmation,
  quietMs: number,
): Promise<{ inStep: boolean; heard: Uint8Array }> {
  const { line, settings } = session;
  line.take();
  await transmitAll(session, session.plan([...settings.module.conversation.interrupt, ...ask]));
  const timeoutMs = PROBE_MS + Math.min(session.backlogMs, MAX_PROBE_BACKLOG_MS);
  if (!(await line.waitFor(({ length }) => length > 0, timeoutMs)))
    return { inStep: false, heard: line.received };
  await line.waitForQuiet(quietMs + 2 * wireByteMs(settings), MAX_PROBE_BACKLOG_MS);
  const heard = line.received;
  session.caughtUp();
  try {
    await session.play(
      ask.map((step) => (step.reply ? { ...step, reply: { ...step.reply, timeoutMs } } : step)),
    );
    return { inStep: true, heard };
  } catch (error) {
    if (error instanceof BadReply) return { inStep: false, heard };
    throw error;
  }
}

async function probeUntilInStep(
  session: Session,
  confirmation: Confirmation,
  onRecovery: OnRecovery,
): Promise<void> {
  const { settings } = session;
  const fillers = settings.module.conversation.fillers(settings.link);
  const allBytes = fillers.reduce((sum, { length }) => sum + length, 0);
  let sentBytes = 0;
  let lastHeard: Uint8Array = new Uint8Array();
  const inStepAfter = async (filler: Uint8Array = new Uint8Array()): Promise<boolean> => {
    for (const burst of opaqueBursts(filler, settings)) {
      const leftBytes = Math.max(0, allBytes - sentBytes);
      onRecovery(1 - leftBytes / allBytes, leftBytes * wireByteMs(settings) + PATIENCE_MS);
      await session.transmit(burst);
      sentBytes += burst.bytes.length;
    }
    // Once a probe has failed, answers may be late, several or in pieces, so the silence must be longer.
    const { inStep, heard } = await probe(session, confirmation, filler.length ? PROBE_MS : QUIET_MS);
    if (heard.length) lastHeard = heard;
    return inStep;
  };

  for (const filler of [undefined, ...fillers]) if (await inStepAfter(filler)) return;
  const untilMs = performance.now() + PATIENCE_MS;
  while (performance.now() < untilMs) if (await inStepAfter(fillers[0])) return;
  throw neverAnswered(settings, lastHeard);
}

/** Stops whatever the module runs by itself, and ends any command that an earlier fault left unfinished. */
export async function getInStep(session: Session, onRecovery: OnRecovery = () => undefined): Promise<void> {
  const { settings, confirmation } = session;
  if (confirmation) return probeUntilInStep(session, confirmation, onRecovery);
  const { conversation } = settings.module;
  const routine = conversation
    .fillers(settings.link)
    .filter(({ length }) => length <= MAX_ROUTINE_FILLER_BYTES);
  const interrupt = session.plan(conversation.interrupt);
  // A running macro takes nothing but the interrupt, and an unfinished command swallows it: so before and after.
  await transmitAll(session, [
    ...interrupt,
    ...opaqueBursts(routine.at(-1) ?? new Uint8Array(), settings),
    ...interrupt,
  ]);
}
