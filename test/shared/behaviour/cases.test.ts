import { describe, it } from 'vitest';
import { Run } from '@shared/behaviour/run';
import { moduleOf } from '@shared/modules/registry';
import type { Project } from '@shared/project/project';
import { drawAppearance } from '@shared/render/appearance';
import { GROUPS } from '../../support/cases';
import type { Sight } from '../../support/cases/checks';
import { casesFor } from '../../support/cases/table';
import type { Action } from '../../support/firmware/calls';

function sightsOf(project: Project, actions: readonly Action[]) {
  const run = new Run(project);
  const sights: Sight[] = [];
  let answer;
  for (const action of actions) {
    if (action === 'look') {
      const { view, brightness } = drawAppearance(project, moduleOf(project), run.appearance());
      sights.push({
        rows: view.shown.toRows(),
        brightness,
        events: run.takeEvents().map(({ id }) => id),
        answer,
      });
    } else if ('passMs' in action) run.advance(run.nowMs + action.passMs);
    else if ('call' in action) answer = String(action.mirror(run));
  }
  return sights;
}

describe.each(GROUPS)('in Run, of %s:', (_, group) => {
  for (const { title, actions, judge } of casesFor(group, 'Run'))
    it(title, () => judge(sightsOf(group.project, actions)));
});
