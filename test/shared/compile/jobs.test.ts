import { describe, expect, it } from 'vitest';
import { UserError } from '@shared/base/errors';
import type { Compiled } from '@shared/compile/job';
import { prove } from '@shared/compile/prove';
import { elementRanges } from '@shared/compile/source-map';
import { targetOf } from '@shared/compile/target';
import { sendProgram, wireTimeMs } from '@shared/compile/timing';
import { Emulator } from '@shared/emulate/emulator';
import { getLink } from '@shared/module-contract/display-module';
import { getModule } from '@shared/modules/registry';
import { createProject, type Project } from '@shared/project/project';
import { wireBytes } from '@shared/protocol/link';
import { hold } from '@shared/protocol/program';
import { Bitmap } from '@shared/raster/bitmap';
import { noise } from '../../support/arbitraries';
import { animation, bench, mirrorFor, SEQUENCE } from '../../support/compiling';
import { bytes } from '../../support/dots';
import { MODULES } from '../../support/modules';
import { compileJob, renderScreen } from '../../support/with-module';

const SCREEN = { content: { kind: 'screen', id: 'main' } } as const;

type Parts = NonNullable<Parameters<typeof createProject>[1]>;
type Elements = NonNullable<Parts['screens']>[number]['elements'];

const withElements = (module: string, elements: Elements, brightness = 100) =>
  createProject(module, { screens: [{ id: 'main', name: 'Main', brightness, elements }] });
const dots = (id: string, picture: Bitmap, x = 0, y = 0) =>
  ({ kind: 'dots', id, x, y, width: picture.width, height: picture.height, rows: picture.toRows() }) as const;
const noisy = (module: string) => withElements(module, [dots('a', noise({ width: 40, height: 16 }, 1))]);

describe('compileJob', () => {
  it('opens the module, sets the nearest brightness and draws', () => {
    const project = withElements('gu112x16g-7002', [dots('a', Bitmap.fromRows(['#']), 5, 8)], 52);
    const { link, program } = compileJob(project, SCREEN);
    expect(wireBytes(link, program)).toEqual(
      bytes('1B 40 0C', '1F 58 04', '1F 24 05 00 01 00 1F 28 66 11 01 00 01 00 01 80'),
    );
  });

  it('sends only the difference from a picture', () => {
    const project = noisy('gp1212a02a');
    const from = renderScreen(project, project.screens[0]!);
    expect(
      wireBytes(
        getLink(getModule(project.module)),
        compileJob(project, { ...SCREEN, from: from.toRows() }).program,
      ),
    ).toHaveLength(0);
    from.set(100, 63);
    const compiled = compileJob(project, { ...SCREEN, from: from.toRows() });
    prove(compiled);
    expect(wireBytes(compiled.link, compiled.program)).toHaveLength(9);
  });

  it.each<[string, Project, Parameters<typeof compileJob>[1], RegExp]>([
    [
      'a missing screen',
      noisy('gp1212a02a'),
      { content: { kind: 'screen', id: 'gone' } },
      /no screen "gone"/,
    ],
    [
      'a starting picture of another size',
      noisy('gp1212a02a'),
      { ...SCREEN, from: ['##'] },
      /is 2x1 dots.*256x64/,
    ],
    [
      'boot content without flash',
      noisy('gu120x32-300'),
      { ...SCREEN, boot: true },
      /has no flash.*GP1212A02A/,
    ],
    [
      'an empty sequence',
      createProject('gp1212a02a', { sequences: [{ id: 'run', name: 'Run' }] }),
      SEQUENCE,
      /has no steps/,
    ],
    [
      'a step whose picture is gone',
      { ...animation('gp1212a02a', [new Bitmap(1, 1)]), pictures: [] },
      SEQUENCE,
      /Step 1 of "Run"/,
    ],
    [
      'an effect that the module lacks',
      withElements('gu120x32-300', [{ kind: 'clock', id: 'c', x: 0, y: 0, width: 30, height: 8 }]),
      SCREEN,
      /Screen "Main".*lacks/,
    ],
  ])('refuses %s', (_, project, job, message) => {
    expect(() => compileJob(project, job)).toThrow(UserError);
    expect(() => compileJob(project, job)).toThrow(message);
  });
});

