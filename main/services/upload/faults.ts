import { hexBytes, includesBytes } from '@shared/base/bytes';
import { toFailure, UserError } from '@shared/base/errors';
import type { Outcome } from '@shared/devices/outcome';
import type { Settings } from '@shared/devices/settings';
import { getModule, ORIGINALS } from '@shared/modules/registry';
import { forWindow, NO_FLOW_CONTROL, NO_VERIFY } from '../wording';
import { Cancelled } from './line';

/** The module's answer was missing or wrong, on a port that still works. */
export class BadReply extends UserError {}

/** Nothing tells whether the packet was taken, so it cannot simply be sent again. */
export class LostAcknowledgement extends BadReply {}

/** The bridge greeted in the middle of a job, so the module has lost all that it was sent. */
export class BridgeRestarted extends BadReply {
  constructor() {
    super(
      'The bridge restarted, which blanks the module.',
      'Check its power and cable, then program it again.',
    );
  }
}

const SKIP_REPLIES = `; if its reply line is not wired, ${NO_VERIFY}`;

function checkList({ link, baud, parity }: Settings): string {
  if (link.bridge) return "Check that the adapter's TX reaches pin 0 of the bridge";
  if (link.bus === 'hid') return 'Check its power and plug it in again';
  return `Check its power and wiring, and that its jumpers say ${link.name}, ${baud} baud and ${parity === 'none' ? 'no' : parity} parity`;
}

const excerpt = (reply: Uint8Array): string =>
  hexBytes(reply.subarray(0, 8)) + (reply.length > 8 ? ' …' : '');

export function otherModel({ module }: Settings, other: string): UserError {
  return new UserError(
    `The module does not answer as a ${module.profile.name} does, but as ${other}.`,
    `Choose the model that is printed on its board. If it is the right one after all, ${NO_VERIFY}.`,
  );
}

export function namedOtherwise({ module }: Settings, { name, id }: { name: string; id?: string }): UserError {
  const choice = id ? `Set the project's module to ${id}` : 'Choose the model that is printed on its board';
  return new UserError(
    `The module says that it is ${name}, but this is for a ${module.profile.name}. None of it was sent.`,
    `${choice}. To send it all the same, ${NO_VERIFY}.`,
    id,
  );
}

export function neverAnswered(settings: Settings, heard: Uint8Array): UserError {
  const greeter = ORIGINALS.find(({ model }) =>
    getModule(model.id).links.some(({ bridge }) => bridge && includesBytes(heard, bridge.greeting)),
  );
  if (greeter && !settings.link.bridge)
    return otherModel(settings, `the bridge of the ${greeter.family.name} family`);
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

/** For a module that has been answering rightly for a while. */
export function restartedOrLost(error: BadReply): BadReply {
  if (error instanceof BridgeRestarted) return error;
  return new BadReply(
    'The module no longer answers as it should, so it has restarted or lost a byte.',
    'Check its power and cable if this keeps happening.',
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

export function silentBridge({ baud }: Settings, isGarbled: boolean): string {
  const heard = isGarbled ? 'said something unreadable instead of answering' : 'did not answer';
  return `The bridge ${heard}, so the glass may be blank. Check that it is on this port, that it runs Glowdot's sketch, and that BAUD there is ${baud}. For a sketch that never answers, ${NO_VERIFY}.`;
}

/** For jobs whose purpose is to know that a module is there. */
export function insistOnAnswer(outcome: Outcome): Outcome {
  if (!outcome.unanswered) return outcome;
  const [reason = '', ...remedy] = outcome.unanswered.split(/(?<=\.) /);
  throw new UserError(reason, remedy.join(' '));
}

const WIPED =
  'The bridge has restarted, which blanks the module, and this stream only changes a picture that is already there.';

export const updateOntoWiped = (): UserError =>
  new UserError(WIPED, `Upload the whole picture first. To send it onto the blank glass, ${NO_VERIFY}.`);

export const updatedWiped = (): string => `${WIPED} Upload the whole picture.`;

export function ignoredCts(): string {
  return 'This adapter is a CH340, whose Linux driver ignored RTS/CTS until early 2025, so bytes are paced by time as well.';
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
  const { reason, remedy, suitableModule } = toFailure(error);
  if (error instanceof Cancelled) return new Cancelled(lowerFirst(phase), remedy);
  return new UserError(
    `${phase} failed: ${lowerFirst(reason)}`,
    inWindow ? forWindow(remedy) : remedy,
    suitableModule,
  );
}
