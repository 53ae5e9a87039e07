import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { importFont } from '@main/services/fonts/import-font';
import { openFont } from '@main/services/fonts/open-font';
import type { ReadOptions } from '@shared/api/fonts';
import { UserError } from '@shared/base/errors';
import { fontSchema, type Font } from '@shared/project/assets';

const resolvePackageFile = createRequire(join(process.cwd(), 'package.json')).resolve;

/** An outline font of some 65,000 glyphs, drawn on a 16-dot grid. */
export const UNIFONT_PATH = resolvePackageFile('@fontsource/unifontex/files/unifontex-latin-400-normal.woff');
export const INTER_PATH = resolvePackageFile(
  '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2',
);
export const unifontFile = () => readFileSync(UNIFONT_PATH);

export async function readFont(file: Uint8Array | string, options?: ReadOptions, name = 'sample.font') {
  const bytes = typeof file === 'string' ? new TextEncoder().encode(file) : file;
  return importFont(await openFont({ name, bytes }), options);
}

/** Throws unless the file gives a font that a project can store, or a refusal with a cause and a remedy. */
export async function readsOrRefuses(file: Uint8Array, options?: ReadOptions) {
  try {
    fontSchema.parse((await readFont(file, options)).font);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
  }
}

/** An advance and every lit dot, from the pen on the baseline, whatever box the dots are stored in. */
export function shapeOf(advance: number, left: number, top: number, rows: readonly string[]) {
  const dots = rows.flatMap((row, y) =>
    [...row].flatMap((dot, x) => (dot === '#' ? [`${left + x},${top + y}`] : [])),
  );
  return `${advance}: ${dots.join(' ')}`;
}

export function shapesOf({ glyphs, baseline }: Font) {
  return new Map(
    glyphs.map(({ code, advance, left, top, rows }) => [code, shapeOf(advance, left, top - baseline, rows)]),
  );
}

export function bdfGlyph(name: string, code: number, advance: number, box: string, rows: string[]) {
  return [
    `STARTCHAR ${name}`,
    `ENCODING ${code}`,
    `DWIDTH ${advance} 0`,
    `BBX ${box}`,
    'BITMAP',
    ...rows,
    'ENDCHAR',
  ].join('\n');
}

/** A BDF file with a 12x8 cell, two rows of which are below the baseline. */
export function bdfFile(glyphs: string[], charset = 'ISO10646-1') {
  const header = [
    `FONT -Test-Plain-Medium-R-Normal--8-80-72-72-P-60-${charset}`,
    'SIZE 8 72 72',
    'FONTBOUNDINGBOX 12 8 0 -2',
  ];
  return ['STARTFONT 2.1', ...header, `CHARS ${glyphs.length}`, ...glyphs, 'ENDFONT', ''].join('\n');
}

/** A descender that overhangs to the left, a glyph wider than a byte, a raised one and an empty one. */
export const AWKWARD_BDF = bdfFile([
  bdfGlyph('space', 0x20, 3, '0 0 0 0', []),
  bdfGlyph('quotesingle', 0x27, 2, '1 2 1 4', ['80', '80']),
  bdfGlyph('W', 0x57, 12, '11 2 0 0', ['8020', '7FC0']),
  bdfGlyph('j', 0x6a, 3, '3 4 -1 -2', ['20', '20', '20', 'C0']),
]);

export const AWKWARD_SHAPES = new Map([
  [0x20, shapeOf(3, 0, 0, [])],
  [0x27, shapeOf(2, 1, -6, ['#', '#'])],
  [0x57, shapeOf(12, 0, -2, ['#.........#', '.#########.'])],
  [0x6a, shapeOf(3, -1, -2, ['..#', '..#', '..#', '##.'])],
]);

export function psf2File({ count = 2, width = 10, height = 2, flags = 1 }, body: number[]) {
  const header = Uint32Array.of(
    0x864ab572,
    0,
    32,
    flags,
    count,
    Math.ceil(width / 8) * height,
    height,
    width,
  );
  return Buffer.concat([new Uint8Array(header.buffer), Uint8Array.from(body)]);
}

/** Square glyphs of noise for consecutive kanji. */
export function hugeBdf(count: number, side: 16 | 24 | 32) {
  const row = (seed: number) =>
    (Math.imul(seed, 0x9e3779b1) >>> 0)
      .toString(16)
      .padStart(8, '0')
      .slice(0, side / 4);
  const glyphs = Array.from({ length: count }, (_, index) => {
    const rows = Array.from({ length: side }, (_, y) => row(index * side + y + 1));
    return bdfGlyph(`k${index}`, 0x4e00 + index, side, `${side} ${side} 0 -2`, rows);
  });
  return bdfFile(glyphs).replace('FONTBOUNDINGBOX 12 8', `FONTBOUNDINGBOX ${side} ${side}`);
}
