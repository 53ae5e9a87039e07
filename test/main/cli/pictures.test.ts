import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { afterAll, expect, it } from 'vitest';
import { glowdot, scratchFolder } from '../../support/cli';
import { litDots, parsePlainPbm } from '../../support/dots';
import { pngOf, svgOf } from '../../support/pictures';

const file = scratchFolder(afterAll);

function render(name: string, bytes: Uint8Array) {
  writeFileSync(file(name), bytes);
  return glowdot('render', file(name), '--module', 'gu112x16g-7002', '-o', file(`${name}.pbm`));
}

it('the built command line draws an SVG under any name, and warns of its text', async () => {
  const { code, stderr } = await render('logo.png', svgOf('<rect width="2" height="1"/><text>Hi</text>'));
  expect(code).toBe(0);
  expect(stderr).toMatch(/^Warning: .*logo\.png: This drawing has text/);
  expect(litDots(parsePlainPbm(readFileSync(file('logo.png.pbm'))))).toBe('(54,7) (55,7)');
});

it('it refuses a broken picture in a sentence and writes nothing', async () => {
  const { code, stderr } = await render('cut.png', pngOf(['#.#']).subarray(0, 50));
  expect(code).toBe(1);
  expect(stderr).toMatch(/^.*cut\.png is cut short\. Save or export it again.*\n$/);
  expect(existsSync(file('cut.png.pbm'))).toBe(false);
});
