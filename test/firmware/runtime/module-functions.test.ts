// What the modules do by themselves, as the exports ask for it.
import { afterAll, describe, expect, it } from 'vitest';
import { moduleOf } from '@shared/modules/registry';
import { createProject, type Project } from '@shared/project/project';
import { renderScreen } from '@shared/render/screen';
import { scratchFolder } from '../../support/cli';
import { exportedText, replay } from '../../support/exported';
import {
  brightness,
  power,
  press,
  repaint,
  set,
  show,
  type Action,
  type Call,
} from '../../support/firmware/calls';
import { expectAsDesigned } from '../../support/firmware/oracle';
import { runC, runPython, type Bench, type Order } from '../../support/firmware/rigs';
import { playScreen } from '../../support/playing';
import { markedFont } from '../../support/user-characters';

const folder = scratchFolder(afterAll)();
const [GP1212, GU7002, K610, GU7806] = [
  'gp1212a02a',
  'gu112x16g-7002',
  'gu112x16g-k610a7',
  'gu112x16g-7806ac',
];
const BLOCK = { kind: 'rectangle', x: 8, width: 16, height: 8, fill: 'solid' };
const WORD = { kind: 'text', x: 70, width: 40, text: '{word}' };

const RUNTIMES: [string, (bench: Bench, orders: Order[]) => Promise<string>][] = [
  ['polled C', runC],
  ['blocking C', (bench, orders) => runC(bench, orders, { blocking: true })],
  ['Python', runPython],
];

function design(module: string, elements: object[], more: object = {}): Project {
  const placed = elements.map((each, at) => ({ id: `e${at}`, x: 0, y: 0, width: 112, height: 16, ...each }));
  return createProject(module, {
    screens: [{ id: 's', name: 's', elements: placed as [] }],
    fields: [{ id: 'word', name: 'word', type: 'text', sample: 'a', maxLength: 8, characters: 'aWil♥ÄЩ' }],
    ...more,
  });
}

const actionsOf = (project: Project, ...steps: (Call | Action)[]) =>
  steps.map((step) => (typeof step === 'function' ? step(project) : step));

/** The wire's bytes before each look. */
const sentIn = (log: string) =>
  log
    .split(/^look .*/m)
    .map((part) => Array.from(part.matchAll(/^(?:data|command) (\w+)/gm), ([, hex]) => hex).join(''));

