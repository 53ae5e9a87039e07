import { afterAll, describe, expect, it } from 'vitest';
import { newPopup } from '@shared/edits/popups';
import { getModule } from '@shared/modules/registry';
import { projectSchema } from '@shared/project/project';
import { describeAvr } from '../../support/avr';
import { on, rule, start } from '../../support/cases/parts';
import { scratchFolder } from '../../support/cli';
import { FIRMWARE_LINKS } from '../../support/exported';
import { press } from '../../support/firmware/calls';
import { crowdedProject, effectsProject } from '../../support/firmware/designs';
import { runC, runMicroPython, runPython, type Bench } from '../../support/firmware/rigs';
import { expectAsDesigned } from '../../support/firmware/oracle';
import { motionActions, withMotion } from '../../support/firmware/random-motion';
import { STEP_MS, TRANSITION_MS } from '../../support/firmware/random-rules';
import { randomActions, showing } from '../../support/firmware/runs';
import { MODULES, SISTERS, UNLISTED } from '../../support/modules';

const folder = scratchFolder(afterAll)();
/** GLOWDOT_SEED tries other designs and calls. */
const SEED = Number(process.env.GLOWDOT_SEED ?? 0);
const FAMILIES = MODULES.map(({ profile }) => profile.id);

/** At the fastest rate, where the module is most easily overrun. */
const benchOf = (project: Bench['project'], link?: string): Bench => ({
  folder,
  project,
  job: { link, baud: Math.min(115200, getModule(project.module).profile.serial.bauds.at(-1)!) },
});

/** One of each size that a family's painter, buffer and links come in. */
const OTHER_SIZES = [
  ...new Map(
    [...UNLISTED, ...SISTERS].map(({ profile, commands }) => [
      [[...commands.declarations.keys()][0], profile.height, profile.width > 256].join(),
      profile.id,
    ]),
  ).values(),
];

/** Links that only a sister has, or on which it differs. The Python is run on these too. */
const SISTER_LINKS: Record<string, string> = {
  'gu144x40d-k610a4': 'parallel',
  'gu240x64d-k612a8': 'hex',
  'gu140x32f-7806a': 'parallel4',
};

// Most of the time goes in compilers and interpreters, which can work side by side.
describe.concurrent('seeded runs leave the glass that the editor draws', () => {
  it.each(FIRMWARE_LINKS.map((pair, index) => [...pair, SEED + index] as const))(
    'in polled C and Python on the %s over %s',
    async (module, link, seed) => {
      const bench = benchOf(crowdedProject(module, seed), link);
      const actions = randomActions(bench.project, seed, 90);
      expectAsDesigned(bench, actions, await runC(bench, actions));
      const some = [...actions.slice(0, 70), 'look' as const];
      expectAsDesigned(bench, some, await runPython(bench, some));
    },
  );

  it.each(
    [...new Set([...OTHER_SIZES, ...Object.keys(SISTER_LINKS)])].map(
      (module, index) => [module, SEED + 40 + index] as const,
    ),
  )('in polled C on the %s', async (module, seed) => {
    const link = SISTER_LINKS[module];
    const bench = benchOf(crowdedProject(module, seed), link);
    const actions = randomActions(bench.project, seed, 40);
    // The least budget stops polls inside elements most often.
    expectAsDesigned(bench, actions, await runC(bench, actions, { budget: 4 }));
    if (link) expectAsDesigned(bench, actions, await runPython(bench, actions));
  });

  it.each(FAMILIES.map((module, index) => [module, SEED + 20 + index] as const))(
    'in blocking C and MicroPython on the %s',
    async (module, seed) => {
      const { links } = getModule(module);
      const bench = benchOf(
        crowdedProject(module, seed),
        links.find(({ signalling }) => signalling?.packet || signalling?.nibbles)?.id,
      );
      const actions = randomActions(bench.project, seed, 30);
      expectAsDesigned(bench, actions, await runC(bench, actions, { blocking: true }));
      expectAsDesigned(bench, actions, await runMicroPython(bench, actions));
    },
  );

  it.each(FAMILIES.flatMap((module) => [false, true].map((plain) => [module, plain] as const)))(
    "with fields in the module's own effects on the %s (plain: %s)",
    async (module, plain) => {
      const bench = benchOf(effectsProject(module, { plain }));
      const { project } = bench;
      const actions = project.screens.flatMap((screen, index) => [
        showing(project, screen.id),
        'look' as const,
        ...randomActions({ ...project, screens: [screen] }, SEED + index, 22)
          .filter((action) => action === 'look' || !('passMs' in action))
          .slice(1),
      ]);
      expectAsDesigned(bench, actions, await runC(bench, actions));
      expectAsDesigned(bench, actions, await runPython(bench, actions));
    },
  );
});

