import { afterAll, expect, it } from 'vitest';
import type { Run } from '@shared/behaviour/run';
import { exportProject } from '@shared/export/export';
import { createProject } from '@shared/project/project';
import { scratchFolder } from '../../support/cli';
import { expectAsDesigned } from '../../support/firmware/oracle';
import { runC, runPython } from '../../support/firmware/rigs';
import { showing, type Action } from '../../support/firmware/runs';
import { checkScreen, createElement } from '../../support/with-module';

const folder = scratchFolder(afterAll)();

/** Each: what it shows, a module, the module text's own properties, and the values that its field takes in turn. */
const CASES = [
  ['a line that a serial link cannot place', 'gu112x16g-7806ac', { y: 8 }, ['Tea', 'W', '']],
  ['reverse text over a number that changes', 'gu112x16g-7806ac', { reverse: true, height: 8 }, ['Tea', 'W']],
  ['fixed words on that line, under a number', 'gu112x16g-7806ac', { y: 8, text: 'Tea' }, ['a', 'b']],
  ['two-byte characters', 'gu140x32f-7903', { romFont: '8x16', height: 16 }, ['温度a', 'é', '']],
  ['text between the bands', 'gu140x32f-7000b', { y: 3, reverse: true }, ['Tea', 'W', '']],
  ['characters of other code pages', 'gu112x16g-7002', {}, ['Жé€', 'W']],
  ['reverse cells over a number that changes', 'gu120x32-300', { reverse: true }, ['Tea', 'W', '']],
] as const;

it.each(CASES)(
  'a field in module text follows the editor, with no warning of the export’s own: %s',
  async (_, module, own, values) => {
    const base = createProject(module, {
      fields: [
        { id: 'word', name: 'word', type: 'text', sample: 'a', maxLength: 3, characters: values.join('') },
        { id: 'count', name: 'count', type: 'number', sample: 1 },
      ],
    });
    const number = {
      kind: 'text',
      id: 'n',
      x: 30,
      y: 0,
      width: 30,
      height: 8,
      text: '{count}',
      verticalAlign: 'bottom',
    } as const;
    const text = createElement(base, 'moduleText', { width: 54, height: 8, text: '{word}', ...own });
    const project = createProject(module, {
      ...base,
      screens: [{ id: 's', name: 's', elements: [number, text] }],
    });
    const set = (field: string, value: string | number): Action[] => [
      { call: `set_${field}`, value, mirror: (run: Run) => run.set(field, value) },
      'look',
    ];
    const actions = [
      set('count', 777)[0]!,
      showing(project, 's'),
      'look' as const,
      ...values.flatMap((value, turn) => [...set('word', value), ...set('count', 888 - turn)]),
    ];
    const bench = { folder, project };
    const { warnings } = exportProject(project, {
      format: 'py',
      job: { content: { kind: 'screen', id: 's' } },
    });
    expect(warnings.length).toBe(checkScreen(project, project.screens[0]!).length);
    expectAsDesigned(bench, actions, await runC(bench, actions));
    expectAsDesigned(bench, actions, await runPython(bench, actions));
  },
);
