import type { Conversation } from '../conversation';
import { MEMORY_BYTES } from './commands';

export const conversation: Conversation = {
  // It reads nothing during a scroll or a wait, and Initialize ends whatever else runs.
  interrupt: [],
  confirmation: () => undefined,
  // Zeros do nothing between commands, and as parameters they are harmless or void the command. The lengths cover
  // any header, a screen's image, and an image of all memory even if half are lost to a full buffer.
  fillers: () => [16, 256, 2 * MEMORY_BYTES].map((length) => new Uint8Array(length)),
};