describe.concurrent('seeded runs with motion leave a recent frame of the editor', () => {
  it.each(FAMILIES.map((module, index) => [module, SEED + 70 + index] as const))(
    'in C and Python on the %s',
    async (module, seed) => {
      const bench = benchOf(withMotion(crowdedProject(module, seed), seed));
      const actions = motionActions(bench.project, seed, 25);
      const options = seed % 2 ? { budget: 4 } : { blocking: seed % 4 === 0 };
      expectAsDesigned(bench, actions, await runC(bench, actions, options));
      expectAsDesigned(bench, actions, await runPython(bench, actions));
    },
  );
});

it("a pop-up stops the module's effects that it lies on, and they come back when it goes", async () => {
  const design = effectsProject('gu112x16g-7002');
  const popup = newPopup(design, getModule(design.module));
  const bench = benchOf({ ...design, screens: [...design.screens, popup] });
  const actions = design.screens.flatMap(({ id }) =>
    [
      showing(bench.project, id),
      { passMs: 30_000 },
      showing(bench.project, popup.id),
      { passMs: 30_000 },
    ].flatMap((action) => [action, 'look' as const]),
  );
  expectAsDesigned(bench, actions, await runC(bench, actions));
});

describe.concurrent('in mid-transition, the glass has a recent frame of the editor', () => {
  it.each(FAMILIES.map((module, index) => [module, SEED + 60 + index] as const))(
    'in C and Python on the %s',
    async (module, seed) => {
      // A rule plays the sequence, since a blocking play returns only when it is over.
      const rules = [{ id: 'demo', ...rule(on('ok'), start('intro')) }];
      const design = crowdedProject(module, seed);
      const screens = design.screens.filter(({ popup }) => !popup);
      const bench = benchOf(projectSchema.parse({ ...design, screens, rules, idle: {} }));
      const { project } = bench;
      const step = [400, 800, 800, TRANSITION_MS - 1000, STEP_MS - 1000].flatMap((passMs) => [
        { passMs },
        'look' as const,
      ]);
      const actions = [press('ok')(project), 'look' as const, { passMs: STEP_MS }, ...step, ...step];
      for (const run of [runC, runPython])
        expect(expectAsDesigned(bench, actions, await run(bench, actions))).toBeGreaterThan(2);
    },
  );
});

describeAvr('on a simulated AVR, seeded runs', () => {
  it.concurrent('leave a recent frame of their motion', async () => {
    const bench = benchOf(withMotion(crowdedProject('gu140x32f-7003', SEED + 80), SEED + 80));
    const actions = motionActions(bench.project, SEED + 80, 15);
    expectAsDesigned(bench, actions, await runC(bench, actions, { mcu: 'atmega644' }));
  });

  it.concurrent.each(FAMILIES.map((module, index) => [module, SEED + 30 + index] as const))(
    'leave the glass that the editor draws on the %s',
    async (module, seed) => {
      const bench = benchOf(crowdedProject(module, seed));
      const actions = randomActions(bench.project, seed, 40);
      expectAsDesigned(bench, actions, await runC(bench, actions, { mcu: 'atmega644' }));
    },
  );
});
