import { z } from 'zod';
import { DEFAULT_PATTERN, direction, element, font, translatable } from './element-parts';
import { duration, id, whole } from './values';

/** The national variants of ASCII that ESC/POS numbers, in that order. */
const INTERNATIONAL_SETS = [
  'america',
  'france',
  'germany',
  'england',
  'denmark1',
  'sweden',
  'italy',
  'spain1',
  'japan',
  'norway',
  'denmark2',
  'spain2',
  'latinAmerica',
  'korea',
] as const;

/** The id of one of the profile's ROM fonts; empty for its first. */
const romFont = z.string().max(64).default('');
const magnified = { magnifyX: whole(1, 4).default(1), magnifyY: whole(1, 4).default(1) };
/** Each character of the module's font is as wide as its dots. */
const proportional = z.boolean().default(false);
/** Characters under a font's "Also send" stand in for the module's own. Otherwise they only supply those that it lacks. */
const userCharacters = z.boolean().optional();
/** Dots after each character of the module's font; 1 unless given. */
const spacing = whole(1, 8).optional();
/** The country whose signs replace twelve of ASCII's. */
const internationalSet = z.enum(INTERNATIONAL_SETS).optional();
const coverMode = z.enum(['blank', 'invert', 'fill']).default('blank');
const boxStyle = z.enum(['normal', 'reverse', 'blink']).default('normal');

/** Carried out by the module itself, over everything drawn. A module's `effects` say which it has. */
export const effects = [
  element('moduleText', {
    ...translatable,
    romFont,
    proportional,
    ...magnified,
    reverse: z.boolean().default(false),
    spacing,
    internationalSet,
    userCharacters,
  }),
  element('textBox', {
    ...translatable,
    romFont,
    style: boxStyle,
    doubleWidth: z.boolean().default(false),
    userCharacters,
  }),
  element('pictureBox', { picture: id, style: boxStyle }),
  element('ticker', {
    /** What scrolls: `text` in a project font, `text` in the module's font, or `picture`. */
    content: z.enum(['text', 'moduleText', 'picture']).default('text'),
    ...translatable,
    font,
    romFont,
    proportional,
    picture: id.optional(),
    direction: direction.default('left'),
    dotsPerSecond: whole(1, 1000).default(35),
    /** 0 is endless. */
    repeat: whole(0, 255).default(0),
    /** How long the box stays empty between passes. */
    gapMs: whole(0, 25_500).default(0),
    /** Power-up content keeps what scrolls in flash, where it may be longer. */
    fromFlash: z.boolean().default(false),
    spacing,
    internationalSet,
    userCharacters,
    /** What is drawn in its box scrolls out ahead of the text. */
    scrollsDrawn: z.boolean().optional(),
    /** Each pass follows the last at once, without the box emptying. */
    continuous: z.boolean().optional(),
  }),
  /** Flashes what is drawn under it. */
  element('blink', {
    mode: coverMode,
    onMs: duration.default(500),
    offMs: duration.default(500),
    /** 0 is endless. */
    repeat: whole(0, 255).default(0),
  }),
  element('clock', {
    romFont,
    twelveHour: z.boolean().default(false),
    showWeekday: z.boolean().default(false),
    /** The time it is set to; Sunday is 0. */
    weekday: whole(0, 6).default(3),
    hour: whole(0, 23).default(12),
    minute: whole(0, 59).default(34),
  }),
  /** A user window that firmware can go on printing into. */
  element('window', {
    ...translatable,
    romFont,
    proportional,
    ...magnified,
    overflow: z.enum(['overwrite', 'scrollUp', 'scrollLeft']).default('overwrite'),
    /** Of `scrollLeft`, as the module counts: 0 jumps a character at a time, then from 1 (fast) to 31 by dots. */
    scrollSpeed: whole(0, 31).optional(),
    internationalSet,
    userCharacters,
  }),
  element('patternWindow', {
    pattern: id.default(DEFAULT_PATTERN),
    align: z.enum(['screen', 'topLeft', 'topRight', 'bottomLeft', 'bottomRight']).default('screen'),
    invert: z.boolean().default(false),
    /** One of the module's own patterns, from 1, instead of `pattern`. */
    builtIn: whole(0, 16).optional(),
  }),
  /** The whole glass in character mode. Characters that `font` has are shown as user characters. */
  element('characterScreen', {
    ...translatable,
    romFont,
    font: id.optional(),
    userCharacters,
    /** Characters by which the view is moved along its lines. With it, text beyond the glass is sent too. */
    shift: whole(0, 39).optional(),
    /** The flashing cursor's place in the text, from 1. */
    cursor: z.boolean().optional(),
    cursorLine: whole(1, 4).optional(),
    cursorColumn: whole(1, 40).optional(),
  }),
  /** Marks the place of a character in `romFont`. */
  element('cursor', { romFont, flashing: z.boolean().default(true) }),
  /** Takes over the whole glass until the picture changes. */
  element('screenSaver', { saver: z.enum(['alternate', 'allOn', 'allOff']).default('alternate') }),
  /** Covers what is drawn in its box, or with `uncover` lays it bare, once. */
  element('wipe', {
    mode: coverMode,
    uncover: z.boolean().default(true),
    direction: direction.default('right'),
    /** It covers from the middle outwards, or uncovers towards it, along the axis of `direction`. */
    fromCentre: z.boolean().default(false),
    dotsPerSecond: whole(1, 1000).default(70),
  }),
] as const;
