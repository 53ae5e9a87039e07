import { describe, expect, it } from 'vitest';
import { clockSettingOf, timeAfter } from '@shared/compile/clock';
import type { Job } from '@shared/compile/job';
import { Playback } from '@shared/compile/playback';
import { prove } from '@shared/compile/prove';
import { targetOf } from '@shared/compile/target';
import { Emulator } from '@shared/emulate/emulator';
import { getModule } from '@shared/modules/registry';
import { wireBytes } from '@shared/protocol/link';
import type { Program } from '@shared/protocol/program';
import { CLOCK_AREA, clockDesign, clockFace } from '../../support/clocks';
import { mirrorFor, SEQUENCE } from '../../support/compiling';
import { compileJob } from '../../support/with-module';

const module = getModule('gp1212a02a');
const [MINUTE_MS, HOUR_MS] = [60_000, 3_600_000];
const SCREEN = { content: { kind: 'screen', id: 'a' } } as const;
const SUNDAY_MORNING = { weekday: 0, hour: 7, minute: 59, second: 40 };

/** The parameters of each command 1B 6B 53. */
const settings = (program: Program) =>
  program.filter(({ command }) => command === 'setClock').map(({ bytes }) => [...bytes.subarray(3)]);

describe('the clock', () => {
  it('keeps running through the screens and plays of a sequence', () => {
    const compiled = compileJob(clockDesign({ stepMs: 50_000 }), SEQUENCE);
    prove(compiled);
    expect([settings(compiled.program), settings(compiled.repeat!.program)]).toEqual([[[3, 12, 34]], []]);
    const playback = new Playback(compiled, { plays: 3 });
    const faces = [70, 130, 260].map((s) =>
      playback
        .glassAt(s * 1000)
        .dots.crop(CLOCK_AREA)
        .toRows(),
    );
    expect(faces).toEqual([clockFace(12, 35), clockFace(12, 36), clockFace(12, 38)]);
  });

  it.each<[Job['clock'], number[][]]>([
    [undefined, [[3, 12, 34]]],
    [SUNDAY_MORNING, [[0, 7, 59]]],
    ['keep', []],
  ])('is set as the job says: %j', (clock, expected) => {
    const compiled = compileJob(clockDesign(), { ...SCREEN, clock });
    prove(compiled);
    expect(settings(compiled.program)).toEqual(expected);
  });

  it('allows for the time that passes before it first shows', () => {
    const project = clockDesign({ stepMs: 90_000, clocks: ['b'] });
    expect(settings(compileJob(project, { ...SEQUENCE, clock: SUNDAY_MORNING }).program)).toEqual([
      [0, 8, 1],
    ]);
    expect(timeAfter({ weekday: 6, hour: 23, minute: 59, second: 59 }, 1000)).toEqual({
      weekday: 0,
      hour: 0,
      minute: 0,
    });
  });

  it("reads the computer's local time", () => {
    expect(clockSettingOf(undefined, new Date(2024, 1, 25, 7, 59, 40))).toEqual(SUNDAY_MORNING);
    expect([clockSettingOf('design'), clockSettingOf('keep')]).toEqual([undefined, 'keep']);
  });

  it('is set once by the mirror, and again only when the designer changes its time', () => {
    const [project, edited] = [clockDesign(), clockDesign({ minute: 50 })];
    const visits = [
      [project, 0],
      [project, 1],
      [project, 0],
      [edited, 0],
    ] as const;
    const follow = (mirror: ReturnType<typeof mirrorFor>) =>
      visits.map(([design, at]) => settings(mirror.showScreen(design, design.screens[at]!, 0)));
    const target = targetOf(module, {});
    expect(follow(mirrorFor(target))).toEqual([[[3, 12, 34]], [], [], [[3, 12, 50]]]);
    expect(follow(mirrorFor(target, () => SUNDAY_MORNING))).toEqual([[[0, 7, 59]], [], [], []]);
  });
});

describe('the clock at power-up', () => {
  function booted(options: Parameters<typeof clockDesign>[0], clock?: Job['clock']) {
    const compiled = compileJob(clockDesign(options), { ...SEQUENCE, boot: true, clock });
    const emulator = new Emulator(module)
      .write(wireBytes(compiled.link, compiled.program))
      .drain()
      .powerCycle();
    const faceAt = (ms: number) => emulator.runTo(ms).glass().dots.crop(CLOCK_AREA).toRows();
    return { faceAt, warnings: compiled.warnings.map(({ message }) => message) };
  }

  it.each([0, 3])('is right for days, with %i plays that do not divide a day', (plays) => {
    const { faceAt, warnings } = booted({ stepMs: 70_000, plays });
    expect(faceAt(5 * HOUR_MS + 10_000)).toEqual(clockFace(17, 34));
    expect(faceAt(49 * HOUR_MS + MINUTE_MS + 10_000)).toEqual(clockFace(13, 35));
    expect(warnings).toEqual([]);
  });

  it('says how often it goes back where a day does not fit the macro', () => {
    const { faceAt, warnings } = booted({ stepMs: 5000 });
    expect(faceAt(3 * HOUR_MS + 1000)).toEqual(clockFace(15, 34));
    expect(warnings).toEqual([expect.stringMatching(/sets the clock back .* every \d hours/)]);
  });

  it('warns that a weekday cannot move on, and of a clock that is never set', () => {
    expect(booted({ stepMs: 70_000, showWeekday: true }).warnings).toEqual([
      expect.stringMatching(/weekday/),
    ]);
    expect(booted({}, 'keep').warnings).toEqual([expect.stringMatching(/stays blank/)]);
  });

  it("starts from the computer's time once the upload is over", () => {
    // Some 35 KB take over half a minute at 9600 baud.
    expect(booted({ stepMs: 70_000 }, SUNDAY_MORNING).faceAt(1000)).toEqual(clockFace(8, 0));
  });

  it("does not slide out showing the design's time", () => {
    const project = clockDesign({ transition: { kind: 'slide', durationMs: 1000 } });
    const { powerUp } = compileJob(project, { ...SEQUENCE, boot: true });
    const sliding = powerUp!.filter(({ name }) => name.includes('slide'));
    expect(sliding).toHaveLength(18);
    for (const { dots } of sliding)
      expect(dots.crop({ ...CLOCK_AREA, x: 0, width: 256 }).inkBounds()).toBeUndefined();
  });
});
