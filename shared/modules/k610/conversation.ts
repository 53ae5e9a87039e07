import { concatBytes } from '../../base/bytes';
import type { Confirmation, Conversation, Identity } from '../../module-contract/conversation';
import { wireBytes, type Link } from '../../protocol/link';
import { BAND } from '../../raster/rect';
import { CHECKSUM_MARK, commandsOf, marksAnswers } from './commands';
import { PACKET, sumOf } from './commands/packets';
import { HexDecoder } from './emulator/hex-decoder';
import { hexLink, packetLink } from './links';
import { LONGEST_WRITE, type K610Model } from './models';

/** The reply is 43h and the sum, or the sum alone. Which of them tells the model, and `identityOf` judges that. */
function judgeSum(reply: Uint8Array, sums: readonly number[]): ReturnType<Confirmation['judge']> {
  const [first, second] = reply;
  if (first === undefined) return 'incomplete';
  if (second !== undefined) {
    return reply.length === 2 && first === CHECKSUM_MARK && sums.includes(second) ? 'right' : 'wrong';
  }
  if (first === CHECKSUM_MARK) return sums.includes(CHECKSUM_MARK) ? 'maybe' : 'incomplete';
  return sums.includes(first) ? 'right' : 'wrong';
}

function hexDecoded(sent: Uint8Array): Uint8Array {
  const bytes: number[] = [];
  const ignore = (): void => undefined;
  const decoder = new HexDecoder({ offset: 0, busy: ignore, warn: ignore }, (byte) => bytes.push(byte));
  for (const byte of sent) decoder.push(byte);
  return Uint8Array.from(bytes);
}

const checksum: Omit<Confirmation, 'ask'> = {
  proves: 'verified',
  missesLostZeros: true,
  judge: (reply, sent) => judgeSum(reply, [sumOf(sent)]),
};

/** Whether hex prefixes count in the sum is unknown, so it may be either of two. */
const hexChecksum: Omit<Confirmation, 'ask'> = {
  ...checksum,
  proves: 'acknowledged',
  judge: (reply, sent) => judgeSum(reply, [sumOf(sent), sumOf(hexDecoded(sent))]),
};

/** Each packet has a sum of its own. Whether its framing counts in this one is unknown, so only the form is judged. */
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

function identityOf(model: K610Model): Identity {
  const marked = 'a K610A7 or A8, which put 43h before each checksum';
  const bare = 'a K610A4, or an A8 with its buffer off, which send their checksum alone';
  return {
    sisterBy(answer) {
      const isMarked = answer.length > 1;
      if (isMarked === marksAnswers(model) || (isMarked && model.anyPart)) return undefined;
      return isMarked ? marked : bare;
    },
    // Only the A8 can switch its buffer off, which is a setting in its EEPROM.
    canSoundAlike: marksAnswers(model) && model.firmware.macroBytes > 0,
    // The I/O port came with the EEPROM.
    ...(model.firmware.macroBytes > 0 && {
      flashCheck: {
        request: commandsOf(model).step.readPort(),
        silentSister: 'a K610A7, which has no EEPROM',
      },
    }),
  };
}

export function conversationOf(model: K610Model): Conversation {
  const { step } = commandsOf(model);
  // Allows for a whole receive buffer of commands ahead of the question.
  const ask = [{ ...step.readChecksum(), reply: { length: marksAnswers(model) ? 2 : 1, timeoutMs: 1000 } }];
  return {
    interrupt: [],
    confirmation: (link) => ({
      ask,
      // A packet's answer is judged by its form alone.
      witness: link.id === packetLink.id ? undefined : step.carriageReturn(),
      ...(link.id === hexLink.id ? hexChecksum : link.id === packetLink.id ? anyChecksum : checksum),
    }),
    identity: identityOf(model),
    fillers: (link) => [filler(model, link, LONGEST_HEADER), filler(model, link, longestPayload(model))],
  };
}
