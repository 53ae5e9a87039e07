import { expect, it } from 'vitest';
import { Emulator, type EmulatorOptions } from '@shared/emulate/emulator';
import { standInGlyph } from '@shared/fonts/stand-in';
import type { DisplayModule } from '@shared/module-contract/display-module';
import type { EffectElement } from '@shared/project/elements';
import { wireBytes } from '@shared/protocol/link';
import type { Program } from '@shared/protocol/program';
import { Bitmap } from '@shared/raster/bitmap';
import { assetsOf } from '@shared/render/assets';
import { design } from './design';
import { bytes, parsePlainPbm } from './dots';
import { readReference } from './reference';

export const glyph = (character: string) => standInGlyph({ width: 5, height: 7 }, character.codePointAt(0)!)!;

/** What the tests of both Noritake modules do with one. */
export function rigFor(module: DisplayModule) {
  const { profile, links, controls, effects, painter } = module;
  const wire = (program: Program) => wireBytes(links[0], program);
  const opening = wire(controls.open(links[0]));
  const blank = () => new Bitmap(profile.width, profile.height);
  const start = (stream: string, options?: EmulatorOptions) =>
    new Emulator(module, options).write(bytes(stream));
  const paintAll = (dots: Bitmap) => painter.write(dots, dots.bounds);

  /** The glass after a stream that must raise no warning. */
  function show(...stream: string[]) {
    const emulator = start(stream.join(' ')).finish();
    expect(emulator.warnings).toEqual([]);
    return emulator.glass().dots;
  }

  /** An irregular picture, a different one for each seed. */
  const noise = (seed: number) =>
    Bitmap.from(
      profile.width,
      profile.height,
      (x, y) => (Math.imul(x * 131 + y * 7919 + seed, x + y * 17 + 40503) >> 7) & 1,
    );

  /** A module that has been opened and shows `dots`. */
  const showing = (dots: Bitmap) =>
    new Emulator(module)
      .write(opening)
      .write(wire(paintAll(dots)))
      .drain();

  function effectsOf(...[sketches, parts]: Parameters<typeof design>) {
    const { project, elements } = design(sketches, parts);
    return { elements: elements as EffectElement[], assets: assetsOf(project) };
  }

  return {
    wire,
    blank,
    start,
    show,
    noise,
    showing,
    paintAll,
    effectsOf,

    problemsOf(...sketch: Parameters<typeof design>) {
      const { elements, assets } = effectsOf(...sketch);
      return effects
        .check(elements, assets)
        .map(({ element, severity, message }) => `${element} ${severity}: ${message}`);
    },

    /** Checks that effects come out as their `draw` says, and that `stop` leaves a module that paints as before. */
    expectEffectsToMatch(...sketch: Parameters<typeof design>) {
      const { elements, assets } = effectsOf(...sketch);
      expect(effects.check(elements, assets).filter(({ severity }) => severity === 'error')).toEqual([]);
      const expected = noise(1);
      for (const element of elements) effects.kinds[element.kind]!.draw(element as never, expected, assets);
      const compiled = effects.compile(elements, noise(1), assets);
      const emulator = showing(noise(1)).write(wire(compiled.start)).drain();
      expect(emulator.glass().dots.toRows()).toEqual(expected.toRows());
      expect(emulator.write(wire(compiled.stop)).drain().glass().dots.equals(compiled.leaves!)).toBe(true);
      expect(
        emulator
          .write(wire(paintAll(noise(2))))
          .finish()
          .glass()
          .dots.equals(noise(2)),
      ).toBe(true);
      expect([...emulator.warnings, ...emulator.doubts]).toEqual([]);
      return expected;
    },

    itMatchesCaptures(names: string[], folder = 'captures') {
      it.each(names)('%s', (name) => {
        const read = (extension: string) => readReference(folder, profile.id, `${name}.${extension}`);
        const emulator = new Emulator(module).write(read('bin')).finish();
        expect(emulator.glass().dots.toRows()).toEqual(parsePlainPbm(read('pbm')).toRows());
        expect(emulator.warnings).toEqual([]);
      });
    },

    /** The checks in `doubtful` try what the emulator warns of. */
    itGivesTheFirstAnswerOfEachCheck(doubtful: string[] = []) {
      it.each(module.guide.checks().filter(({ answers }) => answers[0]!.rows))(
        'gives the first answer to "$title"',
        (check) => {
          const emulator = new Emulator(module).write(opening).write(check.bytes).finish();
          const rows = emulator.glass().dots.toRows();
          expect(check.answers.map((answer) => answer.rows?.join() === rows.join())).toEqual(
            check.answers.map((_, index) => index === 0),
          );
          if (!doubtful.includes(check.id)) expect(emulator.warnings).toEqual([]);
        },
      );
    },

    /** Cuts a program after every byte, sends the last filler, and expects the next picture to be exact. */
    expectRecoveryFromEveryCut(program: Program) {
      const stream = wire(program);
      // A longer one is for a damaged header, which a cut does not leave.
      const filler = module.conversation
        .fillers(links[0])
        .filter(({ length }) => length <= 8192)
        .at(-1)!;
      const picture = noise(3).fill({ x: 40, y: 0, width: profile.width, height: profile.height }, 0);
      const next = wire(painter.write(picture, { ...picture.bounds, width: 40 }));
      const failures = Array.from(stream.keys()).filter((cut) => {
        const emulator = new Emulator(module)
          .write(stream.subarray(0, cut))
          .write(filler)
          .write(opening)
          .write(next);
        const { dots, brightness } = emulator.finish().glass();
        return !dots.equals(picture) || brightness !== 1;
      });
      expect(failures).toEqual([]);
    },
  };
}
