import { decodeTextFile } from '@shared/base/text-file';
import { Bitmap } from '@shared/raster/bitmap';
import { unpackDots } from '@shared/pictures/arrays/packing';
import { checkSize, PictureFault, ofDots, still, type DecodedPicture } from '@shared/pictures/decoded';
import type { PictureFormat } from './format';

const [HASH, ZERO, LF, CR, SPACE] = [0x23, 0x30, 0x0a, 0x0d, 0x20];
const LARGEST_MAXIMUM = 0xffff;
const cutShort = () => new PictureFault('is cut short: it has fewer pixels than its header says');

class Scanner {
  /** Past the two characters of the signature. */
  private at = 2;

  constructor(private readonly bytes: Uint8Array) {}

  get remaining(): number {
    return this.bytes.length - this.at;
  }

  number(mostDigits = Infinity): number {
    for (
      let byte;
      (byte = this.bytes[this.at]) !== undefined && (byte <= SPACE || byte === HASH);
      this.at++
    ) {
      this.skipComment();
    }
    if (this.remaining <= 0) throw cutShort();
    let [value, digits] = [0, 0];
    for (; digits < mostDigits; digits++, this.at++) {
      const digit = (this.bytes[this.at] ?? 0) - ZERO;
      if (digit < 0 || digit > 9) break;
      value = value * 10 + digit;
    }
    if (digits === 0) throw new PictureFault(`has something other than a number at byte ${this.at}`);
    return value;
  }

  /** The binary samples, which start after one blank (or a CRLF, if the length shows that there is one). */
  raster(length: number): Uint8Array {
    this.skipComment();
    const crlf = this.bytes[this.at] === CR && this.bytes[this.at + 1] === LF && this.remaining >= length + 2;
    this.at += crlf ? 2 : 1;
    if (this.remaining < length) throw cutShort();
    return this.bytes.subarray(this.at, this.at + length);
  }

  private skipComment(): void {
    if (this.bytes[this.at] !== HASH) return;
    while (this.remaining > 0 && this.bytes[this.at] !== LF && this.bytes[this.at] !== CR) this.at++;
  }
}

function sampleReader(scanner: Scanner, binary: boolean, samples: number, maximum: number): () => number {
  if (!binary) {
    if (scanner.remaining < samples) throw cutShort();
    return () => scanner.number();
  }
  const wide = maximum > 0xff;
  const raster = scanner.raster(wide ? samples * 2 : samples);
  let at = 0;
  const byte = () => raster[at++] ?? 0;
  return wide ? () => (byte() << 8) | byte() : byte;
}

function atMost(maximum: number, value: number): number {
  if (value > maximum)
    throw new PictureFault(`holds the value ${value}, where ${maximum} is the highest allowed`);
  return value;
}

/** PBM, PGM and PPM, plain or binary. In a PBM a set bit is a lit dot. */
function decodeNetpbm(file: Uint8Array): DecodedPicture {
  const binary = /^P[456]/.test(String.fromCharCode(...file.subarray(0, 2)));
  const bytes = binary ? file : new TextEncoder().encode(decodeTextFile(file).trimStart());
  const kind = (['bits', 'grey', 'colour'] as const)[((bytes[1] ?? 0) - ZERO - 1) % 3];
  const scanner = new Scanner(bytes);
  const size = { width: scanner.number(), height: scanner.number() };
  checkSize(size);
  const pixels = size.width * size.height;

  if (kind === 'bits' && binary) {
    const raster = scanner.raster(Math.ceil(size.width / 8) * size.height);
    return ofDots(unpackDots(raster, { ...size, order: 'rows', firstBit: 'high' }));
  }
  if (kind === 'bits') {
    if (scanner.remaining < pixels) throw cutShort();
    return ofDots(Bitmap.from(size.width, size.height, () => atMost(1, scanner.number(1))));
  }

  const maximum = atMost(LARGEST_MAXIMUM, scanner.number());
  if (maximum === 0) throw new PictureFault('gives 0 as its brightest value');
  const read = sampleReader(scanner, binary, kind === 'grey' ? pixels : pixels * 3, maximum);
  const next = () => Math.round((atMost(maximum, read()) * 255) / maximum);
  const rgba = new Uint8Array(pixels * 4).fill(255);
  for (let at = 0; at < rgba.length; at += 4) {
    if (kind === 'grey') rgba.fill(next(), at, at + 3);
    else for (let channel = 0; channel < 3; channel++) rgba[at + channel] = next();
  }
  return still(size, rgba);
}

export const netpbm: PictureFormat = {
  name: 'PBM, PGM or PPM',
  recognises: ({ text }) => /^P[1-6][\s#]/.test(text),
  decode: decodeNetpbm,
};
