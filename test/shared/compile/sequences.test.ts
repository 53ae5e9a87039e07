import { describe, expect, it } from 'vitest';
import type { Job } from '@shared/compile/job';
import { Playback } from '@shared/compile/playback';
import { prove } from '@shared/compile/prove';
import { Emulator } from '@shared/emulate/emulator';
import { getModule } from '@shared/modules/registry';
import type { EffectKind } from '@shared/project/elements';
import { createProject, type Project, type Transition } from '@shared/project/project';
import { wireBytes } from '@shared/protocol/link';
import { Bitmap } from '@shared/raster/bitmap';
import { transitionFrame } from '@shared/render/timeline';
import { noise } from '../../support/arbitraries';
import { animation, picturesOf, SEQUENCE } from '../../support/compiling';
import { MODULES } from '../../support/modules';
import { compileJob, createElement, expandSequence } from '../../support/with-module';

type Parts = NonNullable<Parameters<typeof createProject>[1]>;
type Steps = NonNullable<NonNullable<Parts['sequences']>[number]['steps']>;

const show = (screen: string, count = 0) => ({ kind: 'screen', screen, values: { count } }) as const;

/** Screens `a` and `b`, with a number in the bottom right corner of each. */
function story(module: string, steps: Omit<Steps[number], 'id'>[], plays = 1) {
  const { width, height } = getModule(module).profile;
  const number = {
    kind: 'text',
    id: 'number',
    text: '{count}',
    x: width - 12,
    y: height - 8,
    width: 12,
    height: 8,
  } as const;
  const screen = (id: string, seed: number) => ({
    id,
    name: id,
    elements: [
      {
        kind: 'dots',
        id: 'art',
        x: 0,
        y: 0,
        width: 90,
        height,
        rows: noise({ width: 90, height }, seed).toRows(),
      } as const,
      number,
    ],
  });
  return createProject(module, {
    fields: [{ id: 'count', name: 'count', type: 'number' }],
    pictures: [
      { id: 'logo', name: 'Logo', frames: [{ rows: noise({ width: 32, height: 16 }, 9).toRows() }] },
    ],
    screens: [screen('a', 1), screen('b', 2)],
    sequences: [
      {
        id: 'run',
        name: 'Run',
        plays,
        steps: steps.map((step, index) => ({ ...step, id: `step-${index}` })),
      },
    ],
  });
}

function compiled(project: Project, job: Partial<Job> = {}) {
  const result = compileJob(project, { ...SEQUENCE, ...job });
  prove(result);
  return { ...result, commands: result.program.map(({ command }) => command) };
}

const twoScreens = (module: string, transition: Partial<Transition>) =>
  story(module, [
    { show: show('a'), durationMs: 2000 },
    { show: show('b'), transition },
  ]);

describe('the timeline', () => {
  it.each<[Transition['kind'], Transition['direction'], string[]]>([
    ['slide', 'left', ['..#.', '....']],
    ['slide', 'right', ['.###', '##..']],
    ['wipe', 'left', ['##.#', '..##']],
    ['wipe', 'right', ['#...', '....']],
    ['slide', 'up', ['....', '#..#']],
    ['wipe', 'down', ['#..#', '....']],
  ])('is half way through a %s %s', (kind, direction, expected) => {
    const [from, to] = [Bitmap.fromRows(['##..', '....']), Bitmap.fromRows(['#..#', '..##'])];
    expect(transitionFrame({ kind, direction, durationMs: 400 }, from, to, 0.5).toRows()).toEqual(expected);
  });

  it('starts each step after the transition and duration of the one before', () => {
    const project = story('gp1212a02a', [
      { show: show('a'), durationMs: 300, transition: { kind: 'cut', durationMs: 999 } },
      { show: show('b'), durationMs: 200, transition: { kind: 'wipe', durationMs: 150 }, brightness: 50 },
      { show: { kind: 'frame', picture: 'logo', frame: 0 } },
    ]);
    const stills = expandSequence(project, project.sequences[0]!);
    expect(stills.map(({ startMs, brightness }) => [startMs, brightness])).toEqual([
      [0, 100],
      [300, 54],
      [650, 100],
    ]);
    expect(stills[2]!.view.shown.crop({ x: 112, y: 24, width: 32, height: 16 }).toRows()).toEqual(
      project.pictures[0]!.frames[0]!.rows,
    );
  });
});

