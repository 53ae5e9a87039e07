// Checks the runtimes that exports embed, each with its own language's tools.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { findOnPath, ROOT, run, skip } from './shell.mjs';
import { findPyflakes, installSystemPackages } from './system-packages.mjs';

const C = 'firmware/runtime/c';
const STUBS = join(ROOT, 'node_modules/.cache/runtime-stubs');
const STRICT = [
  '-Wall',
  '-Wextra',
  '-Wshadow',
  '-Wconversion',
  '-Wsign-conversion',
  '-Wcast-qual',
  '-pedantic',
  '-Werror',
  '-fsyntax-only',
];

installSystemPackages(['pyflakes3', 'g++']);
const pyflakes = findPyflakes();
if (pyflakes) run(pyflakes, ['firmware/runtime/python']);
else skip('the check of the Python runtime', 'pyflakes');
if (!findOnPath('gcc', 'gcc.exe')) {
  skip('the check of the C runtime', 'gcc');
  process.exit();
}

const source = readdirSync(join(ROOT, C), { encoding: 'utf8', recursive: true })
  .filter((name) => /\.[ch]$/.test(name))
  .map((name) => readFileSync(join(ROOT, C, name), 'utf8'))
  .join('\n');
mkdirSync(STUBS, { recursive: true });
for (const [generated] of source.matchAll(/design-\w+\.h/g)) writeFileSync(join(STUBS, generated), '');
const [format] = buildSync({
  entryPoints: [join(ROOT, 'shared/export/format/constants.ts')],
  bundle: true,
  format: 'esm',
  write: false,
}).outputFiles;
const { cConstants } = await import(`data:text/javascript,${encodeURIComponent(format?.text ?? '')}`);
writeFileSync(join(STUBS, 'design-format.h'), cConstants(source));

/** Between them these take every branch: all parts on, then without those that stand in for others, then the least. */
const flags = [...new Set(source.match(/(?<=^#if )GD_\w+$/gm))];
const sets = [
  flags,
  flags.filter(
    (flag) => !/PACKETS|ADDRESSED|AVOIDS_BYTE|WRAPS_TO_TOP|REWORKS|BANKED|QUICK_COLUMNS|COMPILED/.test(flag),
  ),
  ['GD_DRAWS'],
  ['GD_ADDRESSED'],
  [],
];
// An AVR's int has 16 bits, and one with over 64 KiB of flash reads the design in another way.
const hasAvr = findOnPath('avr-gcc', 'avr-gcc.exe');
if (!hasAvr) skip('the check of the C runtime for an AVR', 'avr-gcc');
const compilers = [
  ['gcc', '-std=c99'],
  ['gcc', '-std=c++11', '-x', 'c++'],
  ...(hasAvr
    ? [
        ['avr-gcc', '-std=c99', '-mmcu=atmega2560'],
        ['avr-gcc', '-std=c++11', '-x', 'c++', '-mmcu=atmega328p'],
      ]
    : []),
];
for (const set of sets) {
  for (const [compiler = '', ...language] of compilers) {
    const settings = [
      '-I',
      STUBS,
      '-include',
      join(C, 'sample-settings.h'),
      ...set.map((flag) => `-D${flag}`),
    ];
    run(compiler, [...STRICT, ...settings, ...language, join(C, 'display.c')]);
  }
}
