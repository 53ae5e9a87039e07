import { describe, expect, it } from 'vitest';
import { prove } from '@shared/compile/prove';
import { Emulator } from '@shared/emulate/emulator';
import type { BootFrame, FlashContent } from '@shared/module-contract/flash';
import { getModule } from '@shared/modules/registry';
import { elementSchema, type EffectElement } from '@shared/project/elements';
import { createProject } from '@shared/project/project';
import { wireBytes } from '@shared/protocol/link';
import type { Program } from '@shared/protocol/program';
import { Bitmap } from '@shared/raster/bitmap';
import { assetsOf } from '@shared/render/assets';
import { compileJob } from '../../../support/with-module';
import { step } from './rig';

const gp1212a02a = getModule('gp1212a02a');

const { profile, effects, links } = gp1212a02a;
const flash = gp1212a02a.flash!;
const [uart] = links;
const HOUR_MS = 3_600_000;

function noise(seed: number, width = 256, height = 64) {
  let state = seed * 7919 + 1;
  return Bitmap.from(width, height, () => (state = (state * 48271) % 0x7fffffff) & 0x100);
}

const frame = (dots: Bitmap, durationMs = 500, rest: Partial<BootFrame> = {}): BootFrame => ({
  key: 'frame',
  name: 'Frame',
  dots,
  brightness: 100,
  durationMs,
  ...rest,
});
const picture = (seed: number, width?: number, height?: number) => ({
  key: `p${seed}`,
  name: `Picture ${seed}`,
  dots: noise(seed, width, height),
});
const times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, at) => make(at));
const plan = (content: Partial<FlashContent>) =>
  flash.plan({ frames: [], plays: 0, pictures: [], characters: [], reservedSectors: [], ...content });
const used = (content: Partial<FlashContent>) => plan(content).sectors.map(({ image }) => image.length);
const send = (emulator: Emulator, program: Program) => emulator.write(wireBytes(uart, program)).drain();

function booted(content: Partial<FlashContent>) {
  const emulator = send(new Emulator(gp1212a02a), plan(content).program()).powerCycle();
  /** Which of `candidates` is on the glass at each of the times. */
  const seen = (candidates: Bitmap[], ...moments: number[]) => {
    const found = moments.map((ms) => {
      const { dots } = emulator.runTo(ms).glass();
      return candidates.findIndex((candidate) => candidate.equals(dots));
    });
    expect(emulator.warnings).toEqual([]);
    return found;
  };
  return { emulator, seen };
}

function withEffects(dots: Bitmap, durationMs: number, ...parts: object[]) {
  const elements = parts.map((part, at) => elementSchema.parse({ id: `e${at}`, ...part }) as EffectElement);
  return frame(dots, durationMs, {
    effects: effects.compile(elements, dots, assetsOf(createProject(profile.id))),
  });
}

const [A, B, C] = [noise(1), noise(2), noise(3)] as [Bitmap, Bitmap, Bitmap];