describe('prove', () => {
  /** Flips a bit in the last byte of the last step that has a payload. */
  function corrupted(compiled: Compiled): Compiled {
    const target = compiled.program.filter(({ dataLength }) => dataLength > 8).at(-1)!;
    const wrong = target.bytes.map((byte, index) => (index === target.bytes.length - 1 ? byte ^ 0x80 : byte));
    return {
      ...compiled,
      program: compiled.program.map((step) => (step === target ? { ...step, bytes: wrong } : step)),
    };
  }

  it.each(MODULES.flatMap(({ profile, links }) => links.map(({ id }) => [profile.id, id] as const)))(
    'catches one wrong dot on the %s over %s',
    (module, link) => {
      const compiled = compileJob(noisy(module), { ...SCREEN, link });
      prove(compiled);
      expect(() => prove(corrupted(compiled))).toThrow(/differs from the design in 1 of its dots/);
    },
  );

  it('catches a missing brightness command', () => {
    const compiled = compileJob(
      withElements('gu112x16g-7002', [dots('a', Bitmap.fromRows(['#']))], 50),
      SCREEN,
    );
    const program = compiled.program.filter(({ command }) => command !== 'brightness');
    expect(() => prove({ ...compiled, program })).toThrow(/100% instead of 50%/);
  });

  it('refuses a stream that leaves a command unfinished, though the glass is right', () => {
    const compiled = compileJob(noisy('gp1212a02a'), SCREEN);
    const program = [...compiled.program, { ...hold(0), bytes: bytes('1B 4A') }];
    expect(() => prove({ ...compiled, program })).toThrow(/unfinished/);
  });

  it('checks the repeated play', () => {
    const compiled = compileJob(
      animation(
        'gu120x32-300',
        [1, 2].map((seed) => noise({ width: 30, height: 8 }, seed)),
        0,
      ),
      SEQUENCE,
    );
    const repeat = {
      times: 1,
      program: corrupted({ ...compiled, program: compiled.repeat!.program }).program,
    };
    expect(() => prove({ ...compiled, repeat })).toThrow(/differs/);
  });

  describe('with boot content', () => {
    const pictures = [1, 2, 3].map((seed) => noise({ width: 256, height: 64 }, seed));
    const boot = (frames: Bitmap[]) =>
      compileJob(animation('gp1212a02a', frames, 1, 700), { ...SEQUENCE, boot: true });
    const compiled = boot(pictures);

    it('passes frames that come up in order, and skipped sectors that hold their images', () => {
      expect(() => prove(compiled)).not.toThrow();
      const skipping = compileJob(animation('gp1212a02a', pictures), {
        ...SEQUENCE,
        boot: true,
        skipSectors: [1, 2, 3, 4],
      });
      expect(skipping.program.map(({ command }) => command)).not.toContain('writeSector');
      expect(() => prove(skipping)).not.toThrow();
    });

    it('catches a wrong frame in the middle', () => {
      const { program } = boot([
        pictures[0]!,
        pictures[1]!.clone().invert({ x: 9, y: 9, width: 1, height: 1 }),
        pictures[2]!,
      ]);
      expect(() => prove({ ...compiled, program })).toThrow(
        /after a power cut, "Film, frame 2" does not come up/,
      );
    });

    it('catches a program that shows the picture without storing it', () => {
      const project = noisy('gp1212a02a');
      const { program } = compileJob(project, SCREEN);
      expect(() => prove({ ...compileJob(project, { ...SCREEN, boot: true }), program })).toThrow(
        /after a power cut/,
      );
    });
  });
});

