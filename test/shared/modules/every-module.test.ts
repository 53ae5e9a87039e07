import fc from 'fast-check';
import { isDeepStrictEqual } from 'node:util';
import { describe, expect, it } from 'vitest';
import { UserError } from '@shared/base/errors';
import { Emulator, type EmulatorOptions } from '@shared/emulate/emulator';
import { wireBytes, type Link } from '@shared/protocol/link';
import type { Step } from '@shared/protocol/program';
import { readCommands, sampleCommands } from '../../support/commands';
import { EVERY_MODULE, MODULES } from '../../support/modules';

/** Everything that can be seen of an emulator. */
function outcomeOf(emulator: Emulator) {
  const { warnings, commands, replies, nowMs } = emulator.finish();
  return { glass: emulator.glass(), memory: emulator.memory(), warnings, commands, replies, nowMs };
}

/** A link may refuse bytes that its framing cannot express. */
function carries(link: Link, step: Step) {
  try {
    return link.frame([step]).length > 0;
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}

describe.each(EVERY_MODULE)('$profile.name', (module) => {
  const { commands, profile } = module;
  // Sisters share their family's code and framing, so each gets a few runs of its own, on its first link.
  const isOriginal = MODULES.includes(module);
  const seed = isOriginal ? 3 : EVERY_MODULE.indexOf(module);
  const runs = (count: number) => (isOriginal ? count : Math.ceil(count / 8));
  const samples = [...commands.declarations.keys()].map((name) => ({
    name,
    examples: sampleCommands(commands, name, runs(24), seed),
  }));

  it.each(samples)('decodes $name as it was encoded', ({ examples }) => {
    expect(examples).toHaveLength(runs(24));
    for (const example of examples) {
      const { bytes, rsLow } = commands.encode(example);
      const decoded = readCommands(commands, bytes, rsLow);
      const expected = { read: [example], warnings: [] };
      // The matcher is slow on long payloads, so it only explains a failure.
      if (!isDeepStrictEqual(decoded, expected)) expect(decoded).toStrictEqual(expected);
    }
  });

  const shortSteps = samples
    .flatMap(({ examples }) => examples.map((example) => commands.encode(example)))
    .filter(({ bytes }) => bytes.length < 1200);

  describe.each(isOriginal ? module.links : [module.links[0]])('on its $id link', (link) => {
    const steps = shortSteps.filter((step) => carries(link, step));
    const program = fc
      .array(fc.nat(steps.length - 1), { maxLength: 40, size: 'max' })
      .map((picks) => picks.map((pick) => steps[pick]!));
    const framed = program.map((each) => link.frame(each));
    const garbled = fc.tuple(program, fc.array(fc.tuple(fc.nat(), fc.nat(0xff)))).map(([each, changes]) => {
      const bytes = wireBytes(link, each);
      for (const [at, value] of changes) bytes[at % bytes.length] = value;
      return bytes;
    });
    const noise = fc.uint8Array({ maxLength: 600, size: 'max' });
    const timing = fc.constantFrom<EmulatorOptions>(
      {},
      { baud: profile.serial.defaultBaud },
      { baud: 115200, flowControl: false },
    );

    it('gives the same result however bytes and time are cut up', () => {
      // Each write is a transaction where the link has those, so there only time is cut.
      const size = link.signalling?.transactions ? fc.constant(Infinity) : fc.integer({ min: 1, max: 70 });
      const sizes = fc.array(size, { minLength: 1 });
      const property = fc.property(garbled, sizes, timing, (bytes, chunks, options) => {
        const create = () => new Emulator(module, { ...options, link, trace: true });
        const whole = outcomeOf(create().write(bytes));
        const cut = create();
        for (let at = 0, index = 0; at < bytes.length; index++) {
          cut.write(bytes.subarray(at, (at += chunks[index % chunks.length]!))).runTo(0);
        }
        for (const share of [0.001, 0.1, 0.5]) cut.runTo(whole.nowMs * share).glass();
        const outcome = outcomeOf(cut);
        if (!isDeepStrictEqual(outcome, whole)) expect(outcome).toStrictEqual(whole);
      });
      fc.assert(property, { seed, numRuns: runs(20), endOnFailure: true });
    });

    it('survives any commands, garbled commands and noise', () => {
      const asFrames = (bytes: Uint8Array) => [{ bytes, rsLow: false }];
      const property = fc.property(
        fc.oneof(framed, garbled.map(asFrames), noise.map(asFrames)),
        timing,
        (frames, options) => {
          const emulator = new Emulator(module, { ...options, link });
          for (const { bytes, rsLow } of frames) emulator.write(bytes, rsLow);
          const length = frames.reduce((total, { bytes }) => total + bytes.length, 0);
          const glasses = [emulator.finish().glass(), emulator.runTo(emulator.nowMs + 5000).glass()];
          expect(emulator.drained).toBe(true);
          expect(emulator.warnings.filter(({ offset }) => !(offset >= 0 && offset < length))).toEqual([]);
          for (const { dots, brightness } of [...glasses, emulator.powerCycle().runTo(5000).glass()]) {
            expect([dots.width, dots.height]).toEqual([profile.width, profile.height]);
            expect(dots.dots.every((dot) => dot <= 1) && brightness >= 0 && brightness <= 1).toBe(true);
          }
        },
      );
      fc.assert(property, { seed, numRuns: runs(45), endOnFailure: true });
    });
  });
});
