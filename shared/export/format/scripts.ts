import { BOX, LETTERING } from './drawing';
import { flags, kinds, layout } from './notation';

// All that is said to the module.

/**
 * A script is operations, then 0. One from 1 to 32 is followed by that many wire bytes, framed but for packets, and
 * `packed` plus such a number by as many in codes. `command` is followed by a byte to write with RS low, and `jump` by a
 * link. After `break` a recording may be cut short. `end` ends a transaction, and `zeros` stands for `ZEROS.run` of
 * them. Each of the rest is followed by the record of its name.
 */
export const OP = kinds(
  [
    'command',
    'pause',
    'wait',
    'jump',
    'term',
    'image',
    'pauseEach',
    'place',
    'print',
    'time',
    'break',
    'rest',
    'end',
    'filament',
    'page',
    'zeros',
    'packed',
  ],
  33,
);

/** For a host that cannot see the busy line. `pauseEach` has one too, for each column of the image. */
export const PAUSE = layout({ us: 'word' });

/** A firm pause is kept by every host, even one that watches the busy line. */
export const WAIT = layout({ firm: 'byte', us: 'long' });

/** A recording's own waiting, which may be cut short. */
export const REST = layout({ us: 'long' });

/** Sends the low or the high byte of `constant + perColumn * left + perWidth * width`. */
export const TERM = layout({
  constant: 'word',
  perColumn: 'signedByte',
  perWidth: 'signedByte',
  high: 'byte',
});

export const ZEROS = { run: 64 };

/** What the filament's pin must be from the next transaction on. */
export const FILAMENT = layout({ on: 'byte' });

/** Sends a row of the memory, counted from the top of the page that is being written, or else of the one shown. */
export const PAGE = layout({ row: 'byte', shown: 'byte' });

/** The columns of the images that follow. */
export const PLACE = layout({ left: 'word', width: 'word' });

/** `topRow` sends nothing: it notes the top dots, for a write of the last row that wraps round to them. */
export const ORDER = kinds(['bands', 'columns', 'topRow']);

/** Sends dots of an off-screen scene, or with none, of the glass. */
export const IMAGE = layout({ scene: 'link', top: 'byte', rows: 'byte', order: 'byte' });

/** A `pauseUs` of `slow` or more stands for the rest in milliseconds. */
export const PRINT_PAUSE = { slow: 0x4000 };

/** Sends one line of a text in the module's own font, in at most `room` cells, with a pause after each byte. */
export const PRINT = layout({
  text: 'link',
  spellings: 'link',
  line: 'byte',
  padded: 'byte',
  room: 'word',
  pauseUs: 'word',
});

/**
 * Spellings are a word that counts symbols, and a byte for each. Those whose byte is 0 then have a symbol, one of
 * these, and their bytes.
 */
export const SPELLING = layout({ cells: 'byte', length: 'byte' });

/** Sends the clock's weekday, hour or minute, with something added. */
export const TIME = layout({ part: 'byte', added: 'byte' });

/** The module's brightness levels are these, dimmest first. From `limit`, in 256ths of a percent, the next is nearer. */
export const LEVEL = layout({ limit: 'word', script: 'link' });

/**
 * The rows that one image write spans, where the link cannot carry some byte: masks of them, and of the rows on which
 * its whole bytes start, with the top row highest. Other links have only a script for each band, and one for columns.
 */
export const ROW_RANGE = layout({
  rows: 'long',
  starts: 'long',
  bands: 'byte',
  header: 'byte',
  script: 'link',
});

/** A scene's effects are a series of these. The first that holds counts, and the last always does. */
export const EFFECT_SET = layout({ conditions: 'link', running: 'link' });

/** `saves`: the last is a screen saver. */
export const RUNNING_FLAG = flags(['stopBlanks', 'holdsUp', 'saves']);

/** Effects that run together. An `EFFECT` for each follows. */
export const RUNNING = layout({ flags: 'byte', stop: 'link', start: 'link', count: 'word' });

/** An effect's box, whether it can be sent again when the dots there change, and a script that brings it up to date. */
export const EFFECT = layout({ box: BOX, mirrors: 'byte', spans: 'link', resend: 'link' });

/** `covers`: writing dots would uncover the picture. `mayRestart`: none of them runs only once. */
export const REPAIR_FLAG = flags(['covers', 'mayRestart']);

/**
 * For one `RUNNING`: a set-up that does not end it, a script that puts back those effects that can be sent unseen, and
 * one that starts them all afresh without stopping them. Where the last is no link, they must be stopped first.
 */
export const REPAIR = layout({
  running: 'link',
  flags: 'byte',
  setUp: 'link',
  effects: 'link',
  restart: 'link',
});

/** `length` is a `MEASURE` of the text that picks among the variants, which follow, the shortest first. */
export const START = layout({ length: 'link' });
export const VARIANT = layout({ longest: 'word', script: 'link' });

/** One that is not in dots is in the module's cells, and has spellings in place of a font, and no spacing. */
export const MEASURE = layout({ inDots: 'byte', lettering: LETTERING });

/**
 * A screen or a sequence as the compiler sends it after the opening, for blocking calls that redraw. `level` is no link
 * at full brightness, and `scene` is what the scripts' images show. A sequence has a script for its later plays, and an
 * `ENDING`. A list of updates follows.
 */
export const PROGRAM = layout({
  percent: 'byte',
  level: 'link',
  script: 'link',
  again: 'link',
  scene: 'link',
  ending: 'link',
});

/** The program of a sequence's last screen and that step's own values; or for a frame, its place in `LAST_FRAMES`. */
export const ENDING = layout({ screen: 'link', covers: 'link', frame: 'word' });

/** Redraws the elements of one field. With no script, the whole screen must be shown again. */
export const UPDATE = layout({ spans: 'link', script: 'link' });
