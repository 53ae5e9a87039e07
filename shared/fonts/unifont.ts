import { fromBase64 } from '../base/bytes';
import { lazy } from '../base/lazy';
import { codePointsOf } from './characters';
import { UNIFONT, UNIFONT_STAND_INS } from './generated/unifont';
import { unpackRows } from './row-bytes';

export const UNIFONT_HEIGHT = 16;

interface Packed {
  width: number;
  bytes: Uint8Array;
}

function byCode(groups: typeof UNIFONT): Map<number, Packed> {
  const glyphs = new Map<number, Packed>();
  for (const { width, characters, dots } of groups) {
    const [bytes, length] = [fromBase64(dots), (width / 8) * UNIFONT_HEIGHT];
    codePointsOf(characters).forEach((code, index) => {
      glyphs.set(code, { width, bytes: bytes.subarray(index * length, (index + 1) * length) });
    });
  }
  return glyphs;
}

const packedGlyphs = lazy(() => byCode(UNIFONT));
const packedStandIns = lazy(() => byCode(UNIFONT_STAND_INS));

const rowsOf = (packed: Packed | undefined): string[] | undefined =>
  packed && unpackRows(packed.bytes, { width: packed.width, height: UNIFONT_HEIGHT });

export function unifontCodes(): Iterable<number> {
  return packedGlyphs().keys();
}

/** 8 or 16 dots wide. */
export function unifontRows(code: number): string[] | undefined {
  return rowsOf(packedGlyphs().get(code));
}

/** Korean and Chinese too. Those are not in the bundled font, whose dots stored projects count on. */
export function standInRows(code: number): string[] | undefined {
  return unifontRows(code) ?? rowsOf(packedStandIns().get(code));
}
