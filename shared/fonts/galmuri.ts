import { fromBase64 } from '../base/bytes';
import { lazy } from '../base/lazy';
import { codePointsOf } from './characters';
import { GALMURI } from './generated/galmuri';
import { unpackRows } from './row-bytes';

export const GALMURI_HEIGHT = 8;
/** A glyph's width, then its rows. */
const GLYPH_BYTES = 1 + GALMURI_HEIGHT;

const packed = lazy(() => fromBase64(GALMURI.dots));
const offsets = lazy(
  () => new Map(codePointsOf(GALMURI.characters).map((code, index) => [code, index * GLYPH_BYTES])),
);

export function galmuriCodes(): Iterable<number> {
  return offsets().keys();
}

export function galmuriRows(code: number): string[] | undefined {
  const at = offsets().get(code);
  if (at === undefined) return undefined;
  return unpackRows(packed().subarray(at + 1), { width: packed()[at] ?? 0, height: GALMURI_HEIGHT });
}
