import type { Conversation } from '../conversation';
import { RAM_BYTES } from './commands';

const BLOCK_HEADER_BYTES = 7;

export const conversation: Conversation = {
  interrupt: [],
  confirmation: () => undefined,
  // Zeros start no block and cannot lengthen one. Whole commands as filler could: 01 4F read as a length is 335.
  fillers: () => [BLOCK_HEADER_BYTES, BLOCK_HEADER_BYTES + RAM_BYTES].map((length) => new Uint8Array(length)),
};
