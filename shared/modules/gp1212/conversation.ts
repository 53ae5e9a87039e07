import { concatBytes, equalBytes } from '../../base/bytes';
import type { Confirmation, Conversation } from '../../module-contract/conversation';
import type { Step } from '../../protocol/program';
import { commandsOf, LONGEST_WAIT_TICKS, MACRO_TICK_MS, type Encoders } from './commands';
import { memoryBytesOf, windowBytesOf } from './commands/layout';
import { toReports } from './links';
import type { Gp1212Model } from './models';

const ID_REPLY_BYTES = 7;
const ID_TIMEOUT_MS = 2000;
const FLASH_TIMEOUT_MS = 10_000;
const STX = 0x02;
const ETX = 0x03;

/** More than what precedes the data in any command. */
const HEADER_BYTES = 16;
/** A user character, a frame, the data memory, and a sector or macro. */
const longestData = (model: Gp1212Model): number[] => [
  128,
  windowBytesOf(model),
  memoryBytesOf(model),
  model.flash.sectorBytes,
];

function askId(step: Encoders, timeoutMs: number): Step {
  return { ...step.requestId(), reply: { length: ID_REPLY_BYTES, timeoutMs } };
}

/** A flash command under a name for the progress bar, then the question whose answer says that it is over. */
export function awaited(step: Encoders, flashStep: Step, phase: string): Step[] {
  return [flashStep, askId(step, FLASH_TIMEOUT_MS)].map((each) => ({ ...each, phase }));
}

function fitsReply(byte: number, at: number): boolean {
  if (at === 0) return byte === STX;
  return at === ID_REPLY_BYTES - 1 ? byte === ETX : byte >= 0x20 && byte < 0x7f;
}

/** Over USB the reply comes with a size byte before it and padding after it. */
const judge: Confirmation['judge'] = (reply) => {
  const start = reply.findIndex((byte) => byte !== 0 && byte !== ID_REPLY_BYTES);
  const answer = start < 0 ? [] : [...reply.subarray(start, start + ID_REPLY_BYTES)];
  if (!answer.every(fitsReply)) return 'wrong';
  return answer.length === ID_REPLY_BYTES ? 'right' : 'incomplete';
};

/** Picture data that happens to spell a wait only makes the answer longer. */
function longestWaitMs(step: Encoders, macro: Uint8Array): number {
  const code = step.macroWait({ tenths: 0 }).bytes.subarray(0, -1);
  const follows = (at: number): boolean =>
    at >= code.length && equalBytes(macro.subarray(at - code.length, at), code);
  return MACRO_TICK_MS * macro.reduce((most, ticks, at) => (ticks > most && follows(at) ? ticks : most), 0);
}

export function conversationOf(model: Gp1212Model): Conversation {
  const { step } = commandsOf(model);
  return {
    interrupt: [step.stopMacro()],
    interruptMs: LONGEST_WAIT_TICKS * MACRO_TICK_MS,
    longestWaitMs: (macro) => longestWaitMs(step, macro),
    // Commands run in order, so an answer proves that all before it were taken in, but not that they were intact.
    confirmation: (link) =>
      link.replies ? { ask: [askId(step, ID_TIMEOUT_MS)], proves: 'acknowledged', judge } : undefined,
    firmwareIn: (answer) =>
      String.fromCharCode(...answer.subarray(answer.indexOf(STX) + 1, answer.indexOf(ETX))),
    // 00h is no command, no sector and no box, so it cannot complete the start of anything destructive.
    fillers: (link) =>
      longestData(model).map((length) => {
        const zeros = new Uint8Array(HEADER_BYTES + length);
        return link.bus === 'hid' ? concatBytes(toReports(zeros)) : zeros;
      }),
  };
}
