import { concatBytes } from '../../base/bytes';
import type { Confirmation, Conversation } from '../../module-contract/conversation';
import { wireBytes, type Link } from '../../protocol/link';
import { BAND } from '../../raster/rect';
import { CHECKSUM_MARK, commandsOf, marksAnswers } from './commands';
import { PACKET, sumOf } from './commands/packets';
import { hexLink, packetLink } from './links';
import { LONGEST_WRITE, type K610Model } from './models';

/** The datasheet shows the reply both as 43h and the sum, and as the sum alone. */
const checksum: Omit<Confirmation, 'ask'> = {
  proves: 'verified',
  judge(reply, sent) {
    const sum = sumOf(sent);
    const [first, second] = reply;
    if (first === undefined) return 'incomplete';
    if (second !== undefined) {
      return reply.length === 2 && first === CHECKSUM_MARK && second === sum ? 'right' : 'wrong';
    }
    if (first === CHECKSUM_MARK) return sum === CHECKSUM_MARK ? 'maybe' : 'incomplete';
    return first === sum ? 'right' : 'wrong';
  },
};

/** Whether hex prefixes and packet framing count in the sum is unknown, so only the reply's form is judged. */
const anyChecksum: Omit<Confirmation, 'ask'> = {
  proves: 'acknowledged',
  judge(reply) {
    if (reply.length < 2) return reply.length ? 'maybe' : 'incomplete';
    return reply.length === 2 && reply[0] === CHECKSUM_MARK ? 'right' : 'wrong';
  },
};

const LONGEST_HEADER = 5;

/** On wider glass strips are area writes, and filler in the place of a corner may make one as high as the glass. */
const longestPayload = ({ width, height }: K610Model): number =>
  width > LONGEST_WRITE ? (width * height) / BAND : LONGEST_WRITE;

/** The cursor's zeros end a scroll text, and carriage returns use up whatever else is awaited. */
function filler(model: K610Model, link: Link, length: number): Uint8Array {
  const { step } = commandsOf(model);
  const returns = Array.from({ length }, step.carriageReturn);
  // Zeros run a broken packet out, and cannot pass for its footer.
  const packetEnd = new Uint8Array(link.id === packetLink.id ? PACKET.longest + 2 : 0);
  return concatBytes([packetEnd, wireBytes(link, [step.setCursor({ x: 0, y: 0 }), ...returns])]);
}

export function conversationOf(model: K610Model): Conversation {
  const { step } = commandsOf(model);
  // Allows for a whole receive buffer of commands ahead of the question.
  const ask = [{ ...step.readChecksum(), reply: { length: marksAnswers(model) ? 2 : 1, timeoutMs: 1000 } }];
  return {
    interrupt: [],
    confirmation: (link) => ({
      ask,
      ...(link.id === hexLink.id || link.id === packetLink.id ? anyChecksum : checksum),
    }),
    fillers: (link) => [filler(model, link, LONGEST_HEADER), filler(model, link, longestPayload(model))],
  };
}
