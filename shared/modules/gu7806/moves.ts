import type { Move } from '../../module-contract/evidence';
import { endsOnRow15 } from './edges';
import type { Gu7806Model } from './models';

const SHEET = 'GU112X16G-7806AC';

export const MOVES = {
  image: {
    name: 'Image along bands (`v`)',
    evidence: 'driver',
    source: 'graphlcd, on the GU140X32F-7806A',
    commands: ['image'],
  },
  areas: {
    name: 'Fill, clear, invert and outline',
    evidence: 'datasheet',
    source: `${SHEET}, 6.2.2`,
    commands: ['area'],
  },
  rowImage: {
    name: 'One row as horizontal bytes (`h`), from a multiple of 8',
    evidence: 'datasheet',
    source: `${SHEET}, 6.2.3; in a single row both byte orders agree`,
    commands: ['image'],
  },
  rowAnywhere: {
    name: 'That row from any column',
    evidence: 'assumed',
    source: "The datasheet's example starts on a multiple of 8",
    check: 'image-rows',
    commands: ['image'],
  },
  strips: {
    name: 'Image that starts between bands',
    evidence: 'assumed',
    source: 'A `v` image may start on any row, as the `h` example does',
    check: 'image-strips',
    unavoidable: 'Only strips under 8 rows high keep 0Fh out of the data.',
  },
  graphicText: {
    name: 'Module text',
    evidence: 'assumed',
    source: 'A glyph and its gap overwrite the rows above the cursor',
    check: 'text-rows',
    commands: ['setFont', 'setCursor', 'writeData'],
    unavoidable: 'It is used only where the design has module text.',
  },
  cyrillic: {
    name: 'Cyrillic fonts',
    evidence: 'assumed',
    source: 'They follow Windows-1251',
    check: 'cyrillic',
    unavoidable: 'They are used only where module text chooses them.',
  },
  characterMode: {
    name: 'Text-mode screen',
    evidence: 'assumed',
    source: "Cells are 7x8, and lines are addressed as an HD44780's",
    check: 'text-cells',
    commands: ['clear', 'setTextAddress', 'setGlyphAddress', 'writeData'],
    unavoidable: 'It is used only where the design has such a screen or a downloaded font.',
  },
  cursorAndShift: {
    name: 'Flashing cursor, display shift and power off',
    evidence: 'datasheet',
    source: `${SHEET}, 6.1.8 and 6.1.11`,
    commands: ['displayControl', 'shiftDisplay'],
  },
  cyrillicTextMode: {
    name: 'Cyrillic in text mode',
    evidence: 'assumed',
    source: 'Of the letters `I` and `l`, one selects it and the other does nothing',
    check: 'cyrillic-text-mode',
    commands: ['setFont'],
    unavoidable: 'It is used only where a text-mode screen chooses it.',
  },
  userCharacters: {
    name: 'User characters',
    evidence: 'assumed',
    source: "Their rows are an HD44780's, which does not show bit 5, so 2Fh can stand for 0Fh",
    check: 'user-rows',
    unavoidable:
      'They are used only where the design has a text-mode screen with a font, or a downloaded font.',
  },
  katakana: {
    name: 'Katakana and symbols',
    evidence: 'assumed',
    source: "Codes above 7Fh follow the HD44780's Japanese table",
    check: 'katakana',
    unavoidable: 'They are used only where the text has them.',
  },
  graphicsKept: {
    name: 'Character-mode commands over graphics',
    evidence: 'assumed',
    source: 'They leave the dots alone, as brightness does for graphlcd',
    check: 'graphics-kept',
    unavoidable: 'Brightness and user characters have no other commands.',
  },
} as const satisfies Record<string, Move>;

export const ROW_16_MOVES = {
  anyArea: {
    name: 'Area command that ends on row 16',
    evidence: 'assumed',
    source: 'The row below the glass is clipped, and does not wrap to the top',
    check: 'row-16',
    commands: ['area'],
  },
  lastRow: {
    name: 'Row 16 for row 15, on serial links',
    evidence: 'assumed',
    source: "The command is obeyed, as graphlcd's is with an edge below the glass",
    check: 'row-16',
    unavoidable: 'Row 15 would be sent as 0Fh. Row 0 comes out right even if row 16 wraps to it.',
  },
} as const satisfies Record<string, Move>;

export const movesOf = (model: Gu7806Model): Move[] => [
  ...Object.values(MOVES),
  ...(endsOnRow15(model) ? Object.values(ROW_16_MOVES) : []),
];

/** The assumed moves that the owner has confirmed. */
export interface Confirmed {
  rowsStartAnywhere: boolean;
  row16IsClipped: boolean;
}
