import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hexBytes } from '@shared/base/bytes';
import { Emulator } from '@shared/emulate/emulator';
import { getModule } from '@shared/modules/registry';
import { wireBytes } from '@shared/protocol/link';
import { Bitmap } from '@shared/raster/bitmap';
import { design } from '../../../support/design';
import { bytes, litDots } from '../../../support/dots';
import { expectProvenOnEveryLink, lettered } from '../../../support/itron';
import { rigFor } from '../../../support/noritake';
import { describeReference } from '../../../support/reference';
import { compileJob } from '../../../support/with-module';

const module = getModule('gu140x32f-7806a');
const rig = rigFor(module);
const START = '0F 0C 0F 01';

describeReference('sister-captures', "the GU140X32F-7806A's driver", () =>
  rig.itMatchesCaptures(['graphlcd-full'], 'sister-captures'),
);

describe('the GU140X32F-7806A', () => {
  rig.itGivesTheFirstAnswerOfEachCheck();

  it('takes an image band by band, over four bands', () => {
    expect(litDots(rig.show(START, '0F F1 8A 00 8B 1F 76 80 00 00 40 20 00 00 01'))).toEqual(
      litDots(Bitmap.from(140, 32, (x, y) => ['138,0', '139,9', '138,18', '139,31'].includes(`${x},${y}`))),
    );
  });

  it("has an HD44780's four lines, at 00, 40, 14 and 54", () => {
    const expected = rig.blank();
    [...'ABCD'].forEach((letter, line) => lettered(expected, letter, 0, line * 8, 7));
    lettered(expected, 'E', 19 * 7, 24, 7);
    expect(rig.show(START, '0F 80 41 0F C0 42 0F 94 43 0F D4 44 0F E7 45').toRows()).toEqual(
      expected.toRows(),
    );
  });

  it('prints a text-mode screen at those addresses', () => {
    const { project } = design([{ kind: 'characterScreen', width: 140, height: 32, text: 'A\nB\nC\nD' }], {
      module: module.profile.id,
    });
    const { link, program } = compileJob(project, { content: { kind: 'screen', id: 'main' } });
    expect(hexBytes(wireBytes(link, program))).toMatch(/0F 80 41 0F C0 42 0F 94 43 0F D4 44$/);
  });

  it('clears its graphics without naming a row below the glass', () => {
    expect(hexBytes(rig.wire(module.controls.open(module.links[0])))).toContain('0F F1 00 00 8B 1F 43');
  });
});

it.each(['gu112x16g-7806ac', 'gu140x32f-7806a', 'gu7806-256x24'])(
  'module text is proven on the %s wherever its edges meet row or column 15',
  (id) => {
    const { width, height } = getModule(id).profile;
    const near = (...edges: number[]) => fc.constantFrom(...edges.filter((edge) => edge >= 0));
    const box = fc
      .record({
        x: near(0, 3, 14, 15, 16, width - 13),
        y: near(0, 1, 7, 8, 9, 14, 15, 16, height - 8, height - 7),
        width: near(12, 13, 16),
        height: near(7, 8, 9, 15, 16),
        reverse: fc.boolean(),
        romFont: fc.constantFrom('5x7', '5x5', '10x14'),
      })
      .filter((each) => each.y + each.height <= height && each.x + each.width <= width);
    fc.assert(
      fc.property(box, (each) =>
        expectProvenOnEveryLink(getModule(id), [
          { kind: 'rectangle', width, height },
          { kind: 'moduleText', text: 'Ab\nc', ...each },
        ]),
      ),
      { seed: 15, numRuns: 12 * Number(process.env.GLOWDOT_PROPERTY_RUNS ?? 1) },
    );
  },
);

it('an unlisted size stays within what one byte and four lines can address', () => {
  expect(getModule('gu7806-160x32').effects.kinds.characterScreen?.hint).toContain('20×4');
  expect(() => getModule('gu7806-128x64')).toThrow(/at most 256x32/);
});

it.each([
  ['a clear that may leave graphics', '0F F1 00 00 03 03 46 0F 01', /Clear the graphics/],
  ['an area that ends on row 16', '0F F1 00 08 03 10 49', /may wrap/],
  ['an h image between bytes', '0F F1 03 00 0A 00 68 FF', /multiple of 8/],
])('the emulator doubts %s, so that no program holds one', (_, stream, doubt) => {
  const { doubts } = new Emulator(getModule('gu112x16g-7806ac')).write(bytes(stream)).finish();
  expect(doubts.map(({ message }) => message)).toEqual([expect.stringMatching(doubt)]);
});
