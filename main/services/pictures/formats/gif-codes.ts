const TABLE_SIZE = 4096;
const WIDEST_CODE = 12;

/**
 * How many pixels the LZW stream at `start` holds. It throws on a code that is not yet defined,
 * which would send omggif round an endless loop.
 */
export function countGifPixels(file: Buffer, start: number): number {
  const rootBits = file.readUInt8(start);
  if (rootBits < 1 || rootBits >= WIDEST_CODE) throw new Error(`its code size is ${rootBits}`);
  const clear = 1 << rootBits;
  const lengths = new Uint16Array(TABLE_SIZE).fill(1);
  let [nextCode, codeBits, previousLength] = [clear + 2, rootBits + 1, 0];
  let [held, heldBits, pixels] = [0, 0, 0];

  for (let at = start + 1, size; (size = file.readUInt8(at)) > 0; at += size + 1) {
    for (const byte of file.subarray(at + 1, at + 1 + size)) {
      held |= byte << heldBits;
      heldBits += 8;
      while (heldBits >= codeBits) {
        const code = held & ((1 << codeBits) - 1);
        held >>= codeBits;
        heldBits -= codeBits;
        if (code === clear + 1) return pixels;
        if (code === clear) {
          [nextCode, codeBits, previousLength] = [clear + 2, rootBits + 1, 0];
          continue;
        }
        if (previousLength > 0 && nextCode < TABLE_SIZE) {
          lengths[nextCode++] = previousLength + 1;
          if (nextCode >= 1 << codeBits && codeBits < WIDEST_CODE) codeBits++;
        }
        if (code >= nextCode) throw new Error('its compressed pixels make no sense');
        previousLength = lengths[code] ?? 0;
        pixels += previousLength;
      }
    }
  }
  return pixels;
}
