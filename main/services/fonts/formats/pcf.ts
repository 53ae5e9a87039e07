// X11's Portable Compiled Format: https://fontforge.org/docs/techref/pcf-format.html
import { bytesPerRow, unpackRows } from '@shared/fonts/row-bytes';
import { ByteReader } from '../read/byte-reader';
import {
  checkGlyph,
  checkGlyphCount,
  FontFault,
  type FontSource,
  type Shape,
  type SourceGlyph,
} from '../read/source';
import { x11Source, type Properties } from '../read/x11-properties';
import type { FontFormat } from './format';

const PCF_SIGNATURE = '\x01fcp';

const TABLES = {
  properties: 1,
  accelerators: 2,
  metrics: 4,
  bitmaps: 8,
  encodings: 32,
  bdfAccelerators: 256,
};
const BIG_ENDIAN = 0x04;
const LEFTMOST_BIT_HIGH = 0x08;
const COMPRESSED_METRICS = 0x100;
const NO_GLYPH = 0xffff;
const MOST_TABLES = 32;
const MOST_PROPERTIES = 1024;
const LONGEST_STRING = 4096;

interface Table {
  format: number;
  reader: ByteReader;
}

interface Metrics {
  left: number;
  right: number;
  advance: number;
  ascent: number;
  descent: number;
}

function readDirectory(bytes: Uint8Array): Map<number, Table> {
  const directory = new ByteReader(bytes, PCF_SIGNATURE.length);
  const count = directory.uint32();
  if (count > MOST_TABLES) throw new FontFault(`it claims ${count} tables`);
  const tables = new Map<number, Table>();
  for (let index = 0; index < count; index++) {
    const type = directory.uint32();
    // The stated format is repeated in the table, and the stated size is often wrong.
    directory.skip(8);
    const reader = new ByteReader(bytes, directory.uint32());
    const format = reader.uint32();
    reader.littleEndian = !(format & BIG_ENDIAN);
    tables.set(type, { format, reader });
  }
  return tables;
}

function readProperties({ reader }: Table): Properties {
  const count = reader.uint32();
  if (count > MOST_PROPERTIES) throw new FontFault(`it claims ${count} properties`);
  const entries = Array.from(
    { length: count },
    () => [reader.uint32(), reader.uint8(), reader.uint32()] as const,
  );
  reader.skip(-count & 3);
  const strings = reader.take(reader.uint32());
  const stringAt = (offset: number): string =>
    new TextDecoder().decode(strings.subarray(offset, offset + LONGEST_STRING)).split('\0', 1)[0] ?? '';
  return new Map(
    entries.map(([name, isString, value]) => [stringAt(name), isString ? stringAt(value) : `${value}`]),
  );
}

function readMetrics({ format, reader }: Table): Metrics[] {
  const compressed = format & COMPRESSED_METRICS;
  const count = compressed ? reader.uint16() : reader.uint32();
  checkGlyphCount(count);
  const field = (): number => (compressed ? reader.uint8() - 0x80 : reader.int16());
  return Array.from({ length: count }, () => {
    const metrics = { left: field(), right: field(), advance: field(), ascent: field(), descent: field() };
    if (!compressed) reader.skip(2);
    return metrics;
  });
}

function reverseBits(byte: number): number {
  let reversed = 0;
  for (let bit = 0; bit < 8; bit++) reversed = (reversed << 1) | ((byte >> bit) & 1);
  return reversed;
}

function shapeReader({ format, reader }: Table, metrics: Metrics[]): (index: number) => Shape {
  if (reader.uint32() !== metrics.length) throw new FontFault('its tables disagree on the number of glyphs');
  const offsets = metrics.map(() => reader.uint32());
  const sizeByPadding = [reader.uint32(), reader.uint32(), reader.uint32(), reader.uint32()];
  const data = reader.take(sizeByPadding[format & 3] ?? 0);
  const padding = 1 << (format & 3);
  const leftmostHigh = Boolean(format & LEFTMOST_BIT_HIGH);
  // Where bit order and byte order differ, each scan unit's bytes are reversed, counting from the start of the data.
  const swap = leftmostHigh === Boolean(format & BIG_ENDIAN) ? 0 : (1 << ((format >> 4) & 3)) - 1;
  return (index) => {
    const [glyph, start] = [metrics[index], offsets[index]];
    if (!glyph || start === undefined)
      throw new FontFault(`it refers to glyph #${index}, which it does not have`);
    const { left, advance } = glyph;
    const box = {
      x: left,
      y: 0 - glyph.ascent,
      width: glyph.right - left,
      height: glyph.ascent + glyph.descent,
    };
    checkGlyph(`#${index}`, box, advance);
    const pitch = Math.ceil(bytesPerRow(box.width) / padding) * padding;
    const packed = new Uint8Array(pitch * box.height);
    if (start + packed.length > data.length)
      throw new FontFault(`glyph #${index} lies outside its bitmap table`);
    for (let at = 0; at < packed.length; at++) {
      const byte = data[(start + at) ^ swap] ?? 0;
      packed[at] = leftmostHigh ? byte : reverseBits(byte);
    }
    return { left, top: box.y, advance, rows: unpackRows(packed, box, pitch) };
  };
}

/** Glyph indexes by code. */
function readEncodings({ reader }: Table): Map<number, number> {
  const [firstLow, lastLow, firstHigh, lastHigh] = [
    reader.uint16(),
    reader.uint16(),
    reader.uint16(),
    reader.uint16(),
  ];
  if (lastLow > 0xff || lastHigh > 0xff) throw new FontFault('its table of codes is damaged');
  reader.skip(2);
  const indexes = new Map<number, number>();
  for (let high = firstHigh; high <= lastHigh; high++) {
    for (let low = firstLow; low <= lastLow; low++) {
      const index = reader.uint16();
      if (index !== NO_GLYPH) indexes.set((high << 8) | low, index);
    }
  }
  return indexes;
}

function openPcf(bytes: Uint8Array): FontSource {
  const tables = readDirectory(bytes);
  const table = (name: keyof typeof TABLES): Table => {
    const found = tables.get(TABLES[name]);
    if (!found) throw new FontFault(`it has no table of ${name}`);
    return found;
  };
  const metrics = readMetrics(table('metrics'));
  const readShape = shapeReader(table('bitmaps'), metrics);
  const glyph = (index: number, code?: number): SourceGlyph => ({
    code,
    label: `#${index}`,
    read: () => readShape(index),
  });
  const indexes = readEncodings(table('encodings'));
  const encoded = new Set(indexes.values());
  const glyphs = [
    ...Array.from(indexes, ([code, index]) => glyph(index, code)),
    ...metrics.flatMap((_, index) => (encoded.has(index) ? [] : [glyph(index)])),
  ];
  const { reader: accelerators } = tables.get(TABLES.bdfAccelerators) ?? table('accelerators');
  accelerators.skip(8);
  const [ascent, descent] = [accelerators.int32(), accelerators.int32()];
  return x11Source('PCF', readProperties(table('properties')), { ascent, descent }, glyphs);
}

export const pcf: FontFormat = {
  name: 'PCF',
  recognises: ({ signature }) => signature === PCF_SIGNATURE,
  open: ({ bytes }) => openPcf(bytes),
};
