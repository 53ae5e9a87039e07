const [CLEAR, END, FIRST_FREE, TABLE_SIZE] = [256, 257, 258, 4096];

/** How many bytes a TIFF's LZW codes unpack to. UTIF would follow a code that refers to itself for ever. */
export function countLzwBytes(data: Uint8Array): number {
  const lengths = new Uint16Array(TABLE_SIZE).fill(1);
  let [width, free, previous, count] = [9, FIRST_FREE, -1, 0];
  for (let bit = 0; bit < data.length * 8;) {
    const three =
      ((data[bit >> 3] ?? 0) << 16) | ((data[(bit >> 3) + 1] ?? 0) << 8) | (data[(bit >> 3) + 2] ?? 0);
    const code = (three >> (24 - (bit & 7) - width)) & (2 ** width - 1);
    const isFirst = bit === 0;
    bit += width;
    if (code === END) break;
    if (code === CLEAR && (isFirst || previous >= 0)) {
      [width, free, previous] = [9, FIRST_FREE, -1];
      continue;
    }
    if (isFirst || code > (previous < 0 ? 255 : free)) throw new Error('its compressed pixels make no sense');
    if (previous >= 0 && free < TABLE_SIZE) {
      lengths[free++] = (lengths[previous] ?? 0) + 1;
      if (free + 1 === 2 ** width && width < 12) width++;
    }
    count += lengths[code] ?? 0;
    previous = code;
  }
  return count;
}
