import { afterAll, describe, expect, it } from 'vitest';
import { hexBytes } from '@shared/base/bytes';
import { prove } from '@shared/compile/prove';
import { Emulator } from '@shared/emulate/emulator';
import { readProject } from '@shared/modules/read-project';
import { getModule } from '@shared/modules/registry';
import { wireBytes } from '@shared/protocol/link';
import { Bitmap } from '@shared/raster/bitmap';
import { transitionFrame } from '@shared/render/timeline';
import { scratchFolder } from '../../../support/cli';
import { animation, SEQUENCE } from '../../../support/compiling';
import { design } from '../../../support/design';
import { runC, runPython } from '../../../support/firmware/rigs';
import { showing } from '../../../support/firmware/runs';
import { extent } from '../../../support/itron';
import { compileJob } from '../../../support/with-module';

const A7 = 'gu112x16g-k610a7';
const MAIN = { content: { kind: 'screen', id: 'main' } } as const;
const folder = scratchFolder(afterAll)();
const sent = (log: string) => Buffer.from(log.match(/(?<=^data )\w+/gm)!.join(''), 'hex');
const dark = () => new Bitmap(112, 16);

describe('a counted flash', () => {
  const flashing = (repeat?: number) =>
    design([{ kind: 'blink', mode: 'fill', width: 8, height: 8, onMs: 500, offMs: 500, repeat }], {
      module: A7,
    }).project;
  const streamOf = (repeat?: number) => {
    const { link, program } = compileJob(flashing(repeat), MAIN);
    return wireBytes(link, program);
  };
  const flashesIn = (stream: Uint8Array) => {
    const emulator = new Emulator(getModule(A7)).write(stream);
    return [0, 1, 2, 3, 4, 5].filter((second) =>
      emulator
        .runTo(second * 1000 + 250)
        .glass()
        .dots.get(0, 0),
    ).length;
  };

  it('ends after its count, and is endless without one', () => {
    expect([3, undefined].map((repeat) => hexBytes(streamOf(repeat).slice(-3)))).toEqual([
      '1B 86 03',
      '1B 86 FF',
    ]);
    expect([3, undefined].map((repeat) => flashesIn(streamOf(repeat)))).toEqual([3, 6]);
  });

  it('stops short of the code that means endless, and says so', () => {
    expect(hexBytes(streamOf(255).slice(-3))).toBe('1B 86 FE');
    expect(compileJob(flashing(255), MAIN).warnings[0]?.message).toContain('up to 254 flashes');
  });

  it.each([runC, runPython])('is counted in firmware too (%#)', async (run) => {
    const project = flashing(3);
    expect(flashesIn(sent(await run({ folder, project }, [showing(project, 'main'), 'look'])))).toBe(3);
  });
});

describe.each([
  ['left', 1600, ['08', '09'], '28,0 56x16'],
  ['down', 460, ['0A', '0B'], '0,4 112x8'],
] as const)(
  'a wipe from the centre, along the axis of "%s"',
  (direction, durationMs, [cover, uncover], halfOpen) => {
    const transition = { kind: 'wipe', direction, fromCentre: true, durationMs } as const;
    const wiping = (from: Bitmap, to: Bitmap) => {
      const project = animation(A7, [from, to], 1, 500);
      project.sequences[0]!.steps[1]!.transition = transition;
      return project;
    };

    it('is half open at half time, and is kept in the file', () => {
      expect(extent(transitionFrame(transition, dark(), dark().invert(), 0.5))).toBe(halfOpen);
      const text = JSON.stringify(wiping(dark(), dark()));
      expect(readProject(new TextEncoder().encode(text), 'wipe').sequences[0]!.steps[1]!.transition).toEqual(
        transition,
      );
    });

    it("is the module's own pair of wipes", () => {
      const compiled = compileJob(
        wiping(dark().invert(), dark().fill({ x: 0, y: 0, width: 9, height: 9 })),
        SEQUENCE,
      );
      prove(compiled);
      expect(hexBytes(wireBytes(compiled.link, compiled.program)).match(/(?<=1B 88 )../g)).toEqual([
        cover,
        uncover,
      ]);
    });

    it.each([runC, runPython])('opens from the middle in firmware too (%#)', async (run) => {
      // A screen that shows a field cannot be recorded, so the runtime draws each frame itself.
      const { project } = design(
        [{ kind: 'progress', field: 'level', width: 112, height: 16, border: false }],
        {
          module: A7,
          fields: [{ id: 'level', name: 'level', type: 'number', min: 0, max: 100, sample: 100 }],
          sequences: [
            {
              id: 'run',
              name: 'Run',
              steps: [
                { id: 'a', show: { kind: 'screen', screen: 'main', values: { level: 0 } }, durationMs: 100 },
                {
                  id: 'b',
                  show: { kind: 'screen', screen: 'main' },
                  transition: { ...transition, durationMs: 4000 },
                },
              ],
            },
          ],
        },
      );
      const log = await run({ folder, project, job: { baud: 76800 } }, [
        { call: 'play_run' },
        { passMs: 6000 },
        'look',
      ]);
      const emulator = new Emulator(getModule(A7));
      const extents = Array.from(
        sent(log),
        (byte) => emulator.write(Uint8Array.of(byte)).drain().glass().dots,
      )
        .filter((dots) => dots.inkBounds() && dots.equals(dark().fill(dots.inkBounds())))
        .map(extent);
      expect(extents).toContain(halfOpen);
      expect(extents.at(-1)).toBe('0,0 112x16');
    });
  },
);
