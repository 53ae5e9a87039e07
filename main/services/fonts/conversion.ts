import type { ConversionPlan, ReadOptions } from '@shared/api/fonts';
import { UserError } from '@shared/base/errors';
import { baseName } from '@shared/base/file-name';
import { LIMITS } from '@shared/base/limits';
import {
  codePointsOf,
  countGlyphs,
  describeCharacter,
  isControl,
  listSome,
  unicodeLabel,
} from '@shared/fonts/characters';
import { glyphBox } from '@shared/fonts/glyph-bounds';
import { rangeTest } from '@shared/fonts/ranges';
import { LAST_CODE_POINT, type CodeRange } from '@shared/project/character-list';
import type { Glyph } from '@shared/project/assets';
import { name as nameSchema } from '@shared/project/values';
import type { OpenFont } from './open-font';
import { unicodeMapping } from './read/charsets';
import { explainFault, FontFault, type Face, type SourceGlyph } from './read/source';

/** A batch ends after this long, or this many glyphs, so that it passes through main and the window without a pause. */
const BATCH_MS = 15;
const BATCH_GLYPHS = 250;
const PRIVATE_USE = { first: 0xe000, last: 0xf8ff, overflow: 0xf0000 };

export interface Conversion {
  plan: ConversionPlan;
  /** The next glyphs, with `top` counted from the baseline; none once all have been given. */
  next(): Glyph[];
}

interface Encoded {
  byCode: Map<number, SourceGlyph>;
  unencoded: SourceGlyph[];
}

function encode(face: Face, options: ReadOptions, notes: string[]): Encoded {
  const toUnicode = unicodeMapping(options.charset ?? face.charset);
  if (!toUnicode) {
    const cause = face.charset
      ? `Its character set, ${face.charset}, is unknown`
      : 'It names no character set';
    notes.push(`${cause}, so its codes are kept as they are and may not match their characters.`);
  }
  const encoded: Encoded = { byCode: new Map(), unencoded: [] };
  const twins: [number, SourceGlyph][] = [];
  for (const glyph of face.glyphs) {
    const [code, twin] = glyph.code !== undefined && toUnicode ? toUnicode(glyph.code) : [glyph.code];
    if (code === undefined || code > LAST_CODE_POINT || encoded.byCode.has(code))
      encoded.unencoded.push(glyph);
    else encoded.byCode.set(code, glyph);
    if (twin !== undefined) twins.push([twin, glyph]);
  }
  for (const [code, glyph] of twins) if (!encoded.byCode.has(code)) encoded.byCode.set(code, glyph);
  return encoded;
}

function placeUnencoded({ byCode, unencoded }: Encoded): number[] {
  let code = PRIVATE_USE.first;
  return unencoded.map((glyph) => {
    while (byCode.has(code)) code = code === PRIVATE_USE.last ? PRIVATE_USE.overflow : code + 1;
    byCode.set(code, glyph);
    return code;
  });
}

function takeAll(encoded: Encoded, keepUnencoded: boolean, notes: string[]): Map<number, SourceGlyph> {
  const { byCode, unencoded } = encoded;
  if (!unencoded.length) return byCode;
  const which = `${countGlyphs(unencoded.length)} without a character code (${listSome(unencoded, ({ label }) => label)})`;
  if (keepUnencoded || !byCode.size) {
    const [first = 0] = placeUnencoded(encoded);
    notes.push(`Gave private-use codes, from ${unicodeLabel(first)}, to ${which}.`);
  } else {
    notes.push(`Left out ${which}. The import dialog has an option to keep them.`);
  }
  return byCode;
}

function takeRanges({ byCode }: Encoded, ranges: CodeRange[], notes: string[]): Map<number, SourceGlyph> {
  const named = new Set(ranges.filter(([first, last]) => first === last).map(([code]) => code));
  const missing = [...named].filter((code) => !byCode.has(code) && !isControl(code));
  if (missing.length) notes.push(`The font has no glyph for ${listSome(missing, describeCharacter)}.`);
  const isWanted = rangeTest(ranges);
  return new Map([...byCode].filter(([code]) => isWanted(code)));
}

function sizeNotes({ info }: OpenFont, face: Face, size: number | undefined): string[] {
  const sizes = info.strikes ?? [face.ascent + face.descent];
  if (size === undefined || info.scalable || info.picture || sizes.includes(size)) return [];
  return [`It is a bitmap font of size ${sizes.join(', ')}, so it is not scaled to ${size}.`];
}

function tidy(text: string, longest: number | null): string {
  return text
    .replace(/\p{Cc}+/gu, ' ')
    .trim()
    .slice(0, longest ?? undefined);
}

function plan(font: OpenFont, options: ReadOptions): [ConversionPlan, Map<number, SourceGlyph>] {
  const face = font.face(options);
  if (!face.glyphs.length) throw new FontFault('it holds no glyphs');
  const notes = [...(face.notes ?? []), ...sizeNotes(font, face, options.size)];
  const encoded = encode(face, options, notes);
  const chosen = options.ranges
    ? takeRanges(encoded, options.ranges, notes)
    : takeAll(encoded, options.keepUnencoded ?? false, notes);
  if (!chosen.size)
    throw new UserError(`${font.fileName} has none of the chosen characters.`, 'Choose others.');
  if (chosen.size > LIMITS.fontGlyphs)
    throw new FontFault('it has too many glyphs', 'Choose fewer characters.');
  const { ascent, descent, width } = face;
  const name = tidy(
    face.name || baseName(font.fileName).replace(/(\.\w+)?(\.gz)?$/i, ''),
    nameSchema.maxLength,
  );
  const notice = tidy(face.notice, LIMITS.textLength);
  const kerning = options.kerning ? face.kerning?.([...chosen.keys()]) : undefined;
  if (kerning?.length === 0) notes.push('None of its kerning pairs comes to a whole dot at this size.');
  const taken = {
    face: face.index,
    size: face.size,
    charset: options.charset ?? face.charset?.toLowerCase(),
    ...face.table,
  };
  const counts = { total: chosen.size, unencoded: encoded.unencoded.length };
  return [{ name, notice, ascent, descent, width, kerning, taken, ...counts, notes }, chosen];
}

function* readGlyphs(chosen: Map<number, SourceGlyph>, first: number[]): Generator<Glyph, undefined> {
  let dots = 0;
  for (const code of new Set([...first, ...chosen.keys()])) {
    const shape = chosen.get(code)?.read();
    if (!shape) continue;
    const glyph = { code, ...shape };
    dots += glyphBox(glyph).width * glyph.rows.length;
    if (dots > LIMITS.fontDots) {
      throw new FontFault(
        `its glyphs come to more than ${LIMITS.fontDots / 1e6} million dots, the limit for a font`,
        'Choose fewer characters or a smaller size.',
      );
    }
    yield glyph;
  }
}

export function startConversion(font: OpenFont, options: ReadOptions): Conversion {
  function explained<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw explainFault(font.fileName, error);
    }
  }
  const [planned, chosen] = explained(() => plan(font, options));
  const glyphs = readGlyphs(chosen, codePointsOf(options.first ?? ''));
  const nextBatch = (): Glyph[] => {
    const batch: Glyph[] = [];
    const end = performance.now() + BATCH_MS;
    for (let glyph = glyphs.next().value; glyph; glyph = glyphs.next().value) {
      if (batch.push(glyph) === BATCH_GLYPHS || performance.now() > end) break;
    }
    return batch;
  };
  return { plan: planned, next: () => explained(nextBatch) };
}
