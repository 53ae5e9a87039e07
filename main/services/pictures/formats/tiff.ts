// UTIF undoes the compression, one strip or tile at a time.
import { runInNewContext } from 'node:vm';
import { inflateSync } from 'node:zlib';
import UTIF, { type IFD } from 'utif2';
import { checkSize, PictureFault, type DecodedPicture } from '@shared/pictures/decoded';
import type { Size } from '@shared/raster/rect';
import type { PictureFormat } from './format';
import { turnUpright } from './orientation';
import { oneOfSeveral } from './several';
import { countLzwBytes } from './tiff-codes';
import { directoriesOf, TAGS, type Directory } from './tiff-directory';

const [UNCOMPRESSED, LZW, JPEG] = [1, 5, 7];
const DEFLATE = [8, 32946];
/** With the three fax codings and PackBits. */
const COMPRESSIONS = [UNCOMPRESSED, 2, 3, 4, LZW, JPEG, 32773, ...DEFLATE];
const [WHITE_IS_ZERO, BLACK_IS_ZERO, RGB, PALETTE, CMYK, YCBCR] = [0, 1, 2, 3, 5, 6];
const INKS: Readonly<Record<number, number>> = {
  [WHITE_IS_ZERO]: 1,
  [BLACK_IS_ZERO]: 1,
  [RGB]: 3,
  [PALETTE]: 1,
  [CMYK]: 4,
  [YCBCR]: 3,
};
const PREMULTIPLIED = 1;
const THUMBNAIL = 1;
const MOST_SAMPLES = 8;
const TIME_LIMIT_MS = 30_000;

interface Page extends Size {
  tags: Directory;
}

const unusual = (what: string): PictureFault =>
  new PictureFault(
    `is a TIFF with ${what}, which Glowdot does not read`,
    'Save it as an ordinary TIFF or a PNG.',
  );

function unpackBlock(file: Buffer, { tags }: Page, block: Size, samples: number, packed: Buffer): Uint8Array {
  const [[bits = 1], [compression = UNCOMPRESSED]] = [tags('bits'), tags('compression')];
  const length = Math.ceil((block.width * bits * samples) / 8) * block.height;
  const deflated = DEFLATE.includes(compression);
  const data = deflated ? inflateSync(packed, { maxOutputLength: 2 * length + 65_536 }) : packed;
  if ((deflated || compression === UNCOMPRESSED) && data.length < length)
    throw new PictureFault('is cut short');
  if (compression === LZW && countLzwBytes(data) < length) throw new PictureFault('is cut short');
  const given = {
    ...Object.fromEntries(
      (['colours', 'fillOrder', 'faxOptions', 'predictor', 'jpegTables'] as const).map((tag) => [
        tag,
        tags(tag),
      ]),
    ),
    width: [block.width],
    height: [block.height],
    bits: Array<number>(samples).fill(bits),
    samples: [samples],
    compression: [deflated ? UNCOMPRESSED : compression],
    stripOffsets: [2],
    stripLengths: [data.length],
  };
  const entries = Object.entries(given).filter(([, values]) => values.length);
  const ifd = Object.fromEntries(
    entries.map(([tag, values]) => [`t${TAGS[tag as keyof typeof TAGS]}`, values]),
  ) as IFD;
  // The first two bytes give the byte order.
  UTIF.decodeImage(Uint8Array.from(Buffer.concat([file.subarray(0, 2), data])).buffer, ifd);
  return ifd.data;
}