describe.each(MODULES)('a sequence on the $profile.name', (module) => {
  const { id, brightnessLevels } = module.profile;

  it('keeps to its plan in every play, wire time and all', () => {
    const project = story(
      id,
      [
        { show: show('a'), durationMs: 1500, fadeTo: 30 },
        {
          show: show('b', 1),
          durationMs: 1500,
          transition: { kind: 'wipe', direction: 'down', durationMs: 800 },
        },
        { show: show('b', 2), durationMs: 1500 },
        { show: show('a', 3), durationMs: 1500, transition: { kind: 'slide', durationMs: 800 } },
      ],
      0,
    );
    const result = compiled(project);
    // At 9600 baud some of these transitions are jerky, but none may make a step late.
    expect(result.warnings).toHaveLength(result.uncarried!.length);
    expect(result.repeat?.times).toBe(Infinity);
    const { arrivals } = new Playback(result, { plays: 3 });
    const start = arrivals[0]!.realMs;
    const planned = [0, 1, 2].flatMap((play) => [0, 2300, 3800, 6100].map((ms) => play * 7600 + ms));
    expect(arrivals).toHaveLength(planned.length);
    arrivals.forEach(({ realMs }, index) =>
      expect(Math.abs(realMs - start - planned[index]!)).toBeLessThan(20 + planned[index]! / 400),
    );
  });

  it('fades down step by step to the level asked for', () => {
    const playback = new Playback(compiled(story(id, [{ show: show('a'), durationMs: 1000, fadeTo: 0 }])));
    const start = playback.arrivals[0]!.realMs;
    const levels = Array.from({ length: 21 }, (_, step) =>
      Math.round(playback.glassAt(start + step * 50).brightness * 100),
    );
    expect(levels).toEqual([...levels].sort((a, b) => b - a));
    expect(new Set(levels).size).toBeGreaterThan(3);
    expect([levels[0], levels.at(-1)]).toEqual([100, Math.round(brightnessLevels[0]!)]);
  });

  it.each(Object.keys(module.effects.kinds) as EffectKind[])(
    'starts and stops a %s between steps',
    (kind) => {
      const project = story(
        id,
        [
          { show: show('a', 1) },
          { show: show('a', 2) },
          { show: show('b'), transition: { kind: 'slide' } },
          { show: show('a', 3), transition: { kind: 'wipe' } },
        ],
        2,
      );
      const effect = createElement(project, kind, kind === 'pictureBox' ? { picture: 'logo' } : {});
      project.screens[0]!.elements.push(effect);
      const { program } = compiled(project);
      expect(program.some(({ sources }) => sources?.includes(effect.id))).toBe(true);
    },
  );
});

describe('native moves', () => {
  it.each<[string, Partial<Transition>, string]>([
    ['gu112x16g-k610a7', { kind: 'wipe', durationMs: 1000 }, 'wipe'],
    ['gu112x16g-7002', { kind: 'slide', durationMs: 800 }, 'scroll'],
    ['gu120x32-300', { kind: 'cut' }, 'showRam'],
    ['gp1212a02a', { kind: 'slide', durationMs: 800 }, 'boxFromMemory'],
  ])('the %s does %o by %s', (module, transition, command) => {
    const { commands } = compiled(twoScreens(module, transition));
    expect(commands.filter((name) => name === command).length).toBeGreaterThan(1);
  });

  it('lets a clock run on while a reading beside it changes', () => {
    const project = story(
      'gp1212a02a',
      [1, 2, 3].map((count) => ({ show: show('a', count) })),
    );
    project.screens[0]!.elements.push(createElement(project, 'clock', { x: 100 }));
    expect(compiled(project).commands.filter((name) => name === 'setClock')).toHaveLength(1);
  });
});

describe('the link', () => {
  it('gets as many frames of a transition as it can carry', () => {
    const frames = (baud: number) =>
      picturesOf(
        compiled(twoScreens('gu112x16g-7806ac', { kind: 'slide', durationMs: 1000 }), { baud }).program,
      ).length;
    expect(frames(9600)).toBeGreaterThan(2);
    expect(frames(38400)).toBeGreaterThan(2 * frames(9600));
  });

  it('shows an animation that is too heavy for it as late', () => {
    const heavy = compiled(
      animation(
        'gp1212a02a',
        [1, 2, 3].map((seed) => noise({ width: 256, height: 64 }, seed)),
      ),
    );
    expect(heavy.warnings[0]?.message).toMatch(/At 9600 baud, a step takes up to 2,?0\d\d ms longer/);
    const lateness = (baud: number) =>
      new Playback(heavy, { baud }).arrivals.map(({ realMs, plannedMs }) => realMs - plannedMs);
    // 2,056 bytes take 2,142 ms at 9600 baud and 535 ms at 38400, where 100 ms are planned.
    expect(lateness(9600)[2]! / (2 * 2042)).toBeCloseTo(1, 1);
    expect(lateness(38400)[2]! / (2 * 435)).toBeCloseTo(1, 1);
  });

  it('can be scrubbed back and forth', () => {
    const pictures = [1, 2, 3].map((seed) => noise({ width: 120, height: 32 }, seed));
    const playback = new Playback(compiled(animation('gu120x32-300', pictures, 1, 500)));
    for (const frame of [2, 0, 1, 1, 0]) {
      expect(playback.glassAt(playback.arrivals[frame]!.realMs + 200).dots.equals(pictures[frame]!)).toBe(
        true,
      );
    }
    expect(playback.durationMs - playback.arrivals[0]!.realMs).toBeCloseTo(1500, -1);
  });
});

describe('a bare stream', () => {
  const pictures = [1, 2, 3].map((seed) =>
    new Bitmap(112, 16).blit(noise({ width: 30, height: 16 }, seed), 0, 0),
  );

  it.each(['gu112x16g-k610a7', 'gu112x16g-7002'])("keeps time by the %s's own waits", (id) => {
    const { module, link, program, warnings } = compiled(animation(id, pictures, 1, 1000), {
      selfTimed: true,
    });
    expect(warnings).toEqual([]);
    const emulator = new Emulator(module, { baud: module.profile.serial.defaultBaud }).write(
      wireBytes(link, program),
    );
    pictures.forEach((picture, frame) =>
      expect(
        emulator
          .runTo(frame * 1000 + 500)
          .glass()
          .dots.equals(picture),
      ).toBe(true),
    );
  });

  it.each([
    ['gu112x16g-7806ac', 1000, /has no wait command/],
    ['gu112x16g-7002', 200, /waits are coarse/],
  ])('warns on the %s with %i ms frames', (id, durationMs, message) => {
    expect(
      compiled(animation(id, pictures, 1, durationMs), { selfTimed: true }).warnings[0]?.message,
    ).toMatch(message);
  });
});
