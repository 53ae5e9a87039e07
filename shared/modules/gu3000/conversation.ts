import { concatBytes, indexOfBytes } from '../../base/bytes';
import type { Confirmation, Conversation, Nameplate } from '../../module-contract/conversation';
import { sectorSize } from '../../module-contract/profile';
import { wireBytes } from '../../protocol/link';
import { hold, type Step } from '../../protocol/program';
import { sameSize } from '../../raster/rect';
import { REWRITE_ENTRY } from '../noritake/gu-series/rewrite';
import { commandsOf, type Encoders, type Params } from './commands';
import { ACKNOWLEDGED, PACKET } from './commands/packets';
import { ANSWERS, STATUS_LENGTHS } from './commands/services';
import { MODELS, type Gu3000Model } from './models';
import { capacityOf, MACRO_BYTES, PICTURE_RAM_BYTES } from './profile';

const ANSWER_MS = 2000;
const FLASH_MS = 10_000;
/** More than what precedes the data in any command. */
const HEADER_BYTES = 24;
/** After a cut, these complete the length of a macro as zero, where a question's bytes would make it take other slots. */
const INTERRUPT_BYTES = 4;

function ask(step: Encoders, fact: Params<'status'>['fact'], timeoutMs = ANSWER_MS): Step {
  return {
    ...step.status({ fact }),
    reply: { length: ANSWERS.status.length + STATUS_LENGTHS[fact], timeoutMs },
  };
}

/** The question whose answer says that a write to flash is over. */
export const askAfterWrite = (step: Encoders): Step => ask(step, 'version', FLASH_MS);

export const enterSetUp = (step: Encoders): Step => ({
  ...step.enterSetUp(),
  reply: { length: ANSWERS.setUp.length, timeoutMs: ANSWER_MS },
});

/** Takes the version, or the answer to entering set-up mode. Packets may have been acknowledged ahead of it. */
const judge: Confirmation['judge'] = (reply) => {
  const start = reply.findIndex((byte) => byte !== ACKNOWLEDGED);
  const answer = start < 0 ? [] : [...reply.subarray(start)];
  const begins = (header: readonly number[]): boolean =>
    answer.every((byte, at) => byte === (header[at] ?? byte));
  if (begins(ANSWERS.status))
    return answer.length >= ANSWERS.status.length + STATUS_LENGTHS.version ? 'right' : 'incomplete';
  if (!begins(ANSWERS.setUp)) return 'wrong';
  return answer.length >= ANSWERS.setUp.length ? 'right' : 'incomplete';
};

/** What follows the header of an answer to Status. */
function factIn(answer: Uint8Array = new Uint8Array()): string {
  const at = indexOfBytes(answer, Uint8Array.from(ANSWERS.status));
  return at < 0 ? '' : String.fromCharCode(...answer.subarray(at + ANSWERS.status.length));
}

const readable = (fact: string): string => fact.replace(/[^ -~]/g, '').trim();

/** The specification does not say whether a size is in digits or in binary, so both are read. */
function dotsIn(answer: Uint8Array | undefined): number | undefined {
  const fact = factIn(answer);
  if (/^[ \0]*\d{2,3}[ \0]*$/.test(fact)) return Number(readable(fact));
  const binary = fact.charCodeAt(0) + 0x100 * fact.charCodeAt(1) + 0x10000 * fact.charCodeAt(2);
  return MODELS.some(({ width, height }) => binary === width || binary === height) ? binary : undefined;
}

function nameplateOf(model: Gu3000Model): Nameplate {
  const { step } = commandsOf(model);
  return {
    questions: [ask(step, 'width'), ask(step, 'height'), ask(step, 'product')],
    isWhole: (answer, { reply }) => ANSWERS.status.length + factIn(answer).length >= (reply?.length ?? 0),
    otherModel([across, down, product]) {
      const name = readable(factIn(product));
      const [, namedWidth = model.width, namedHeight = model.height] = /(\d{3})X(\d{2,3})/i.exec(name) ?? [];
      const size = {
        width: dotsIn(across) ?? Number(namedWidth),
        height: dotsIn(down) ?? Number(namedHeight),
      };
      // A name that fills its answer may have lost its B.
      const lacksB = /-3[19]\d\d$/.test(name) && name.length < STATUS_LENGTHS.product;
      // A B model does all that the others do, so those are the safe choice.
      if (sameSize(size, model) && !(model.isB && lacksB)) return undefined;
      const dots = `${size.width}x${size.height}`;
      const sized = MODELS.filter((each) => sameSize(each, size));
      const listed =
        sized.find(({ isB }) => isB === /-3\d{3}B/.test(name)) ?? (lacksB ? undefined : sized[0]);
      return {
        name: `a ${name || 'module'} of ${dots} dots`,
        id: listed?.id ?? (sized.length ? `gu3000-${dots}` : undefined),
      };
    },
  };
}

export function conversationOf(model: Gu3000Model): Conversation {
  const { step } = commandsOf(model);
  const capacity = capacityOf(model);
  return {
    // Any byte ends a macro.
    interrupt: Array<Step>(INTERRUPT_BYTES).fill(step.nothing()),
    recovery: step.leaveSetUp(),
    forbidden: {
      bytes: REWRITE_ENTRY,
      harm: "starts the module's memory rewrite mode, which can destroy its firmware",
    },
    // Commands run in order, so an answer proves that all before it were taken in, but not that they were intact.
    confirmation: (link) =>
      link.replies ? { ask: [ask(step, 'version')], proves: 'acknowledged', judge } : undefined,
    nameplate: nameplateOf(model),
    firmwareIn: (answer) => readable(factIn(answer)),
    // Zeros do nothing between commands, void a write whose header they complete, and are no part of the rewrite sequence.
    fillers: (link) =>
      [PACKET.longest, PICTURE_RAM_BYTES, MACRO_BYTES, sectorSize(capacity, capacity.sectors)].map(
        (length) => {
          const zeros = wireBytes(link, [{ ...hold(0), bytes: new Uint8Array(HEADER_BYTES + length) }]);
          // A packet that was cut short must run out first.
          return link.signalling?.addressed
            ? concatBytes([new Uint8Array(HEADER_BYTES + PACKET.longest), zeros])
            : zeros;
        },
      ),
  };
}
