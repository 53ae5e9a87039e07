import type { Outcome, Progress, Verdict } from '@shared/devices/outcome';
import type { Settings } from '@shared/devices/settings';
import type { Frame } from '@shared/protocol/link';
import { forAdapter } from '../devices/adapter';
import type { OpenTransport } from '../devices/transport';
import { forWindow } from '../wording';
import { turnsOutRestarted } from './bridge';
import { burstTimeMs, type Burst } from './bursts';
import type { Delivery } from './delivery';
import { BadReply, during, ignoredCts, leavingFlashIncomplete, LostAcknowledgement } from './faults';
import { checkModel } from './identity';
import { breathe, Cancelled, Line } from './line';
import { Meter } from './meter';
import { playMotion, type FrameSource } from './motion';
import { PortRecords } from './port-records';
import { Session } from './session';
import { confirm, questioned, verdictOn } from './verdict';
import { Visit } from './visit';

/** Where a job runs, and how it is followed and cancelled. */
export interface Route {
  open: OpenTransport;
  settings: Settings;
  signal: AbortSignal;
  /** What earlier jobs left on the port. Without them nothing is known, and nothing is kept. */
  records?: PortRecords;
  /** Remedies name the window's controls, and no flags. */
  inWindow?: boolean;
  onProgress?(progress: Progress): void;
}

const MAX_PASSES = 3;
/** Planning this many takes a few milliseconds. */
const FRAMES_AT_ONCE = 2000;

/** Connects for as long as `use` runs. Whatever fails is reported with the phase that `meter` had reached. */
export async function withSession<T>(
  route: Route,
  use: (session: Session, meter: Meter, visit: Visit) => Promise<T>,
): Promise<T> {
  const { open, signal, records = new PortRecords() } = route;
  const settings = await forAdapter(route.settings);
  const meter = new Meter(route.onProgress);
  let session: Session | undefined;
  let visit: Visit | undefined;
  meter.prepare('Connecting');
  try {
    return await Line.with(open, settings, signal, (line) => {
      session = new Session(line, settings);
      if (settings.doubtfulCts) session.warnings.push(ignoredCts());
      return use(session, meter, (visit = new Visit(session, meter, records)));
    });
  } catch (error) {
    if (!(error instanceof Cancelled)) visit?.faulted();
    throw during(meter.phase, error, route.inWindow);
  } finally {
    if (visit?.endedCleanly) records.released(settings, session?.confirmation !== undefined);
  }
}

const wordedFor = ({ inWindow }: Route, text: string): string => (inWindow ? forWindow(text) : text);

/** What the user should know of the connection. */
export function warningsOf({ warnings }: Session, route: Route): string[] {
  return [...new Set(warnings)].map((warning) => wordedFor(route, warning));
}

async function planAll(session: Session, frames: readonly Frame[]): Promise<Burst[]> {
  const bursts: Burst[] = [];
  for (let start = 0, end; start < frames.length; start = end) {
    if (start) await breathe();
    for (end = start + FRAMES_AT_ONCE; frames[end - 1]?.completes.length === 0;) end++;
    bursts.push(...session.planFrames(frames.slice(start, end)));
  }
  return bursts;
}

async function sendAll(
  session: Session,
  bursts: readonly Burst[],
  meter: Meter,
  { stage, phase }: Pick<Progress, 'stage' | 'phase'>,
): Promise<void> {
  const timeOf = (burst: Burst): number => burstTimeMs(burst, session.settings);
  meter.start(bursts.reduce((sum, burst) => sum + timeOf(burst), 0));
  for (const burst of bursts) {
    meter.advance(stage, burst.phase ?? phase, timeOf(burst));
    await session.deliver(burst);
  }
}

async function sendOnce(session: Session, delivery: Delivery, meter: Meter): Promise<Verdict> {
  const bursts = await planAll(session, questioned(delivery, session));
  await sendAll(session, bursts, meter, {
    stage: delivery.plays ? 'playing' : 'sending',
    phase: delivery.phase,
  });
  meter.advance('sending', session.confirmation ? 'Confirming' : 'Finishing', 0);
  const verdict = await verdictOn(delivery, session);
  session.failIfRestarted();
  // A trusted module has not been asked before now, and another may have taken its place.
  await checkModel(session);
  return verdict;
}

async function firstPlay(session: Session, delivery: Delivery, meter: Meter, visit: Visit): Promise<Verdict> {
  const { bare, plays, flash, erases, isUpdate } = delivery;
  const writesFlash = Boolean(flash ?? erases);
  const onTrust = !plays && !writesFlash && !isUpdate;
  for (let pass = 1; ; pass++) {
    if (!bare) await visit.begin({ onTrust, writesFlash, isUpdate });
    const rest = bare ? await visit.beginBare(delivery) : delivery;
    const send = (): Promise<Verdict> => sendOnce(session, rest, meter);
    try {
      return await (flash ? visit.writingFlash(flash, send) : send());
    } catch (error) {
      const wasTrusted = onTrust && session.trusted && error instanceof BadReply;
      const restarted = error instanceof BadReply && (await turnsOutRestarted(session));
      if (restarted && isUpdate) throw visit.lostPicture();
      if (wasTrusted) visit.trustFailed();
      else if (!(restarted || error instanceof LostAcknowledgement) || pass >= MAX_PASSES)
        throw flash ? leavingFlashIncomplete(error) : error;
      session.retries++;
    }
  }
}

/** Gives how many further plays were completed, and whether the user stopped them. */
async function repeatPlays(
  session: Session,
  { repeat }: Delivery,
  meter: Meter,
  motion?: FrameSource,
): Promise<{ plays: number; stopped?: true }> {
  let plays = 0;
  const bursts = await planAll(session, repeat?.frames ?? []);
  try {
    if (motion) await playMotion(session, motion, meter);
    for (; repeat && plays < repeat.times; plays++) {
      const count = repeat.times === Infinity ? '' : ` of ${repeat.times + 1}`;
      await sendAll(session, bursts, meter, {
        stage: 'looping',
        phase: `Playing round ${plays + 2}${count}`,
      });
      await confirm(session);
      // A round that takes no time must still let a stop through.
      await session.line.sleepUntil(performance.now() + 1);
    }
    return { plays };
  } catch (error) {
    if (!(error instanceof Cancelled)) throw error;
    return { plays, stopped: true };
  }
}

/** Connects, gets in step, sends and confirms. The port is released before it settles, either way. With `motion`, it plays that. */
export function upload(delivery: Delivery, route: Route, motion?: FrameSource): Promise<Outcome> {
  const startMs = performance.now();
  return withSession(route, async (session, meter, visit) => {
    const verdict = await firstPlay(session, delivery, meter, visit);
    if (delivery.erases === 'macro') visit.forgetMacro();
    const durationMs = Math.round(performance.now() - startMs);
    const { plays, stopped } = await repeatPlays(session, delivery, meter, motion);
    if (!stopped) visit.end();
    const bytes = delivery.frames.reduce((sum, frame) => sum + frame.bytes.length, 0);
    const { retries, silence } = session;
    const warnings = [...(delivery.warnings ?? []), ...warningsOf(session, route)];
    const flashDoubt = visit.doubt;
    const firmware =
      session.lastAnswer && route.settings.module.conversation.firmwareIn?.(session.lastAnswer);
    return {
      ...{ verdict, bytes, durationMs, retries, plays: 1 + plays },
      ...(warnings.length > 0 && { warnings }),
      ...(silence && { unanswered: wordedFor(route, silence) }),
      ...(flashDoubt && { flashDoubt }),
      ...(firmware && { firmware }),
    };
  });
}
