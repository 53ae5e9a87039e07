// Writes JSON a little at a time, since a large project or file would hold the window.
import { toBase64 } from '@shared/base/bytes';
import { breathe } from './breathe';

/** A multiple of 3, so that pieces of base64 join up. */
const PIECE_LENGTH = 96 * 1024;
/** What any value counts as, in characters. */
const VALUE_WEIGHT = 16;

/** What is left of `room` after the value. It stops looking once that is below 0. */
function roomAfter(value: unknown, room: number): number {
  if (value instanceof Uint8Array) return -1;
  let left = room - VALUE_WEIGHT - (typeof value === 'string' ? value.length : 0);
  if (typeof value !== 'object' || value === null) return left;
  for (const inner of Array.isArray(value) ? value : Object.values(value)) {
    if (left < 0) break;
    left = roomAfter(inner, left);
  }
  return left;
}

function* textsOf(value: unknown): Generator<string> {
  if (roomAfter(value, PIECE_LENGTH) >= 0) return yield JSON.stringify(value) ?? 'null';
  if (typeof value === 'string') {
    yield '"';
    for (let at = 0; at < value.length; at += PIECE_LENGTH)
      yield JSON.stringify(value.slice(at, at + PIECE_LENGTH)).slice(1, -1);
    return yield '"';
  }
  if (value instanceof Uint8Array) {
    yield '{"$bytes":"';
    for (let at = 0; at < value.length; at += PIECE_LENGTH)
      yield toBase64(value.subarray(at, at + PIECE_LENGTH));
    return yield '"}';
  }
  const isList = Array.isArray(value);
  let before = isList ? '[' : '{';
  for (const [key, inner] of isList ? value.entries() : Object.entries(value as object)) {
    if (inner === undefined && !isList) continue;
    yield isList ? before : `${before}${JSON.stringify(key)}:`;
    yield* textsOf(inner);
    before = ',';
  }
  yield isList ? ']' : '}';
}

/** Joined, the pieces are the value's JSON, with bytes as `decodeMessage` reads them. */
export async function jsonPieces(value: unknown): Promise<string[]> {
  const pieces: string[] = [];
  let [texts, length]: [string[], number] = [[], 0];
  for (const text of textsOf(value)) {
    texts.push(text);
    if ((length += text.length) < PIECE_LENGTH) continue;
    pieces.push(texts.join(''));
    [texts, length] = [[], 0];
    await breathe();
  }
  return [...pieces, texts.join('')];
}

export async function blobOf(pieces: readonly string[]): Promise<Blob> {
  const blobs: Blob[] = [];
  for (const piece of pieces) {
    blobs.push(new Blob([piece]));
    await breathe();
  }
  return new Blob(blobs);
}
