// Adafruit GFX: the glyphs' bits in one array, a table of their places, and a GFXfont that names the two.
import type { Declaration } from '@shared/base/c-declarations';
import { hex } from '@shared/base/bytes';
import { UserError } from '@shared/base/errors';
import { cIdentifier } from '@shared/base/identifiers';
import { LIMITS } from '@shared/base/limits';
import { cByteLines, cComment } from '@shared/export/c-text';
import { codeRange, countGlyphs, describeCharacter, listSome } from '@shared/fonts/characters';
import { glyphInk } from '@shared/fonts/glyph-bounds';
import type { Font } from '@shared/project/assets';
import { Bitmap } from '@shared/raster/bitmap';
import { memberOf, type Member } from '../read/several';
import {
  checkCell,
  checkGlyph,
  checkGlyphCount,
  FontFault,
  type Face,
  type SourceGlyph,
} from '../read/source';
import { bytesOf, noticeOf } from './declarations';

const GLYPH_FIELDS = 6;

function gfxFace(font: Declaration, bitmaps: Declaration, table: Declaration): Face {
  const bits = bytesOf(bitmaps);
  const [first = NaN, last = NaN, lineHeight = 0] = font.values.filter((value) => !Number.isNaN(value));
  const count = Math.min(table.values.length / GLYPH_FIELDS, last - first + 1);
  if (!(first >= 0 && Number.isInteger(count) && count > 0) || table.values.some(Number.isNaN))
    throw new FontFault(`${font.name} is not laid out as an Adafruit GFX font is`);
  checkGlyphCount(count);
  const entries = Array.from({ length: count }, (_, index) => {
    const fields = table.values.slice(GLYPH_FIELDS * index, GLYPH_FIELDS * (index + 1));
    const [offset = 0, width = 0, height = 0, advance = 0, x = 0, y = 0] = fields;
    return { code: first + index, offset, width, height, advance, x, y };
  }).filter(({ width, height, advance }) => advance || (width && height));
  const inked = entries.filter(({ width, height }) => width && height);
  // Adafruit's converter puts a letter's last row on the cursor's line, and some others put it just above.
  const endingAt = (row: number): number => inked.filter(({ y, height }) => y + height === row).length;
  const baseline = endingAt(1) > endingAt(0) ? 1 : 0;
  const above = inked.reduce((most, { y }) => Math.max(most, baseline - y), 0);
  const descent = inked.reduce((most, { y, height }) => Math.max(most, y + height - baseline), 0);
  checkCell(1, Math.max(1, above + descent));
  const glyphs = entries.map(({ code, offset, width, height, advance, x, y }): SourceGlyph => {
    const label = `0x${hex(code)}`;
    const read: SourceGlyph['read'] = () => {
      checkGlyph(label, { x, y, width, height }, advance);
      if (width && height && (offset < 0 || offset + (width * height) / 8 > bits.length))
        throw new FontFault(`glyph ${label} lies past the end of ${bitmaps.name}`);
      const isLit = (at: number): number => (bits[offset + (at >> 3)] ?? 0) & (0x80 >> (at & 7));
      const rows = width
        ? Bitmap.from(width, height, (column, row) => isLit(row * width + column)).toRows()
        : [];
      return { left: x, top: y - baseline, advance, rows };
    };
    return { code, label, read };
  });
  const ascent = Math.max(above, Math.min(lineHeight, LIMITS.glyphSide) - descent);
  return { name: font.name, notice: noticeOf(bitmaps), ascent, descent, glyphs };
}

export function findGfxFonts(declarations: readonly Declaration[]): Member[] {
  const byName = new Map(declarations.map((each) => [each.name, each]));
  return declarations
    .filter(({ type }) => /\bGFXfont\b/.test(type))
    .flatMap((font) => {
      const [bitmaps, table] = font.references.flatMap((name) => byName.get(name) ?? []);
      return bitmaps && table
        ? memberOf(font.name, font.values.at(-1) || 0, () => gfxFace(font, bitmaps, table))
        : [];
    });
}

