// TrueType, OpenType, WOFF and OTB, through FreeType.
import type * as FreeType from '@julusian/freetype2';
import type { ReadOptions } from '@shared/api/fonts';
import { messageOf } from '@shared/base/errors';
import { LIMITS } from '@shared/base/limits';
import { unpackRows } from '@shared/fonts/row-bytes';
import { Bitmap } from '@shared/raster/bitmap';
import { ByteReader } from '../read/byte-reader';
import {
  checkCell,
  checkGlyph,
  checkGlyphCount,
  FontFault,
  type Face,
  type FontSource,
  type Shape,
  type SourceGlyph,
} from '../read/source';
import type { FontFormat } from './format';

const WOFF_SIGNATURE = 'wOFF';
/** Formats by their signatures. */
const FREETYPE_FORMATS: Readonly<Record<string, string>> = {
  '\0\x01\0\0': 'TrueType',
  true: 'TrueType',
  ttcf: 'TrueType collection',
  OTTO: 'OpenType',
  [WOFF_SIGNATURE]: 'WOFF',
};

const DEFAULT_SIZE = 16;
/** FreeType measures in 64ths of a dot. */
const UNITS = 64;
const GLYPHS_TRIED = 96;

type Library = typeof FreeType;

async function loadLibrary(): Promise<Library> {
  try {
    const loaded: Library & { default?: Library } = await import('@julusian/freetype2');
    return loaded.default ?? loaded;
  } catch (error) {
    throw new FontFault(
      `FreeType does not load on this computer (${messageOf(error).split('\n', 1).join('')})`,
      'Install Glowdot again, or convert the font to BDF.',
    );
  }
}

function attempt<Result>(subject: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new FontFault(`${subject} is damaged (${messageOf(error)})`);
  }
}

function checkUnpackedSize(bytes: Uint8Array): void {
  const header = new ByteReader(bytes, 16);
  header.littleEndian = false;
  if (header.uint32() <= LIMITS.fontBytes) return;
  throw new FontFault(
    `it unpacks to more than ${LIMITS.fontBytes / 2 ** 20} MiB`,
    'Use a subset of the font.',
  );
}

/** Embedded bitmaps may be shaded or coloured; a dot is lit if it is at least half covered. */
function rowsOf({ PixelMode }: Library, bitmap: FreeType.GlyphBitmap['bitmap']): string[] {
  const { buffer, pitch, pixelMode } = bitmap;
  if (pixelMode === PixelMode.MONO) return unpackRows(buffer, bitmap, pitch);
  const depths: Record<number, number> = { [PixelMode.GRAY2]: 2, [PixelMode.GRAY4]: 4, [PixelMode.BGRA]: 32 };
  const bits = depths[pixelMode] ?? 8;
  return Bitmap.from(bitmap.width, bitmap.height, (x, y) => {
    const topBit = x * bits + Math.max(0, bits - 8);
    return (buffer[y * pitch + (topBit >> 3)] ?? 0) & (0x80 >> (topBit & 7));
  }).toRows();
}

function readShape(
  library: Library,
  face: FreeType.FontFace,
  index: number,
  flags: FreeType.LoadFlags,
): Shape {
  const label = `#${index}`;
  const loaded = attempt(`glyph ${label}`, () => face.loadGlyph(index, flags));
  const { horiBearingX, horiBearingY, horiAdvance, width, height } = loaded.metrics;
  const dots = (units: number): number => Math.round(units / UNITS);
  const advance = dots(horiAdvance);
  checkGlyph(
    label,
    { x: dots(horiBearingX), y: -dots(horiBearingY), width: dots(width), height: dots(height) },
    advance,
  );
  const { bitmap, bitmapLeft, bitmapTop } =
    loaded.format === library.GlyphFormat.OUTLINE && (width || height)
      ? attempt(`glyph ${label}`, () => face.renderGlyph(library.RenderMode.MONO))
      : loaded;
  if (!bitmap) return { left: 0, top: 0, advance, rows: [] };
  const box = { x: bitmapLeft ?? 0, y: 0 - (bitmapTop ?? 0), width: bitmap.width, height: bitmap.height };
  checkGlyph(label, box, advance);
  return { left: box.x, top: box.y, advance, rows: rowsOf(library, bitmap) };
}

