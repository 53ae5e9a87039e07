import { readFileSync } from 'node:fs';
import { afterAll, describe, expect, it } from 'vitest';
import { readProject } from '@shared/modules/read-project';
import { codeNamesOf } from '@shared/project/code-names';
import type { Project } from '@shared/project/project';
import { scratchFolder } from '../../support/cli';
import { exportedText } from '../../support/exported';
import { crowdedProject, effectsProject } from '../../support/firmware/designs';
import { expectAsDesigned } from '../../support/firmware/oracle';
import { runC, runPython } from '../../support/firmware/rigs';
import { randomActions, showing, type Action } from '../../support/firmware/runs';

const folder = scratchFolder(afterAll)();
const SEED = Number(process.env.GLOWDOT_SEED ?? 0);

const redrawing = (project: Project): Project => ({ ...project, firmware: { blocking: 'redraw' } });

/** Without what only the polled runtime can do. */
const plainly = (project: Project): Project =>
  redrawing({
    ...project,
    screens: project.screens.filter(({ popup }) => !popup),
    rules: [],
    inputs: [],
    idle: {},
    languages: [],
    startLanguage: undefined,
    sequences: [],
  });

const timeless = (actions: Action[]) =>
  actions.filter((action) => action === 'look' || !('passMs' in action));

describe.concurrent('blocking calls that redraw leave the glass that the editor draws', () => {
  it.each([
    ['gp1212a02a', 'uart'],
    ['gu112x16g-k610a7', 'packet'],
    ['gu120x32-300', 'uart'],
    ['gu112x16g-7806ac', 'uart'],
    ['gu140x32f-7806a', 'parallel4'],
  ])('from compiled programs, on the %s over %s', async (module, link) => {
    const bench = { folder, project: plainly(crowdedProject(module, SEED + 60)), job: { link } };
    const actions = randomActions(bench.project, SEED + 60, 50);
    expect(exportedText(bench.project, 'c', bench.job)).toContain('GD_EITHER(drawn, compiled) compiled');
    expectAsDesigned(bench, actions, await runC(bench, actions, { blocking: true }));
  });

  it.each(['gp1212a02a', 'gu112x16g-k610a7'])(
    "with fields in the module's own effects on the %s",
    async (module) => {
      const bench = { folder, project: plainly(effectsProject(module, { plain: false })) };
      const { project } = bench;
      const actions = project.screens.flatMap((screen, index) => [
        showing(project, screen.id),
        'look' as const,
        ...timeless(randomActions({ ...project, screens: [screen] }, SEED + index, 12)).slice(1),
      ]);
      expectAsDesigned(bench, actions, await runC(bench, actions, { blocking: true }));
      expectAsDesigned(bench, actions, await runPython(bench, actions));
    },
  );

  it.each(['hi-fi', 'point-of-sale'])('with the sequence of %s among the calls', async (name) => {
    const bench = { folder, project: readProject(readFileSync(`examples/${name}.glowdot`), name) };
    const { id, plays, steps } = bench.project.sequences[0]!;
    const playing: Action = {
      call: `play_${codeNamesOf(bench.project).of('sequence', id)}`,
      ...(!plays && { value: 1 }),
      mirror: (run) => run.play(id, 1),
    };
    const calls = (seed: number) => timeless(randomActions({ ...bench.project, sequences: [] }, seed, 12));
    const after = { passMs: 1000 * steps.length };
    const repaint = { call: 'repaint', mirror: () => undefined };
    const actions: Action[] = [
      ...calls(SEED),
      playing,
      after,
      'look',
      repaint,
      'look',
      ...calls(SEED + 1).slice(1),
    ];
    expectAsDesigned(bench, actions, await runC(bench, actions, { blocking: true }));
  });

  it('in a design with rules and languages', async () => {
    const bench = { folder, project: redrawing(crowdedProject('gu112x16g-7002', SEED + 61)) };
    const actions = randomActions(bench.project, SEED + 61, 30);
    expectAsDesigned(bench, actions, await runC(bench, actions, { blocking: true }));
    expectAsDesigned(bench, actions, await runPython(bench, actions));
  });
});
