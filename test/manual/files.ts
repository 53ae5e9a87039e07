// Screenshots as small files with a palette.
import { writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { encode } from 'fast-png';
import { buildPaletteSync, utils } from 'image-q';
import { GifWriter } from 'omggif';
import { PNG } from 'pngjs';

const FOLDER = 'docs/pictures';
/** Problems, byte counts and previews follow an edit a moment later. */
const SETTLING_MS = 2000;
const STILL_COLOURS = 56;
/** With the one that stands for "as before", a GIF's palette has 8. */
const FILM_COLOURS = 7;

/** The colours that suit some pictures, and a function that turns a picture into indexes of those. */
function paletteOf(pictures: PNG[], colors: number) {
  const samples = pictures.map(({ data, width, height }) =>
    utils.PointContainer.fromUint8Array(data, width, height),
  );
  const palette = buildPaletteSync(samples, { colors })
    .getPointContainer()
    .getPointArray()
    .map(({ r, g, b }) => [r, g, b]);
  const known = new Map<number, number>();
  const nearest = (data: Buffer, at: number) => {
    const colour = data.readUIntBE(at, 3);
    if (!known.has(colour)) {
      const distances = palette.map((entry) => Math.hypot(...entry.map((level, i) => level - data[at + i]!)));
      known.set(colour, distances.indexOf(Math.min(...distances)));
    }
    return known.get(colour)!;
  };
  const indexesOf = ({ data }: PNG) =>
    new Uint8Array(data.length / 4).map((_, pixel) => nearest(data, 4 * pixel));
  return { palette, indexesOf };
}

/** Saves the window, without a tooltip or a highlight under the pointer. */
export async function photograph(page: Page, name: string) {
  await page.mouse.move(0, 0);
  await page.waitForTimeout(SETTLING_MS);
  const picture = PNG.sync.read(await page.screenshot({ animations: 'disabled' }));
  const { palette, indexesOf } = paletteOf([picture], STILL_COLOURS);
  const { width, height } = picture;
  const image = { width, height, palette, channels: 1, data: indexesOf(picture) };
  writeFileSync(`${FOLDER}/${name}`, encode(image, { zlib: { level: 9 } }));
}

/** Saves PNG frames as an endless GIF. A frame holds only the pixels that change. */
export function saveFilm(name: string, files: Buffer[], frameMs: number) {
  const runs: { picture: PNG; ms: number }[] = [];
  for (const [at, file] of files.entries()) {
    if (at && file.equals(files[at - 1]!)) runs.at(-1)!.ms += frameMs;
    else runs.push({ picture: PNG.sync.read(file), ms: frameMs });
  }
  const ends = [runs[0]!.picture, runs.at(-1)!.picture];
  const { width, height } = ends[0]!;
  const { palette, indexesOf } = paletteOf(ends, FILM_COLOURS);
  const colours = Array.from({ length: FILM_COLOURS + 1 }, (_, index) =>
    Buffer.from(palette[index] ?? [0, 0, 0]).readUIntBE(0, 3),
  );
  const bytes = Buffer.alloc(width * height * runs.length);
  const gif = new GifWriter(bytes, width, height, { palette: colours, loop: 0 });
  let before: Uint8Array | undefined;
  for (const { picture, ms } of runs) {
    const now = indexesOf(picture);
    const changed = now.map((index, at) => (index === before?.[at] ? FILM_COLOURS : index));
    gif.addFrame(0, 0, width, height, [...changed], {
      delay: ms / 10,
      transparent: FILM_COLOURS,
      disposal: 1,
    });
    before = now;
  }
  writeFileSync(`${FOLDER}/${name}`, bytes.subarray(0, gif.end()));
}
