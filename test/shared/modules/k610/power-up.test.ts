import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { deliveryOfStream } from '@main/services/upload/raw-stream';
import { compileFor, provenDelivery } from '@main/services/upload/delivery';
import { UserError } from '@shared/base/errors';
import { compileJob } from '@shared/compile/compile';
import type { Job } from '@shared/compile/job';
import { prove } from '@shared/compile/prove';
import { Emulator } from '@shared/emulate/emulator';
import { getModule, moduleOf } from '@shared/modules/registry';
import { createProject, type Project } from '@shared/project/project';
import { wireBytes } from '@shared/protocol/link';
import { Bitmap } from '@shared/raster/bitmap';
import { anyProject, noise } from '../../../support/arbitraries';
import { scratchFolder } from '../../../support/cli';
import { animation, SEQUENCE } from '../../../support/compiling';
import { design } from '../../../support/design';
import { bytes } from '../../../support/dots';
import { replay } from '../../../support/exported';
import { inFakeTime } from '../../../support/fake-time';
import { FarEnd, memoryCable } from '../../../support/far-end';
import { runC, runPython } from '../../../support/firmware/rigs';
import { dotsScreen, serialSettings, uploadOver } from '../../../support/upload';
import { renderScreen } from '../../../support/with-module';

const folder = scratchFolder(afterAll)();
const A4 = 'gu144x40d-k610a4';
const A8 = 'gu240x64d-k612a8';

const bootJob = ({ screens }: Project): Job => ({
  content: { kind: 'screen', id: screens[0]!.id },
  boot: true,
});

function stored(project: Project, job: Partial<Job> = {}) {
  const compiled = compileJob(project, moduleOf(project), { ...bootJob(project), ...job });
  prove(compiled);
  return { ...compiled, stream: wireBytes(compiled.link, compiled.program) };
}

/** Whole bands of dots that no shape can shorten, each of which takes a 5-byte header. */
function bandsOfNoise(
  id: string,
  width: number,
  bands: number,
  parts: Parameters<typeof createProject>[1] = {},
) {
  const module = getModule(id);
  const speckled = noise({ width, height: 8 * bands }, 3);
  const dots = new Bitmap(module.profile.width, module.profile.height);
  // Unlit neighbours keep 60h out, and a lit edge makes every byte count.
  dots.blit(
    Bitmap.from(width, 8 * bands, (x, y) =>
      y % 8 === 0 ? 1 - (x % 2) : y % 8 === 7 ? x % 2 : y % 8 === 1 ? 0 : speckled.get(x, y),
    ),
    0,
    0,
  );
  return createProject(id, { ...parts, screens: [dotsScreen(module, dots.toRows())] });
}

it('stores a screen as macro 0, between unlocking and locking the EEPROM', () => {
  const { project } = design([{ kind: 'rectangle', x: 2, y: 2, width: 140, height: 36 }], { module: A4 });
  const outline = '14 02 02 8D 25';
  expect(stored(project).stream).toEqual(
    bytes(`19 1B 42 1A 80 1B 55 1B 4D 1B 00 07 1A 80 ${outline} 1B 4C ${outline}`),
  );
});

it('stores nothing but images in plain drawing', () => {
  const { project } = design([{ kind: 'rectangle', width: 3, height: 8 }], {
    module: A4,
    connection: { plain: true },
  });
  expect(stored(project).flash?.macro).toEqual(bytes('1A 80 10 00 00 18 03 FF 81 FF'));
});

it('replaces a locked macro, and leaves the link settings as they were', () => {
  const project = bandsOfNoise(A4, 60, 2);
  const emulator = new Emulator(getModule(A4)).write(bytes('1B 49 83 1B 00 05 11 00 00 8F 27 1B 4C'));
  emulator.write(stored(project).stream).finish().powerCycle();
  expect(emulator.glass().dots).toEqual(renderScreen(project, project.screens[0]!));
  expect(emulator.memory().stores['Link settings']).toEqual(bytes('83'));
});

it.each([
  [A4, 480],
  [A8, 472],
])('says by how much a screen is over on the %s', (id, room) => {
  // The write mode, five strips, and the first macro's calls of the two others.
  const needed = 2 + 5 * (5 + 120) + 2;
  expect(() => stored(bandsOfNoise(id, 120, 5))).toThrow(
    `${needed} bytes as a power-up macro, which is ${needed - room} over the ${room}`,
  );
});