/** Pairs of a glyph's index and its code, then the indexes that no code leads to. */
function listGlyphs(face: FreeType.FontFace, count: number): [index: number, code?: number][] {
  const listed: [number, number?][] = [];
  for (let entry = face.getFirstChar(); entry; entry = face.getNextChar(entry.charCode)) {
    checkGlyphCount(listed.push([entry.glyphIndex, entry.charCode]));
  }
  const encoded = new Set(listed.map(([index]) => index));
  // Glyph 0 is the font's own sign for a missing character.
  for (let index = 1; index < count; index++) if (!encoded.has(index)) listed.push([index]);
  return listed;
}

/** Whether the outlines are those of a pixel font at its own size, which hinting could only spoil. */
function liesOnDots(face: FreeType.FontFace): boolean {
  let entry = face.getFirstChar();
  for (let tried = 0; entry && tried < GLYPHS_TRIED; tried++, entry = face.getNextChar(entry.charCode)) {
    const { glyphIndex } = entry;
    const { metrics } = attempt(`glyph #${glyphIndex}`, () =>
      face.loadGlyph(glyphIndex, { noHinting: true, noBitmap: true }),
    );
    const edges = [metrics.horiBearingX, metrics.horiBearingY, metrics.width, metrics.height];
    if (edges.some((units) => Math.abs(units - UNITS * Math.round(units / UNITS)) > UNITS / 16)) return false;
  }
  return true;
}

function nearestIndex(sizes: readonly number[], wanted: number): number {
  const distances = sizes.map((size) => Math.abs(size - wanted));
  return distances.indexOf(Math.min(...distances));
}

async function openWithFreeType(bytes: Uint8Array, signature: string): Promise<FontSource> {
  if (signature === WOFF_SIGNATURE) checkUnpackedSize(bytes);
  const library = await loadLibrary();
  const font = attempt('it', () => library.NewMemoryFace(Buffer.from(bytes)));
  const { faceFlags, availableSizes, familyName, styleName, numGlyphs, numFaces } = attempt(
    'its table of names',
    () => font.properties(),
  );
  const { scalable } = faceFlags;
  const strikes = availableSizes.map(({ yppem }) => Math.round(yppem / UNITS));
  if (!scalable && !strikes.length) throw new FontFault('it holds neither outlines nor bitmaps');
  const listed = listGlyphs(font, numGlyphs);
  const family = /^(regular|medium|book|normal|)$/i.test(styleName)
    ? familyName
    : `${familyName} ${styleName}`;

  function face({ size = DEFAULT_SIZE, hinting, ignoreStrikes }: ReadOptions): Face {
    attempt('it', () =>
      scalable ? font.setPixelSizes(0, size) : font.selectSize(nearestIndex(strikes, size)),
    );
    const { ascender, descender, xppem, yppem } = font.properties().size;
    checkCell(xppem, yppem);
    const flags: FreeType.LoadFlags = {
      loadTarget: library.RenderMode.MONO,
      monochrome: true,
      noBitmap: scalable && Boolean(ignoreStrikes),
      noHinting: hinting ? hinting === 'none' : scalable && liesOnDots(font),
      noAutohint: hinting === 'font',
      forceAutohint: hinting === 'auto',
    };
    const glyphs = listed.map(([index, code]): SourceGlyph => ({
      code,
      label: `#${index}`,
      read: () => readShape(library, font, index, flags),
    }));
    return {
      name: family && `${family} ${yppem}`,
      notice: '',
      ascent: Math.ceil(ascender / UNITS),
      descent: Math.ceil(-descender / UNITS),
      glyphs,
      notes: numFaces > 1 ? [`The file holds ${numFaces} fonts; this is the first, ${family}.`] : [],
    };
  }

  return {
    info: { format: scalable ? (FREETYPE_FORMATS[signature] ?? '') : 'OpenType bitmap', scalable, strikes },
    face,
  };
}

export const freeType: FontFormat = {
  name: 'TTF, OTF, WOFF, OTB',
  recognises: ({ signature }) => signature in FREETYPE_FORMATS,
  open: ({ bytes, signature }) => openWithFreeType(bytes, signature),
};
