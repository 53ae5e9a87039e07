import { concatBytes } from '../../base/bytes';
import type { Conversation } from '../../module-contract/conversation';
import { CRC_REPLY, judgeCrc } from '../../module-contract/crc-bridge';
import type { Commands } from './commands';
import { addressesOf } from './commands/addresses';
import type { Gu300Model } from './models';

/** Short, because the length of a longer one holds a 01h that could pass for the start of a block. */
const FILLER_BLOCK_BYTES = 240;
/** What a damaged header can leave the module waiting for. */
const LONGEST_BLOCK_BYTES = 0x10000;

export function conversationOf(model: Gu300Model, { step }: Commands): Conversation {
  const { ramBytes } = addressesOf(model);
  const idleBlock = (length: number) =>
    step.graphicsDown({ address: 0, mix: 'or', data: new Uint8Array(length) });
  /** Bytes between blocks are undefined, so filler is whole blocks that change nothing. */
  const filler = (length: number): Uint8Array => {
    const each = Math.min(FILLER_BLOCK_BYTES, ramBytes);
    return concatBytes(Array<Uint8Array>(Math.ceil(length / each)).fill(idleBlock(each).bytes));
  };
  const ask = [{ ...idleBlock(2), reply: CRC_REPLY }];
  return {
    interrupt: [],
    confirmation: (link) => link.bridge && { ask, proves: 'verified', judge: judgeCrc },
    fillers: (link) => [filler(ramBytes), ...(link.bridge ? [filler(LONGEST_BLOCK_BYTES)] : [])],
  };
}
