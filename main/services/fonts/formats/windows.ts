// Windows raster fonts: an FNT file holds one, and a FON file is a program whose resources are several.
import { bytesPerRow, unpackRows } from '@shared/fonts/row-bytes';
import { ByteReader } from '../read/byte-reader';
import { memberOf, severalFonts, type Member } from '../read/several';
import { checkCell, checkGlyph, FontFault, type FontSource, type SourceGlyph } from '../read/source';
import type { FontFormat } from './format';

/** Offsets in an FNT header. */
const AT = {
  notice: 6,
  type: 66,
  ascent: 74,
  italic: 80,
  weight: 83,
  charset: 85,
  height: 88,
  first: 95,
  name: 105,
};
/** Where the table of glyphs starts, by version. */
const TABLE_AT = new Map([
  [0x200, 118],
  [0x300, 148],
]);
const SYMBOL_CHARSET = 2;
/** Of the two-byte sets, a raster font holds only the one-byte codes. */
const CODE_PAGES: Readonly<Record<number, string>> = {
  0: 'cp1252',
  77: 'macroman',
  128: 'shiftjis',
  129: 'cp949',
  134: 'cp936',
  136: 'cp950',
  161: 'cp1253',
  162: 'cp1254',
  163: 'cp1258',
  177: 'cp1255',
  178: 'cp1256',
  186: 'cp1257',
  204: 'cp1251',
  222: 'cp874',
  238: 'cp1250',
  255: 'cp437',
  [SYMBOL_CHARSET]: 'unicode',
};
const FONT_RESOURCE = 8;
const MOST_FONTS = 256;
const BOLD_WEIGHT = 600;

function textAt(bytes: Uint8Array, at: number, longest: number): string {
  return String.fromCharCode(...bytes.subarray(at, at + longest))
    .split('\0', 1)
    .join('')
    .trim();
}

function readFnt(bytes: Uint8Array): Member {
  const at = (offset: number): ByteReader => new ByteReader(bytes, offset);
  const version = at(0).uint16();
  const tableAt = TABLE_AT.get(version);
  if (at(AT.type).uint16() & 1)
    throw new FontFault('it is a plotter font, made of strokes', 'Use a raster font.');
  if (!tableAt) throw new FontFault('it is not a raster font of Windows 2 or later', 'Convert it to BDF.');
  const height = at(AT.height).uint16();
  const ascent = Math.min(height, at(AT.ascent).uint16());
  const styles = [at(AT.weight).uint16() >= BOLD_WEIGHT && 'Bold', at(AT.italic).uint8() && 'Italic'];
  const name = [textAt(bytes, at(AT.name).uint32(), 64), ...styles, height].filter(Boolean).join(' ');
  return memberOf(name, height, () => {
    checkCell(1, height);
    const [table, first, last] = [at(tableAt), at(AT.first).uint8(), at(AT.first + 1).uint8()];
    const glyphs: SourceGlyph[] = [];
    for (let code = first; code <= last; code++) {
      const [width, offset] = [table.uint16(), version === 0x200 ? table.uint16() : table.uint32()];
      const label = `0x${code.toString(16)}`;
      const read: SourceGlyph['read'] = () => {
        checkGlyph(label, { x: 0, y: -ascent, width, height }, width);
        // Strips eight dots wide follow each other, each from top to bottom.
        const pitch = bytesPerRow(width);
        const strips = at(offset).take(pitch * height);
        const byRows = strips.map(
          (_, index) => strips[(index % pitch) * height + Math.floor(index / pitch)] ?? 0,
        );
        return { left: 0, top: -ascent, advance: width, rows: unpackRows(byRows, { width, height }) };
      };
      if (width) glyphs.push({ code, label, read });
    }
    const charset = CODE_PAGES[at(AT.charset).uint8()] ?? '';
    return { name, notice: textAt(bytes, AT.notice, 60), ascent, descent: height - ascent, charset, glyphs };
  });
}

/** Of a 16-bit program, whose header is at `header`. */
function neFonts(bytes: Uint8Array, header: number): number[] {
  const table = new ByteReader(bytes, header + new ByteReader(bytes, header + 0x24).uint16());
  const unit = 2 ** Math.min(table.uint16(), 16);
  for (let type = table.uint16(); type; type = table.uint16()) {
    const count = table.uint16();
    table.skip(4);
    const entries = new ByteReader(table.take(12 * count));
    if (type === (0x8000 | FONT_RESOURCE))
      return Array.from(
        { length: Math.min(count, MOST_FONTS) },
        () => new ByteReader(entries.take(12)).uint16() * unit,
      );
  }
  return [];
}

/** Of a 32-bit or 64-bit program, whose resources are a tree by type, name and language. */
function peFonts(bytes: Uint8Array, header: number): number[] {
  const word = (at: number): number => new ByteReader(bytes, at).uint16();
  const long = (at: number): number => new ByteReader(bytes, at).uint32();
  const section = Array.from(
    { length: word(header + 6) },
    (_, index) => header + 24 + word(header + 20) + 40 * index,
  ).find((at) => textAt(bytes, at, 8) === '.rsrc');
  if (section === undefined) return [];
  const root = long(section + 20);
  const children = (at: number): { id: number; at: number }[] =>
    Array.from({ length: Math.min(word(at + 12) + word(at + 14), MOST_FONTS) }, (_, index) => ({
      id: long(at + 16 + 8 * index),
      at: root + (long(at + 20 + 8 * index) & 0x7fffffff),
    }));
  const fonts = children(root).find(({ id }) => id === FONT_RESOURCE);
  return (fonts ? children(fonts.at) : [])
    .flatMap(({ at }) => children(at).slice(0, 1))
    .map(({ at }) => Math.max(0, long(at) - long(section + 12) + root));
}

function openFon(bytes: Uint8Array): FontSource {
  const header = new ByteReader(bytes, 0x3c).uint32();
  const kind = textAt(bytes, header, 2);
  const offsets = kind === 'NE' ? neFonts(bytes, header) : kind === 'PE' ? peFonts(bytes, header) : [];
  const [first, ...others] = offsets.map((offset) => readFnt(bytes.subarray(offset)));
  if (!first)
    throw new FontFault(
      'it is a Windows program with no raster font in it',
      'Use a FON file or another font.',
    );
  return severalFonts({ format: 'Windows FON', unknownCharset: true }, [first, ...others]);
}

/** It has no signature, but starts with its version and its length. */
function isFnt(bytes: Uint8Array): boolean {
  if (bytes.length < AT.name) return false;
  const reader = new ByteReader(bytes);
  return (
    [0x100, ...TABLE_AT.keys()].includes(reader.uint16()) && Math.abs(reader.uint32() - bytes.length) < 0x200
  );
}

export const windows: FontFormat = {
  name: 'FON, FNT',
  recognises: ({ signature, bytes }) => signature.startsWith('MZ') || isFnt(bytes),
  open: ({ signature, bytes }) =>
    signature.startsWith('MZ')
      ? openFon(bytes)
      : severalFonts({ format: 'Windows FNT', unknownCharset: true }, [readFnt(bytes)]),
};
