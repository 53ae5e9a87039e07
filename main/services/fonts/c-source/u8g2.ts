// u8g2: a header of 23 bytes, then each glyph as bit fields and runs of unlit and lit dots.
// https://github.com/olikraus/u8g2/wiki/u8g2fontformat
import type { Declaration } from '@shared/base/c-declarations';
import { Bitmap } from '@shared/raster/bitmap';
import { bigEndian } from '../outline/sfnt';
import { memberOf, type Member } from '../read/several';
import {
  checkCell,
  checkGlyph,
  checkGlyphCount,
  FontFault,
  type Face,
  type Shape,
  type SourceGlyph,
} from '../read/source';
import { bytesOf, noticeOf } from './declarations';

const HEADER_BYTES = 23;
/** Offsets in the header. Seven field widths, in bits, start at `bits`. */
const AT = { mode: 1, bits: 2, width: 9, height: 10, bottom: 12, unicode: 21 };

function decodeGlyph(data: Uint8Array, header: Uint8Array, label: string): Shape {
  const [unlitBits, litBits, widthBits, heightBits, xBits, yBits, advanceBits] = header.subarray(AT.bits);
  let at = 0;
  const unsigned = (count = 0): number => {
    if (at + count > 8 * data.length + 8) throw new FontFault(`glyph ${label} ends before its dots do`);
    let value = 0;
    for (let bit = 0; bit < count; bit++, at++) value |= (((data[at >> 3] ?? 0) >> (at & 7)) & 1) << bit;
    return value;
  };
  const signed = (count = 0): number => unsigned(count) - ((1 << count) >> 1);
  const [width, height] = [unsigned(widthBits), unsigned(heightBits)];
  const [left, top, advance] = [signed(xBits), 0 - signed(yBits) - height, signed(advanceBits)];
  checkGlyph(label, { x: left, y: top, width, height }, advance);
  const glyph = new Bitmap(width, height);
  for (let filled = 0; filled < glyph.dots.length;) {
    const [unlit, lit] = [unsigned(unlitBits), unsigned(litBits)];
    do glyph.dots.fill(1, filled + unlit, (filled += unlit + lit));
    while (filled < glyph.dots.length && unsigned(1));
  }
  return { left, top, advance, rows: width ? glyph.toRows() : [] };
}

function u8g2Face(declaration: Declaration): Face {
  // The string's own closing zero is part of the font.
  const bytes = Buffer.concat([bytesOf(declaration), Buffer.alloc(2)]);
  const [height = 0, bottom] = [bytes[AT.height], bytes.readInt8(AT.bottom)];
  checkCell(1, height);
  const glyphs: SourceGlyph[] = [];
  const add = (code: number, data: Uint8Array): void => {
    const label = `0x${code.toString(16)}`;
    checkGlyphCount(glyphs.push({ code, label, read: () => decodeGlyph(data, bytes, label) }));
  };
  const low = bigEndian(bytes, HEADER_BYTES);
  for (
    let [code, length] = [low.uint8(), low.uint8()];
    length > 1;
    [code, length] = [low.uint8(), low.uint8()]
  )
    add(code, low.take(length - 2));
  const start = HEADER_BYTES + bytes.readUInt16BE(AT.unicode);
  if (start > HEADER_BYTES) {
    // Since version 2.23 a jump table comes first. It starts with its own length and ends in FFFF.
    const jump = bigEndian(bytes, start).uint16();
    const hasTable = jump % 4 === 0 && bytes[start + jump - 2] === 0xff && bytes[start + jump - 1] === 0xff;
    const high = bigEndian(bytes, start + (hasTable ? jump : 0));
    for (let code = high.uint16(); code; code = high.uint16())
      add(code, high.take(Math.max(0, high.uint8() - 3)));
  }
  const name = declaration.name.replace(/^u8g2_font_/, '');
  return { name, notice: noticeOf(declaration), ascent: height + bottom, descent: 0 - bottom, glyphs };
}

/** Its header is sane, and its first list of glyphs ends where the header says that the second starts. */
function isU8g2({ name, values }: Declaration): boolean {
  const widths = values.slice(AT.bits, AT.width);
  if (
    values.length <= HEADER_BYTES ||
    (values[AT.mode] ?? 0) > 3 ||
    !widths.every((bits) => bits >= 0 && bits <= 9)
  )
    return false;
  if (name.startsWith('u8g2_font')) return true;
  let at = HEADER_BYTES;
  while ((values[at + 1] ?? 0) > 1) at += values[at + 1] ?? 0;
  return (
    widths.every(Boolean) &&
    at + 2 === HEADER_BYTES + 0x100 * (values[AT.unicode] ?? 0) + (values[AT.unicode + 1] ?? 0)
  );
}

export function findU8g2Fonts(declarations: readonly Declaration[]): Member[] {
  return declarations
    .filter(isU8g2)
    .map((each) => memberOf(each.name, each.values[AT.height] ?? 0, () => u8g2Face(each)));
}