describe('the allocator', () => {
  it('stores identical pictures and frames once', () => {
    const pictures = [picture(1), { ...picture(1), key: 'twin' }];
    const { sectors } = plan({ pictures, frames: [frame(noise(1))] });
    expect(sectors.flatMap((sector) => sector.pictures)).toMatchObject([
      { keys: ['p1', 'twin', 'frame'], length: 2048 },
    ]);
    expect(used({ frames: [A, B, A, B].map((dots) => frame(dots.clone())) })).toEqual([4096, 0, 0, 0]);
  });

  it('stores only what changes in an animation, and nothing for a blank', () => {
    const patched = A.clone().invert({ x: 100, y: 9, width: 10, height: 10 });
    const frames = [frame(A), frame(patched), frame(A), frame(new Bitmap(256, 64))];
    expect(used({ frames })).toEqual([2048 + 10 * 2, 0, 0, 0]);
    expect(booted({ frames }).seen([A, patched, new Bitmap(256, 64)], 0, 500, 1000, 1500, 2000)).toEqual([
      0, 1, 0, 2, 0,
    ]);
  });

  it('lets no picture cross the end of a sector, and leaves reserved sectors alone', () => {
    const content = { pictures: times(3, (seed) => picture(seed, 3000)), reservedSectors: [2] };
    expect(used(content)).toEqual([48_000, 0, 24_000, 0]);
    const phases = plan(content)
      .program()
      .flatMap(({ phase, reply }) => (reply ? phase : []));
    expect(phases).toEqual(['Erasing sector 1', 'Writing sector 1', 'Erasing sector 3', 'Writing sector 3']);
  });

  it("keeps firmware's addresses when pictures are added and animations change", () => {
    const pictures = [picture(1, 20, 12), picture(2, 30, 8)];
    const before = plan({ pictures, frames: [frame(A)] }).sectors[0]!.pictures;
    const after = plan({ pictures: [...pictures, picture(3, 99, 64)], frames: [frame(B), frame(C)] })
      .sectors[0]!.pictures;
    expect(before.map(({ address, bands }) => [address, bands])).toEqual([
      [0, 2],
      [40, 1],
    ]);
    expect(after.slice(0, 2)).toEqual(before);
  });

  it('gives addresses at which firmware finds its pictures', () => {
    const pictures = [picture(1, 20, 12), picture(2, 30, 20)];
    const { address, width, bands } = plan({ pictures }).sectors[0]!.pictures[1]!;
    const emulator = send(booted({ pictures }).emulator, [
      step.defineBmpBox({ box: 1, address: 0, width, bands }),
      step.selectBmpBox({ box: 1 }),
      step.boxFromFlash({ sector: 1, address, stride: bands }),
    ]);
    expect(emulator.glass().dots.equals(new Bitmap(256, 64).blit(pictures[1]!.dots, 0, 0))).toBe(true);
  });

  it('packs by size where the order of the project would not fit', () => {
    const pictures = [1100, 1100, 3500, 3500, 3500, 3500].map((width, seed) => picture(seed, width));
    expect(used({ pictures, reservedSectors: [3, 4] })).toEqual([8 * 8100, 8 * 8100, 0, 0]);
  });

  it('fills all four sectors, and refuses one frame more by its size', () => {
    const frames = times(129, (seed) => frame(noise(seed), 100));
    expect(() => plan({ frames })).toThrow('need 264192 bytes, 2048 more than the 262144');
    const full = frames.slice(1);
    expect(
      booted({ frames: full }).seen(
        full.map(({ dots }) => dots),
        0,
        3200,
        12_700,
      ),
    ).toEqual([0, 32, 127]);
  });

  it('says why pictures do not fit where their sum would', () => {
    const pictures = times(5, (seed) => picture(seed, 3000));
    expect(() => plan({ pictures, reservedSectors: [3, 4] })).toThrow(
      /24000 of them find no place.*reserved sector/,
    );
    expect(() => plan({ pictures: [picture(1, 8, 65)] })).toThrow('"Picture 1" is 8 × 65');
  });
});

describe('the boot macro', () => {
  it('loops, with the brightness of each frame', () => {
    const { seen, emulator } = booted({ frames: [frame(A, 300), frame(B, 700, { brightness: 45 })] });
    expect(seen([A, B], 0, 299, 300, 999)).toEqual([0, 0, 1, 1]);
    expect(emulator.glass().brightness).toBe(0.45);
    expect(seen([A, B], 1000, 5 * HOUR_MS + 300, 6 * HOUR_MS)).toEqual([0, 1, 0]);
    expect(emulator.glass().brightness).toBe(1);
  });

  it('plays a number of times, then holds the last frame for a day', () => {
    const content = { frames: [frame(A), frame(B)], plays: 2 };
    expect(booted(content).seen([A, B], 0, 500, 1000, 1500, 2000, 24 * HOUR_MS)).toEqual([0, 1, 0, 1, 1, 1]);
    expect(booted(content).emulator.settle().glass().dots.equals(B)).toBe(true);
  });

  it('splits long waits', () => {
    expect(booted({ frames: [frame(A, 60_000), frame(B)] }).seen([A, B], 59_999, 60_000)).toEqual([0, 1]);
  });

  it('keeps the pace of frames that are too quick for it', () => {
    const frames = times(20, (seed) => frame(noise(seed), 50));
    const [atStart, afterTenLoops] = booted({ frames }).seen(
      frames.map(({ dots }) => dots),
      0,
      11_000,
    );
    expect(afterTenLoops).toBe(atStart);
    expect(used({ frames })[0]).toBeLessThan(12 * 2048);
  });

  it('brings stored user characters of every size back', () => {
    const characters = profile.userCharacters.map(({ sizes, codes }, seed) => ({
      code: codes[15]!,
      dots: noise(seed, sizes[0]!.width, sizes[0]!.height),
    }));
    expect(characters).toHaveLength(7);
    expect(booted({ frames: [frame(A)], characters }).emulator.memory().userCharacters).toEqual(characters);
  });

  it('keeps a ticker running while the frames round it change, loop after loop', () => {
    const box = { x: 64, y: 24, width: 100, height: 8 };
    const ticker = { kind: 'ticker', ...box, text: 'Running', dotsPerSecond: 50 };
    const looping = booted({ frames: [withEffects(A, 500, ticker), withEffects(B, 500, ticker)] }).emulator;
    const alone = booted({ frames: [withEffects(A, 0, ticker)], plays: 1 }).emulator;
    for (const [ms, behind] of [
      [700, B],
      [1200, A],
      [20_700, B],
    ] as const) {
      const scrolled = alone.runTo(ms).glass().dots.crop(box);
      expect(scrolled.inkBounds()).toBeDefined();
      expect(
        looping
          .runTo(ms)
          .glass()
          .dots.equals(behind.clone().blit(scrolled, box.x, box.y)),
      ).toBe(true);
    }
    expect(looping.warnings).toEqual([]);
  });

  it('does not put the clock back each time that it comes into view', () => {
    const clock = { kind: 'clock', x: 0, y: 0, width: 30, height: 8, minute: 10 };
    const { emulator } = booted({ frames: [withEffects(A, 5000, clock), frame(B, 5000)] });
    const later = booted({ frames: [withEffects(A, 0, { ...clock, minute: 15 })] }).emulator;
    expect(emulator.runTo(301_000).glass().dots.equals(later.glass().dots)).toBe(true);
  });

  it('ends the effects of a frame before the next, and before it starts again', () => {
    const blinks = times(3, (at) => ({ kind: 'blink', x: at * 20, y: 0, width: 10, height: 8 }));
    const frames = [frame(C, 1000), withEffects(A, 1000, ...blinks), withEffects(B, 1000, ...blinks)];
    expect(booted({ frames }).seen([A, B, C], 1000, 1600, 2000, 2600, 3000, 3600)).toEqual([
      0, -1, 1, -1, 2, 2,
    ]);
  });

  it('is refused if too long or if it holds a forbidden command', () => {
    const frames = times(10, (at) => frame(at % 2 ? A : B));
    expect(() => plan({ frames, plays: 1000 })).toThrow(
      /boot macro needs \d+ bytes, \d+ more than the 65535/,
    );
    const rogue = { start: [step.reset()], stop: [], moving: [] };
    expect(() => plan({ frames: [frame(A, 0, { effects: rogue })] })).toThrow(
      '"Reset" may not stand in a macro',
    );
  });
});

