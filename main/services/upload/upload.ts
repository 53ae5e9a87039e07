import type { Outcome, Progress, Verdict } from '@shared/devices/outcome';
import type { Settings } from '@shared/devices/settings';
import type { OpenTransport } from '../devices/transport';
import { burstTimeMs, type Burst } from './bursts';
import type { Delivery } from './delivery';
import { during, LostAcknowledgement } from './faults';
import { getInStep } from './in-step';
import { Cancelled, Line } from './line';
import { Meter } from './meter';
import { Session } from './session';
import { confirm, questioned, verdictOn } from './verdict';

/** Where a job runs, and how it is followed and cancelled. */
export interface Route {
  open: OpenTransport;
  settings: Settings;
  signal: AbortSignal;
  onProgress?(progress: Progress): void;
}

const MAX_PASSES = 3;

/** Connects for as long as `use` runs. Whatever fails is reported with the phase that `meter` had reached. */
export async function withSession<T>(
  route: Route,
  use: (session: Session, meter: Meter) => Promise<T>,
): Promise<T> {
  const { open, settings, signal } = route;
  const meter = new Meter(route.onProgress);
  meter.prepare('Connecting');
  try {
    return await Line.with(open, settings, signal, (line) => use(new Session(line, settings), meter));
  } catch (error) {
    throw during(meter.phase, error);
  }
}

export function bringInStep(session: Session, meter: Meter): Promise<void> {
  return getInStep(session, (fraction, remainingMs) =>
    meter.prepare('Waiting for an answer', fraction, remainingMs),
  );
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

async function firstPlay(session: Session, delivery: Delivery, meter: Meter): Promise<Verdict> {
  const bursts = session.planFrames(questioned(delivery, session));
  for (let pass = 1; ; pass++) {
    try {
      if (!delivery.bare) await bringInStep(session, meter);
      await sendAll(session, bursts, meter, {
        stage: delivery.plays ? 'playing' : 'sending',
        phase: delivery.phase,
      });
      meter.advance('sending', session.confirmation ? 'Confirming' : 'Finishing', 0);
      return await verdictOn(delivery, session);
    } catch (error) {
      if (!(error instanceof LostAcknowledgement) || pass === MAX_PASSES) throw error;
      session.retries++;
    }
  }
}

/** Gives how many further plays were completed before the end, or before the user stopped them. */
async function repeatPlays(session: Session, { repeat }: Delivery, meter: Meter): Promise<number> {
  if (!repeat) return 0;
  const bursts = session.planFrames(repeat.frames);
  let plays = 0;
  try {
    for (; plays < repeat.times; plays++) {
      const count = repeat.times === Infinity ? '' : ` of ${repeat.times + 1}`;
      await sendAll(session, bursts, meter, {
        stage: 'looping',
        phase: `Playing round ${plays + 2}${count}`,
      });
      await confirm(session);
      // A round that takes no time must still let a stop through.
      await session.line.sleepUntil(performance.now() + 1);
    }
  } catch (error) {
    if (!(error instanceof Cancelled)) throw error;
  }
  return plays;
}

/** Connects, gets in step, sends and confirms. The port is released before it settles, either way. */
export function upload(delivery: Delivery, route: Route): Promise<Outcome> {
  const startMs = performance.now();
  return withSession(route, async (session, meter) => {
    const verdict = await firstPlay(session, delivery, meter);
    const durationMs = Math.round(performance.now() - startMs);
    const plays = 1 + (await repeatPlays(session, delivery, meter));
    const bytes = delivery.frames.reduce((sum, frame) => sum + frame.bytes.length, 0);
    return { verdict, bytes, durationMs, retries: session.retries, plays };
  });
}