/** Every sample in a byte of its own, pixel after pixel. Of 16 bits, the high 8 are kept. */
function samplesOf(file: Buffer, page: Page, samples: number, bits: number): Uint8Array {
  const { tags, width, height } = page;
  const [tileWidth] = tags('tileWidth');
  const block = {
    width: tileWidth ?? width,
    height: tags('tileHeight')[0] ?? Math.min(height, tags('stripRows')[0] || height),
  };
  const [across, down] = [Math.ceil(width / block.width), Math.ceil(height / block.height)];
  checkSize(block);
  checkSize({ width: across * block.width, height: tileWidth ? down * block.height : height });
  const [offsets, lengths] = tileWidth
    ? [tags('tileOffsets'), tags('tileLengths')]
    : [tags('stripOffsets'), tags('stripLengths')];
  const together = tags('planes')[0] === 2 ? 1 : samples;
  const blocks = (across * down * samples) / together;
  if (offsets.length < blocks || offsets.some((offset, at) => offset + (lengths[at] ?? 0) > file.length))
    throw new PictureFault('is cut short');

  const all = new Uint8Array(width * height * samples);
  const stride = Math.ceil((block.width * bits * together) / 8);
  for (const [index, offset] of offsets.slice(0, blocks).entries()) {
    const [left, top] = [(index % across) * block.width, (Math.floor(index / across) % down) * block.height];
    const plane = Math.floor(index / (across * down));
    const rows = Math.min(block.height, height - top);
    const packed = file.subarray(offset, offset + (lengths[index] ?? file.length));
    const data = unpackBlock(file, page, tileWidth ? block : { width, height: rows }, together, packed);
    for (let y = 0; y < rows; y++) {
      const start = ((top + y) * width + left) * samples + plane;
      for (let at = 0, end = Math.min(block.width, width - left) * together; at < end; at++) {
        const byte = data[y * stride + (bits === 16 ? 2 * at + 1 : (at * bits) >> 3)] ?? 0;
        all[start + (at * samples) / together] =
          bits >= 8 ? byte : (byte >> (8 - bits - ((at * bits) & 7))) & (2 ** bits - 1);
      }
    }
  }
  return all;
}

function decodePage(file: Buffer, page: Page): DecodedPicture {
  checkSize(page);
  const { tags } = page;
  const [[bits = 1], [samples = 1], [colours = WHITE_IS_ZERO], [compression = UNCOMPRESSED]] = [
    tags('bits'),
    tags('samples'),
    tags('colours'),
    tags('compression'),
  ];
  const inks = INKS[colours];
  if (!COMPRESSIONS.includes(compression)) throw unusual(`compression ${compression}`);
  if (![1, 2, 4, 8, 16].includes(bits) || (tags('sampleFormat')[0] ?? 1) !== 1)
    throw unusual(`such samples of ${bits} bits`);
  if (!inks || samples < inks || samples > MOST_SAMPLES || (colours === YCBCR && compression !== JPEG))
    throw unusual(`colour model ${colours}`);

  // UTIF's fax and JPEG decoders can labour without end over damaged data.
  const work = (): Uint8Array => samplesOf(file, page, samples, bits);
  const values: Uint8Array = runInNewContext('work()', { work }, { timeout: TIME_LIMIT_MS });
  const [palette, [extra = 2]] = [tags('palette'), tags('extraSamples')];
  const scale = 255 / (2 ** Math.min(8, bits) - 1);
  const sample = (at: number): number => (values[at] ?? 0) * scale;
  const colourAt = (at: number, part: number): number => {
    if (colours === PALETTE) return (palette[part * 2 ** bits + (values[at] ?? 0)] ?? 0) >> 8;
    if (colours === CMYK) return ((255 - sample(at + part)) * (255 - sample(at + 3))) / 255;
    return inks === 3 ? sample(at + part) : colours === WHITE_IS_ZERO ? 255 - sample(at) : sample(at);
  };
  const rgba = new Uint8ClampedArray(page.width * page.height * 4);
  for (let [at, to] = [0, 0]; to < rgba.length; at += samples, to += 4) {
    const alpha = samples > inks && extra > 0 ? sample(at + inks) : 255;
    for (let part = 0; part < 3; part++)
      rgba[to + part] = colourAt(at, part) * (extra === PREMULTIPLIED ? 255 / alpha : 1);
    rgba[to + 3] = alpha;
  }
  return turnUpright(new Uint8Array(rgba.buffer), page, tags('orientation')[0]);
}

export const tiff: PictureFormat = {
  name: 'TIFF',
  recognises: ({ raw }) => /^(II\*\0|MM\0\*)/.test(raw),
  decode(file, _, { decoding }) {
    const all = directoriesOf(file).map((tags) => ({
      tags,
      width: tags('width')[0] ?? 0,
      height: tags('height')[0] ?? 0,
    }));
    const pages = all.filter(({ tags }) => all.length === 1 || !((tags('kind')[0] ?? 0) & THUMBNAIL));
    return oneOfSeveral(pages, pages[0], decoding?.image, (page) => decodePage(file, page));
  },
};
