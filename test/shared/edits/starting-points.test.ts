import { describe, expect, it } from 'vitest';
import { Run } from '@shared/behaviour/run';
import { newSetting } from '@shared/edits/new-settings';
import { usualPopup, withCondition } from '@shared/edits/popups';
import { withNavigation } from '@shared/edits/settings-rows';
import { createProject } from '@shared/project/project';

describe('a new setting', () => {
  const list = { kind: 'settings', id: 'list', x: 0, y: 0, width: 256, height: 50 };

  it.each([
    ['time', ['OK', 2, 'OK', -3, 'OK'], (12 * 60 + 5) * 60],
    ['pin', ['OK', 1, 'OK', 'OK', 'OK', 'OK', 'OK'], '1111'],
  ] as const)('is a %s that can be edited at once', (setting, moves, value) => {
    const { field, row } = newSetting(createProject('gp1287bi'), setting);
    const screens = [{ id: 's', name: 'S', elements: [{ ...list, entries: [{ id: 'row', ...row }] }] }];
    const project = withNavigation(createProject('gp1287bi', { fields: [field], screens }));
    const [knob, ok] = project.inputs;
    const run = new Run(project);
    for (const move of moves) {
      run.advance(run.nowMs + 500);
      if (move === 'OK') run.input(ok!.id);
      else run.input(knob!.id, move);
    }
    expect(run.values[field.id]).toBe(value);
  });
});

describe("a pop-up's first condition", () => {
  const fault = { field: 'fault', is: true };

  it('brings it up, for as long as that holds', () => {
    expect(withCondition(usualPopup(), fault)).toMatchObject({ byItself: true, forMs: undefined });
  });

  it('leaves a time that was chosen, as a later condition leaves everything', () => {
    expect(withCondition({ ...usualPopup(), forMs: 5000 }, fault).forMs).toBe(5000);
    const raised = { ...usualPopup(), while: fault };
    expect(withCondition(raised, { ...fault, is: false })).toEqual({
      ...raised,
      while: { ...fault, is: false },
    });
  });
});
