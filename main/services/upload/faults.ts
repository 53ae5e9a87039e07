import { hexBytes } from '@shared/base/bytes';
import { toFailure, UserError } from '@shared/base/errors';
import type { Settings } from '@shared/devices/settings';
import { forWindow, NO_FLOW_CONTROL, NO_VERIFY } from '../wording';
import { Cancelled } from './line';

/** The module's answer was missing or wrong, on a port that still works. */
export class BadReply extends UserError {}

/** Nothing tells whether the packet was taken, so it cannot simply be sent again. */
export class LostAcknowledgement extends BadReply {}

const SKIP_REPLIES = `; if its reply line is not wired, ${NO_VERIFY}`;

function checkList({ link, baud, parity }: Settings): string {
  if (link.bridge) return "Check that the adapter's TX reaches pin 0 of the bridge";
  if (link.bus === 'hid') return 'Check its power and plug it in again';
  return `Check its power and wiring, and that its jumpers say ${link.name}, ${baud} baud and ${parity === 'none' ? 'no' : parity} parity`;
}

const excerpt = (reply: Uint8Array): string =>
  hexBytes(reply.subarray(0, 8)) + (reply.length > 8 ? ' …' : '');

export function neverAnswered(settings: Settings, heard: Uint8Array): UserError {
  const { name } = settings.module.profile;
  return heard.length
    ? new UserError(`The answer ${excerpt(heard)} is not a ${name}'s.`, `${checkList(settings)}.`)
    : new UserError(
        `The ${name} does not answer.`,
        `${checkList(settings)}${settings.link.bus === 'uart' ? SKIP_REPLIES : ''}.`,
      );
}

const TRY_AGAIN = 'Check the cable and the power, then program it again.';

export function missingReply(): BadReply {
  return new BadReply('The module stopped answering, so it lost a byte or its connection.', TRY_AGAIN);
}

export function wrongReply(reply: Uint8Array): BadReply {
  return new BadReply(
    `The module's answer ${excerpt(reply)} is not the right one, so a byte was damaged or lost on the way.`,
    'Program it again; if this keeps happening, use a shorter cable or a lower baud rate.',
  );
}

export function lostAcknowledgement(): LostAcknowledgement {
  return new LostAcknowledgement('The module did not acknowledge a packet.', TRY_AGAIN);
}

export function refusedPacket(times: number): BadReply {
  return new BadReply(
    `The module refused the same packet ${times} times.`,
    'The line is noisy: use a shorter cable or a lower baud rate.',
  );
}

export function stalled({ link, flowControl }: Settings): UserError {
  return new UserError(
    'The port takes no more bytes.',
    link.bus === 'uart' && flowControl
      ? `Check the module's power and that its busy line reaches CTS; if it is not wired, ${NO_FLOW_CONTROL}.`
      : 'Unplug it, plug it in again and try once more.',
  );
}

/** For the middle of a sentence. A name such as USB or Glowdot keeps its capitals. */
const lowerFirst = (text: string): string =>
  text.replace(/^(?!Glowdot|Windows|Linux|Arduino)[A-Z](?=[a-z]*\b(?![\d:-]))/, (letter) =>
    letter.toLowerCase(),
  );

export function moduleStalled({ module }: Settings): UserError {
  return new UserError(
    `The bridge is there, but the ${module.profile.name} takes no bytes from it.`,
    "Check the module's own 5 V supply, and the wire from its BUSY pin.",
  );
}

export function garbledBridge({ baud }: Settings): string {
  return `The bridge said something unreadable, so it may not have understood either. Check that BAUD in its sketch is ${baud}.`;
}

export function answeredLate({ module }: Settings): string {
  return `The ${module.profile.name} answered only the second question, so it was busy or lacked the last bytes of a command. If a flash write to it was cut short, store its power-up content again.`;
}

/** The error, saying what it means for the flash. */
export function leavingFlashIncomplete(error: unknown): UserError {
  const { reason, remedy } = toFailure(error);
  const withFlash = `${remedy} Until it is stored again in full, its flash is incomplete.`;
  return error instanceof Cancelled ? new Cancelled(undefined, withFlash) : new UserError(reason, withFlash);
}

/** The error, with the step at which it happened. */
export function during(phase: string, error: unknown, inWindow = false): UserError {
  const { reason, remedy } = toFailure(error);
  if (error instanceof Cancelled) return new Cancelled(lowerFirst(phase), remedy);
  return new UserError(`${phase} failed: ${lowerFirst(reason)}`, inWindow ? forWindow(remedy) : remedy);
}
