import { describe, expect, it } from 'vitest';
import { compileJob } from '@shared/compile/compile';
import { frameRateOf, frameRateProblems } from '@shared/compile/frame-rate';
import { Playback } from '@shared/compile/playback';
import { prove } from '@shared/compile/prove';
import { Simulation } from '@shared/compile/simulation';
import { targetOf } from '@shared/compile/target';
import { Emulator } from '@shared/emulate/emulator';
import { moduleOf } from '@shared/modules/registry';
import { atAge } from '@shared/project/motion';
import type { Project } from '@shared/project/project';
import { wireBytes } from '@shared/protocol/link';
import type { Bitmap } from '@shared/raster/bitmap';
import { renderScreen } from '@shared/render/screen';
import { exported } from '../../support/exported';
import { readGlass } from '../../support/glass-text';
import { MODULES, SISTERS } from '../../support/modules';
import { playerOf, scrollingLine, volumeAt } from '../../support/moving';

const GU7000 = 'gu140x32f-7003';
const PLAYING = { kind: 'screen', id: 'playing' } as const;
const EDGE = { x: 0, y: 0, width: 24, height: 8 };

const designed = (project: Project, ms: number) =>
  renderScreen(project, moduleOf(project), project.screens[0]!, atAge(ms));

/** How long ago the design's title began as the glass's does. */
function lagMs(project: Project, glass: Bitmap, nowMs: number) {
  for (let lag = 0; lag < 1000; lag += 30)
    if (
      designed(project, nowMs - lag)
        .crop(EDGE)
        .equals(glass.crop(EDGE))
    )
      return lag;
  return Infinity;
}

function simulate(project: Project, job: { baud?: number; link?: string }) {
  const simulation = new Simulation(project, targetOf(moduleOf(project), job));
  let nowMs = 0;
  const to = (untilMs: number, stepMs = 16) => {
    while (nowMs + stepMs < untilMs) simulation.advance((nowMs += stepMs));
    return simulation.advance((nowMs = untilMs)).dots;
  };
  simulation.advance(0);
  return { simulation, to };
}

describe('a running design', () => {
  it.each(MODULES.map(({ profile }) => profile.id))(
    'scrolls on the %s, and comes to rest dot for dot',
    (module) => {
      const line = scrollingLine({
        text: 'Twenty characters ...',
        scrollStyle: 'toAndFro',
        pauseMs: 1200,
        dotsPerSecond: 50,
      });
      const project = playerOf(module, [line]);
      const { simulation, to } = simulate(project, {});
      expect(to(2600)).toEqual(designed(project, 2600));
      expect(to(2600)).not.toEqual(designed(project, 0));
      expect(simulation.failure).toBeUndefined();
    },
  );

  it('skips positions on a slow link, and does not lag', () => {
    const project = playerOf(GU7000, [scrollingLine()]);
    const { to } = simulate(project, { baud: 9600 });
    const lags = [6000, 6050, 6100].map((ms) => lagMs(project, to(ms), ms));
    expect(Math.min(...lags)).toBeLessThan(200);
  });

  it('answers a new value ahead of three scrolling lines', () => {
    const lines = [0, 8, 16].map((y) => scrollingLine({ id: `line${y}`, y, width: 140, pauseMs: 0 }));
    const { simulation, to } = simulate(playerOf(GU7000, [...lines, volumeAt(24)]), { baud: 38400 });
    for (let turn = 1; turn < 6; turn++) {
      const atMs = 500 + 137 * turn;
      to(atMs);
      simulation.run.set('volume', 10 + turn);
      expect(readGlass(to(atMs + 50, 2).toRows())).toContainEqual({ text: `${10 + turn}`, x: 0, y: 24 });
    }
  });
});

