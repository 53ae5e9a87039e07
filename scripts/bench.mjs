// Runs every benchmark in test/bench, or those named: `npm run bench -- compiler editor`.
import { readdirSync, readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { esbuildByteLoaders, esbuildTextLoaders } from './embedded-text.mjs';
import { installAndBuild } from './install.mjs';
import { ROOT, run } from './shell.mjs';

const SUFFIX = '.bench.ts';
const known = readdirSync(join(ROOT, 'test/bench'))
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const names = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = names.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from ${known.join(', ')}.`);
  process.exit(2);
}

await installAndBuild();
const { dependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const { build } = await import('esbuild');
console.log(`${cpus().length} x ${cpus()[0]?.model}, Node ${process.versions.node}`);
for (const name of names) {
  const outfile = join(ROOT, 'node_modules/.cache/bench', `${name}.mjs`);
  await build({
    absWorkingDir: ROOT,
    entryPoints: [`test/bench/${name}${SUFFIX}`],
    outfile,
    bundle: true,
    loader: { ...esbuildTextLoaders, ...esbuildByteLoaders },
    // The rest is bundled as in the product, since some of it is CommonJS that Node cannot import by name.
    external: [
      ...Object.keys(dependencies),
      '@playwright/test',
      '@axe-core/playwright',
      '@micropython/*',
      'vitest',
    ],
    mainFields: ['module', 'main'],
    platform: 'node',
    format: 'esm',
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
  });
  console.log(`\n## ${name}\n`);
  run(process.execPath, ['--expose-gc', outfile]);
}
