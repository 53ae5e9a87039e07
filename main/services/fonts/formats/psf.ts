// The Linux console's PC Screen Font, versions 1 and 2: https://www.win.tue.nl/~aeb/linux/kbd/font-formats-1.html
import { codePointsOf } from '@shared/fonts/characters';
import { bytesPerRow, unpackRows } from '@shared/fonts/row-bytes';
import { ByteReader } from '../read/byte-reader';
import {
  checkCell,
  checkGlyphCount,
  FontFault,
  type FontSource,
  type Shape,
  type SourceGlyph,
} from '../read/source';
import type { FontFormat } from './format';

const PSF1_SIGNATURE = '\x36\x04';
const PSF2_SIGNATURE = '\x72\xb5\x4a\x86';

const PSF1_512_GLYPHS = 0x01;
const PSF1_TABLE = 0x06;
const PSF2_TABLE = 0x01;
const PSF2_HEADER_BYTES = 32;

interface Header {
  format: string;
  count: number;
  width: number;
  height: number;
  glyphBytes: number;
  /** Reads one glyph's entry in the Unicode table, if there is a table. */
  readCodes?: (reader: ByteReader) => number[];
}

/** The units of an entry, up to `end`. Those after `sequence` spell combinations, which we do not draw. */
function readEntry(next: () => number, sequence: number, end: number): number[] {
  const units: number[] = [];
  for (let unit = next(); unit !== end; unit = next()) checkGlyphCount(units.push(unit));
  return units.includes(sequence) ? units.slice(0, units.indexOf(sequence)) : units;
}

function readUtf16Entry(reader: ByteReader): number[] {
  return readEntry(() => reader.uint16(), 0xfffe, 0xffff);
}

function readUtf8Entry(reader: ByteReader): number[] {
  return codePointsOf(Buffer.from(readEntry(() => reader.uint8(), 0xfe, 0xff)).toString('utf8'));
}

function open(
  reader: ByteReader,
  { format, count, width, height, glyphBytes, readCodes }: Header,
): FontSource {
  checkGlyphCount(count);
  checkCell(width, height);
  if (glyphBytes < bytesPerRow(width) * height) {
    throw new FontFault(`${glyphBytes} bytes cannot hold one of its ${width}x${height} glyphs`);
  }
  const data = reader.take(count * glyphBytes);
  const rowsOf = (index: number): string[] =>
    unpackRows(data.subarray(index * glyphBytes), { width, height });
  const glyphs: SourceGlyph[] = [];
  let ascent = height;
  for (let index = 0; index < count; index++) {
    const codes = readCodes?.(reader) ?? [index];
    const read = (): Shape => ({ left: 0, top: -ascent, advance: width, rows: rowsOf(index) });
    for (const code of codes.length ? codes : [undefined]) {
      checkGlyphCount(glyphs.push({ code, label: `#${index}`, read }));
    }
    // The format has no baseline, but a capital H stands on it.
    if (codes.includes(0x48))
      ascent =
        rowsOf(index)
          .map((row) => row.includes('#'))
          .lastIndexOf(true) + 1 || height;
  }
  const charset = readCodes ? undefined : '';
  return {
    info: { format, unknownCharset: !readCodes },
    face: () => ({ name: '', notice: '', ascent, descent: height - ascent, charset, glyphs }),
  };
}

function openPsf1(bytes: Uint8Array): FontSource {
  const reader = new ByteReader(bytes, PSF1_SIGNATURE.length);
  const [mode, height] = [reader.uint8(), reader.uint8()];
  const count = mode & PSF1_512_GLYPHS ? 512 : 256;
  const readCodes = mode & PSF1_TABLE ? readUtf16Entry : undefined;
  return open(reader, { format: 'PSF 1', count, width: 8, height, glyphBytes: height, readCodes });
}

function openPsf2(bytes: Uint8Array): FontSource {
  const reader = new ByteReader(bytes, PSF2_SIGNATURE.length + 4);
  const [headerBytes, flags, count] = [reader.uint32(), reader.uint32(), reader.uint32()];
  const [glyphBytes, height, width] = [reader.uint32(), reader.uint32(), reader.uint32()];
  reader.skip(Math.max(0, headerBytes - PSF2_HEADER_BYTES));
  const readCodes = flags & PSF2_TABLE ? readUtf8Entry : undefined;
  return open(reader, { format: 'PSF 2', count, width, height, glyphBytes, readCodes });
}

export const psf: FontFormat = {
  name: 'PSF',
  recognises: ({ signature }) => signature === PSF2_SIGNATURE || signature.startsWith(PSF1_SIGNATURE),
  open: ({ bytes, signature }) => (signature === PSF2_SIGNATURE ? openPsf2(bytes) : openPsf1(bytes)),
};
