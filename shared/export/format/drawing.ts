import { BREAK_CLASSES } from '../../fonts/break-classes';
import { flags, kinds, layout } from './notation';

export { RANK } from '../../fonts/wrap';

// Scenes, elements, pictures and texts. A `slot` says where a number lies among the values: see `FIELD`.

/** Its right and bottom lie just outside it. */
export const BOX = layout({ top: 'byte', bottom: 'byte', left: 'word', right: 'word' });

/** One screen in one language. Links to its entries follow, from the bottom layer up. */
export const SCENE = layout({ effects: 'link', count: 'word' });

/** A lit dot erases the one beneath, then flips it. An opaque entry clears its box first. */
export const MODE = flags(['erases', 'flips', 'opaque', 'layered', 'live', 'guard']);

/** Its content is a picture that starts at the box's top left, or with `MODE.live` a `LIVE`. */
export const ENTRY = layout({ box: BOX, mode: 'byte', content: 'link' });

/** The content of an entry with `MODE.guard`: the next `count` entries show only while the conditions hold. */
export const GUARD = layout({ conditions: 'link', count: 'word' });

/** An element that follows fields, with its top left from the box's. The record of its kind follows. */
export const LIVE = layout({
  spans: 'link',
  conditions: 'link',
  drawer: 'drawer',
  x: 'signedWord',
  y: 'signedWord',
});

/** `menu` is drawn by `gd_draw_menu` in C and `_draw_menu` in Python, from the record `MENU`; and so on. */
export const ELEMENT = kinds([
  'picture',
  'text',
  'pick',
  'bar',
  'meter',
  'digits',
  'menu',
  'trend',
  'scroller',
  'shortened',
  'needle',
  'arc',
  'spectrum',
  'field_picture',
]);

/**
 * Dots are stored band by band, with bit 7 on top. A stretched piece stores one column for all. A packed one has a word
 * that counts its bytes, then each band in runs of `PACKING.run` columns, each led by a byte that counts its codes.
 */
export const PIECE_STYLE = flags(['stored', 'stretched', 'packed', 'last']);

/** A picture is pieces from left to right, each followed by its dots. A blank picture is one byte 0. */
export const PIECE = layout({ style: 'byte', x: 'coord', y: 'coord', width: 'coord', height: 'coord' });

/**
 * Packed bytes are codes. The escape is followed by a plain byte. The codes below `FIRST_PAIR` stand for one byte each,
 * and the rest for two codes each: the dictionary lists the former, then the latter.
 */
export const PACKING = { escape: 0, run: 32 };

export const PICTURE = layout({ dots: 'link' });

/** Links follow: to the picture for a value below 0, to one for each value, and to one for a value past them all. */
export const PICK = layout({ slot: 'word', count: 'word' });

/** Turns a value into a number of steps. */
export const SCALE = layout({ least: 'signedLong', most: 'signedLong', steps: 'word' });

/** A flag in a scale's steps: its ends are the slots of fields. If those leave no range, every value gives step 0. */
export const BY_FIELDS = { steps: 0x4000 };

/** A bar or a meter: its first step's box, and how far each step is from the one before. */
export const GAUGE = layout({
  slot: 'word',
  scale: SCALE,
  frame: 'link',
  x: 'coord',
  y: 'coord',
  width: 'coord',
  height: 'coord',
  pitchX: 'coord',
  pitchY: 'coord',
});

/** A word for each digit's left edge follows, from the last digit back. */
export const DIGITS = layout({
  slot: 'word',
  count: 'byte',
  least: 'byte',
  leadingZeros: 'byte',
  point: 'link',
  face: 'link',
  width: 'word',
});

/** Offsets in a face: the lit segments of 0 to 9 and of a minus, a byte each, then links to the segments' pictures. */
export const FACE = { minus: 10, segments: 11 };

/** A refitted menu's width is the whole row's, which is shared out by the widest item. */
export const MENU_STYLE = flags(['inRow', 'centred', 'outlined', 'inverted', 'refitted', 'scrolls']);

/** Links to its items follow. The width and height are one item's cell's. */
export const MENU = layout({
  slot: 'word',
  style: 'byte',
  pointer: 'link',
  count: 'coord',
  shown: 'coord',
  width: 'coord',
  height: 'coord',
  indent: 'coord',
});

/** Its picture follows, or if the width is negative, a `LETTERING`. */
export const ITEM = layout({ width: 'signedWord' });

/** `track` is the offset of its past levels among the values. */
export const TREND = layout({
  slot: 'word',
  scale: SCALE,
  track: 'word',
  length: 'byte',
  bars: 'byte',
  step: 'coord',
  x: 'coord',
  height: 'coord',
});

/**
 * A symbol is a character's place in the design's alphabet: a byte, or a word if need be. These are in every alphabet.
 * Any characters without width that text fields can hold come next.
 */
export const SYMBOL = {
  missing: 0,
  newline: 1,
  space: 2,
  zero: 3,
  minus: 13,
  plus: 14,
  point: 15,
  zeroWidths: 16,
};

/** The alphabet is a list of these, in ascending order: `more` further code points have the symbols that follow. */
export const LETTERS = layout({ code: 'long', more: 'byte', symbol: 'word' });

/** A letter and the mark after it, as `letter << 16 | mark`, become `joined`. They are listed in ascending order. */
export const COMPOSITION = layout({ pair: 'long', joined: 'word' });

/**
 * A text is parts, each a byte of its kind and then: for a literal, a word that counts symbols and those; a `NUMBER`;
 * a `LABEL`; or for a text field, a word of its offset among the values. `heldVisible` is such a field without its
 * characters that have no width. A `mark` is the symbol that the text's numbers have in place of the point. `dated` is a
 * `DATED`, and `duration` a `NUMBER` and the symbol of its colons.
 */
export const PART = kinds([
  'end',
  'literal',
  'number',
  'label',
  'held',
  'heldVisible',
  'mark',
  'dated',
  'duration',
]);

/** `pad` and `plus` are symbols; `plus` is 0 if there is no plus sign. */
export const NUMBER = layout({ slot: 'word', decimals: 'byte', width: 'byte', pad: 'byte', plus: 'byte' });

/** `labels` has a link for each value, to a word that counts symbols and those. */
export const LABEL = layout({ slot: 'word', labels: 'link' });

export const STYLE = layout({ font: 'link', spacing: 'signedWord' });
export const LETTERING = layout({ text: 'link', style: STYLE });

/** The setting `BREAK_TABLE` has a word for each class up to the hyphen, with a bit for each that may start the next line. */
export const BREAK = BREAK_CLASSES;

/**
 * Links to the symbols' glyphs follow, and if some text in it wraps, a byte for each of its `BREAK` class. With letter
 * spacing of `forwardSpacing` or more, the pen never goes back.
 */
export const FONT = layout({
  count: 'word',
  height: 'coord',
  inkLeft: 'coord',
  inkTop: 'coord',
  inkRight: 'coord',
  inkBottom: 'coord',
  forwardSpacing: 'coord',
});

/**
 * `closing` is the room that it takes at the end of a line. In a design that kerns, a word that counts pairs follows,
 * and each pair's second symbol and coord. Then comes its picture.
 */
export const GLYPH = layout({ advance: 'coord', closing: 'coord' });

export const ALIGN = kinds(['start', 'centre', 'end']);

/** A negative `wrapAt` never wraps. */
export const TEXT = layout({
  lettering: LETTERING,
  wrapAt: 'coord',
  pitch: 'coord',
  width: 'coord',
  height: 'coord',
  across: 'coord',
  down: 'coord',
});
