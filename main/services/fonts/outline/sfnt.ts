// The tables of TrueType and OpenType files, as far as FreeType's binding does not show them.
import { ByteReader } from '../read/byte-reader';

export const COLLECTION_SIGNATURE = 'ttcf';
const MOST_MEMBERS = 256;

export interface Table {
  offset: number;
  length: number;
}

export function bigEndian(bytes: Uint8Array, offset = 0): ByteReader {
  const reader = new ByteReader(bytes, offset);
  reader.littleEndian = false;
  return reader;
}

export const tagOf = (reader: ByteReader): string => String.fromCharCode(...reader.take(4));

/** Where each font of a file has its list of tables. */
export function memberOffsets(bytes: Uint8Array): number[] {
  const reader = bigEndian(bytes);
  if (tagOf(reader) !== COLLECTION_SIGNATURE) return [0];
  reader.skip(4);
  return Array.from({ length: Math.min(reader.uint32(), MOST_MEMBERS) }, () => reader.uint32());
}

export function readTables(bytes: Uint8Array, at: number): Map<string, Table> {
  const reader = bigEndian(bytes, at + 4);
  const count = reader.uint16();
  reader.skip(6);
  const tables = new Map<string, Table>();
  for (let index = 0; index < count; index++) {
    const tag = tagOf(reader);
    reader.skip(4);
    tables.set(tag, { offset: reader.uint32(), length: reader.uint32() });
  }
  return tables;
}

const NAME_IDS = { notice: 0, family: 1, style: 2, wideFamily: 16, wideStyle: 17 };
const PLATFORMS = { unicode: 0, mac: 1, windows: 3 };
const US_ENGLISH = 0x409;

/** From a `name` table, in English where it has that. */
export function readNames(table: Uint8Array): { family: string; style: string; notice: string } {
  const reader = bigEndian(table, 2);
  const [count, strings] = [reader.uint16(), reader.uint16()];
  const records = Array.from({ length: count }, () => {
    const [platform, , language, id, length = 0, offset = 0] = Array.from({ length: 6 }, () =>
      reader.uint16(),
    );
    const isMac = platform === PLATFORMS.mac;
    const rank = language === US_ENGLISH ? 0 : isMac ? (language ? 3 : 1) : 2;
    return { id, rank, isMac, bytes: table.subarray(strings + offset, strings + offset + length) };
  }).sort((a, b) => a.rank - b.rank);
  const named = (wanted: number): string => {
    const record = records.find(({ id }) => id === wanted);
    if (!record) return '';
    const bytes = Buffer.from(record.bytes.subarray(0, record.isMac ? undefined : record.bytes.length & ~1));
    return (record.isMac ? bytes.toString('latin1') : bytes.swap16().toString('utf16le')).trim();
  };
  return {
    family: named(NAME_IDS.wideFamily) || named(NAME_IDS.family),
    style: named(NAME_IDS.wideStyle) || named(NAME_IDS.style),
    notice: named(NAME_IDS.notice),
  };
}

/** FreeType selects only a Unicode map by itself, so the map of a font that has only a symbol one is relabelled. */
export function relabelSymbolMap(cmap: Uint8Array): void {
  const reader = bigEndian(cmap, 2);
  const records = Array.from({ length: reader.uint16() }, () => ({
    platform: reader.uint16(),
    encoding: reader.uint16(),
    lowByteAt: reader.skip(4) - 1,
  }));
  const windows = records.filter(({ platform }) => platform === PLATFORMS.windows);
  if (windows.length === 1 && windows[0]?.encoding === 0) cmap[windows[0].lowByteAt] = 1;
}

/** How far each named instance of an `fvar` table is from upright text of normal weight and width. */
export function instanceDistances(fvar: Uint8Array): { ofDefault: number; instances: number[] } {
  const normal: Record<string, [value: number, unit: number]> = {
    wght: [400, 100],
    wdth: [100, 10],
    slnt: [0, 2],
    ital: [0, 0.2],
  };
  const header = bigEndian(fvar, 4);
  const [start = 0, , axisCount = 0, axisBytes = 0, count = 0, instanceBytes = 0] = Array.from(
    { length: 6 },
    () => header.uint16(),
  );
  const fixedAt = (at: number): number => bigEndian(fvar, at).int32() / 0x10000;
  const axes = Array.from({ length: Math.min(axisCount, 64) }, (_, index) => {
    const at = start + index * axisBytes;
    const usual = fixedAt(at + 8);
    const [value, unit] = normal[tagOf(bigEndian(fvar, at))] ?? [usual, 1e4];
    return { usual, distance: (given: number) => Math.abs(given - value) / unit };
  });
  const first = start + axisCount * axisBytes;
  return {
    ofDefault: axes.reduce((sum, { usual, distance }) => sum + distance(usual), 0),
    instances: Array.from({ length: Math.min(count, MOST_MEMBERS) }, (_, index) =>
      axes.reduce(
        (sum, { distance }, axis) => sum + distance(fixedAt(first + index * instanceBytes + 4 + 4 * axis)),
        0,
      ),
    ),
  };
}
