import { concatBytes } from '../../base/bytes';
import type { Conversation } from '../../module-contract/conversation';
import type { Commands } from './commands';
import { addressesOf } from './commands/addresses';
import type { Gu300Model } from './models';

export function conversationOf(model: Gu300Model, { step }: Commands): Conversation {
  const { ramBytes } = addressesOf(model);
  /** Bytes between blocks are undefined, so filler is a whole block that changes nothing. */
  const idleBlock = (length: number): Uint8Array =>
    step.graphicsDown({ address: 0, mix: 'or', data: new Uint8Array(length) }).bytes;
  return {
    interrupt: [],
    confirmation: () => undefined,
    // Two halves, because a whole RAM's length holds a 01h that could pass for the start of a block.
    fillers: () => [concatBytes([idleBlock(ramBytes / 2), idleBlock(ramBytes / 2)])],
  };
}
