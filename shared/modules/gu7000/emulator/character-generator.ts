import { standInGlyph } from '../../../fonts/stand-in';
import type { UserCharacter } from '../../../module-contract/controls';
import { Bitmap } from '../../../raster/bitmap';
import { packArea } from '../../../raster/packing';
import { builtInCharacter, type CodePage, type InternationalSet } from '../commands/character-tables';
import type { Params } from '../commands';
import { GLYPH } from '../profile';

export const DOWNLOAD_SLOTS = 16;
/** A blank glyph's width in the proportional modes. */
const SPACE_COLUMNS = 2;

const WON_SIGN = 0x20a9;

/** The stand-in font has no won sign. */
const barredW = (): Bitmap | undefined =>
  standInGlyph(GLYPH, 'W'.charCodeAt(0))?.clone().fill({ x: 0, y: 2, width: GLYPH.width, height: 1 });

const builtInColumns = new Map<number, Uint8Array>();

function columnsOf(codePoint = 0x20): Uint8Array {
  let columns = builtInColumns.get(codePoint);
  if (!columns) {
    const glyph =
      standInGlyph(GLYPH, codePoint) ??
      (codePoint === WON_SIGN ? barredW() : undefined) ??
      new Bitmap(GLYPH.width, GLYPH.height);
    builtInColumns.set(codePoint, (columns = packArea(glyph, glyph.bounds, 'columns')));
  }
  return columns;
}

function trimmed(columns: number[]): number[] {
  const first = columns.findIndex(Boolean);
  if (first < 0) return columns.slice(0, SPACE_COLUMNS);
  let end = columns.length;
  while (!columns[end - 1]) end--;
  return columns.slice(first, end);
}

type CharacterWidth = Params<'characterWidth'>['width'];

/** Each glyph's cells, by width and band. */
const cellsByGlyph = new WeakMap<Uint8Array, Record<CharacterWidth, number[][]>>();

/** Turns character codes into columns of dots, with bit 7 on top. */
export class CharacterGenerator {
  page: CodePage = 'cp437';
  set: InternationalSet = 'america';
  width: CharacterWidth = 'fixed2';
  useDownloads = false;
  readonly downloads = new Map<number, Uint8Array>();

  /** The width that cursor commands count with. */
  get pitch(): number {
    return this.width === 'fixed2' || this.width === 'proportional2' ? GLYPH.width + 2 : GLYPH.width + 1;
  }

  /** False if every slot holds another code. */
  define(code: number, columns: Uint8Array): boolean {
    if (this.downloads.size === DOWNLOAD_SLOTS && !this.downloads.has(code)) return false;
    this.downloads.set(code, columns);
    return true;
  }

  /** A character's cell, spacing included. */
  cell(code: number, band: number): readonly number[] {
    const download = this.useDownloads ? this.downloads.get(code) : undefined;
    const glyph = download ?? columnsOf(builtInCharacter(code, this.page, this.set));
    let cells = cellsByGlyph.get(glyph);
    if (!cells)
      cellsByGlyph.set(glyph, (cells = { fixed1: [], fixed2: [], proportional1: [], proportional2: [] }));
    return (cells[this.width][band] ??= this.spaced(glyph, band));
  }

  userCharacters(): UserCharacter[] {
    return Array.from(this.downloads, ([code, columns]) => ({
      code,
      dots: Bitmap.from(
        columns.length,
        columns.length === GLYPH.width ? GLYPH.height : 8,
        (x, y) => ((columns[x] ?? 0) << y) & 0x80,
      ),
    }));
  }

  /** A 5x7 glyph stands at the top of the upper line and the foot of the lower; a 7x8 one fills its cell. */
  private spaced(glyph: Uint8Array, band: number): number[] {
    if (glyph.length > GLYPH.width) return [...glyph.subarray(0, this.pitch)];
    const columns = Array.from(glyph, (column) => (column & 0xfe) >> band);
    const ink = this.width === 'fixed1' || this.width === 'fixed2' ? columns : trimmed(columns);
    return this.pitch > GLYPH.width + 1 ? [0, ...ink, 0] : [...ink, 0];
  }
}
