import type { Move } from '../../module-contract/evidence';
import { LONGEST_WRITE, type K610Model } from './models';

const COMMON = {
  image: {
    name: 'Image strip, from any row',
    evidence: 'driver',
    source: "graphlcd, on the GU126X64D-K610A4; that firmware's datasheet starts one on row 12",
    commands: ['setCursor', 'writeGraphic'],
  },
  areas: {
    name: 'Fill, clear, invert, outline and single dots',
    evidence: 'datasheet',
    source: 'Area commands',
    commands: ['fillArea', 'clearArea', 'invertArea', 'setOutline', 'clearOutline', 'setPixel', 'clearPixel'],
  },
  text: {
    name: 'Module text',
    evidence: 'assumed',
    source: 'A glyph and its gap overwrite the rows above the cursor',
    check: 'text-rows',
    commands: ['selectFont', 'character', 'writeMode'],
    unavoidable: 'It is used only where the design has module text.',
  },
  cursor: {
    name: 'Underscore cursor and power off',
    evidence: 'datasheet',
    source: 'Write Mode, and Power On/Off',
    commands: ['writeMode', 'power'],
  },
  accents: {
    name: 'Accented letters',
    evidence: 'assumed',
    source: 'Codes above 7Fh follow Latin-1',
    check: 'accents',
    unavoidable: 'They are used only where module text has them.',
  },
} as const satisfies Record<string, Move>;

const PATTERNS_ONLY = 'It is used only where the design has a pattern window.';

export const WINDOW_MOVES = {
  lines: {
    name: 'Diagonal line',
    evidence: 'assumed',
    source: 'A line lights the dots at both of its ends',
    check: 'line-ends',
    commands: ['drawLine'],
  },
  scroll: {
    name: 'Scrolling window',
    evidence: 'datasheet',
    source: 'GU112X16G-K610A7, Scroll',
    commands: ['defineWindow', 'scrollSpeed', 'scrollText', 'extendedFont'],
  },
  scrollStart: {
    name: 'Place of scrolling text',
    evidence: 'assumed',
    source: 'Its first line runs along the top of the window',
    check: 'scroll-rows',
    unavoidable: 'It is used only where the design has a scrolling window.',
  },
  flashTimes: {
    name: 'The two times of a flash',
    evidence: 'assumed',
    source: 'The "on" time is that for which the window shows',
    check: 'flash-halves',
    unavoidable: 'It matters only where a design gives a flashing region two different times.',
  },
  windowOrder: {
    name: 'Flashing over another window',
    evidence: 'assumed',
    source: 'Window 2 lies over window 1',
    check: 'window-order',
    unavoidable: 'It matters only where the design has the two overlap.',
  },
  flash: {
    name: 'Flashing region',
    evidence: 'datasheet',
    source: 'GU112X16G-K610A7, Flashing',
    commands: ['windowMode', 'flashSpeed', 'flashWindow'],
  },
  wipe: {
    name: 'Wipe',
    evidence: 'datasheet',
    source: 'GU112X16G-K610A7, Window Wipe Effect',
    check: 'wipe',
    commands: ['wipeSpeed', 'wipe', 'waitFor', 'showWindow'],
  },
  fade: {
    name: 'Auto fade',
    evidence: 'assumed',
    source: 'Its four speeds take 35 to 280 ms a level; the datasheet only ranks them',
    check: 'fade-time',
    commands: ['fade'],
  },
  pattern: {
    name: 'Pattern window',
    evidence: 'assumed',
    source: 'A pattern is sent column by column, the upper byte first',
    check: 'pattern-order',
    commands: ['definePattern', 'patternOptions'],
    unavoidable: PATTERNS_ONLY,
  },
  builtInPatterns: {
    name: 'Built-in patterns',
    evidence: 'driver',
    source: 'Two drivers for the GU240X64D-K612A8, one of which names them',
    commands: ['selectPattern'],
  },
  patternOrigin: {
    name: 'Pattern tied to the glass',
    evidence: 'assumed',
    source: 'It is tiled from the top left of the glass',
    check: 'pattern-origin',
    unavoidable: PATTERNS_ONLY,
  },
  patternCorner: {
    name: 'Pattern tied to a corner',
    evidence: 'assumed',
    source: "The datasheet's table is right, and its example's caption wrong",
    check: 'pattern-top',
    unavoidable: PATTERNS_ONLY,
  },
  cyrillic: {
    name: 'Cyrillic fonts',
    evidence: 'assumed',
    source: 'They follow Windows-1251',
    check: 'cyrillic',
    unavoidable: 'They are used only where module text chooses them.',
  },
} as const satisfies Record<string, Move>;

export const MACRO_MOVES = {
  powerUp: {
    name: 'Power-up macro',
    evidence: 'datasheet',
    source: 'GU144X40D-K610A4, Macros',
    commands: ['eepromLock', 'eraseMacros', 'setMacro'],
  },
  chain: {
    name: 'Power-up macro in parts',
    evidence: 'assumed',
    source: 'A macro may run another',
    check: 'macro-chain',
    commands: ['runMacro'],
    unavoidable:
      'One macro holds 255 bytes. Only a screen that needs more is split, and it then has a warning.',
  },
} as const satisfies Record<string, Move>;

const WIDE_STRIP: Move = {
  name: 'Image strip as an area',
  evidence: 'datasheet',
  source: 'Graphic Area Write, one band high, where both byte orders agree',
  commands: ['writeArea'],
};

export const movesOf = ({ firmware, width }: K610Model): Move[] =>
  Object.values({
    ...COMMON,
    ...(width > LONGEST_WRITE && { WIDE_STRIP }),
    ...(firmware.windows && WINDOW_MOVES),
    ...(firmware.macroBytes > 0 && MACRO_MOVES),
  });

/** The moves that the module has and its policy allows. */
export interface Confirmed {
  lines: boolean;
  wipe: boolean;
  fade: boolean;
}