describe('the program', () => {
  const content = { frames: [frame(A), frame(B)], characters: [{ code: 0xa1, dots: noise(1, 6, 8) }] };

  it.each(links.flatMap((link) => [undefined, 38400].map((baud) => ({ link, baud }))))(
    'replaces a running macro on $link.id at $baud baud',
    ({ link, baud }) => {
      const program = [...plan({ frames: [frame(C)] }).program(), ...plan(content).program()];
      const emulator = new Emulator(gp1212a02a, { link, baud }).write(wireBytes(link, program)).finish();
      expect(emulator.warnings).toEqual([]);
      expect(
        emulator
          .runTo(emulator.nowMs + 600)
          .glass()
          .dots.equals(B),
      ).toBe(true);
    },
  );

  it('awaits each flash command under a phase, and starts the macro last', () => {
    const program = plan(content).program();
    const slow = program.flatMap(({ busyMs, phase }, at) =>
      busyMs >= 1000 ? [[phase, program[at + 1]!.reply?.length]] : [],
    );
    const phases = [
      'Deleting the macro',
      'Erasing sector 1',
      'Writing sector 1',
      'Storing the user fonts',
      'Storing the user fonts',
      'Writing the macro',
    ];
    expect(slow).toEqual(phases.map((phase) => [phase, 7]));
    expect(program.at(-1)!.command).toBe('runMacro');
    expect(
      plan(content)
        .program([1])
        .filter(({ command }) => command.endsWith('Sector')),
    ).toEqual([]);
  });

  it('can be stopped, run, deleted and erased', () => {
    const { emulator, seen } = booted(content);
    send(emulator, flash.macro('stop'));
    expect(seen([A, B], 600)).toEqual([0]);
    send(emulator, flash.macro('run'));
    expect(seen([A, B], 1100)).toEqual([1]);
    send(emulator, [...flash.macro('delete'), ...flash.eraseSector(1)]).powerCycle();
    expect(seen([new Bitmap(256, 64)], 0)).toEqual([0]);
    expect(emulator.memory().stores['Sector 1']!.every((byte) => byte === 0xff)).toBe(true);
  });

  it.each([0, 1, 3])('proves a sequence of %i plays with a slide, a fade and effects', (plays) => {
    const box = { x: 8, y: 16, width: 120, height: 16 };
    const project = createProject(profile.id, {
      screens: [
        { id: 'a', name: 'A', elements: [{ kind: 'moduleText', id: 'm', ...box, text: 'Hello' }] },
        {
          id: 'b',
          name: 'B',
          elements: [
            { kind: 'ellipse', id: 'o', x: 0, y: 0, width: 200, height: 60 },
            { kind: 'ticker', id: 't', ...box, text: 'News' },
          ],
        },
      ],
      sequences: [
        {
          id: 'q',
          name: 'Q',
          plays,
          steps: [
            { id: '1', show: { kind: 'screen', screen: 'a' } },
            { id: '2', show: { kind: 'screen', screen: 'b' }, transition: { kind: 'slide' }, fadeTo: 32 },
          ],
        },
      ],
    });
    expect(() =>
      prove(compileJob(project, { content: { kind: 'sequence', id: 'q' }, boot: true })),
    ).not.toThrow();
  });
});
