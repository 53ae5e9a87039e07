import { describe, expect, it } from 'vitest';
import { prove } from '@shared/compile/prove';
import { getLink } from '@shared/module-contract/display-module';
import { getModule } from '@shared/modules/registry';
import { createProject, type Connection } from '@shared/project/project';
import { wireBytes } from '@shared/protocol/link';
import type { Program } from '@shared/protocol/program';
import { Bitmap } from '@shared/raster/bitmap';
import { noise } from '../../../support/arbitraries';
import { animation, SEQUENCE } from '../../../support/compiling';
import { bytes } from '../../../support/dots';
import { checkScreen, compileJob } from '../../../support/with-module';
import { after, lit, powerUp, step, warningKinds } from './rig';

const module = getModule('gp1212a02a');
const [uart] = module.links;
const BOOT = { ...SEQUENCE, boot: true };
const names = (program: Program) => program.map(({ command }) => command);
const dot = (x: number) => step.writeWindow({ address: x * 8, direction: 'y', data: bytes('80') });

describe('what arrives during processing (3-1-2)', () => {
  const dots = [dot(0), dot(1), dot(2)];

  it.each(module.profile.serial.bauds)(
    'is lost at %i baud without flow control, unless the pauses are kept',
    (baud) => {
      const hasty = powerUp({ baud, flowControl: false }).write(wireBytes(uart, dots)).finish();
      expect(warningKinds(hasty)).toContain('overrun');
      const paced = powerUp({ baud, flowControl: false });
      for (const each of dots) paced.write(each.bytes).pause(each.pauseMs);
      for (const emulator of [paced, powerUp({ baud }).write(wireBytes(uart, dots))])
        expect([lit(emulator.finish()), emulator.warnings]).toEqual(['(0,0) (1,0) (2,0)', []]);
    },
  );

  it('is not lost over USB, and every command has a pause longer than a byte', () => {
    const link = getLink(module, 'hid');
    expect(
      powerUp({ link, baud: 325_000, flowControl: false }).write(wireBytes(link, dots)).finish().warnings,
    ).toEqual([]);
    for (const { pauseMs } of module.commands.declarations.values())
      expect(pauseMs ?? 2000).toBeGreaterThan(11_000 / 9600);
  });
});

describe('a stop', () => {
  it("is noticed only when the macro's wait is over", () => {
    const emulator = powerUp({ baud: 9600 })
      .write(bytes('1B 6A 6D 31 04 00 1B 6A 77 FF'))
      .drain()
      .powerCycle();
    emulator.runTo(1000).write(bytes('1B 6A 64 32  1B 6A 49 44'));
    expect(emulator.runTo(25_400).replies).toEqual([]);
    expect(emulator.runTo(25_600).replies).toHaveLength(7);
    expect(module.conversation.interruptMs).toBe(25_500);
  });

  it.each([0, 1])('takes a second at most in the first minute of our own macros, with %i plays', (plays) => {
    const { program } = compileJob(
      animation('gp1212a02a', [noise(module.profile, 1), noise(module.profile, 2)], plays, 20_000),
      BOOT,
    );
    const stored = powerUp({ baud: 38400 }).write(wireBytes(uart, program)).drain();
    for (const ms of [100, 30_100, 55_100]) {
      const { length } = stored.powerCycle().runTo(ms).write(bytes('1B 6A 64 32  1B 6A 49 44')).replies;
      expect(stored.runTo(ms + 1000).replies.length - length).toBe(7);
    }
  });
});

describe('a removed BMP box (4-3-2)', () => {
  const BOX = '1B 5C 42 31 00 00 01 01';

  it('is doubted if it is used without being defined again', () => {
    const removed = `${BOX}  1B 5C 48 31  1B 5C 48 30`;
    expect(after(removed, '1B 5C 48 31  1B 5C 32 4A').doubts).toHaveLength(1);
    expect(after(removed, BOX, '1B 5C 48 31  1B 5C 32 4A').doubts).toEqual([]);
  });

  it('is defined before each recall of the same area', () => {
    const { program } = compileJob(
      animation(
        'gp1212a02a',
        [1, 2, 1, 2, 1, 2].map((seed) => noise({ width: 64, height: 32 }, seed)),
      ),
      SEQUENCE,
    );
    const count = (name: string) => names(program).filter((each) => each === name).length;
    expect(count('boxFromMemory')).toBeGreaterThan(3);
    expect(count('defineBmpBox')).toBe(count('boxFromMemory'));
  });
});

it('deletes the old macro before any sector is erased, so that a cut leaves a blank power-up', () => {
  const [old, fresh] = [1, 2].map(
    (seed) => compileJob(animation('gp1212a02a', [noise(module.profile, seed)]), BOOT).program,
  ) as [Program, Program];
  const cut = fresh.slice(0, names(fresh).indexOf('eraseSector') + 1);
  expect(
    lit(
      powerUp()
        .write(wireBytes(uart, [...old, ...cut]))
        .drain()
        .powerCycle()
        .runTo(500),
    ),
  ).toBe('');
});

