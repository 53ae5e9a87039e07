import type { Transition } from '../../../project/project';
import { command } from '../../../protocol/command-set';
import {
  bit,
  bitChoice,
  bitNumber,
  byte,
  choice,
  packed,
  payload,
  selecting,
} from '../../../protocol/fields';
import { cornerFields, cornersRule } from '../../noritake/corners';
import type { K610Model } from '../models';
import { scrollText } from './scroll-text-field';
import { ESC, plain, quick, setting, takes } from './shorthand';
import { DELAY_UNIT_MS, LONGEST_DELAY, WIPE_RATES } from './timing';

export const PATTERN_BYTES = 32;
export const SCROLL_LINES = 8;
export const ENDLESS_FLASH = 0xff;

export const FONT_NAMES = ['5x5', '5x7', '10x14', '7x15', '5x7-cyrillic', '10x14-cyrillic'] as const;
export type FontName = (typeof FONT_NAMES)[number];

const WIPES = {
  left: ['coverLeft', 'uncoverLeft'],
  right: ['coverRight', 'uncoverRight'],
  up: ['coverUp', 'uncoverUp'],
  down: ['coverDown', 'uncoverDown'],
  toSides: ['coverToSides', 'uncoverFromSides'],
  toTopAndBottom: ['coverToTopAndBottom', 'uncoverFromTopAndBottom'],
} as const;

/** The wipe that covers in a direction, and the one that uncovers. */
export function wipesFor({
  direction,
  fromCentre,
}: Pick<Transition, 'direction' | 'fromCentre'>): (typeof WIPES)[keyof typeof WIPES] {
  if (!fromCentre) return WIPES[direction];
  return direction === 'left' || direction === 'right' ? WIPES.toSides : WIPES.toTopAndBottom;
}

/** What the A7 and A8 have, and the A4 has not. */
export const windowCommandsOf = ({ firmware }: K610Model) => ({
  selectWindow: setting([ESC], 'Select window', 'Picks the window that window commands act on.', {
    window: selecting(byte(1, 2, 0x7f)),
  }),
  defineWindow: command({
    title: 'Window define',
    summary: 'Gives the selected window its area.',
    code: [ESC, 0x82],
    fields: cornerFields,
    rule: cornersRule,
    busyMs: takes(0.11),
  }),
  windowMode: setting([ESC, 0x83], 'Window mode', 'Sets what the window shows over the dots under it.', {
    mode: choice({ invert: 0, clear: 1, fill: 2, pattern: 3 }),
  }),
  showWindow: plain([ESC, 0x84], 'Window show', 'Lays the window over the picture, which is kept.'),
  killWindow: plain([ESC, 0x85], 'Window kill', 'Removes the window and ends its flash, wipe and scroll.'),
  flashWindow: setting([ESC, 0x86], 'Window flash', 'Flashes the window: 255 is endless and 0 stops.', {
    times: byte(),
  }),
  flashSpeed: setting([ESC, 0x87], 'Flash speed', 'Sets both halves of a flash: 0 is 15 ms, 15 is 3.5 s.', {
    speed: packed({ on: bitNumber(4, 4), off: bitNumber(0, 4) }),
  }),
  wipe: setting([ESC, 0x88], 'Window wipe', 'Draws the window over its area, or away from it, dot by dot.', {
    wipe: choice({
      coverRight: 0,
      coverLeft: 1,
      coverDown: 2,
      coverUp: 3,
      uncoverRight: 4,
      uncoverLeft: 5,
      uncoverDown: 6,
      uncoverUp: 7,
      coverToSides: 8,
      uncoverFromSides: 9,
      coverToTopAndBottom: 10,
      uncoverFromTopAndBottom: 11,
    }),
  }),
  wipeSpeed: setting([ESC, 0x89], 'Wipe speed', 'From 1 (17 dots a second) to 16 (315); 0 halts.', {
    speed: byte(0, WIPE_RATES.length - 1),
  }),
  selectPattern: setting([ESC, 0x8d], 'Pattern select', 'Gives the window one of 16 built-in patterns.', {
    pattern: byte(0, 15),
  }),
  definePattern: command({
    title: 'Pattern data',
    summary: 'Gives the window a 16x16 pattern: each column from the left, upper byte first.',
    code: [ESC, 0x8e],
    fields: { data: payload(PATTERN_BYTES) },
    dataLength: () => PATTERN_BYTES,
    byteMs: 0.05,
    busyMs: quick,
  }),
  patternOptions: setting([ESC, 0x8f], 'Pattern options', 'Inverts the pattern or ties it to a corner.', {
    options: packed({ invert: bit(3), aligned: bit(2), top: bit(1), left: bit(0) }),
  }),
  scrollText: command({
    title: 'Scroll text',
    summary: 'Runs text through window 1; a repeat of 0 is endless. 0D breaks a line and 00 ends the text.',
    code: [ESC, 0x90],
    fields: {
      mode: packed({
        direction: bitChoice(0, 2, ['up', 'down', 'left', 'right']),
        withContents: bit(4),
        padded: bit(5),
      }),
      repeat: byte(),
      text: scrollText,
    },
    rule: ({ text }) => (text.includes(0) ? 'text holds a 00, which would end it' : undefined),
    busyMs: ({ text }) => quick() + 0.05 * text.length,
  }),
  scrollSpeed: setting(
    [ESC, 0x91],
    'Scroll speed',
    '35 dots a second per step; 0 halts, those above 4 are sideways only.',
    {
      speed: byte(0, firmware.fastestScroll),
    },
  ),
  extendedFont: setting([ESC, 0x98], 'Extended font', 'Picks any font, its pitch and the gap after glyphs.', {
    style: packed({ font: bitChoice(0, 3, FONT_NAMES), proportional: bit(3), spacing: bitNumber(4, 3, 1) }),
  }),
  drawLine: setting([ESC, 0x9a], 'Draw line', 'Lights a line from the cursor, which ends up at x, y.', {
    x: byte(),
    y: byte(),
  }),
  fade: setting([ESC, 0x9c], 'Auto fade', 'Steps to a brightness by itself; speed 0 is the fastest.', {
    fade: packed({ level: bitNumber(0, 3), speed: bitNumber(4, 2) }),
  }),
  delay: command({
    title: 'Delay',
    summary: 'Holds later commands back, in units of 10 ms; 0 waits for the display scan.',
    code: [ESC, 0x9f],
    fields: { units: selecting(byte(0, LONGEST_DELAY)) },
    busyMs: quick,
    waitMs: ({ units }) => units * DELAY_UNIT_MS,
  }),
  waitFor: setting([ESC, 0x9f], 'Wait for effect', 'Holds later commands back until a finite effect ends.', {
    effect: choice({ scroll: 0xf8, flash1: 0xfa, flash2: 0xfb, wipe1: 0xfc, wipe2: 0xfd }),
  }),
});
