import type { Verdict } from '@shared/devices/outcome';
import type { Frame } from '@shared/protocol/link';
import type { Delivery } from './delivery';
import type { Session } from './session';

/** Asks the module how things stand. Where it cannot answer, waits until it must be done. */
export async function confirm(session: Session): Promise<Verdict> {
  const { confirmation } = session;
  if (!confirmation) {
    await session.settle();
    session.failIfRestarted();
    return 'sent';
  }
  await session.play(confirmation.ask);
  // Such answers are all alike, so the first may be a late one to an earlier question.
  if (confirmation.proves === 'acknowledged' && !session.trusted) await session.play(confirmation.ask);
  session.failIfRestarted();
  return confirmation.proves;
}

/** The question just ahead of the command that starts a macro, if there is one. */
function questionBeforeMacro({ frames, startsMacro }: Delivery): Frame | undefined {
  const frame = startsMacro ? frames.filter(({ bytes }) => bytes.length).at(-2) : undefined;
  return frame?.completes.some(({ reply }) => reply) ? frame : undefined;
}

/** The delivery's frames, with the further questions that its verdict rests on. */
export function questioned(delivery: Delivery, session: Session): readonly Frame[] {
  const { frames, plays } = delivery;
  const { confirmation, settings } = session;
  if (!confirmation || plays) return frames;
  const question = settings.link.frame(confirmation.ask);
  const closing = asksWithoutBreak(delivery, session) ? question : [];
  // The last question is put twice, as in `confirm`.
  const twice = confirmation.proves === 'acknowledged' ? questionBeforeMacro(delivery) : undefined;
  // A sum cannot show that a 00h was lost, but the command that lacks one swallows a question right after it.
  const needsQuestion = (frame: Frame): boolean =>
    confirmation.missesLostZeros === true && frame.bytes.includes(0) && frame !== frames.at(-1);
  return frames
    .flatMap((frame) => [frame, ...(frame === twice ? [frame] : needsQuestion(frame) ? question : [])])
    .concat(closing);
}

/** A trusted module's one question follows the last command at once, which saves a turn of the adapter. */
function asksWithoutBreak({ plays, startsMacro }: Delivery, { trusted }: Session): boolean {
  return trusted && !plays && !startsMacro;
}

/** Follows the `questioned` frames. A running macro may not be asked, so the answers up to its start must do. */
export async function verdictOn(delivery: Delivery, session: Session): Promise<Verdict> {
  if (session.confirmation && asksWithoutBreak(delivery, session)) return session.confirmation.proves;
  if (!delivery.startsMacro) return confirm(session);
  await session.settle();
  return session.confirmation && questionBeforeMacro(delivery) ? 'acknowledged' : 'sent';
}
