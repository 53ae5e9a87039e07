/** A C literal of the text's UTF-8 bytes, in ASCII. Octal escapes cannot swallow the digit after them. */
export function cString(text: string): string {
  const parts = Array.from(new TextEncoder().encode(text), (byte) => {
    if (byte < 0x20 || byte > 0x7e) return `\\${byte.toString(8).padStart(3, '0')}`;
    return String.fromCharCode(byte).replace(/["\\?]/, '\\$&');
  });
  return `"${parts.join('')}"`;
}
