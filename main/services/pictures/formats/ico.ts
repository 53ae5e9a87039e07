import decodeIco from 'decode-ico';
import { checkSize, PictureFault, still, type DecodedPicture } from '@shared/pictures/decoded';
import { fitsIn } from '@shared/pictures/fit';
import type { Size } from '@shared/raster/rect';
import type { DecodeOptions, PictureFormat } from './format';
import { decodePng } from './png';
import { oneOfSeveral } from './several';

const [HEADER, ENTRY] = [6, 16];

interface Icon extends Size {
  depth: number;
  data: Buffer;
}

const isPng = (data: Buffer): boolean => data.toString('latin1', 0, 4) === '\x89PNG';

/** The directory cannot give a side over 256, so the size comes from the image itself. */
function iconAt(file: Buffer, entry: number): Icon {
  const [length, start] = [file.readUInt32LE(entry + 8), file.readUInt32LE(entry + 12)];
  if (start + length > file.length) throw new PictureFault('is cut short');
  const data = file.subarray(start, start + length);
  if (isPng(data)) return { width: data.readUInt32BE(16), height: data.readUInt32BE(20), depth: 32, data };
  // A bitmap's height counts its mask too.
  return {
    width: data.readUInt32LE(4),
    height: data.readUInt32LE(8) >>> 1,
    depth: data.readUInt16LE(14),
    data,
  };
}

function decodeIcon(icon: Icon): DecodedPicture {
  checkSize(icon);
  if (isPng(icon.data)) return decodePng(icon.data, true);
  if ((icon.width * icon.height * icon.depth) / 8 > icon.data.length) throw new PictureFault('is cut short');
  // decode-ico unpacks every image of a file, so it gets a file of this one alone.
  // Some programs leave the mask short.
  const stride = Math.ceil(icon.width / 32) * 4;
  const alone = Buffer.concat([
    Buffer.from([0, 0, 1, 0, 1, 0]),
    Buffer.alloc(ENTRY),
    icon.data,
    Buffer.alloc(stride * icon.height),
  ]);
  alone.writeUInt32LE(alone.length - HEADER - ENTRY, HEADER + 8);
  alone.writeUInt32LE(HEADER + ENTRY, HEADER + 12);
  const rgba = Uint8Array.from(decodeIco(Uint8Array.from(alone))[0]?.data ?? []);
  // Icons from before Windows XP leave alpha at zero, and have only the mask that ends their data.
  if (icon.depth === 32 && !rgba.some((value, at) => at % 4 === 3 && value > 0)) {
    for (let pixel = 0; pixel < rgba.length / 4; pixel++) {
      const [x, y] = [pixel % icon.width, Math.floor(pixel / icon.width)];
      rgba[pixel * 4 + 3] = (icon.data.at((x >> 3) - (y + 1) * stride) ?? 0) & (0x80 >> (x & 7)) ? 0 : 255;
    }
  }
  return still(icon, rgba);
}

function decode(file: Buffer, _: string, { panel, decoding }: DecodeOptions): DecodedPicture {
  const icons = Array.from({ length: file.readUInt16LE(4) }, (_, index) =>
    iconAt(file, HEADER + index * ENTRY),
  );
  const largestFirst = [...icons].sort(
    (a, b) => b.width * b.height - a.width * a.height || b.depth - a.depth,
  );
  // Each size is drawn for its own pixels, so one that fits beats one that is shrunk.
  const usual = largestFirst.find((icon) => panel && fitsIn(icon, panel)) ?? largestFirst[0];
  return oneOfSeveral(icons, usual, decoding?.image, decodeIcon);
}

export const ico: PictureFormat = {
  name: 'ICO',
  recognises: ({ raw }) =>
    raw.length > HEADER + ENTRY &&
    ['\0\0\x01\0', '\0\0\x02\0'].includes(raw.slice(0, 4)) &&
    raw[4] !== '\0' &&
    raw[5] === '\0',
  decode,
};
