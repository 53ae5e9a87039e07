import type { FontFace, LoadFlags } from '@julusian/freetype2';
import type { FontFileInfo, ReadOptions } from '@shared/api/fonts';
import { nearestIndex } from '../read/several';
import { checkCell, FontFault, type Face, type FontSource, type SourceGlyph } from '../read/source';
import { listFaces, type OutlineFace } from './faces';
import { liesOnDots, listGlyphs, readShape } from './glyphs';
import { readKerning } from './kerning';
import { attempt, loadLibrary, setSize, UNITS, type Library } from './library';
import { pixelSize } from './pixel-size';

const DEFAULT_SIZE = 16;
/** Windows files the one-byte codes of a symbol font on this page. */
const SYMBOL_PAGE = 0xf000;

interface Loaded {
  font: FontFace;
  scalable: boolean;
  strikes: number[];
  listed: [index: number, code?: number][];
  symbols: boolean;
  ownSize?: number;
}

const isLetter = (code = 0): boolean => /[A-Za-z\d]/.test(String.fromCharCode(Math.min(code, 0x7f)));

function load(
  library: Library,
  bytes: Buffer,
  { index, variable }: OutlineFace,
  relabelled: boolean,
): Loaded {
  const font = library.NewMemoryFace(bytes, index);
  const { faceFlags, availableSizes, numGlyphs } = font.properties();
  const { scalable } = faceFlags;
  const strikes = availableSizes.map(({ yppem }) => Math.round(yppem / UNITS));
  if (!scalable && !strikes.length) throw new FontFault('it holds neither outlines nor bitmaps');
  const all = listGlyphs(font, numGlyphs);
  const moved = all.map(([glyph, code]): Loaded['listed'][number] => [
    glyph,
    relabelled && code !== undefined && code >> 8 === SYMBOL_PAGE >> 8 ? code - SYMBOL_PAGE : code,
  ]);
  // Some symbol fonts map a glyph on both pages.
  const listed = relabelled ? [...new Map(moved.map((entry) => [String(entry), entry])).values()] : all;
  const letters = listed.filter(([, code]) => isLetter(code));
  const tried = (letters.length ? letters : listed).map(([glyph]) => glyph);
  const ownSize = scalable && !variable ? pixelSize(library, font, tried) : undefined;
  return { font, scalable, strikes, listed, symbols: relabelled || !letters.length, ownSize };
}

function pixelNotes(size: number, ownSize: number | undefined): string[] {
  if (!ownSize || size === ownSize) return [];
  const times = size / ownSize;
  const result = Number.isInteger(times)
    ? `each of its dots becomes ${times}x${times}`
    : 'its strokes come out uneven';
  return [`It is a pixel font whose own size is ${Math.round(ownSize)}. At ${size}, ${result}.`];
}

/** Opens a plain TrueType or OpenType file, or a collection of them, at the font that `member` counts to. */
export async function openOutlines(format: string, file: Uint8Array, member = 0): Promise<FontSource> {
  const library = await loadLibrary();
  const bytes = Buffer.from(file);
  const faces = attempt('it', () => listFaces(library, bytes));
  const relabelled = !bytes.equals(file);
  const [usual] = faces.filter((face) => face.member === member).sort((a, b) => a.distance - b.distance);
  if (!usual) throw new FontFault('it holds no fonts');
  const loaded = new Map<OutlineFace, Loaded>();
  const loadOnce = (face: OutlineFace): Loaded => {
    const known = loaded.get(face) ?? attempt('it', () => load(library, bytes, face, relabelled));
    loaded.set(face, known);
    return known;
  };

  const face = (options: ReadOptions): Face => {
    const chosen = faces[options.face ?? -1] ?? usual;
    const { font, scalable, strikes, listed, ownSize } = loadOnce(chosen);
    const asked = options.size ?? ownSize ?? DEFAULT_SIZE;
    const size = ownSize && asked === Math.round(ownSize) ? ownSize : asked;
    attempt('it', () => (scalable ? setSize(font, size) : font.selectSize(nearestIndex(strikes, size))));
    const { ascender, descender, xppem, yppem } = font.properties().size;
    checkCell(xppem, yppem);
    const { hinting } = options;
    const flags: LoadFlags = {
      loadTarget: library.RenderMode.MONO,
      monochrome: true,
      noBitmap: scalable && Boolean(options.ignoreStrikes),
      noHinting: hinting
        ? hinting === 'none'
        : scalable && (size % (ownSize ?? NaN) === 0 || liesOnDots(font)),
      noAutohint: hinting === 'font',
      forceAutohint: hinting === 'auto',
    };
    const glyphs = listed.map(([index, code]): SourceGlyph => ({
      code,
      label: `#${index}`,
      read: () => readShape(library, font, index, flags),
    }));
    const hasNoRegular = chosen === usual && chosen.variable && chosen.distance >= 1 && faces.length === 1;
    return {
      name: chosen.name && `${chosen.name} ${yppem}`,
      notice: chosen.notice,
      ascent: Math.ceil(ascender / UNITS),
      descent: Math.ceil(-descender / UNITS),
      size: yppem,
      index: faces.indexOf(chosen),
      glyphs,
      kerning: (codes) => readKerning(library, font, chosen.gpos, { codes, size }),
      notes: [
        ...pixelNotes(size, ownSize),
        ...(hasNoRegular
          ? [`It is a variable font that names no Regular, so this is its default, ${chosen.name}.`]
          : []),
      ],
    };
  };

  const { scalable, strikes, symbols, ownSize } = loadOnce(usual);
  const info: FontFileInfo = {
    format: scalable ? format : 'OpenType bitmap',
    scalable,
    strikes,
    symbols,
    ...(ownSize && { pixels: true }),
    mayKern: scalable && usual.mayKern,
    faces: faces.length > 1 ? faces.map(({ name }, at) => name || `Font ${at + 1}`) : undefined,
  };
  return { info, face };
}