it('splits what one macro cannot hold, as far as the hardware check allows', () => {
  const answered = (answer?: number) =>
    bandsOfNoise(A4, 100, 4, {
      connection: answer === undefined ? {} : { answers: { [A4]: { 'macro-chain': answer } } },
    });
  expect(stored(answered()).warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/second one/),
  ]);
  expect(stored(answered(0)).warnings).toEqual([]);
  expect(() => stored(answered(1))).toThrow(`${2 + 4 * (5 + 100) - 255} over the 255`);
});

it('refuses a sequence, and names the remedy', () => {
  const frames = [1, 2].map((seed) => noise({ width: 8, height: 8 }, seed));
  expect(() => stored(animation(A8, frames), SEQUENCE)).toThrow(/cannot play a sequence.*Choose a screen/);
});

it.each([runC, runPython])(
  'firmware waits for the EEPROM when it stores, and only then (%#)',
  async (run) => {
    const project = bandsOfNoise(A4, 100, 2);
    const lookAfter = async (call: string, boot: boolean) => {
      const log = await run({ folder, project, job: { boot } }, [{ call }, 'look']);
      const { looks, warnings } = replay(log, project);
      expect([looks[0]!.rows, warnings]).toEqual([renderScreen(project, project.screens[0]!).toRows(), []]);
      return looks[0]!.atMs;
    };
    // 200 image bytes take 104 ms at 19200 baud, and 10 ms each to store.
    expect(await lookAfter('show_screen_1', false)).toBeLessThan(200);
    expect(await lookAfter('store_screen_1', true)).toBeGreaterThan(2000);
  },
);

describe.each([A4, A8])('on the %s', (id) => {
  const module = getModule(id);
  const { project } = design(
    [
      { kind: 'rectangle', x: 0x60, y: 2, width: 30, height: 30 },
      { kind: 'text', text: 'Starting', x: 3, y: 3, width: 60, height: 8 },
      { kind: 'moduleText', text: 'Wait', x: 3, y: 20, width: 60, height: 8, reverse: true },
      ...(module.effects.kinds.blink ? [{ kind: 'blink', x: 0, y: 32, repeat: 2 } as const] : []),
    ],
    { module: id },
  );
  project.screens[0]!.brightness = 57;

  it.each(module.links)('text, effects, brightness and a byte 60h come up after storing over $id', (link) => {
    const emulator = new Emulator(module, { link }).write(stored(project, { link: link.id }).stream);
    const { dots, brightness } = emulator.finish().powerCycle().runTo(5000).glass();
    expect([dots, brightness]).toEqual([renderScreen(project, project.screens[0]!), 4 / 7]);
    // Firmware finds the module in hex mode, as the datasheet has it.
    expect(
      emulator
        .write(bytes(link.id === 'packet' ? '02 03 60 31 39 CA 03' : '60 31 39'))
        .finish()
        .glass()
        .dots.inkBounds(),
    ).toBeUndefined();
  });

  it('random designs come up after a power cut, or are said to be over', () => {
    let fitted = 0;
    fc.assert(
      fc.property(anyProject(module.profile), fc.boolean(), (random, plain) => {
        try {
          stored({ ...random, connection: { ...random.connection, plain } });
          fitted++;
        } catch (error) {
          if (!(error instanceof UserError && /is \d+ over/.test(error.reason))) throw error;
        }
      }),
      { seed: 13, numRuns: 12 * Number(process.env.GLOWDOT_PROPERTY_RUNS ?? 1) },
    );
    expect(fitted).toBeGreaterThan(3);
  });

  const serialLinks = module.links.filter(({ bus }) => bus === 'uart').map((link) => link.id);
  it.each(serialLinks)(
    'an upload over %s loses no byte at the fastest rate, nor does its .bin',
    async (link) => {
      const full = bandsOfNoise(id, 100, 4);
      const settings = serialSettings(module, { link, baud: module.profile.serial.bauds.at(-1) });
      const deliveries = [
        provenDelivery(compileFor(full, bootJob(full), settings)),
        deliveryOfStream(stored(full, { link }).stream, settings),
      ];
      for (const delivery of deliveries) {
        await inFakeTime(async () => {
          const far = new FarEnd(settings);
          const { verdict, flashDoubt } = await uploadOver(await memoryCable(far), settings, delivery);
          expect([verdict, flashDoubt]).toEqual([link === 'uart' ? 'verified' : 'acknowledged', undefined]);
          expect(far.unit.now().drain().warnings).toEqual([]);
          far.unit.powerCycle();
          expect(far.glass()).toEqual(renderScreen(full, full.screens[0]!).toRows());
        });
      }
    },
  );
});
