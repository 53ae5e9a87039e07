// Builds everything into out/, or into GLOWDOT_OUT.
import { chmod, cp, readFile, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { build } from 'esbuild';
import { esbuildByteLoaders, esbuildTextLoaders } from './embedded-text.mjs';
import { generateFonts } from './generate-fonts.mjs';
import { buildManual } from './manual.mjs';
import { pageNotices, thirdPartyNotices } from './notices.mjs';
import { ROOT } from './shell.mjs';

process.chdir(ROOT);
const out = resolve(process.env.GLOWDOT_OUT ?? 'out');
const manifest = JSON.parse(await readFile('package.json', 'utf8'));

/** @type {import('esbuild').BuildOptions} */
const forNode = {
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node18',
  mainFields: ['module', 'main'],
  outExtension: { '.js': '.cjs' },
  // Only what has native or WebAssembly files stays outside the bundles.
  external: ['electron', ...Object.keys(manifest.dependencies)],
  loader: { ...esbuildTextLoaders, ...esbuildByteLoaders },
  metafile: true,
  supported: { 'dynamic-import': false },
  logLevel: 'warning',
};

async function drawIcon() {
  await initWasm(readFile(createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm')));
  const icon = new Resvg(await readFile('renderer/icon.svg'), { fitTo: { mode: 'width', value: 512 } });
  await writeFile(join(out, 'icon.png'), icon.render().asPng());
}

await generateFonts();
await rm(out, { recursive: true, force: true });
const bundles = await Promise.all([
  build({
    ...forNode,
    entryPoints: {
      electron: 'main/electron/index.ts',
      cli: 'main/cli/index.ts',
      library: 'main/host/index.ts',
      'fonts-worker': 'main/services/fonts/worker.ts',
      'pictures-worker': 'main/services/pictures/worker.ts',
      'texts-worker': 'main/services/texts/worker.ts',
      'upload-worker': 'main/services/upload/worker.ts',
      'export-worker': 'main/services/export/worker.ts',
    },
    outdir: join(out, 'main'),
    banner: { js: '#!/usr/bin/env node' },
  }),
  build({ ...forNode, entryPoints: ['preload/index.ts'], outdir: join(out, 'preload') }),
  build({
    entryPoints: [
      'renderer/index.tsx',
      'renderer/index.html',
      'renderer/icon.svg',
      'renderer/manual/manual.ts',
      'renderer/screens/feedback-worker.ts',
      'renderer/sequences/preview-worker.ts',
    ],
    entryNames: '[name]',
    splitting: true,
    outdir: join(out, 'renderer'),
    bundle: true,
    minify: true,
    metafile: true,
    format: 'esm',
    target: 'chrome114',
    loader: { ...esbuildTextLoaders, '.html': 'copy', '.svg': 'copy', '.woff2': 'file' },
    logLevel: 'warning',
  }),
  build({
    entryPoints: ['renderer/review/index.tsx'],
    outdir: join(out, 'review'),
    bundle: true,
    minify: true,
    metafile: true,
    legalComments: 'none',
    target: ['chrome114', 'firefox115', 'safari16'],
    logLevel: 'warning',
  }),
]).catch(() => process.exit(1));
await chmod(join(out, 'main', 'cli.cjs'), 0o755);
await writeFile(join(out, 'main', 'library.mjs'), "export { openDisplay } from './library.cjs';\n");
for (const types of ['library.d.cts', 'library.d.mts'])
  await cp('main/host/api.ts', join(out, 'main', types));
await cp('examples', join(out, 'examples'), { recursive: true });
await drawIcon();
buildManual(join(out, 'renderer'));
const bundled = bundles.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}));
await writeFile(join(out, 'THIRD-PARTY-NOTICES.txt'), thirdPartyNotices(bundled));
await writeFile(join(out, 'review', 'notices.txt'), pageNotices(bundles.at(-1)?.metafile));
