import { SCALE } from './drawing';
import { flags, kinds, layout } from './notation';

// Values, conditions, screens, rules and sequences. A list is a word that counts its items, then the items.

/**
 * All values lie in one array of bytes. A number, a flag or a choice is a long, or a byte if its range allows; its slot
 * is twice its offset, plus 1 for a byte. A list of its tracks follows.
 */
export const FIELD = layout({ number: 'word', slot: 'word', least: 'signedLong', most: 'signedLong' });

/** Among the values it is a byte of length, then room for `most` symbols, with zeros after the last. */
export const STRING = layout({ number: 'word', offset: 'word', most: 'byte' });

/** A track is a trend graph's history. Among the values it is a byte that is 0 until the first setting, then levels from 1, oldest first. */
export const TRACK = layout({ offset: 'word', length: 'byte', scale: SCALE });

/** Some of the values. What something depends on is a list of these. */
export const SPAN = layout({ offset: 'word', length: 'word' });

export const OUTCOME = flags(['less', 'equal', 'greater', 'ofText', 'ofFields']);

/**
 * Conditions are a list of these, and no link means none. With `OUTCOME.ofText`, the slot is the text's offset, and
 * `other` counts the bytes that follow.
 */
export const TEST = layout({ accepted: 'byte', slot: 'word', other: 'signedLong' });

/**
 * With `OUTCOME.ofFields`, a test is this instead, which is as long. The other field has so many fewer decimals. Texts
 * have their offsets for slots.
 */
export const PAIR = layout({ accepted: 'byte', slot: 'word', other: 'word', fewerDecimals: 'word' });

/** A flag in a screen's number that marks a pop-up. Its `timeouts` link then leads to the actions that open it. */
export const POPUP = { mark: 0x4000 };

/** Links to its scene in each language follow. */
export const SCREEN = layout({ number: 'word', percent: 'byte', timeouts: 'link' });

/** `any` is the screen of a rule for every screen, and `percent` the brightness of a step that has none. */
export const UNSET = { any: 0x7fff, percent: 0xff };

/** After a rule that `passes`, the rest still get their turn. */
export const TURN = flags(['right', 'left', 'passes']);

/** An input is a list of these, in the order in which they are tried. So is every other trigger but a timeout. */
export const RULE = layout({ screen: 'word', turns: 'byte', conditions: 'link', actions: 'link' });

/** A screen has a list of these, the shortest first. */
export const TIMEOUT = layout({ afterMs: 'long', conditions: 'link', actions: 'link' });

/** Its rules are tried when its conditions become true. */
export const WATCH = layout({ conditions: 'link', rules: 'link' });

export const TIMER = layout({ afterMs: 'long', rules: 'link' });

export const DO = kinds([
  'nothingMore',
  'goTo',
  'back',
  'set',
  'setText',
  'step',
  'stepRound',
  'flip',
  'play',
  'brightness',
  'language',
  'event',
  'replace',
  'copy',
  'copyText',
  'confirm',
  'startTimer',
  'rouse',
  'branch',
  'press',
  'stepUnit',
  'type',
  'erase',
]);

/**
 * Actions follow each other up to a byte `DO.nothingMore`. `setText` is followed by `number` bytes. The subject of
 * `back` is the first screen, which the history holds as no link. `replace` goes to a screen without remembering the
 * last, and with a number forgets all before that too.
 */
export const ACTION = layout({ kind: 'byte', subject: 'link', number: 'signedLong' });

/** The actions `copy` and `copyText`. A text is copied from its offset. */
export const COPY = layout({ kind: 'byte', subject: 'link', source: 'word', moreDecimals: 'signedWord' });

/** Follows a `branch`, whose subject is the actions that it takes if these hold. */
export const BRANCH = layout({ conditions: 'link' });

/** Follows a `stepUnit`. */
export const UNIT_STEP = layout({ unit: 'byte', dropsSeconds: 'byte' });

/** Follows a `type`, whose number counts the characters. They are as a text field holds them, and `pick` is a slot. */
export const TYPING = layout({ pick: 'word', characters: 'link' });

export { KEPT } from '../../behaviour/kept';

/** A choice has a list of its options' keys, each a long. The languages' keys are such a list too. */
export const KEPT_FIELD = layout({ key: 'long', field: 'link', options: 'link' });

/** The scripts are there if it was compiled whole. It `loops` if it takes any time. */
export const SEQUENCE = layout({ firstStep: 'link', firstPlay: 'link', laterPlay: 'link', loops: 'byte' });

/** A transition that is no wipe is a slide. */
export const ENTER = flags(['moves', 'upright', 'backwards', 'wipe', 'fromCentre']);

/** Its length includes its transition's. `covers` is a list of its own values. */
export const STEP = layout({
  lengthMs: 'long',
  transitionMs: 'long',
  frameMs: 'word',
  entering: 'byte',
  percent: 'byte',
  fadeTo: 'byte',
  isScreen: 'byte',
  screen: 'link',
  covers: 'link',
  next: 'link',
});

/** The value's bytes follow. */
export const COVER = layout({ field: 'word', span: SPAN });
