import { Bitmap } from '@shared/raster/bitmap';

/** Bytes from hex pairs and quoted ASCII: `bytes('10 00 07 "Hi"')`. */
export function bytes(...parts: string[]) {
  const tokens = parts.join(' ').match(/"[^"]*"|\S+/g) ?? [];
  return Uint8Array.from(
    tokens.flatMap((token) =>
      token.startsWith('"')
        ? [...token.slice(1, -1)].map((char) => char.charCodeAt(0))
        : [parseInt(token, 16)],
    ),
  );
}

/** Every lit dot, column by column: `(0,0) (0,1) (5,2)`. */
export function litDots(bitmap: Bitmap) {
  const lit = [];
  for (let x = 0; x < bitmap.width; x++) {
    for (let y = 0; y < bitmap.height; y++) if (bitmap.get(x, y)) lit.push(`(${x},${y})`);
  }
  return lit.join(' ');
}

/** Reads a plain PBM without the product's own decoder. */
export function parsePlainPbm(file: Uint8Array) {
  const text = new TextDecoder().decode(file).replace(/#.*/g, '');
  const [, width, height, body] = /^P1\s+(\d+)\s+(\d+)\s([\s\S]*)$/.exec(text)!;
  return new Bitmap(Number(width), Number(height), Uint8Array.from(body!.replace(/\s/g, ''), Number));
}
