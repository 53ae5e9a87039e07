import { describe, expect, it } from 'vitest';
import type { Job } from '@shared/compile/job';
import { Playback } from '@shared/compile/playback';
import { previewSequence } from '@shared/compile/preview';
import { prove } from '@shared/compile/prove';
import { getModule, moduleOf } from '@shared/modules/registry';
import type { Project, Transition } from '@shared/project/project';
import { noise } from '../../support/arbitraries';
import { clockDesign } from '../../support/clocks';
import { animation, picturesOf, SEQUENCE } from '../../support/compiling';
import { MODULES } from '../../support/modules';
import { compileJob } from '../../support/with-module';

const SLIDE = { kind: 'slide', direction: 'left', durationMs: 600 } as const;
const compile = (project: Project, job: Partial<Job> = {}) =>
  compileJob(project, { ...SEQUENCE, baud: 9600, ...job });
const summaryOf = (project: Project, job: Partial<Job> = {}) =>
  previewSequence(project, moduleOf(project), project.sequences[0]!, { baud: 9600, ...job }).summary;

function withSecond(project: Project, transition: Transition): Project {
  const [sequence] = project.sequences;
  const steps = sequence!.steps.map((step, at) => (at === 1 ? { ...step, transition } : step));
  return { ...project, sequences: [{ ...sequence!, steps }] };
}

describe('a sideways slide on the GP1212A02A at 9600 baud', () => {
  const blink = { kind: 'blink', id: 'blink', x: 8, y: 24, width: 40, height: 16 };

  it.each([
    ['a clock', []],
    [
      'blinking text, which only a clear ends',
      [{ ...blink, kind: 'textBox', text: '!', style: 'blink', y: 0 }],
    ],
  ])('shows every frame whole between screens with %s', (_, extra) => {
    const compiled = compile(withSecond(clockDesign({ plays: 1, extra }), SLIDE));
    prove(compiled);
    expect(compiled.warnings).toEqual([]);
    const frames = picturesOf(compiled.program).slice(1, -1);
    expect(frames).toHaveLength(14);
    const playback = new Playback(compiled);
    const endMs = playback.arrivals[1]!.realMs;
    const seen = Array.from({ length: 130 }, (_, at) => playback.glassAt(endMs - 650 + at * 5).dots);
    expect(frames.filter((frame) => !seen.some((dots) => dots.equals(frame)))).toEqual([]);
  });

  it('is reported where an effect has taken the data memory', () => {
    const { uncarried } = summaryOf(withSecond(clockDesign({ extra: [blink] }), SLIDE));
    expect(uncarried).toMatchObject([
      { step: 'b', reason: expect.stringContaining('slide into step 2 cannot be carried at 9600 baud') },
    ]);
  });

  it('is reported where pauses stand in for flow control and make it too slow', () => {
    const project = withSecond(clockDesign({ plays: 1 }), SLIDE);
    const { arrivals } = new Playback(compile(project, { flowControl: false }));
    expect(Math.abs(arrivals[1]!.realMs - arrivals[1]!.plannedMs)).toBeLessThan(40);
    expect(summaryOf(project, { flowControl: false }).uncarried).toHaveLength(1);
  });
});

describe.each(MODULES)('a slide that the link to the $profile.name cannot carry', ({ profile }) => {
  const pictures = [1, 2].map((seed) => noise(profile, seed));
  const project = withSecond(animation(profile.id, pictures, 1, 5000), { ...SLIDE, direction: 'up' });

  it('draws a warning, and each offer mends it', () => {
    const { uncarried, warnings } = compile(project);
    expect(warnings).toEqual([
      { severity: 'warning', message: expect.stringMatching(/cannot be carried.*Instead: wipe/) },
    ]);
    for (const offer of uncarried![0]!.offers) {
      const mended =
        'baud' in offer
          ? compile(project, { baud: offer.baud })
          : compile(withSecond(project, offer.transition));
      expect(mended.warnings, offer.label).toEqual([]);
    }
  });
});

describe('its relatives', () => {
  const quick = (durationMs: number) => withSecond(clockDesign({ clocks: [] }), { ...SLIDE, durationMs });

  it('a transition too short for one frame, over the link or at power-up', () => {
    expect(summaryOf(quick(60)).uncarried[0]?.reason).toMatch(/too short for a single frame/);
    const [atPowerUp] = summaryOf(quick(150), { boot: true }).uncarried;
    expect(atPowerUp?.offers.map(({ label }) => label)).toEqual(['Slide in 0.4 s', 'Cut']);
    expect(summaryOf(quick(400), { boot: true }).uncarried).toEqual([]);
  });

  it('frames that the power-up macro leaves out', () => {
    const frames = [1, 2, 3, 4].map((seed) => noise({ width: 16, height: 8 }, seed));
    expect(summaryOf(animation('gp1212a02a', frames, 0, 50), { boot: true }).warnings).toEqual([
      expect.stringMatching(/of the frames (is|are) left out/),
    ]);
  });

  it('a loop that comes round late', () => {
    const { profile } = getModule('gu120x32-300');
    const full = noise(profile, 1);
    const project = animation(profile.id, [full, full.clone().fill(full.bounds, 0)], 0, 100);
    // 480 bytes take half a second at 9600 baud, and the step before allows a tenth.
    const { lateMs, warnings } = summaryOf(project);
    expect(lateMs['step-0']).toBeGreaterThan(350);
    expect(warnings).toEqual([expect.stringMatching(/longer to send/)]);
  });
});
