import type { Confirmation, Conversation } from '../../module-contract/conversation';
import { wireBytes } from '../../protocol/link';
import { BAND } from '../../raster/rect';
import { commandsOf } from './commands';
import { showWithoutCursor } from './controls';
import type { Gu7806Model } from './models';

const BUSY_BIT = 0x80;

/**
 * Setting the address first would make the answer predictable, but it ends graphic mode, which might redraw
 * the glass. So any one address will do; a second byte would show it to be an echo or noise.
 */
const addressRead = (model: Gu7806Model): Confirmation => ({
  ask: [{ ...commandsOf(model).step.readAddress(), reply: { length: 1, timeoutMs: 500 } }],
  proves: 'acknowledged',
  judge([address, ...surplus]) {
    if (address === undefined) return 'incomplete';
    return address & BUSY_BIT || surplus.length ? 'wrong' : 'maybe';
  },
});

const LONGEST_HEADER = 16;

/** How many two-byte commands outlast a whole image, should a module take 0Fh as data inside one. */
const outlastsImage = ({ width, height }: Gu7806Model): number =>
  Math.ceil((LONGEST_HEADER + (width * height) / BAND) / 2);

export const conversationOf = (model: Gu7806Model): Conversation => ({
  interrupt: [],
  confirmation: (link) => (link.replies ? addressRead(model) : undefined),
  // On the parallel links the RS pin ends any command, and `open` finds the first half of a byte by itself.
  fillers: (link) =>
    link.bus === 'parallel'
      ? []
      : [1, outlastsImage(model)].map((length) =>
          wireBytes(
            link,
            Array.from({ length }, () => showWithoutCursor(model)),
          ),
        ),
});
