// Pictures in as the window does it: through main, in the web shell's messages, to the pictures worker.
import { join } from 'node:path';
import { encode as encodeJpeg } from 'jpeg-js';
import { pictureHandlers } from '@main/services/pictures/handlers';
import type { PictureService } from '@main/services/pictures/service';
import { inWorker } from '@main/services/worker';
import { PICTURE_PIECE } from '@shared/api/pictures';
import { decodeMessage, encodeMessage } from '@shared/api/socket-message';
import { encodeGif } from '@shared/pictures/encode';
import { Bitmap } from '@shared/raster/bitmap';
import { builtDir } from '../support/cli';
import { colourPng, greyPng, svgOf } from '../support/pictures';

const shade = (x: number, y: number) => 128 + 127 * Math.sin(x / 90) * Math.cos(y / 70);

function photograph(width: number, height: number) {
  const data = new Uint8Array(width * height * 4).map(
    (_, at) => shade((at >> 2) % width, (at >> 2) / width) * 0.9 + ((at * at) % 23),
  );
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
  'PNG logo, 4000x2000': () =>
    colourPng(4000, 2000, (x, y) =>
      shade(x, y) > 240 ? [255, 255, 255] : shade(x, y) > 160 ? [200, 0, 0] : [0, 0, 0, 0],
    ),
  'JPEG, 4000x3000': () => photograph(4000, 3000),
  'GIF, 200 frames of 256x64': () => animation(200),
  'SVG, one shape': () => svgOf('<circle cx="200" cy="200" r="150"/>', 800, 400),
};

Object.assign(globalThis, { __dirname: join(builtDir, 'main') });
const pictures = inWorker<PictureService>('pictures');
const handlers = pictureHandlers(pictures);
const overTheWire = <Value>(value: Value): Value => decodeMessage(encodeMessage(value)) as Value;
let held = 0;

/** This thread does the window's share of a call as well as main's, so `held` bounds both. */
async function call<Request, Result>(handler: (request: Request) => Result, request: Request) {
  const before = performance.eventLoopUtilization();
  const result = overTheWire({ result: await handler(overTheWire(request)) }).result;
  held = Math.max(held, performance.eventLoopUtilization(before).active);
  return result;
}

await new Promise((resolve) => setTimeout(resolve));
console.log(
  '| Picture | File | Opening | Each adjustment | Window and main held |\n| --- | --: | --: | --: | --: |',
);
for (const [name, make] of Object.entries(FILES)) {
  const bytes = Uint8Array.from(make());
  held = 0;
  const start = performance.now();
  let at = 0;
  for (; at + PICTURE_PIECE < bytes.length; at += PICTURE_PIECE)
    await call(handlers['picture.send'], { bytes: bytes.slice(at, at + PICTURE_PIECE), first: at === 0 });
  const file = { name, bytes: bytes.slice(at) };
  const { handle, frameCount, suggested } = await call(handlers['picture.open'], {
    file,
    continued: at > 0,
    module: 'gp1212a02a',
  });
  const opened = performance.now();
  const adjustments = { ...suggested, contrast: 10 };
  const step = Math.ceil(PICTURE_PIECE / (adjustments.width * adjustments.height));
  for (let frame = 0; frame < frameCount; frame += step)
    await call(handlers['picture.convert'], { handle, adjustments, range: [frame, frame + step] });
  const times = [opened - start, performance.now() - opened, held].map((ms) => `${Math.round(ms)} ms`);
  console.log(`| ${[name, `${Math.ceil(bytes.length / 1024)} KiB`, ...times].join(' | ')} |`);
}
pictures.stop();