describe('the frame rate', () => {
  const rateAt = (baud: number, ...elements: object[]) => {
    const project = playerOf(GU7000, elements);
    const [screen, target] = [project.screens[0]!, targetOf(moduleOf(project), { baud })];
    const rate = frameRateOf(project, screen, target);
    return {
      given: rate?.given,
      warnings: frameRateProblems(rate, screen, target).map(({ message }) => message),
    };
  };

  it('is what the link carries, up to what the motion asks for', () => {
    const line = scrollingLine({ width: 140 });
    // 140 columns and two headers of 15 bytes, at 3,840 bytes a second.
    expect(rateAt(38400, line).given).toBeCloseTo(3840 / 170, -0.5);
    expect(rateAt(9600, { ...line, pauseMs: 0, blinking: {} }).given).toBeLessThan(8);
    expect(rateAt(115200, line)).toEqual({ given: 30, warnings: [] });
    expect(rateAt(9600, line).warnings).toEqual([expect.stringContaining('6 frames a second at 9600 baud')]);
  });

  it('is not poor for a blink, and is none for a text that fits', () => {
    expect(rateAt(9600, { ...volumeAt(0), blinking: {} })).toEqual({ given: 2, warnings: [] });
    expect(rateAt(9600, scrollingLine({ text: 'Fits' })).given).toBeUndefined();
  });
});

describe('a compiled sequence', () => {
  const steps = [{ id: 'one', show: { kind: 'screen', screen: 'playing' }, durationMs: 1500 }];
  const project = playerOf(GU7000, [scrollingLine({ pauseMs: 300 })], {
    sequences: [{ id: 'demo', name: 'Demo', steps, plays: 1 }],
  });
  const content = { kind: 'sequence', id: 'demo' } as const;

  it("plays its steps' motion, and keeps its time", () => {
    const compiled = compileJob(project, moduleOf(project), { content });
    prove(compiled);
    const playback = new Playback(compiled);
    const startMs = playback.arrivals[0]!.realMs;
    expect(playback.durationMs - startMs).toBeCloseTo(1500, -2);
    expect(lagMs(project, playback.glassAt(startMs + 1400).dots, 1450)).toBeLessThan(150);
    expect(compiled.warnings).toEqual([]);
  });

  it.each([content, PLAYING])('says that a bare stream of a $kind stands still', (each) => {
    const messages = exported(project, 'bin', { content: each }).warnings.map(({ message }) => message);
    expect(messages).toContainEqual(
      expect.stringContaining('"Title" on "playing" will stand still in a bare byte stream'),
    );
  });
});

describe('power-up content', () => {
  function afterPowerCut(module: string, elements: object[], more = {}) {
    const project = playerOf(module, elements, more);
    const compiled = compileJob(project, moduleOf(project), { content: PLAYING, boot: true });
    prove(compiled);
    const { link, program, warnings } = compiled;
    const emulator = new Emulator(compiled.module, { link })
      .write(wireBytes(link, program))
      .drain()
      .powerCycle();
    const pictures = Array.from({ length: 16 }, (_, step) =>
      emulator
        .runTo(1000 + 170 * step)
        .glass()
        .dots.toRows()
        .join(),
    );
    return { pictures: new Set(pictures).size, warnings: warnings.map(({ message }) => message) };
  }
  const STORING = [MODULES, SISTERS].map(
    (some) => some.find(({ flash, effects }) => flash && effects.kinds.ticker)!.profile.id,
  );
  const short = scrollingLine({ text: 'Twenty-two characters.', width: 64 });

  it.each(STORING)("scrolls and blinks by the %s's own means", (module) => {
    const scrolled = afterPowerCut(module, [short]);
    expect(scrolled.warnings).toEqual(
      module.includes('k61') ? [expect.stringContaining("in the module's own font")] : [],
    );
    expect(scrolled.pictures).toBeGreaterThan(8);
    expect(afterPowerCut(module, [{ ...volumeAt(8), blinking: {} }])).toEqual({ pictures: 2, warnings: [] });
  });

  it('plays a picture from the macro', () => {
    const pictures = [
      {
        id: 'dot',
        name: 'Dot',
        frames: ['#..', '.#.', '..#'].map((row) => ({ rows: [row], durationMs: 300 })),
      },
    ];
    const image = { id: 'dot', kind: 'image', picture: 'dot', play: 'loop', x: 0, y: 0, width: 3, height: 1 };
    expect(afterPowerCut('gp1212a02a', [image], { pictures })).toEqual({ pictures: 3, warnings: [] });
  });

  it.each(STORING)('says what will stand still on the %s', (module) => {
    const { warnings } = afterPowerCut(module, [short, { ...short, id: 'second', name: 'Second', y: 8 }]);
    expect(warnings.filter((each) => each.includes('still'))).toEqual([
      expect.stringContaining('"Second" on "playing" will stand still at power-up'),
    ]);
  });
});
