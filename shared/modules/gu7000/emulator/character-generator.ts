import { decodeCharacter } from '../../../fonts/code-pages';
import type { UserCharacter } from '../../../module-contract/controls';
import { Bitmap } from '../../../raster/bitmap';
import { packArea } from '../../../raster/packing';
import { BAND, type Size } from '../../../raster/rect';
import type { Params } from '../commands';
import {
  builtInCharacter,
  romGlyph,
  SPACE_COLUMNS,
  type CodePage,
  type InternationalSet,
} from '../../noritake/gu-series/character-tables';
import { isLeadByte, type TwoByteSet } from '../../noritake/gu-series/large-fonts';
import { ALL_SETS, SET_SIZE, SETS } from '../commands/downloads';
import type { Gu7000Model } from '../models';
import { GLYPH, glyphRowOf, isFutaba, LARGE_CELL, narrowDownloadOf } from '../profile';
import type { Cell } from '../../noritake/gu-series/display-window';
import type { Character } from '../../noritake/gu-series/characters';

const WIDE_CELL = { ...LARGE_CELL, width: 2 * LARGE_CELL.width };
const UNDEFINED_DOWNLOAD = new Uint8Array(GLYPH.width);

const packed = new WeakMap<Bitmap, Uint8Array>();
const small: Uint8Array[] = [];

function bytesOf(size: Size, codePoint = 0x20): Uint8Array {
  const glyph = romGlyph(size, codePoint);
  const bytes = packed.get(glyph) ?? packArea(glyph, glyph.bounds, 'columns');
  packed.set(glyph, bytes);
  return bytes;
}

const large = (size: Size, codePoint?: number): Character => ({
  width: size.width,
  bands: size.height / BAND,
  bytes: bytesOf(size, codePoint),
});

function trimmed(columns: number[]): number[] {
  const first = columns.findIndex(Boolean);
  if (first < 0) return columns.slice(0, SPACE_COLUMNS);
  let end = columns.length;
  while (!columns[end - 1]) end--;
  return columns.slice(first, end);
}

type CharacterWidth = Params<'characterWidth'>['width'];

/** Each small glyph's cells, by width and by the row that it starts in. */
const cellsByGlyph = new WeakMap<Uint8Array, Record<CharacterWidth, Character[]>>();

/** Turns character codes into dots. */
export class CharacterGenerator {
  page: CodePage = 'cp437';
  set: InternationalSet = 'america';
  width: CharacterWidth = 'fixed2';
  size: Params<'fontSize'>['size'] = '5x7';
  twoByte = false;
  twoByteSet: TwoByteSet = 'ks-c-5601';
  /** The first byte of a two-byte character, until the second arrives. */
  lead: number | undefined;
  /** From 1; 0 is none. */
  downloadSet = 0;
  private readonly downloads = Array.from({ length: SETS }, () => new Map<number, Uint8Array>());

  constructor(private readonly model: Gu7000Model) {}

  /** The cell that cursor commands count with. */
  get pitch(): Cell {
    if (this.size === '8x16') return { width: LARGE_CELL.width, bands: LARGE_CELL.height / BAND };
    return { width: GLYPH.width + (this.width.endsWith('2') ? 2 : 1), bands: 1 };
  }

  /** False if every slot of the set holds another code. */
  define(set: number, code: number, columns: Uint8Array): boolean {
    const slots = this.downloads[set - 1];
    if (!slots || (slots.size === SET_SIZE && !slots.has(code))) return false;
    const lastRowUnused = columns.length === GLYPH.width && !isFutaba(this.model);
    slots.set(code, lastRowUnused ? columns.map((column) => column & 0xfe) : columns);
    return true;
  }

  delete(set: number, code: number): void {
    this.downloads[set - 1]?.delete(code);
  }

  deleteAll(): void {
    for (const slots of this.downloads) slots.clear();
  }

  /** The code that a byte completes: 889Fh for a two-byte character, and nothing after its first byte. */
  take(byte: number): number | undefined {
    const { lead } = this;
    const leads =
      lead === undefined && this.twoByte && this.size === '8x16' && isLeadByte(byte, this.twoByteSet);
    this.lead = leads ? byte : undefined;
    return leads ? undefined : ((lead ?? 0) << 8) | byte;
  }

  character(code: number, band: number): Character {
    if (code > 0xff) return large(WIDE_CELL, decodeCharacter(this.twoByteSet, code));
    const codePoint = builtInCharacter(code, this.page, this.set) ?? 0x20;
    if (this.size === '8x16') return large(LARGE_CELL, codePoint);
    const glyph = this.download(code) ?? (small[codePoint] ??= bytesOf(GLYPH, codePoint));
    let cells = cellsByGlyph.get(glyph);
    if (!cells)
      cellsByGlyph.set(glyph, (cells = { fixed1: [], fixed2: [], proportional1: [], proportional2: [] }));
    const row = glyphRowOf(this.model, band);
    return (cells[this.width][row] ??= this.spaced(glyph, row));
  }

  userCharacters(): UserCharacter[] {
    const { height } = narrowDownloadOf(this.model);
    return this.downloads.flatMap((slots) =>
      Array.from(slots, ([code, columns]) => ({
        code,
        dots: Bitmap.from(
          columns.length,
          columns.length === GLYPH.width ? height : BAND,
          (x, y) => ((columns[x] ?? 0) << y) & 0x80,
        ),
      })),
    );
  }

  private download(code: number): Uint8Array | undefined {
    if (!this.downloadSet) return undefined;
    if (this.downloadSet !== ALL_SETS) return this.downloads[this.downloadSet - 1]?.get(code);
    return this.downloads.find((slots) => slots.has(code))?.get(code) ?? UNDEFINED_DOWNLOAD;
  }

  /** A 7x8 glyph fills its cell, whatever the width and the line. */
  private spaced(glyph: Uint8Array, row: number): Character {
    const { width } = this.pitch;
    if (glyph.length > GLYPH.width) return { width, bands: 1, bytes: glyph };
    const columns = Array.from(glyph, (column) => column >> row);
    const ink = this.width.startsWith('fixed') ? columns : trimmed(columns);
    const bytes = width > GLYPH.width + 1 ? [0, ...ink, 0] : [...ink, 0];
    return { width: bytes.length, bands: 1, bytes };
  }
}
