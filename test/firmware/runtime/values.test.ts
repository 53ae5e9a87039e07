import { afterAll, describe, expect, it } from 'vitest';
import { createProject } from '@shared/project/project';
import { describeAvr } from '../../support/avr';
import { on, rule, stepBy } from '../../support/cases/parts';
import { scratchFolder } from '../../support/cli';
import { exportedText, replay } from '../../support/exported';
import { set, setItems, show, turn } from '../../support/firmware/calls';
import { expectAsDesigned } from '../../support/firmware/oracle';
import { runC, runMicroPython, runPython } from '../../support/firmware/rigs';
import { randomActions } from '../../support/firmware/runs';
import { CALLBACKS, linkForAvr } from '../../support/firmware/avr-program';
import { valueEffectsProject, valuesProject } from '../../support/firmware/value-designs';
import { readGlass } from '../../support/glass-text';
import { MODULES } from '../../support/modules';

const folder = scratchFolder(afterAll)();
/** GLOWDOT_SEED tries other designs and calls. */
const SEED = Number(process.env.GLOWDOT_SEED ?? 0);

function runOf({ profile, links }: (typeof MODULES)[number], seed: number, count: number) {
  const link = links.find(({ bus }) => bus === 'parallel')?.id;
  const job = { link, baud: Math.min(115200, profile.serial.bauds.at(-1)!) };
  const bench = { folder, project: valuesProject(profile.id, seed), job };
  return { bench, actions: randomActions(bench.project, seed, count) };
}

describe.concurrent(
  'seeded runs with times, lists, series, pictures and dials leave the glass that the editor draws',
  () => {
    it.each(MODULES.map((module, index) => [module.profile.id, module, index] as const))(
      'in C and Python on the %s',
      async (_, module, index) => {
        const { bench, actions } = runOf(module, SEED + index, 70);
        const options = [{}, { budget: 4 }, { blocking: true }][index % 3];
        expectAsDesigned(bench, actions, await runC(bench, actions, options));
        expectAsDesigned(bench, actions, await (index ? runPython : runMicroPython)(bench, actions));
      },
    );
  },
);

it.concurrent.each(MODULES.map(({ profile }) => profile.id))(
  "a list's row and a time show in the %s's own effects",
  async (module) => {
    const bench = { folder, project: valueEffectsProject(module) };
    const { project } = bench;
    const actions = project.screens.flatMap((screen, index) =>
      randomActions({ ...project, screens: [screen] }, SEED + index, 8).filter(
        (action) => action === 'look' || !('passMs' in action),
      ),
    );
    expectAsDesigned(bench, actions, await runC(bench, actions));
  },
);

it('a call returns, though a ticker of the running seconds holds the module up', async () => {
  const project = createProject('gu112x16g-7002', {
    fields: [{ id: 'now', name: 'now', type: 'number', format: 'time', seconds: true, clock: true }],
    screens: [
      {
        id: 's',
        name: 's',
        elements: [{ kind: 'ticker', id: 't', text: 'It is {now}', x: 0, y: 0, width: 112, height: 16 }],
      },
    ],
  });
  const orders = [show('s')(project), set('now', 0)(project), { passMs: 1500 }, 'look' as const];
  const bench = { folder, project };
  for (const log of [
    await runC(bench, orders),
    await runC(bench, orders, { blocking: true }),
    await runPython(bench, orders),
  ])
    expect(Number(/^look (\d+)/m.exec(log)![1])).toBeLessThan(60e6);
});

it('one screen exported alone keeps the setters of the lists, series and pictures that it does not show', async () => {
  const design = valuesProject('gu140x32f-7003', SEED);
  const project = { ...design, screens: [{ ...design.screens[0]!, elements: [] }] };
  const orders = [setItems('tracks', ['a']), setItems('bands', [1]), setItems('cover', ['#'])].map((call) =>
    call(project),
  );
  const bench = { folder, project, job: { only: true } };
  for (const run of [runC, runPython]) expect((await run(bench, orders)).match(/^call/gm)).toHaveLength(3);
});

describeAvr('on a simulated AVR', () => {
  it('such a run does too', async () => {
    const { bench, actions } = runOf(MODULES[0]!, SEED + 20, 30);
    expectAsDesigned(bench, actions, await runC(bench, actions, { mcu: 'atmega644' }));
  });

  const player = (maxItems: number) =>
    createProject('gu140x32f-7003', {
      name: 'Player',
      fields: [
        { id: 'tracks', name: 'tracks', type: 'list', maxItems, maxLength: 22, cursor: 'row' },
        { id: 'row', name: 'row', type: 'number' },
      ],
      inputs: [{ id: 'knob', name: 'knob', kind: 'knob' }],
      rules: [{ id: 'scroll', ...rule(on('knob'), stepBy('row', 1, true)) }],
      screens: [
        {
          ...{ id: 'tracks', name: 'tracks' },
          elements: [
            { kind: 'menu', id: 'm', field: 'tracks', padded: true, x: 0, y: 0, width: 140, height: 32 },
          ],
        },
      ],
    } as Parameters<typeof createProject>[1]);

  it('an Uno scrolls through 500 tracks', async () => {
    const project = player(500);
    const orders = [
      ...[{ call: 'set_tracks', c: '500, numbered_row' }, show('tracks')(project), 'look' as const],
      ...[300, 199, 1].flatMap((detents) => [turn('knob', detents)(project), 'look' as const]),
    ];
    const { looks } = replay(await runC({ folder, project }, orders, { mcu: 'atmega328p' }), project);
    expect(looks.map(({ rows }) => readGlass(rows).map(({ text }) => text))).toEqual([
      ['«Track 001»', 'Track 002', 'Track 003'],
      ['Track 299', 'Track 300', '«Track 301»'],
      ['Track 498', 'Track 499', '«Track 500»'],
      ['«Track 001»', 'Track 002', 'Track 003'],
    ]);
  });

  it('a list takes no RAM for its rows', async () => {
    const main = 'int main(void) { player_init(put, wait); player_show_tracks(); }';
    const ram = async (maxItems: number) =>
      (await linkForAvr(folder, exportedText(player(maxItems), 'c') + CALLBACKS + main)).ram;
    const needed = await ram(500);
    expect(needed).toBeLessThan(1024);
    expect(await ram(30_000)).toBe(needed);
  });
});
