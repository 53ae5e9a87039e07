// One small file for each kind of ordinary input that must not go wrong. Those of translations are in services/texts.
import { readFileSync, writeFileSync } from 'node:fs';
import { afterAll, expect, it } from 'vitest';
import type { Bitmap } from '@shared/raster/bitmap';
import { glowdot, scratchFolder } from '../../support/cli';
import { parsePlainPbm } from '../../support/dots';

const file = scratchFolder(afterAll);
const fixture = (name: string) => `test/fixtures/faults/${name}`;
const pbm = (path: string) => parsePlainPbm(readFileSync(path));
const ink = (dots: Bitmap) => dots.crop(dots.inkBounds()!).toRows();

async function render(path: string, ...options: string[]) {
  const output = file(`${path.replace(/\W/g, '')}.pbm`);
  const { code, stderr } = await glowdot('render', path, ...options, '-o', output);
  expect(code, stderr).toBe(0);
  return { dots: pbm(output), stderr };
}

it.each(['cjk-line-start', 'cjk-number-split', 'hyphen-break', 'soft-hyphen', 'invisible-as-box'])(
  '%s',
  async (name) => {
    const { dots, stderr } = await render(fixture(`${name}.glowdot`));
    expect([dots.toRows(), stderr]).toEqual([pbm(fixture(`${name}.want.pbm`)).toRows(), '']);
  },
);

it('a stored language keeps its decimal point until it is given a comma', async () => {
  const comma = pbm(fixture('decimal-comma.want.pbm')).toRows();
  const stored = readFileSync(fixture('decimal.glowdot'), 'utf8');
  writeFileSync(file('comma.glowdot'), stored.replace('"code": "de"', '"code": "de", "decimal": ","'));
  expect((await render(file('comma.glowdot'), '--language', 'de')).dots.toRows()).toEqual(comma);
  expect((await render(fixture('decimal.glowdot'), '--language', 'de')).dots.toRows()).not.toEqual(comma);
});

it('Thai marks that overprint are named', async () =>
  expect((await render(fixture('thai.glowdot'))).stderr).toContain('Thai marks that do not stack'));

it('Vietnamese lacks no glyph', async () =>
  expect((await render(fixture('vietnamese.glowdot'))).stderr).toBe(''));

const picture = (name: string) => render(fixture(name), '--module', 'gp1212a02a');

it.each([
  ['high-first.h', 'array-bits-name-high-first'],
  ['named-prefix.h', 'array-named-size-prefix'],
  ['tall.ino', 'array-stated-size-too-tall'],
])('%s', async (name, wanted) =>
  expect(ink((await picture(name)).dots)).toEqual(ink(pbm(fixture(`${wanted}.want.pbm`)))),
);

it('a white letter on layered colours is cut out', async () => {
  const { dots } = await picture('inner-letter.svg');
  expect([dots.get(121, 28), dots.get(128, 28)]).toEqual([0, 1]);
});

it('a gradient lights no corner', async () => {
  const { dots } = await picture('gradient.svg');
  expect([dots.get(98, 2), dots.get(157, 2), dots.get(98, 61), dots.get(157, 61)]).toEqual([0, 0, 0, 0]);
  // The ring's radius is a quarter of the picture's 64 dots.
  expect(dots.inkBounds()).toMatchObject({ x: 111, y: 15, width: 34, height: 34 });
});
