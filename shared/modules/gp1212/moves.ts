import type { Move } from '../../module-contract/evidence';
import type { FontSize } from './commands/fonts';

const PRINTING = ['defineCharacter', 'styleCharacters', 'selectFont', 'printInWindow', 'character'];
const BMP_BOX = ['defineBmpBox', 'selectBmpBox', 'styleBmpBox', 'clearBmpBox'];

const tallGlyphs = (size: FontSize): Move => ({
  name: `${size} glyphs`,
  evidence: 'assumed',
  source: 'Column by column, as the figures for 6x8 and 16x16 show',
  check: `glyphs-${size}`,
  commands: PRINTING,
});

/** Recurring cells, printed as user characters. */
export const GLYPH_MOVES: Readonly<Record<FontSize, Move>> = {
  '6x8': {
    name: '6x8 glyphs',
    evidence: 'datasheet',
    source: '4-5-4, with its figure',
    check: 'glyphs-6x8',
    commands: PRINTING,
  },
  '8x16': tallGlyphs('8x16'),
  '12x24': tallGlyphs('12x24'),
  '16x32': tallGlyphs('16x32'),
};

export const BOX_MOVE: Move = {
  name: 'Clearing an area, and recall from data memory',
  evidence: 'datasheet',
  source: '4-3-3, and 4-3-5 with its figure',
  check: 'recall',
  commands: [...BMP_BOX, 'writeMemory', 'boxFromMemory'],
};

export const FLASH_MOVE: Move = {
  name: 'Power-up pictures from flash',
  evidence: 'datasheet',
  source: '3-2-4 with its figure, 4-3-6 and 4-4-5',
  check: 'flash',
  commands: [...BMP_BOX, 'eraseSector', 'writeSector', 'boxFromFlash', 'scrollFromFlash'],
};

const ASKED_FOR = 'It is used only where a design asks for it';

export const MOVES: readonly Move[] = [
  {
    name: 'Images along a band or down columns, and clearing',
    evidence: 'driver',
    source: 'MiniDisplay, futuba-arduino',
    commands: ['writeWindow', 'clear'],
  },
  BOX_MOVE,
  ...Object.values(GLYPH_MOVES),
  FLASH_MOVE,
  {
    name: 'Module text, text boxes and picture boxes',
    evidence: 'datasheet',
    source: '4-1-6 to 4-1-9, 4-2, 4-3',
    commands: [
      ...PRINTING,
      'doubleCharacter',
      'defineTextBox',
      'selectTextBox',
      'styleTextBox',
      'clearTextBox',
      'home',
      'moveCursor',
      ...BMP_BOX,
      'writeMemory',
      'boxFromMemory',
    ],
  },
  {
    name: 'The clock',
    evidence: 'driver',
    source: 'MiniDisplay',
    commands: ['setClock', 'showClock', 'hideClock'],
  },
  {
    name: 'Pictures kept for firmware',
    evidence: 'datasheet',
    source: '4-5-1, 4-5-2, 4-5-9',
    commands: ['eraseSector', 'writeSector', 'requestId'],
  },
  {
    name: 'Blinking',
    evidence: 'assumed',
    source: 'A box blinks on once another is selected, and is lit for half of the period',
    check: 'blink',
    unavoidable: `${ASKED_FOR}, and only one box can be selected`,
    commands: ['blinkPeriod'],
  },
  {
    name: 'The scroll box',
    evidence: 'assumed',
    source: 'It runs from right to left, and its gap counts tenths of a second',
    check: 'scroll',
    unavoidable: `${ASKED_FOR}, and has no other setting`,
    commands: [
      'defineScrollBox',
      'scrollFont',
      'scrollLine',
      'scrollFromMemory',
      'startScroll',
      'stopScroll',
    ],
  },
  {
    name: 'Downloaded fonts of other sizes than 6x8',
    evidence: 'assumed',
    source: 'They are laid out alike, and unassigned Shift-JIS codes can be defined',
    check: 'user-codes',
    unavoidable: `${ASKED_FOR}; they are defined for firmware, and no screen is drawn with them`,
    commands: ['defineCharacter', 'defineDoubleCharacter'],
  },
  {
    name: 'Fonts kept in flash',
    evidence: 'assumed',
    source: 'They are defined first and stored afterwards, although 4-5-5 reads the other way round',
    check: 'stored-fonts',
    unavoidable: 'No other order could keep them',
    commands: ['deleteCharacters', 'storeCharacters', 'transferCharacters'],
  },
  {
    name: 'The power-up macro',
    evidence: 'assumed',
    source: 'Switching on counts as the reset that starts it',
    check: 'macro-boot',
    unavoidable: 'Nothing else shows a picture without a host',
    commands: ['deleteMacro', 'defineMacro', 'runMacro', 'macroWait'],
  },
  {
    name: 'Pauses without flow control',
    evidence: 'assumed',
    source: 'A command is over within 5 ms, and a drawing command within 10 ms',
    check: 'pace',
    unavoidable: 'No time is published; flow control needs none',
  },
];
