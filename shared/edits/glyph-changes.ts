import { glyphBox, glyphInk } from '../fonts/glyph-bounds';
import type { Font, Glyph } from '../project/assets';
import type { Bitmap } from '../raster/bitmap';
import { clamp, type Rect } from '../raster/rect';
import { emboldened, flipped } from '../raster/transform';
import { dotsInFrame, frameOf, GLYPH_TRAVEL } from './fonts';

export interface GlyphChange {
  label: string;
  /** The number that it takes, if any. */
  amount?: { label: string; unit: string; min: number; max: number; usual: number };
  proportionalOnly?: boolean;
  apply(glyph: Glyph, font: Font, amount: number): Glyph;
}

const within = (dots: number): number => clamp(dots, -GLYPH_TRAVEL, GLYPH_TRAVEL);
const dots = (label: string, usual: number, min = -32): GlyphChange['amount'] => ({
  label,
  unit: 'dots',
  min,
  max: 64,
  usual,
});

function reworked(glyph: Glyph, frame: Rect, change: (dots: Bitmap) => Bitmap): Glyph {
  return { ...glyph, left: frame.x, top: frame.y, rows: change(dotsInFrame(glyph, frame)).toRows() };
}

/** A proportional glyph is as wide as its advance. */
function cellOf(font: Font, glyph: Glyph): Rect {
  const width = font.proportional ? Math.max(1, glyph.advance) : font.width;
  return frameOf({ width, height: font.height }, glyph);
}

function bold(glyph: Glyph, font: Font): Glyph {
  const ink = glyphInk(glyph);
  if (!ink) return glyph;
  const advance = within(glyph.advance + Number(font.proportional));
  return { ...reworked(glyph, { ...ink, width: ink.width + 1 }, emboldened), advance };
}

/** The rows that stand on the baseline stay where they are. */
function slanted(glyph: Glyph, { baseline }: Font, rowsPerDot: number): Glyph {
  const box = glyphBox(glyph);
  const lean = (y: number): number => Math.floor((baseline - 1 - box.y - y) / rowsPerDot);
  const least = lean(box.height - 1);
  const rows = glyph.rows.map((row, y) =>
    ('.'.repeat(lean(y) - least) + row).padEnd(box.width + lean(0) - least, '.'),
  );
  return rows.length ? { ...glyph, left: within(glyph.left + least), rows } : glyph;
}

function centred(glyph: Glyph, font: Font): Glyph {
  const ink = glyphInk(glyph);
  const room = font.proportional ? glyph.advance : font.width;
  return ink ? { ...glyph, left: glyph.left - ink.x + Math.floor((room - ink.width) / 2) } : glyph;
}

/** What can be done to many glyphs at once. None drops a dot. */
export const GLYPH_CHANGES = {
  right: {
    label: 'Shift sideways',
    amount: dots('Right by', 1),
    apply: (glyph, _, by) => ({ ...glyph, left: within(glyph.left + by) }),
  },
  down: {
    label: 'Shift up or down',
    amount: dots('Down by', 1),
    apply: (glyph, _, by) => ({ ...glyph, top: within(glyph.top + by) }),
  },
  centre: { label: 'Centre', apply: centred },
  bold: { label: 'Bold', apply: bold },
  slant: {
    label: 'Slant',
    amount: { label: 'A dot every', unit: 'rows', min: 1, max: 32, usual: 4 },
    apply: slanted,
  },
  flipX: {
    label: 'Flip horizontally',
    apply: (glyph, font) =>
      reworked(glyph, (font.proportional && glyphInk(glyph)) || cellOf(font, glyph), (all) =>
        flipped(all, 'horizontal'),
      ),
  },
  flipY: {
    label: 'Flip vertically',
    apply: (glyph, font) => reworked(glyph, cellOf(font, glyph), (all) => flipped(all, 'vertical')),
  },
  invert: {
    label: 'Invert',
    apply: (glyph, font) => reworked(glyph, cellOf(font, glyph), (all) => all.invert()),
  },
  widen: {
    label: 'Add to the advance',
    amount: dots('Add', 1),
    proportionalOnly: true,
    apply: (glyph, _, by) => ({ ...glyph, advance: clamp(glyph.advance + by, 0, GLYPH_TRAVEL) }),
  },
  advance: {
    label: 'Set the advance',
    amount: dots('Advance', 6, 0),
    proportionalOnly: true,
    apply: (glyph, _, advance) => ({ ...glyph, advance }),
  },
} satisfies Record<string, GlyphChange>;