describe.each(RUNTIMES)('in %s', (_, run) => {
  it.each([
    [GP1212, '1b4a4230'],
    [GU7002, '1f28614000'],
    [K610, '1b46'],
    [GU7806, '0f08'],
  ])(
    'the %s switches its tube off when idle or asked, and wakes with everything drawn',
    async (module, off) => {
      const project = design(module, [BLOCK, WORD], {
        powerOff: true,
        idle: { blank: { afterMs: 30_000, powerOff: true } },
        inputs: [{ id: 'key', name: 'key', kind: 'button' }],
      });
      const actions = actionsOf(
        project,
        ...([
          show('s'),
          'look',
          { passMs: 31_000 },
          'look',
          set('word', 'W'),
          'look',
          repaint,
          'look',
        ] as const),
        ...([
          press('key'),
          'look',
          power(false),
          'look',
          { passMs: 11_000 },
          'look',
          power(true),
          'look',
        ] as const),
      );
      const log = await run({ folder, project }, actions);
      expectAsDesigned({ folder, project }, actions, log);
      expect(replay(log, project).doubts).toEqual([]);
      const [, idle, meanwhile, restarted, , asked, later] = sentIn(log);
      expect([idle!.slice(-off.length), meanwhile, restarted]).toEqual([off, '', off]);
      expect(`${asked}${later}`.slice(-off.length)).toBe(off);
    },
  );

  it('a screen saver goes on after a change of brightness or of a field', async () => {
    const project = design(GU7002, [{ kind: 'screenSaver', saver: 'allOn' }, WORD]);
    const changes = [show('s'), brightness(50), brightness(100), set('word', 'W')];
    const log = await run(
      { folder, project },
      actionsOf(project, ...changes.flatMap((call) => [call, 'look' as const])),
    );
    expect(replay(log, project).looks.map(({ rows }) => rows.join('').includes('.'))).toEqual(
      changes.map(() => false),
    );
  });

  it.each([
    { kind: 'wipe', uncover: false, mode: 'fill', direction: 'down' },
    { kind: 'patternWindow', builtIn: 16, invert: true },
  ])("the K610's %j runs as in the editor, with a field changing beside it", async (effect) => {
    const project = design(K610, [BLOCK, WORD, { ...effect, width: 48 }]);
    const log = await run(
      { folder, project },
      actionsOf(project, show('s'), 'look', { passMs: 3000 }, 'look', set('word', 'W'), 'look'),
    );
    const { looks, warnings } = replay(log, project);
    const wanted = ['a', 'W'].map((word) =>
      renderScreen(project, moduleOf(project), project.screens[0]!, { word }).toRows(),
    );
    expect([looks.slice(1).map(({ rows }) => rows), warnings]).toEqual([wanted, []]);
    expect(looks[0]!.rows.join() !== wanted[0]!.join()).toBe(effect.kind === 'wipe');
  });

  it('run_macro plays the stored macro to its end, and then shows the design again', async () => {
    const steps = [{ id: 'a', durationMs: 2000, show: { kind: 'screen', screen: 's' } }];
    const macro = { kind: 'sequence', id: 'q' } as const;
    const project = design(GP1212, [BLOCK], { sequences: [{ id: 'q', name: 'q', steps }], macro });
    const log = await run({ folder, project }, [{ call: 'run_macro' }, 'look', show('s')(project), 'look']);
    const { looks, warnings } = replay(log, project);
    expect(sentIn(log)[0]).toMatch(/1b6a6431$/);
    expect(looks[0]!.atMs).toBeGreaterThan(2000);
    expect([looks[1]!.rows, warnings]).toEqual([playScreen(project).glass().dots.toRows(), []]);
  });
});

const live = { kind: 'moduleText', width: 60, height: 8, text: '{word}' };

it.each([
  [GU7002, [{ kind: 'cursor', x: 30, y: 8, width: 6, height: 8 }, WORD], ['Wil', '']],
  [
    GU7002,
    [{ ...live, kind: 'window', width: 24, overflow: 'scrollLeft', scrollSpeed: 4 }],
    ['WilWilWa', 'a'],
  ],
  [GU7002, [{ ...live, internationalSet: 'germany' }], ['Ä♥a', 'W']],
  [K610, [{ kind: 'cursor', x: 30, width: 6, height: 8, flashing: false }, WORD], ['Wil', '']],
  [K610, [{ ...live, proportional: true, spacing: 2 }], ['WWW', 'il']],
  [GU7806, [{ kind: 'characterScreen', text: 'ab{word}', romFont: '5x7-cyrillic', shift: 1 }], ['Щ♥', 'a']],
  [GP1212, [{ ...live, romFont: '6x8' }], ['♥a♥', 'W']],
])('on the %s, %j follows its field in the C and the Python', async (module, elements, words) => {
  const sides = ({ [GP1212]: [6, 8], [GU7002]: [5, 7], [GU7806]: [5, 7] } as const)[module];
  const fonts = sides ? [markedFont('♥', sides as [number, number], { downloadExtra: '♥' })] : [];
  const project = design(module, elements, { fonts });
  const actions = actionsOf(
    project,
    show('s'),
    'look',
    ...words.flatMap((word) => [set('word', word), 'look' as const]),
  );
  for (const run of [runC, runPython]) {
    const log = await run({ folder, project }, actions);
    const { looks, warnings } = replay(log, project);
    const wanted = ['a', ...words].map((word) =>
      renderScreen(project, moduleOf(project), project.screens[0]!, { word }).toRows(),
    );
    expect([looks.map(({ rows }) => rows), warnings]).toEqual([wanted, []]);
  }
});

it('a design that uses none of them has none of their code', () => {
  expect(exportedText(design(GP1212, [BLOCK, live]), 'c')).not.toMatch(
    /tube|power_wait|run_macro|saver|PAUSE_SLOW/i,
  );
});
