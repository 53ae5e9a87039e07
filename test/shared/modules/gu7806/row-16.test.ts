import fc from 'fast-check';
import { afterAll, expect, it } from 'vitest';
import { compileUpdate } from '@shared/compile/update';
import { getLink } from '@shared/module-contract/display-module';
import { getModule } from '@shared/modules/registry';
import { createProject } from '@shared/project/project';
import { Bitmap } from '@shared/raster/bitmap';
import { noise, pictureChain } from '../../../support/arbitraries';
import { scratchFolder } from '../../../support/cli';
import { runC, runPython } from '../../../support/firmware/rigs';
import { showing } from '../../../support/firmware/runs';
import { rigFor } from '../../../support/noritake';
import { dotsScreen } from '../../../support/upload';
import { onWrappingGlass } from '../../../support/wrapping-glass';

const module = getModule('gu112x16g-7806ac');
const { profile, controls, guide } = module;
const { wire, blank } = rigFor(module);
const folder = scratchFolder(afterAll)();

/** Every column's last 7 rows and top dot make the byte 0Fh. */
const AWKWARD = Bitmap.from(112, 16, (x, y) => y === 0 || y > 12 || (y < 9 && (x + y) % 3 === 0));

it('the hardware check shows a row 16 that wraps', () => {
  const { bytes, answers } = guide.checks().find(({ id }) => id === 'row-16')!;
  expect(
    answers.map(({ rows }) => rows?.join()).indexOf(onWrappingGlass(bytes, blank()).toRows().join()),
  ).toBe(1);
});

it('updates come out right if row 16 wraps, and the opening clears a glass that 01 leaves', () => {
  fc.assert(
    fc.property(pictureChain(profile, 4), (pictures) => {
      const glass = onWrappingGlass(wire(controls.open(module.links[0])));
      let from = blank();
      for (const to of [...pictures, AWKWARD]) {
        onWrappingGlass(wire(compileUpdate(module, module.links[0], from, to)), glass);
        expect(glass.toRows()).toEqual(to.toRows());
        from = to;
      }
    }),
    { seed: 16, numRuns: 15 },
  );
});

it.each([
  ['C', runC],
  ['Python', runPython],
])('so do those of the %s runtime', async (_, run) => {
  const busy = noise(profile, 1);
  const lastRowChanged = (x: number, width: number) => busy.clone().invert({ x, y: 15, width, height: 1 });
  const pictures = [busy, lastRowChanged(0, 112), busy, lastRowChanged(15, 1), AWKWARD, blank()];
  pictures.forEach((dots) => dots.set(14, 0));
  const screens = pictures.map((dots, at) => dotsScreen(module, dots.toRows(), `s${at}`));
  const project = createProject(profile.id, { screens });
  const log = await run(
    { folder, project },
    screens.flatMap(({ id }) => [showing(project, id), 'look' as const]),
  );
  const glass = blank().invert();
  const looks = log.split(/^look.*$/m).slice(0, -1);
  expect(
    looks.map((part) =>
      onWrappingGlass(Buffer.from(part.match(/(?<=^data )\w+/gm)!.join(''), 'hex'), glass).toRows(),
    ),
  ).toEqual(pictures.map((dots) => dots.toRows()));
});

it('the parallel bus, which can carry 0Fh, is never told of row 16', () => {
  const link = getLink(module, 'parallel');
  const program = [...controls.open(link), ...compileUpdate(module, link, blank(), noise(profile, 2))];
  const bottoms = link
    .frame(program)
    .flatMap(({ bytes, rsLow }) => (rsLow && bytes[0] === 0xf1 ? bytes[4]! : []));
  expect(Math.max(...bottoms)).toBe(15);
});
