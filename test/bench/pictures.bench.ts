import { encode as encodeJpeg } from 'jpeg-js';
import { pictureHandlers } from '@main/services/pictures/handlers';
import { encodeGif } from '@shared/pictures/encode';
import { adjustmentsSchema } from '@shared/project/assets';
import { Bitmap } from '@shared/raster/bitmap';
import { greyPng, svgOf } from '../support/pictures';

const shade = (x: number, y: number) => 128 + 127 * Math.sin(x / 90) * Math.cos(y / 70);

function photograph(width: number, height: number) {
  const data = new Uint8Array(width * height * 4).map((_, at) => shade((at >> 2) % width, (at >> 2) / width));
  return encodeJpeg({ width, height, data }, 85).data;
}

const animation = (count: number) =>
  encodeGif(
    Array.from({ length: count }, (_, frame) => ({
      glass: { dots: Bitmap.from(256, 64, (x, y) => (x + y + frame) % 23 < 9), brightness: 1 },
      durationMs: 40,
    })),
  );

const FILES = {
  'PNG, 256x64': () => greyPng(256, 64, shade),
  'PNG, 1920x1080': () => greyPng(1920, 1080, shade),
  'JPEG, 4000x3000': () => photograph(4000, 3000),
  'GIF, 200 frames of 256x64': () => animation(200),
  'SVG, one shape': () => svgOf('<circle cx="200" cy="200" r="150"/>', 800, 400),
};

async function timed<Result>(work: () => Result) {
  const start = performance.now();
  const result = await work();
  return { result, ms: Math.round(performance.now() - start) };
}

async function main() {
  const handlers = pictureHandlers();
  const adjustments = adjustmentsSchema.parse({ width: 256, height: 64, dither: 'floyd-steinberg' });
  console.log('| Picture | Opening (ms) | Each adjustment (ms) |\n| --- | ---: | ---: |');
  for (const [name, make] of Object.entries(FILES)) {
    const file = { name, bytes: make() };
    const opening = await timed(() => handlers['picture.open']({ file, module: 'gp1212a02a' }));
    const adjusting = await timed(() =>
      handlers['picture.convert']({ handle: opening.result.handle, adjustments }),
    );
    console.log(`| ${name} | ${opening.ms} | ${adjusting.ms} |`);
  }
}

void main();