describe("an owner's answers", () => {
  const tile = noise({ width: 8, height: 16 }, 3);
  // Cells of 6x8 recur in its upper half, and of 8x16 in its lower.
  const tiled = Bitmap.from(256, 64, (x, y) => (y < 32 ? tile.get(x % 6, y % 8) : tile.get(x % 8, y % 16)));
  function sent(answers: Record<string, number>, boot = false) {
    const connection: Connection = { port: 'virtual', answers: { gp1212a02a: answers } };
    const compiled = compileJob({ ...animation('gp1212a02a', [tiled]), connection }, { ...SEQUENCE, boot });
    prove(compiled);
    return compiled.program;
  }
  /** The size parameter of each definition: 30h is 6x8, and 31h 8x16. */
  const sizes = (program: Program) =>
    new Set(program.filter(({ command }) => command === 'defineCharacter').map((each) => each.bytes[3]));

  it('turn the glyph sizes on and off', () => {
    expect(sizes(sent({}))).toEqual(new Set([0x30]));
    expect(sizes(sent({ 'glyphs-8x16': 0 }))).toContain(0x31);
    expect(sizes(sent({ 'glyphs-8x16': 1, 'glyphs-6x8': 1 }))).toEqual(new Set());
  });

  it('keep power-up pictures out of a flash that failed its check', () => {
    expect(names(sent({}, true))).toContain('writeSector');
    expect(names(sent({ flash: 1 }, true))).not.toContain('writeSector');
  });
});

it.each(['8x16', '12x24', '16x32'])(
  'the check of %s glyphs would show a module that reads them band by band',
  (size) => {
    const { bytes: stream, answers } = module.guide.checks().find(({ id }) => id === `glyphs-${size}`)!;
    const [width, height] = size.split('x').map(Number) as [number, number];
    const [bands, start] = [height / 8, 5];
    const misread = stream.slice();
    for (let at = 0; at < width * bands; at++)
      misread[start + (at % width) * bands + Math.floor(at / width)] = stream[start + at]!;
    expect(powerUp().write(misread).finish().glass().dots.toRows()).not.toEqual(answers[0]!.rows);
  },
);

describe('the scroll box', () => {
  const BOX = { x: 0, y: 0, width: 100, height: 8 };
  function design(length: number, properties: object) {
    const strip = noise({ width: length, height: 8 }, 4);
    const project = createProject('gp1212a02a', {
      pictures: [{ id: 'strip', name: 'Strip', frames: [{ rows: strip.toRows() }] }],
      screens: [
        {
          id: 's',
          name: 'S',
          elements: [
            {
              kind: 'ticker',
              id: 't',
              ...BOX,
              text: '',
              content: 'picture',
              picture: 'strip',
              dotsPerSecond: 50,
              ...properties,
            },
          ],
        },
      ],
    });
    const compile = (boot: boolean) => compileJob(project, { content: { kind: 'screen', id: 's' }, boot });
    const problems = checkScreen(project, project.screens[0]!).map(
      ({ severity, message }) => `${severity}: ${message}`,
    );
    return { strip, compile, problems };
  }

  it('stays empty for its gap between passes', () => {
    const { program } = design(50, { gapMs: 2000 }).compile(false);
    expect(program.at(-1)!.bytes).toEqual(bytes('1B 5D 3E 31 00 30 14'));
    const emulator = powerUp().write(wireBytes(uart, program));
    // A pass is 150 dots of 20 ms.
    expect([3100, 4900, 5500].map((ms) => lit(emulator.runTo(ms)) !== '')).toEqual([false, false, true]);
    expect(design(50, { gapMs: 250 }).problems).toEqual([expect.stringMatching(/^warning.*multiple of 100/)]);
  });

  it('scrolls from flash at power-up, further than the data memory reaches', () => {
    const { strip, compile, problems } = design(4000, { fromFlash: true });
    const compiled = compile(true);
    prove(compiled);
    expect(compiled.flash!.sectors[0]!.pictures).toContainEqual(
      expect.objectContaining({ width: 4000, bands: 1 }),
    );
    const emulator = powerUp().write(wireBytes(uart, compiled.program)).drain().powerCycle();
    expect(
      emulator
        .runTo(3600 * 20)
        .glass()
        .dots.crop(BOX)
        .toRows(),
    ).toEqual(strip.crop({ ...BOX, x: 3500 }).toRows());
    expect(emulator.memory().stores['Data memory']!.some(Boolean)).toBe(false);
    expect(problems).toEqual([expect.stringMatching(/^warning.*whole only at power-up/)]);
    expect(names(compile(false).program)).toContain('scrollFromMemory');
    expect(design(4000, {}).problems).toEqual([expect.stringMatching(/^error.*from flash/)]);
  });
});
