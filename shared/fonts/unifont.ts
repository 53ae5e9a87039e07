import { fromBase64 } from '../base/bytes';
import { lazy } from '../base/lazy';
import { codePointsOf } from './characters';
import { UNIFONT } from './generated/unifont';
import { unpackRows } from './row-bytes';

export const UNIFONT_HEIGHT = 16;

const packedGlyphs = lazy(() => {
  const glyphs = new Map<number, { width: number; bytes: Uint8Array }>();
  for (const { width, characters, dots } of UNIFONT) {
    const [bytes, length] = [fromBase64(dots), (width / 8) * UNIFONT_HEIGHT];
    codePointsOf(characters).forEach((code, index) => {
      glyphs.set(code, { width, bytes: bytes.subarray(index * length, (index + 1) * length) });
    });
  }
  return glyphs;
});

export function unifontCodes(): Iterable<number> {
  return packedGlyphs().keys();
}

/** 8 or 16 dots wide. */
export function unifontRows(code: number): string[] | undefined {
  const packed = packedGlyphs().get(code);
  return packed && unpackRows(packed.bytes, { width: packed.width, height: UNIFONT_HEIGHT });
}
