import { LONGEST_SCROLL } from '../../project/motion';
import { flags, layout } from './notation';

// What moves. In a design that has any, a scene's links are followed by one to a list of its movers.

/**
 * Offsets in a mover's position, which lies among the values: a signed word of its frame, or of where the first copy of
 * what scrolls starts; and a word of that text's length, which is 0 while it rests. `oneLine` is a bit of the latter.
 */
export const POSITION = { at: 0, extent: 2, bytes: 4, oneLine: 0x4000, longest: LONGEST_SCROLL };

/** Its content is a `SCROLL` or else `FRAMES`. `spans` are the values that decide its text. */
export const MOVER = layout({
  position: 'word',
  scrolls: 'byte',
  conditions: 'link',
  spans: 'link',
  content: 'link',
});

/** A long for each frame follows: when it ends. */
export const FRAMES = layout({ loops: 'byte', count: 'word' });

/** One that `picks` is a menu's, and scrolls the item that its slot names. */
export const SCROLL_STYLE = flags(['toAndFro', 'upright', 'picks']);

/** A `SCROLLED` for each item follows. `align` is how the text is aligned along its way. */
export const SCROLL = layout({
  style: 'byte',
  align: 'byte',
  slot: 'word',
  count: 'word',
  room: 'word',
  gap: 'word',
  dotsPerSecond: 'word',
  pauseMs: 'word',
});

/** An `ITEM`; that of a text element has a whole `TEXT` in place of a `LETTERING`. */
export const SCROLLED = layout({ item: 'link', rightToLeft: 'link' });

/**
 * A text runs from the right if it has a symbol in a list of these. With no link it never does,
 * and with an empty list always.
 */
export const SYMBOL_RANGE = layout({ first: 'word', last: 'word' });

/** A text element that scrolls. A menu that does has one after the links to its items. */
export const SCROLLER = layout({ position: 'word', scroll: 'link' });

/** A `TEXT` follows. `step` is how far the ellipsis moves the pen, and the box holds `lines` in `height` dots. */
export const SHORTENED = layout({
  ellipsis: 'link',
  rightToLeft: 'link',
  width: 'signedWord',
  step: 'signedWord',
  lines: 'word',
  height: 'signedWord',
});
