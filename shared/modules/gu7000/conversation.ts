import type { Conversation } from '../../module-contract/conversation';
import { REWRITE_ENTRY } from '../noritake/gu-series/rewrite';
import { LONGEST_IMAGE } from './commands/image-steps';
import type { Gu7000Model } from './models';
import { memoryBytesOf } from '../noritake/gu-series/display';

const LONGEST_HEADER = 16;

export const conversationOf = (model: Gu7000Model): Conversation => ({
  // It reads nothing during a scroll or a wait, and Initialize ends whatever else runs.
  interrupt: [],
  // On every model, since the one on the cable may be a 79xx whichever was chosen.
  forbidden: {
    bytes: REWRITE_ENTRY,
    harm: "starts a 79xx module's flash rewrite mode, which can destroy its firmware",
  },
  confirmation: () => undefined,
  // Zeros do nothing between commands, and as parameters they are harmless or void the command. These outlast our
  // longest image.
  fillers: () => [new Uint8Array(LONGEST_HEADER + Math.min(LONGEST_IMAGE, memoryBytesOf(model)))],
});