describe('timing', () => {
  it('takes 2.1 s for a whole GP1212A02A frame at 9600 baud, and 2 ms to carry it out', () => {
    const { painter, links, profile } = getModule('gp1212a02a');
    const picture = noise(profile, 1);
    expect(wireTimeMs(painter.write(picture, picture.bounds), links[0], 9600)).toBeCloseTo(
      (2056 * 10_000) / 9600 + 2,
      3,
    );
  });

  it.each(MODULES)('agrees with the timed emulator on the $profile.name, holds included', (module) => {
    const { profile } = module;
    const { program, link } = compileJob(
      animation(
        profile.id,
        [1, 2].map((seed) => noise(profile, seed)),
        1,
        3000,
      ),
      SEQUENCE,
    );
    const emulator = new Emulator(module, { baud: profile.serial.defaultBaud });
    sendProgram(emulator, link, program);
    expect(emulator.nowMs).toBe(0);
    expect(emulator.drain().nowMs / wireTimeMs(program, link, profile.serial.defaultBaud)).toBeCloseTo(1, 2);
  });
});

describe('the source map', () => {
  const picture = Bitmap.fromRows(['#.#.', '.##.', '#..#']);
  const marked = (module: string, link: string, elements: Elements) => {
    const project = withElements(module, elements);
    const compiled = compileJob(project, { ...SCREEN, link });
    const wire = wireBytes(compiled.link, compiled.program);
    return project.screens[0]!.elements.map((element) =>
      elementRanges(compiled.program, compiled.link, element).flatMap(({ start, end }) => [
        ...wire.subarray(start, end),
      ]),
    );
  };

  it.each([
    ['gp1212a02a', 'uart'],
    ['gp1212a02a', 'hid'],
    ['gu112x16g-7002', 'uart'],
    ['gu112x16g-7806ac', 'uart'],
    ['gu112x16g-k610a7', 'uart'],
  ])('tells apart two elements within one image write on the %s over %s', (module, link) => {
    const [first, second] = marked(module, link, [
      dots('a', picture, 20, 0),
      dots('b', picture.crop({ x: 0, y: 0, width: 2, height: 3 }), 24, 0),
    ]);
    expect(first).toEqual([0xa0, 0x40, 0xc0, 0x20]);
    expect(second).toEqual([0xa0, 0x40]);
  });

  it("follows a payload through HID reports, and gives an effect's commands whole", () => {
    const wide = noise({ width: 150, height: 8 }, 2);
    const [image, clock] = marked('gp1212a02a', 'hid', [
      dots('a', wide),
      { kind: 'clock', id: 'b', x: 0, y: 32, width: 30, height: 8 },
    ]);
    // Two report headers of two bytes each fall inside it.
    expect(image).toHaveLength(150 + 4);
    expect(clock!.join()).toContain(bytes('1B 6B 55 00 04 00 30').join());
  });
});

describe.each(MODULES.filter(({ effects }) => effects.kinds.moduleText))(
  'the mirror on the $profile.name',
  (module) => {
    const { id } = module.profile;
    const label = { kind: 'moduleText', id: 'text', text: 'Hi', x: 60, y: 0, width: 24, height: 8 } as const;
    const logo = (seed: number) => dots('a', noise({ width: 20, height: 16 }, seed));

    it('follows edits, and leaves an untouched effect running', () => {
      const mirror = mirrorFor(targetOf(getModule(id), {}));
      const { emulator, send } = bench(module);
      const show = (elements: Elements, brightness?: number) => {
        const project = withElements(id, elements, brightness);
        const steps = mirror.showScreen(project, project.screens[0]!, 0);
        expect(send(steps).toRows()).toEqual(renderScreen(project, project.screens[0]!).toRows());
        return steps;
      };
      show([logo(1)]);
      expect(show([logo(1)])).toEqual([]);
      show([logo(1), label]);
      expect(show([logo(2), label]).filter(({ sources }) => sources?.includes('text'))).toEqual([]);
      show([logo(2), { ...label, text: 'Ho' }]);
      expect(() => show([{ ...label, x: 4000 }])).toThrow(UserError);
      show([logo(3)], 50);
      expect(emulator.glass().brightness).toBeCloseTo(0.5, 0);
      expect(emulator.glass().brightness).toBeLessThan(1);
      expect(emulator.finish().warnings).toEqual([]);
    });
  },
);
