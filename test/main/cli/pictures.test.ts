import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { afterAll, describe, expect, it } from 'vitest';
import { glowdot, scratchFolder } from '../../support/cli';
import { litDots, parsePlainPbm } from '../../support/dots';
import { fixture, pngOf, svgOf, utf8 } from '../../support/pictures';

const file = scratchFolder(afterAll);

function render(name: string, bytes: Uint8Array, ...flags: string[]) {
  writeFileSync(file(name), bytes);
  return glowdot('render', file(name), '--module', 'gu112x16g-7002', '-o', file(`${name}.pbm`), ...flags);
}

const real = (name: string) => `test/fixtures/real-files/${name}`;
const dotsIn = (path: string) => parsePlainPbm(readFileSync(path));

describe('files as people have them', () => {
  const rendered = async (name: string, module = 'gu112x16g-7002', ...flags: string[]) => {
    const { code, stderr } = await glowdot(
      'render',
      real(name),
      '--module',
      module,
      '-o',
      file(`${name}.pbm`),
      ...flags,
    );
    expect(code).toBe(0);
    return { stderr, rows: dotsIn(file(`${name}.pbm`)).toRows() };
  };
  const wanted = (name: string) => dotsIn(real(name.replace(/\.\w+$/, '.want.pbm'))).toRows();

  it.each(
    'colour-logo.svg red-on-black.png pixel-art-x8.png xbm-arrow.ino size-in-call.ino size-prefix.h value-per-dot.ino plain-bytes.txt logo.webp logo.ico'.split(
      ' ',
    ),
  )('renders %s', async (name) =>
    expect((await rendered(name, name === 'size-in-call.ino' ? 'gp1212a02a' : undefined)).rows).toEqual(
      wanted(name),
    ),
  );

  it('keeps black on white as it was, and names --invert', async () => {
    const name = 'black-on-white.png';
    const { rows, stderr } = await rendered(name, 'gu120x32-300');
    expect([rows[7], stderr]).toEqual([
      '.'.repeat(32) + '#'.repeat(56) + '.'.repeat(32),
      expect.stringContaining('--invert'),
    ]);
    expect(await rendered(name, 'gu120x32-300', '--invert')).toEqual({ rows: wanted(name), stderr: '' });
  });

  it('closes the outline of thin-stroke.svg and shows both bars', async () => {
    const shape = (await rendered('thin-stroke.svg')).rows
      .map((row) => row.replace(/^\.+|\.+$/g, ''))
      .join('\n');
    expect(shape).toMatch(/^#+\n(#\.+#\n)+(#\.+#\.+#\.+#\n)+(#\.+#\n)+#+$/);
  });

  it.each([
    ['frames.h', 500],
    ['animated.png', 1000],
  ])('plays three frames from %s', async (name, ms) => {
    const module = ['--module', 'gu112x16g-7002'];
    await glowdot('build', real(name), ...module, '-o', file('out.bin'));
    const frames = [0.5, 1.5, 2.5].map(async (at) => {
      await glowdot('emulate', file('out.bin'), ...module, '--at', String(at * ms), '-o', file(`${at}.pbm`));
      return dotsIn(file(`${at}.pbm`))
        .toRows()[7]!
        .slice(48, 64);
    });
    expect(await Promise.all(frames)).toEqual(['...######.......', '...######.......', '...##...........']);
  });
});

it('draws an SVG under any name, and names the font of its text', async () => {
  const { stderr } = await render(
    'logo.png',
    svgOf('<rect width="2" height="1"/><text x="9" font-family="Nonesuch">Hi</text>'),
  );
  expect(stderr).toMatch(/^Warning: .*logo\.png: The font Nonesuch is not installed/);
  expect(litDots(dotsIn(file('logo.png.pbm')))).toBe('(54,7) (55,7)');
});

it.each([
  [
    pngOf(['#+..', '..#+']),
    '--crop 0,0,2x1 --lit bright --threshold 90 --contrast -1 --size 4x1 --fit stretch',
    '(54,7) (55,7) (56,7) (57,7)',
  ],
  [
    pngOf(['..###.', '..###.']),
    '--sheet 4x2 --sheet-gap 2 --frame-ms 50 --pixel-size 2 --no-keep-strokes',
    '(56,7)',
  ],
  [fixture('pages.tif'), '--image 2', '(53,6) (54,6)'],
  [
    utf8('char a[] = {7, 7, 7}, b[] = {9, 2};'),
    '--array b --array-size 1x2 --array-order columns --array-first-bit low --array-holds 8-dots --array-skip 1',
    '(55,8)',
  ],
])('takes the settings of the import dialog: %#', async (bytes, flags, dots) => {
  expect(await render('art', bytes, ...flags.split(' '))).toMatchObject({ code: 0, stderr: '' });
  expect(litDots(dotsIn(file('art.pbm')))).toBe(dots);
});

it('it refuses a broken picture in a sentence and writes nothing', async () => {
  const { code, stderr } = await render('cut.png', pngOf(['#.#']).subarray(0, 50));
  expect(code).toBe(1);
  expect(stderr).toMatch(/^.*cut\.png is cut short\. Save or export it again.*\n$/);
  expect(existsSync(file('cut.png.pbm'))).toBe(false);
});
