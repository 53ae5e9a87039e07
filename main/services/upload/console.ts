import { concatBytes } from '@shared/base/bytes';
import type { Program } from '@shared/protocol/program';
import { refuseForbidden } from './forbidden';
import { meetBridge } from './bridge';
import { opaqueBursts } from './in-step';
import { framesOfStream } from './raw-stream';
import { withSession, type Route } from './upload';

const REPLY_QUIET_MS = 200;
const REPLY_LIMIT_MS = 2000;

export interface Message {
  steps: Program;
  /** Wire bytes, sent after the steps. */
  bytes?: Uint8Array;
  /** Starts from a module that is in step and blank. */
  fresh: boolean;
}

/** Sends exactly what the user composed, at a safe pace, and collects the answer without judging it. */
export async function exchange(
  message: Message,
  route: Route,
): Promise<{ sent: Uint8Array; reply: Uint8Array }> {
  const { module, link } = route.settings;
  const { steps, bytes = new Uint8Array(), fresh } = message;
  refuseForbidden(module, concatBytes([...steps.map((step) => step.bytes), bytes]));
  return withSession(route, async (session, meter, visit) => {
    const { line } = session;
    if (fresh) {
      await visit.begin();
      await session.play(module.controls.open(link));
    } else {
      await meetBridge(session, meter, { asking: false });
    }
    // What follows may be anything, a flash write included, so the records must not vouch for it.
    visit.end({ ownBytes: false });
    line.take();
    const bursts = [
      ...session.plan(steps),
      ...(link === module.links[0]
        ? session.planFrames(framesOfStream(module, bytes))
        : opaqueBursts(bytes, route.settings)),
    ];
    meter.advance('sending', 'Sending', 0);
    for (const burst of bursts) await session.transmit(burst);
    await session.settle();
    if (link.replies) await line.waitForQuiet(REPLY_QUIET_MS, REPLY_LIMIT_MS);
    return { sent: concatBytes(bursts.map((burst) => burst.bytes)), reply: line.received };
  });
}
