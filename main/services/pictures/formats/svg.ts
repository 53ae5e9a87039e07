import { readFile } from 'node:fs/promises';
import { Worker } from 'node:worker_threads';
import { decodeTextFile } from '@shared/base/text-file';
import { PictureFault, still, type DecodedPicture } from '@shared/pictures/decoded';
import type { Size } from '@shared/raster/rect';
import type { PictureFormat } from './format';

/** The longer side is drawn up to this many pixels, so that a crop of the drawing is still sharp. */
const DRAWN_SIDE = 1536;
const TIME_LIMIT_S = 10;

/**
 * Runs after resvg's own script. resvg is WebAssembly with no way to files, the network or a script engine;
 * a thread of its own lets us stop a drawing that never ends. A whole zoom keeps pixel art on its grid.
 */
const DRAW = `
(async ({ parentPort, workerData: { wasm, svg } }, { initWasm, Resvg }) => {
  await initWasm(wasm);
  const font = { fontBuffers: [] };
  const { width, height } = new Resvg(svg, { font });
  const zoom = ${DRAWN_SIDE} / Math.max(width, height);
  const image = new Resvg(svg, { font, fitTo: { mode: 'zoom', value: Math.floor(zoom) || zoom } }).render();
  parentPort.postMessage({ width: image.width, height: image.height, pixels: image.pixels, declared: { width, height } });
})(require('node:worker_threads'), module.exports);`;

interface Drawing extends Size {
  /** With colours multiplied by alpha. */
  pixels: Uint8Array;
  declared: Size;
}

async function draw(svg: string): Promise<Drawing> {
  // Read here because a worker cannot see into a packaged application's archive.
  const [script, wasm] = await Promise.all([
    readFile(require.resolve('@resvg/resvg-wasm'), 'utf8'),
    readFile(require.resolve('@resvg/resvg-wasm/index_bg.wasm')),
  ]);
  const worker = new Worker(`${script};${DRAW}`, { eval: true, workerData: { wasm, svg } });
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise<Drawing>((resolve, reject) => {
      const tooSlow = new PictureFault(
        `takes over ${TIME_LIMIT_S} s to draw`,
        'Remove its filters, or export it as a PNG.',
      );
      timer = setTimeout(reject, TIME_LIMIT_S * 1000, tooSlow);
      worker.once('message', resolve).once('error', reject);
    });
  } finally {
    clearTimeout(timer);
    void worker.terminate();
  }
}

function undoPremultiplying(pixels: Uint8Array): Uint8Array {
  for (let at = 0; at < pixels.length; at += 4) {
    const alpha = pixels[at + 3] ?? 0;
    if (alpha === 0 || alpha === 255) continue;
    for (let channel = at; channel < at + 3; channel++)
      pixels[channel] = Math.round(((pixels[channel] ?? 0) * 255) / alpha);
  }
  return pixels;
}

const OMISSIONS = [
  {
    sign: /<(\w{1,20}:)?(text|flowRoot|foreignObject)[\s>]/,
    cause: 'has text, which is not drawn because its fonts are not in the file',
    remedy: 'Convert the text to outlines (paths) and import it again.',
  },
  {
    sign: /<(\w{1,20}:)?(image|use|feImage)\s[^<>]{0,2000}href\s?=\s?["'](?!data:|#)/,
    cause: 'links to other files, which Glowdot never opens',
    remedy: 'Embed them in the SVG and import it again.',
  },
];

async function decodeSvg(source: string): Promise<DecodedPicture> {
  // An SVG copied out of a web page has no namespace.
  const svg = /\sxmlns\s*=/.test(source)
    ? source
    : source.replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"');
  const drawing = await draw(svg.trimStart());
  const omissions = OMISSIONS.filter(({ sign }) => sign.test(source));
  if (omissions[0] && drawing.pixels.every((value) => value === 0)) {
    throw new PictureFault(`comes out empty: it ${omissions[0].cause}`, omissions[0].remedy);
  }
  const { width, height } = drawing.declared;
  return {
    ...still(drawing, undoPremultiplying(drawing.pixels)),
    declaredSize: { width: Math.max(1, Math.round(width)), height: Math.max(1, Math.round(height)) },
    notes: omissions.map(({ cause, remedy }) => `This drawing ${cause}. ${remedy}`),
  };
}

export const svg: PictureFormat = {
  name: 'SVG',
  recognises: ({ text }) => text.startsWith('<') && /<(\w{1,20}:)?svg[\s>]/.test(text),
  decode: (file) => decodeSvg(decodeTextFile(file)),
};
