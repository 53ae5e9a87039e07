import { concatBytes } from '../../base/bytes';
import type { Conversation } from '../../module-contract/conversation';
import { commands, RAM_BYTES } from './commands';

/** Bytes between blocks are undefined, so filler is a whole block that changes nothing. */
function idleBlock(length: number): Uint8Array {
  return commands.step.graphicsDown({ address: 0, mix: 'or', data: new Uint8Array(length) }).bytes;
}

export const conversation: Conversation = {
  interrupt: [],
  confirmation: () => undefined,
  // Two halves, because a whole RAM's length holds a 01h that could pass for the start of a block.
  fillers: () => [concatBytes([idleBlock(RAM_BYTES / 2), idleBlock(RAM_BYTES / 2)])],
};
