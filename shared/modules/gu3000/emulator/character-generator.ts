import { decodeCharacter } from '../../../fonts/code-pages';
import type { UserCharacter } from '../../../module-contract/controls';
import { Bitmap } from '../../../raster/bitmap';
import { packArea } from '../../../raster/packing';
import { BAND, type Size } from '../../../raster/rect';
import {
  builtInCharacter,
  FIRST_PAGED_CODE,
  romGlyph,
  type InternationalSet,
} from '../../noritake/gu-series/character-tables';
import type { Character } from '../../noritake/gu-series/characters';
import type { Cell } from '../../noritake/gu-series/display-window';
import { isLeadByte, type TwoByteSet } from '../../noritake/gu-series/large-fonts';
import type { Params } from '../commands';
import {
  DOWNLOADS_PER_SIZE,
  FONTS,
  spaced,
  type CharacterWidth,
  type DownloadSize,
  type FontSize,
} from '../commands/fonts';
import type { Downloads, FlashMemory } from './flash-memory';

const SPACE = 0x20;

function sizeOf(name: DownloadSize): Size {
  const [width = 0, height = 0] = name.split('x').map(Number);
  return { width, height };
}

/** Columns that the bytes lack are blank. */
function unpacked(bytes: Uint8Array | undefined, { width, height }: Size): Bitmap {
  return Bitmap.from(
    width,
    height,
    (x, y) => ((bytes?.[(x * height) / BAND + (y >> 3)] ?? 0) << (y % BAND)) & 0x80,
  );
}

/** Each glyph as it has been set, by width and boldness. */
const charactersByGlyph = new WeakMap<Bitmap, Map<string, Character>>();

/** Turns character codes into dots. */
export class CharacterGenerator {
  page: Params<'codePage'>['page'] = 'cp437';
  country: InternationalSet = 'america';
  size: FontSize = '6x8';
  width: CharacterWidth = 'fixed';
  bold = false;
  twoByte = false;
  twoByteSet: TwoByteSet = 'shift-jis';
  usesDownloads = false;
  /** The first byte of a two-byte character, until the second arrives. */
  lead: number | undefined;
  private readonly downloads = new Map<DownloadSize, Downloads>();

  constructor(private readonly flash: FlashMemory) {}

  /** The cell that cursor commands count with. */
  get pitch(): Cell {
    const { width, height } = FONTS[this.size];
    return { width, bands: height / BAND };
  }

  /** False if every place of that size holds another code. */
  define(size: DownloadSize, code: number, bytes: Uint8Array): boolean {
    const places = this.downloads.get(size) ?? new Map<number, Uint8Array>();
    if (places.size === DOWNLOADS_PER_SIZE && !places.has(code)) return false;
    this.downloads.set(size, places.set(code, bytes));
    return true;
  }

  /** Whether the current language keeps a two-byte code for downloads of that size. */
  isTwoByteUserCode(size: '16x16' | '32x32', code: number): boolean {
    const isJapanese = this.twoByteSet === 'shift-jis';
    const first = isJapanese ? 0xec40 : 0xfea1;
    return code >= first && code < first + DOWNLOADS_PER_SIZE && (isJapanese || size === '16x16');
  }

  delete(size: DownloadSize, code: number): void {
    this.downloads.get(size)?.delete(code);
  }

  save(size: DownloadSize): void {
    this.flash.savedDownloads.set(size, new Map(this.downloads.get(size)));
  }

  restore(size: DownloadSize): void {
    const saved = this.flash.savedDownloads.get(size);
    if (saved?.size) this.downloads.set(size, new Map(saved));
  }

  /** The character that a byte completes, which after the first of two is none. */
  take(byte: number, bold = this.bold): Character | undefined {
    const { lead, size, width } = this;
    const hasTwoByte = this.twoByte && (size === '8x16' || size === '16x32');
    this.lead = lead === undefined && hasTwoByte && isLeadByte(byte, this.twoByteSet) ? byte : undefined;
    if (this.lead !== undefined) return undefined;
    const glyph = lead === undefined ? this.glyph(byte) : this.twoByteGlyph((lead << 8) | byte);
    const known = charactersByGlyph.get(glyph) ?? new Map<string, Character>();
    const key = `${width} ${bold}`;
    if (!known.has(key)) {
      const thick = bold ? glyph.clone().blit(glyph, 1, 0, 'or') : glyph;
      const dots = lead === undefined ? spaced(thick, size, width) : thick;
      const character = {
        width: dots.width,
        bands: dots.height / BAND,
        bytes: packArea(dots, dots.bounds, 'columns'),
      };
      charactersByGlyph.set(glyph, known.set(key, character));
    }
    return known.get(key);
  }

  userCharacters(): UserCharacter[] {
    return [...this.downloads].flatMap(([size, places]) =>
      Array.from(places, ([code, bytes]) => ({ code, dots: unpacked(bytes, sizeOf(size)) })),
    );
  }

  private glyph(code: number): Bitmap {
    const { size, page } = this;
    const { width, height } = FONTS[size];
    const download = this.usesDownloads && this.downloads.get(size)?.get(code);
    if (download) return unpacked(download, { width, height });
    if (page === 'flash' && code >= FIRST_PAGED_CODE)
      return unpacked(
        this.flash.fonts.get(size)?.subarray(((code - FIRST_PAGED_CODE) * width * height) / BAND),
        { width, height },
      );
    return romGlyph(
      { width, height },
      builtInCharacter(code, page === 'flash' ? 'cp437' : page, this.country) ?? SPACE,
    );
  }

  private twoByteGlyph(code: number): Bitmap {
    const size = this.size === '8x16' ? '16x16' : '32x32';
    const download = this.downloads.get(size)?.get(code);
    return download
      ? unpacked(download, sizeOf(size))
      : romGlyph(sizeOf(size), decodeCharacter(this.twoByteSet, code) ?? SPACE);
  }
}
