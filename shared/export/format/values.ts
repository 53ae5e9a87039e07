import { UNITS, type Unit } from '../../project/calendar';
import { SCALE } from './drawing';
import { kinds, layout } from './notation';

// Times and dates, lists, series and picture fields, and what draws them.

export const UNIT = kinds(Object.keys(UNITS) as Unit[]);

/** A piece of a time or a date: a number of at least `figures`, or with `names`, a label as a `LABEL` has them. */
export const DATED = layout({ slot: 'word', unit: 'byte', figures: 'byte', names: 'link' });

/** The fields that follow the clock are a list of these. Each holds a multiple of its `step`. */
export const CLOCK_FIELD = layout({ field: 'link', isDate: 'byte', step: 'byte' });

/** `length` and `cursor` are `FIELD`s. `samples` has a link for each row, to a byte that counts symbols and those. */
export const LIST = layout({ length: 'link', cursor: 'link', samples: 'link' });

/** The rows of a list that are in view. `rows` has a link to a `STRING` for each, and at `offset` is its head. */
export const WINDOW = layout({ list: 'byte', room: 'byte', offset: 'word', rows: 'link' });

/** With no row chosen, `chosen` is past the last. */
export const WINDOW_HEAD = layout({ chosen: 'byte', isEmpty: 'byte' });

export const SERIES = layout({ number: 'word' });

/**
 * A series as one spectrum shows it. Among the values it is a byte that is 0 until the first setting, each bar's level,
 * and unless `fallMs` is 0, each peak's. `holdMs` runs up to a peak's first drop.
 */
export const BARS = layout({
  series: 'word',
  offset: 'word',
  count: 'byte',
  scale: SCALE,
  holdMs: 'word',
  fallMs: 'word',
});

/** `width` is a bar's. A peak mark is `peakRise` above its level, and with 0 there are none. */
export const SPECTRUM = layout({
  levels: 'word',
  count: 'byte',
  pitch: 'coord',
  width: 'coord',
  height: 'coord',
  peakRise: 'coord',
});

/** A picture field. Among the values it is rows of whole bytes, with bit 7 on the left. */
export const DOTS = layout({ offset: 'word', width: 'word', height: 'byte' });
export const FIELD_PICTURE = layout({ dots: DOTS, scale: 'byte' });

/**
 * A needle has a `DOT` for its pivot, then one for its tip at each level. An arc has a link for each level from 1, to
 * the picture of what it has gained since the level without its lowest bit.
 */
export const DIAL = layout({ slot: 'word', scale: SCALE, face: 'link' });
export const DOT = layout({ x: 'signedWord', y: 'signedWord' });
