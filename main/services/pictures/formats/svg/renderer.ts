import { readFile } from 'node:fs/promises';
import { Worker } from 'node:worker_threads';
import { PictureFault } from '@shared/pictures/decoded';
import type { Size } from '@shared/raster/rect';

/** The longer side is drawn up to this many pixels, so that a crop of the drawing is still sharp. */
const DRAWN_SIDE = 1536;
/** Of processor time, so that a busy computer only makes a drawing take longer. */
const TIME_LIMIT_S = 10;
const WATCH_MS = 250;

/**
 * Runs after resvg's own script. resvg is WebAssembly with no way to files, the network or a script engine;
 * a thread of its own lets us stop a drawing that never ends. A whole zoom keeps pixel art on its grid.
 */
const DRAW = `
(async ({ parentPort, workerData: { wasm } }, { initWasm, Resvg }) => {
  await initWasm(wasm);
  parentPort.on('message', ({ svg, font }) => {
    const tree = new Resvg(svg, { font });
    const { width, height } = tree;
    const zoom = ${DRAWN_SIDE} / Math.max(width, height);
    const image = new Resvg(svg, { font, fitTo: { mode: 'zoom', value: Math.floor(zoom) || zoom } }).render();
    const { pixels } = image;
    parentPort.postMessage({ width: image.width, height: image.height, pixels, declared: { width, height }, plain: tree.toString() });
  });
})(require('node:worker_threads'), module.exports);`;

export interface Drawing extends Size {
  /** With colours multiplied by alpha. */
  pixels: Uint8Array;
  declared: Size;
  /** The same drawing as one `svg` element with absolute sizes, and its text as paths. */
  plain: string;
}

export interface Fonts {
  fontBuffers: Uint8Array[];
  defaultFontFamily?: string;
}

export type Draw = (svg: string, font?: Fonts) => Promise<Drawing>;

function tooSlow(limitS: number, hasFilters: boolean): PictureFault {
  const remedy = `${hasFilters ? 'Remove its filters' : 'Simplify it'}, or export it as a PNG.`;
  return new PictureFault(`takes over ${limitS} s of processor time to draw`, remedy);
}

/** All of `work`'s drawing shares one time limit. */
export async function withRenderer<Result>(
  work: (draw: Draw) => Promise<Result>,
  limitS = TIME_LIMIT_S,
): Promise<Result> {
  const [script, wasm] = await Promise.all([
    readFile(require.resolve('@resvg/resvg-wasm'), 'utf8'),
    readFile(require.resolve('@resvg/resvg-wasm/index_bg.wasm')),
  ]);
  const worker = new Worker(`${script};${DRAW}`, { eval: true, workerData: { wasm } });
  let hasFilters = false;
  const draw: Draw = (svg, font = { fontBuffers: [] }) => {
    hasFilters ||= /filter\s*[=:]/.test(svg);
    return new Promise((resolve) => worker.once('message', resolve).postMessage({ svg, font }));
  };
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise<Result>((resolve, reject) => {
      const start = process.cpuUsage();
      let watchedMs = 0;
      timer = setInterval(() => {
        // Node tells only the whole process's time, of which the drawing's thread cannot have had more than has passed.
        const { user, system } = process.cpuUsage(start);
        watchedMs += WATCH_MS;
        if (Math.min(watchedMs, (user + system) / 1000) > limitS * 1000) reject(tooSlow(limitS, hasFilters));
      }, WATCH_MS);
      worker.once('error', reject);
      work(draw).then(resolve, reject);
    });
  } finally {
    clearInterval(timer);
    void worker.terminate();
  }
}
