import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { prove } from '@shared/compile/prove';
import { blankGlass } from '@shared/compile/target';
import { compileUpdate } from '@shared/compile/update';
import type { DisplayModule } from '@shared/module-contract/display-module';
import { elementSchema, isEffect, type Element } from '@shared/project/elements';
import { wireBytes } from '@shared/protocol/link';
import type { Bitmap } from '@shared/raster/bitmap';
import { anyProject, DRAWN_KINDS, pictureChain } from '../../support/arbitraries';
import { animation, bench, drawingBytes, SEQUENCE } from '../../support/compiling';
import { chainBaselineBytes, baselineBytes, baselineLink } from '../../support/baseline';
import { EVERY_MODULE, MODULES } from '../../support/modules';
import { compileJob, renderScreen } from '../../support/with-module';

/** Raise GLOWDOT_PROPERTY_RUNS to search longer. */
const searching = (count: number, seed = 1212) => ({
  seed,
  numRuns: count * Number(process.env.GLOWDOT_PROPERTY_RUNS ?? 1),
  endOnFailure: true,
});

/** At worst, a band of the 7806A goes as two strips, with a third for row 0 or 15. Noise is held to less in moves.test.ts. */
const allowed = ({ painter }: DisplayModule, baseline: number) =>
  painter.forbiddenByte ? baseline * 3 + 7 : baseline;

const difference = (a: Bitmap, b: Bitmap) => a.clone().blit(b, 0, 0, 'xor');

it('draws its random designs from every kind of drawn element', () => {
  const kinds = elementSchema.options.map(({ shape }) => shape.kind.value);
  expect(Object.keys(DRAWN_KINDS)).toEqual(kinds.filter((kind) => !isEffect({ kind } as Element)));
});

describe.each(EVERY_MODULE)('$profile.name', (module) => {
  const { profile, controls } = module;
  // Sisters share their family's code and framing, so each gets a few runs of its own, on its first link.
  const isOriginal = MODULES.includes(module);
  const links = isOriginal ? module.links : ([module.links[0]] as const);
  const plain = baselineLink(module);
  const runs = (count: number) =>
    isOriginal ? searching(count) : searching(Math.ceil(count / 8), EVERY_MODULE.indexOf(module));

  it('updates at or under the baseline, changing no dot more than it must', () => {
    fc.assert(
      fc.property(pictureChain(profile, 6), (pictures) => {
        const { emulator, send } = bench(module, plain);
        let from = send(controls.open(plain));
        for (const to of pictures) {
          const steps = compileUpdate(module, plain, from, to);
          expect(wireBytes(plain, steps).length).toBeLessThanOrEqual(
            allowed(module, baselineBytes(profile.id, from, to)),
          );
          let wrong = difference(from, to);
          for (const step of steps.filter(() => steps.length < 40)) {
            const stillWrong = difference(send([step]), to);
            expect(stillWrong.clone().blit(wrong, 0, 0, 'clear').inkBounds(), step.command).toBeUndefined();
            wrong = stillWrong;
          }
          expect(difference(send(steps.length < 40 ? [] : steps), to).inkBounds()).toBeUndefined();
          from = to;
        }
        expect(emulator.finish().warnings).toEqual([]);
      }),
      runs(profile.height > 32 ? 8 : 25),
    );
  });

  it('plays random animations at or under the baseline, over all their plays', () => {
    fc.assert(
      fc.property(pictureChain(profile, 5), fc.constantFrom(1, 4), (pictures, plays) => {
        const compiled = compileJob(animation(profile.id, pictures, plays), { ...SEQUENCE, link: plain.id });
        prove(compiled);
        const baseline =
          chainBaselineBytes(profile.id, [blankGlass(module), ...pictures]) +
          chainBaselineBytes(profile.id, [pictures.at(-1)!, ...pictures]) * (plays - 1);
        expect(drawingBytes(compiled, plays)).toBeLessThanOrEqual(allowed(module, baseline));
      }),
      runs(profile.height > 32 ? 4 : 10),
    );
  });

  describe.each(links)('over $name', (link) => {
    it('turns each random picture into the next, and any glass into the last', () => {
      fc.assert(
        fc.property(pictureChain(profile, 4), (pictures) => {
          const { emulator, send } = bench(module, link);
          let from = send(controls.open(link));
          for (const to of pictures) {
            expect(difference(send(compileUpdate(module, link, from, to)), to).inkBounds()).toBeUndefined();
            from = to;
          }
          const first = pictures[0]!;
          expect(
            difference(send(compileUpdate(module, link, undefined, first)), first).inkBounds(),
          ).toBeUndefined();
          expect(emulator.finish().warnings).toEqual([]);
        }),
        runs(4),
      );
    });

    it('shows random designs as they are drawn, one stream after another', () => {
      const { emulator, send } = bench(module, link);
      fc.assert(
        fc.property(anyProject(profile), (project) => {
          const screen = { ...project.screens[0]!, brightness: 100 };
          const job = { content: { kind: 'screen', id: screen.id }, link: link.id } as const;
          const { program } = compileJob({ ...project, screens: [screen] }, job);
          expect(difference(send(program), renderScreen(project, screen)).inkBounds()).toBeUndefined();
          expect(emulator.finish().warnings).toEqual([]);
        }),
        runs(8),
      );
    });

    it('proves random sequences', () => {
      fc.assert(
        fc.property(
          anyProject(profile),
          fc.boolean(),
          fc.constantFrom(...profile.serial.bauds),
          (project, selfTimed, baud) => {
            expect(() =>
              prove(compileJob(project, { ...SEQUENCE, link: link.id, selfTimed, baud })),
            ).not.toThrow();
          },
        ),
        runs(3),
      );
    });
  });
});

describe.each(EVERY_MODULE.filter(({ profile }) => profile.flash?.sectors))(
  '$profile.name',
  ({ profile }) => {
    it('plays random sequences by itself after a power cut', () => {
      fc.assert(
        fc.property(anyProject(profile), (project) => {
          expect(() => prove(compileJob(project, { ...SEQUENCE, boot: true }))).not.toThrow();
        }),
        searching(6),
      );
    });
  },
);
