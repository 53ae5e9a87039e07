// FONTX2, the bitmap font of DOS/V and of many Japanese microcontroller libraries. A file has either the 256
// one-byte codes of Shift-JIS, or blocks of its two-byte codes.
import iconv from 'iconv-lite';
import { UserError } from '@shared/base/errors';
import { codeRange, countGlyphs, describeCharacter, listSome } from '@shared/fonts/characters';
import { inkOfAll } from '@shared/fonts/glyph-bounds';
import { bytesPerRow, unpackRows } from '@shared/fonts/row-bytes';
import type { Font, Glyph } from '@shared/project/assets';
import { Bitmap } from '@shared/raster/bitmap';
import { union } from '@shared/raster/rect';
import { ByteReader } from '../read/byte-reader';
import { cellFace } from '../read/cells';
import { JIS_TWINS } from '../read/charsets';
import { checkCell, checkGlyphCount, FontFault, type FontSource } from '../read/source';
import type { FontFormat } from './format';
import { hexRows } from './hex-rows';

const SIGNATURE = 'FONTX2';
const NAME_BYTES = 8;
const MOST_BLOCKS = 255;

function readCodes(reader: ByteReader): number[] {
  const blocks = Array.from({ length: reader.uint8() }, () => [reader.uint16(), reader.uint16()] as const);
  if (blocks.some(([first, last]) => last < first))
    throw new FontFault('one of its blocks of codes runs backwards');
  checkGlyphCount(blocks.reduce((count, [first, last]) => count + last - first + 1, 0));
  return blocks.flatMap(([first, last]) => codeRange(first, last));
}

function openFontx(bytes: Uint8Array): FontSource {
  const reader = new ByteReader(bytes, SIGNATURE.length);
  const name = String.fromCharCode(...reader.take(NAME_BYTES));
  const [width, height, twoBytes] = [reader.uint8(), reader.uint8(), reader.uint8()];
  checkCell(width, height);
  const glyphBytes = bytesPerRow(width) * height;
  // Some one-byte fonts stop after ASCII.
  const codes = twoBytes
    ? readCodes(reader)
    : codeRange(0, reader.remaining === 0x80 * glyphBytes ? 0x7f : 0xff);
  const cells = codes.map((code) => {
    const data = reader.take(glyphBytes);
    return { code, data, advance: width, rows: () => unpackRows(data, { width, height }) };
  });
  const face = cellFace(cells, height, ({ data }) => !data.some(Boolean));
  // Katakana lie from A1h to DFh. A font with glyphs all the way up is a Western one.
  const isWestern =
    !twoBytes && face.glyphs.filter(({ code = 0 }) => code >= 0xe0).length === 0x20 && /^L|ISO/i.test(name);
  const charset = isWestern ? 'cp1252' : 'shiftjis';
  return {
    info: { format: 'FONTX2', unknownCharset: !twoBytes },
    face: () => ({ name, notice: '', charset, ...face }),
  };
}

function shiftJisOf(code: number): number | undefined {
  const character = String.fromCodePoint(JIS_TWINS.find(([, standard]) => standard === code)?.[0] ?? code);
  const bytes = iconv.encode(character, 'shiftjis');
  return iconv.decode(bytes, 'shiftjis') === character ? bytes.readUIntBE(0, bytes.length) : undefined;
}

/** Runs of codes, joined across their smallest gaps until the header can count them. */
function blocksOf(codes: readonly number[]): [number, number][] {
  const starts = codes
    .map((code, at) => ({ at, gap: at ? code - (codes[at - 1] ?? 0) : Infinity }))
    .filter(({ gap }) => gap > 1)
    .sort((a, b) => b.gap - a.gap)
    .slice(0, MOST_BLOCKS)
    .map(({ at }) => at)
    .sort((a, b) => a - b);
  return starts.map((at, index) => [codes[at] ?? 0, codes[(starts[index + 1] ?? codes.length) - 1] ?? 0]);
}

function writeFontx(font: Font, notes: string[]): Uint8Array {
  const coded = font.glyphs.flatMap((glyph): [number, Glyph][] => {
    const code = shiftJisOf(glyph.code);
    return code === undefined ? [] : [[code, glyph]];
  });
  const twoBytes = 2 * coded.filter(([code]) => code > 0xff).length > coded.length;
  const held = new Map(coded.filter(([code]) => code > 0xff === twoBytes).sort(([a], [b]) => a - b));
  const glyphs = new Set(held.values());
  if (!held.size)
    throw new UserError(
      `FONTX2 holds only Shift-JIS characters, and "${font.name}" has none.`,
      'Export it as BDF.',
    );
  const describe = ({ code }: Glyph): string => describeCharacter(code);
  const left = font.glyphs.filter(({ code }) => !held.has(shiftJisOf(code) ?? -1));
  if (left.length)
    notes.push(
      `This FONTX2 file holds the ${twoBytes ? 'two' : 'one'}-byte codes of Shift-JIS only, so it leaves out ` +
        `${countGlyphs(left.length)}: ${listSome(left, describe)}.`,
    );
  const pitch = [...glyphs].reduce((widest, { advance }) => Math.max(widest, advance), 1);
  const plain = { x: 0, y: 0, width: pitch, height: font.height };
  const cell = union(plain, inkOfAll([...glyphs]) ?? plain);
  if (Math.max(cell.width, cell.height) > 0xff)
    throw new UserError(`The glyphs of "${font.name}" are too large for FONTX2.`, 'Export it as BDF.');
  const respaced = [...glyphs].filter(({ advance }) => advance !== cell.width);
  if (respaced.length)
    notes.push(
      `Every FONTX2 glyph is ${cell.width} dots wide, which changes the spacing of ${listSome(respaced, describe)}.`,
    );
  const blocks: [number, number][] = twoBytes ? blocksOf([...held.keys()]) : [[0, 0xff]];
  const name = font.name
    .replace(/[^!-~]/g, '')
    .padEnd(NAME_BYTES)
    .slice(0, NAME_BYTES);
  const table = twoBytes ? [blocks.length, ...blocks.flat().flatMap((code) => [code & 0xff, code >> 8])] : [];
  const digits = blocks
    .flatMap(([first, last]) => codeRange(first, last))
    .flatMap((code) => {
      const { rows = [], left: x = 0, top = 0 } = held.get(code) ?? {};
      return hexRows(
        new Bitmap(cell.width, cell.height).blit(Bitmap.fromRows(rows), x - cell.x, top - cell.y),
      );
    });
  return Buffer.concat([
    Buffer.from(SIGNATURE + name),
    Uint8Array.of(cell.width, cell.height, Number(twoBytes), ...table),
    Buffer.from(digits.join(''), 'hex'),
  ]);
}

export const fontx = {
  name: 'FONTX2',
  recognises: ({ bytes }) => String.fromCharCode(...bytes.subarray(0, SIGNATURE.length)) === SIGNATURE,
  open: ({ bytes }) => openFontx(bytes),
  write: writeFontx,
} satisfies FontFormat;
