import type { Conversation } from '../../module-contract/conversation';
import type { Gu7000Model } from './models';
import { memoryBytesOf } from './profile';

const LONGEST_HEADER = 16;

export const conversationOf = (model: Gu7000Model): Conversation => ({
  // It reads nothing during a scroll or a wait, and Initialize ends whatever else runs.
  interrupt: [],
  confirmation: () => undefined,
  // Zeros do nothing between commands, and as parameters they are harmless or void the command. These outlast an
  // image of all memory.
  fillers: () => [new Uint8Array(LONGEST_HEADER + memoryBytesOf(model))],
});