/** Each code between the first and the last costs a row of the table, whether or not it has a glyph. */
const MOST_EMPTY_ROWS = 2048;
const LAST_BYTE_CODE = 0xff;

function heldGlyphs({ name, glyphs }: Font, notes: string[]): Font['glyphs'] {
  const [first = 0, last = 0] = [glyphs[0]?.code, glyphs.at(-1)?.code];
  if (last <= 0xffff && last - first - glyphs.length < MOST_EMPTY_ROWS) {
    if (last > LAST_BYTE_CODE)
      notes.push("Adafruit's print() reaches only the codes up to U+00FF; some other libraries go on.");
    return glyphs;
  }
  const cause = 'A GFX font holds one unbroken range of codes';
  if (first > LAST_BYTE_CODE)
    throw new UserError(
      `${cause}, and those of "${name}" lie too far apart.`,
      'Export it as C, or choose fewer characters.',
    );
  const left = glyphs.filter(({ code }) => code > LAST_BYTE_CODE);
  const listed = listSome(left, ({ code }) => describeCharacter(code));
  notes.push(`${cause}, so this one ends at U+00FF and leaves out ${countGlyphs(left.length)}: ${listed}.`);
  return glyphs.slice(0, -left.length);
}

export function writeGfx(font: Font, notes: string[]): string {
  const glyphs = new Map(heldGlyphs(font, notes).map((glyph) => [glyph.code, glyph]));
  const [first = 0, last = 0] = [[...glyphs.keys()][0], [...glyphs.keys()].at(-1)];
  const name = `font_${cIdentifier(font.name, 'f')}`;
  const bytes: number[] = [];
  const rows = codeRange(first, last).map((code) => {
    const glyph = glyphs.get(code);
    if (!glyph) return '    { 0, 0, 0, 0, 0, 0 },';
    const ink = glyphInk(glyph) ?? { x: 0, y: font.baseline - 1, width: 0, height: 0 };
    const place = [ink.x, ink.y - font.baseline + 1];
    const fields = [bytes.length, ink.width, ink.height, glyph.advance, ...place];
    const fits = [ink.width, ink.height, glyph.advance, ...place.map((at) => at + 0x80)].every(
      (n) => n >= 0 && n <= 0xff,
    );
    if (!fits || bytes.length > 0xffff)
      throw new UserError(
        `A GFX font cannot hold ${describeCharacter(code)} of "${font.name}": ` +
          (fits
            ? 'the dots before it already take 64 KiB.'
            : 'its size, offset or advance does not fit a byte.'),
        'Export it as C, or choose fewer characters.',
      );
    const { dots } = Bitmap.fromRows(glyph.rows).crop({
      ...ink,
      x: ink.x - glyph.left,
      y: ink.y - glyph.top,
    });
    for (let at = 0; at < dots.length; at += 8)
      bytes.push(dots.subarray(at, at + 8).reduce((byte, dot, bit) => byte | (dot << (7 - bit)), 0));
    return `    { ${fields.join(', ')} }, ${cComment(describeCharacter(code))}`;
  });
  const heading = [
    `${font.name}, exported by Glowdot for Adafruit GFX.`,
    ...(font.notice ? [font.notice] : []),
  ];
  return `${cComment([...heading, '', `Include it after Adafruit_GFX.h, and call setFont(&${name}).`])}
#pragma once

const uint8_t ${name}_bitmaps[] PROGMEM = {
${cByteLines(Uint8Array.from(bytes)).join('\n') || '    0x00,'}
};

/* Offset in the bitmaps, width, height, advance, and the top left dot from the cursor. */
const GFXglyph ${name}_glyphs[] PROGMEM = {
${rows.join('\n')}
};

const GFXfont ${name} PROGMEM = {
    (uint8_t *)${name}_bitmaps, (GFXglyph *)${name}_glyphs, 0x${hex(first)}, 0x${hex(last)}, ${font.height}
};
`;
}
