import { concatBytes } from '../../base/bytes';
import type { Confirmation, Conversation } from '../../module-contract/conversation';
import type { Commands } from './commands';
import { addressesOf } from './commands/addresses';
import { addToCrc, CRC_START, IN_STEP, OUT_OF_STEP } from './commands/bridge';
import type { Gu300Model } from './models';

/** Short, because the length of a longer one holds a 01h that could pass for the start of a block. */
const FILLER_BLOCK_BYTES = 240;
/** What a damaged header can leave the module waiting for. */
const LONGEST_BLOCK_BYTES = 0x10000;

/** A picture that happens to hold the question's bytes draws an answer of its own, ahead of ours. */
const judge: Confirmation['judge'] = (reply, sent) => {
  const start = reply.findIndex((byte) => byte !== OUT_OF_STEP);
  const [mark = IN_STEP, high = 0, low] = start < 0 ? [] : reply.subarray(start);
  if (mark !== IN_STEP) return 'wrong';
  if (low === undefined) return 'incomplete';
  return high * 256 + low === sent.reduce(addToCrc, CRC_START) ? 'right' : 'wrong';
};

export function conversationOf(model: Gu300Model, { step }: Commands): Conversation {
  const { ramBytes } = addressesOf(model);
  const idleBlock = (length: number) =>
    step.graphicsDown({ address: 0, mix: 'or', data: new Uint8Array(length) });
  /** Bytes between blocks are undefined, so filler is whole blocks that change nothing. */
  const filler = (length: number): Uint8Array => {
    const each = Math.min(FILLER_BLOCK_BYTES, ramBytes);
    return concatBytes(Array<Uint8Array>(Math.ceil(length / each)).fill(idleBlock(each).bytes));
  };
  const ask = [{ ...idleBlock(2), reply: { length: 3, timeoutMs: 1000 } }];
  return {
    interrupt: [],
    confirmation: (link) => link.bridge && { ask, proves: 'verified', judge },
    fillers: (link) => [filler(ramBytes), ...(link.bridge ? [filler(LONGEST_BLOCK_BYTES)] : [])],
  };
}
