import type { Confirmation, Conversation } from '../../module-contract/conversation';
import { wireBytes } from '../../protocol/link';
import { commands } from './commands';
import { showWithoutCursor } from './controls';

const BUSY_BIT = 0x80;

/**
 * Setting the address first would make the answer predictable, but it ends graphic mode, which might redraw
 * the glass. So any one address will do; a second byte would show it to be an echo or noise.
 */
const addressRead: Confirmation = {
  ask: [{ ...commands.step.readAddress(), reply: { length: 1, timeoutMs: 500 } }],
  proves: 'acknowledged',
  judge([address, ...surplus]) {
    if (address === undefined) return 'incomplete';
    return address & BUSY_BIT || surplus.length ? 'wrong' : 'maybe';
  },
};

/** Two-byte commands that outlast a whole image, should a module take 0Fh as data inside one. */
const OUTLASTS_IMAGE = 120;

export const conversation: Conversation = {
  interrupt: [],
  confirmation: (link) => (link.replies ? addressRead : undefined),
  // On the parallel links the RS pin ends any command, and `open` finds the first half of a byte by itself.
  fillers: (link) =>
    link.bus === 'parallel'
      ? []
      : [1, OUTLASTS_IMAGE].map((length) =>
          wireBytes(
            link,
            Array.from({ length }, () => showWithoutCursor),
          ),
        ),
};
