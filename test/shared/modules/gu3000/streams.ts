import { Emulator, type EmulatorOptions } from '@shared/emulate/emulator';
import { getLink } from '@shared/module-contract/display-module';
import { getModule } from '@shared/modules/registry';
import { Bitmap } from '@shared/raster/bitmap';
import { writeColumn } from '@shared/raster/packing';

/** Hex, with "text" in quotes. */
export const bytesOf = (stream: string) =>
  Uint8Array.from(
    (stream.match(/"[^"]*"|\w\w/g) ?? []).flatMap((part) =>
      part[0] === '"' ? [...Buffer.from(part.slice(1, -1))] : parseInt(part, 16),
    ),
  );

export function emulate(
  stream: string,
  {
    id = 'gu256x64-3900b',
    link = 'uart',
    ...options
  }: Omit<EmulatorOptions, 'link'> & { id?: string; link?: string } = {},
) {
  const module = getModule(id);
  return new Emulator(module, { ...options, link: getLink(module, link) }).write(bytesOf(stream));
}

export const REWRITE = Buffer.from(bytesOf('1C 7C 4D D0 "MODEIN"'));

/** Where hostile dots lie: the rewrite sequence over and over, from some byte of a box of whole bands. */
export interface Hostile {
  x: number;
  band: number;
  width: number;
  bands: number;
  skipped: number;
}

export function hostilePicture(
  size: { width: number; height: number },
  { x, band, width, bands, skipped }: Hostile,
) {
  const dots = new Bitmap(size.width, size.height);
  for (let index = 0; index < width * bands; index++)
    writeColumn(
      dots,
      x + Math.floor(index / bands),
      8 * (band + (index % bands)),
      REWRITE[(index + skipped) % REWRITE.length]!,
    );
  return dots;
}
