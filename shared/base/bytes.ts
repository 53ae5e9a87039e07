export function concatBytes(parts: readonly ArrayLike<number>[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((total, part) => total + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

export function equalBytes(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

export function includesBytes(bytes: Uint8Array, part: Uint8Array): boolean {
  return bytes.some((_, at) => equalBytes(bytes.subarray(at, at + part.length), part));
}

export function hex(value: number, digits = 2): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}

/** "1B 4A 30" */
export function hexBytes(bytes: ArrayLike<number>): string {
  return Array.from(bytes, (byte) => hex(byte)).join(' ');
}

export function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let start = 0; start < bytes.length; start += 0x2000) {
    // Spreading would go through an iterator, which is several times slower.
    binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + 0x2000));
  }
  return btoa(binary);
}

export function fromBase64(text: string): Uint8Array {
  // Only recent engines have this, which is many times quicker.
  const native = (Uint8Array as { fromBase64?(text: string): Uint8Array }).fromBase64;
  if (native) return native(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** A file's name and content. */
export interface NamedBytes {
  name: string;
  bytes: Uint8Array;
}

/** Where `part` first stands in `bytes`, or -1. */
export function indexOfBytes(bytes: Uint8Array, part: Uint8Array): number {
  const [first = 0] = part;
  for (let at = bytes.indexOf(first); at >= 0; at = bytes.indexOf(first, at + 1))
    if (part.every((byte, index) => bytes[at + index] === byte)) return at;
  return -1;
}
