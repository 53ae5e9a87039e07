import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { encode as encodeJpeg } from 'jpeg-js';
import { encode } from 'fast-png';
import { GifWriter } from 'omggif';

/** Colours by character, for pictures drawn as text. */
const COLOURS: Record<string, number[]> = {
  '#': [255, 255, 255, 255],
  '.': [0, 0, 0, 255],
  '+': [100, 100, 100, 255],
  r: [200, 0, 0, 255],
  ' ': [0, 0, 0, 0],
  /** Transparent, with white stored under it. */
  w: [255, 255, 255, 0],
};

const pixelsOf = (rows: string[]) => ({
  width: rows[0]!.length,
  height: rows.length,
  data: Uint8Array.from([...rows.join('')].flatMap((character) => COLOURS[character]!)),
});

export const utf8 = (text: string) => new TextEncoder().encode(text);
export const pngOf = (rows: string[]) => encode({ ...pixelsOf(rows), channels: 4 });

export function greyPng(width: number, height: number, shade: (x: number, y: number) => number) {
  const data = Uint8Array.from({ length: width * height }, (_, at) =>
    shade(at % width, Math.floor(at / width)),
  );
  return encode({ width, height, channels: 1, data });
}

export function jpegOf(rows: string[], orientation?: number, byteOrder: 'II' | 'MM' = 'MM') {
  const jpeg = encodeJpeg(pixelsOf(rows), 100).data;
  if (orientation === undefined) return jpeg;
  const tiff =
    byteOrder === 'MM'
      ? `4d4d002a 00000008 0001 0112 0003 00000001 000${orientation}0000 00000000`
      : `49492a00 08000000 0100 1201 0300 01000000 0${orientation}000000 00000000`;
  const exif = Buffer.from(`ffe1 0022 457869660000 ${tiff}`.replace(/ /g, ''), 'hex');
  return Buffer.concat([jpeg.subarray(0, 2), exif, jpeg.subarray(2)]);
}

export interface GifPatch {
  rows: string[];
  x?: number;
  y?: number;
  delay?: number;
  disposal?: number;
}

/** The first patch gives the size. */
export function gifOf(patches: GifPatch[], loop?: number) {
  const file = new Uint8Array(1 << 18);
  const { width, height } = pixelsOf(patches[0]!.rows);
  const writer = new GifWriter(file, width, height, {
    palette: [0x000000, 0xffffff, 0x646464, 0xffffff],
    loop,
  });
  for (const { rows, x = 0, y = 0, delay = 10, disposal = 1 } of patches) {
    const indexes = [...rows.join('')].map((character) => '.#+ '.indexOf(character));
    writer.addFrame(x, y, rows[0]!.length, rows.length, indexes, { delay, disposal, transparent: 3 });
  }
  return file.slice(0, writer.end());
}

/** A 1-bit BMP whose set bits (`1`) take the second of the two palette greys. */
export function oneBitBmp(rows: string[], palette: [number, number]) {
  const header = Buffer.alloc(54);
  header.write('BM');
  header.writeUInt32LE(62, 10);
  header.writeUInt32LE(40, 14);
  header.writeInt32LE(rows[0]!.length, 18);
  header.writeInt32LE(rows.length, 22);
  header.writeUInt16LE(1, 26);
  header.writeUInt16LE(1, 28);
  const lines = rows.map((row) =>
    Buffer.from(
      row
        .padEnd(32, '0')
        .match(/.{8}/g)!
        .map((bits) => parseInt(bits, 2)),
    ),
  );
  return Buffer.concat([
    header,
    ...palette.map((grey) => Buffer.from([grey, grey, grey, 0])),
    ...lines.reverse(),
  ]);
}

export const svgOf = (body: string, width = 4, height = 2) =>
  utf8(
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${width}" height="${height}">${body}</svg>`,
  );

export const fixture = (name: string) => readFileSync(`test/fixtures/pictures/${name}`);

/** A picture whose pixels come from a function, as RGBA. */
export function colourPixels(width: number, height: number, colour: (x: number, y: number) => number[]) {
  const data = new Uint8Array(width * height * 4).fill(255);
  for (let at = 0; at < width * height; at++) data.set(colour(at % width, Math.floor(at / width)), at * 4);
  return { width, height, data };
}

export const colourPng = (...args: Parameters<typeof colourPixels>) =>
  encode({ ...colourPixels(...args), channels: 4 });

const words = (...values: number[]) => Buffer.from(Uint16Array.from(values).buffer);

/** An RGBA sprite by the Aseprite specification. A frame has a cel for each layer: rows, a frame to link to, or none. */
export function asepriteOf(
  width: number,
  height: number,
  layers: { flags?: number; level?: number; opacity?: number }[],
  frames: ({ rows: string[]; x?: number } | number | undefined)[][],
) {
  const chunk = (type: number, ...parts: Uint8Array[]) => {
    const data = Buffer.concat(parts);
    return Buffer.concat([words(data.length + 6, 0, type), data]);
  };
  // Aseprite 1.3 ends a layer with a UUID.
  const layerChunks = layers.map(({ flags = 1, level = 0, opacity = 255 }) =>
    chunk(0x2004, words(flags, 0, level, 0, 0, 0, opacity, 0, 1), utf8('L'), Buffer.alloc(16, 7)),
  );
  const body = frames.map((cels, at) => {
    const chunks = cels.flatMap((cel, layer) => {
      const head = (kind: number, x = 0) =>
        Buffer.concat([words(layer, x, 0), Buffer.from([255]), words(kind), Buffer.alloc(7)]);
      if (typeof cel !== 'object') return cel === undefined ? [] : chunk(0x2005, head(1), words(cel));
      const pixels = pixelsOf(cel.rows);
      return chunk(0x2005, head(2, cel.x), words(pixels.width, pixels.height), deflateSync(pixels.data));
    });
    const all = at ? chunks : [...layerChunks, ...chunks];
    return Buffer.concat([
      words(16 + Buffer.concat(all).length, 0, 0xf1fa, all.length, 70 * (at + 1), 0, 0, 0),
      ...all,
    ]);
  });
  return Buffer.concat([
    Buffer.concat([words(0, 0, 0xa5e0, frames.length, width, height, 32, 5)], 128),
    ...body,
  ]);
}
