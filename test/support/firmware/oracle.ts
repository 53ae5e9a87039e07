import { expect } from 'vitest';
import { Run } from '@shared/behaviour/run';
import { moduleOf } from '@shared/modules/registry';
import { isEffect } from '@shared/project/elements';
import { Bitmap } from '@shared/raster/bitmap';
import { drawAppearance } from '@shared/render/appearance';
import { effectOf, visibleElements } from '@shared/render/screen';
import { replay } from '../exported';
import type { Bench } from './rigs';
import type { Action } from './runs';

/** Holds a rig's log against the editor: the dots, the brightness and the events at each look, and no byte lost. */
export function expectAsDesigned({ project, job = {} }: Bench, actions: readonly Action[], log: string) {
  const module = moduleOf(project);
  const { looks, warnings } = replay(log, project, job.link, job.baud);
  const calls = actions.filter((action) => typeof action === 'object' && 'call' in action);
  const run = new Run(project);
  let [raised, last, compared]: [string[], string, number] = [[], '', 0];
  for (const line of log.match(/^(call|look|event) \d+/gm)!) {
    const [kind, value] = line.split(' ');
    if (kind === 'event') {
      raised.push(project.events[Number(value) - 1]!.id);
      continue;
    }
    run.advance(Number(value) / 1000 + 1e-6);
    if (kind === 'call') {
      const call = calls.shift()!;
      call.mirror(run);
      last = `${last}\n${Math.round(run.nowMs)} ms: ${call.call}(${call.value ?? ''})`
        .split('\n')
        .slice(-8)
        .join('\n');
      continue;
    }
    const where = `${last}\n${Math.round(run.nowMs)} ms`;
    const look = looks.shift()!;
    expect(raised, where).toEqual(run.takeEvents().map(({ id }) => id));
    raised = [];
    // In a transition or a fade, the link decides which frame is up.
    if (run.nextChangeMs() - run.nowMs <= 41) continue;
    const { view, brightness, project: shown } = drawAppearance(project, module, run.appearance());
    const [glass, wanted] = [Bitmap.fromRows(look.rows), view.shown.clone()];
    for (const element of view.screen && !module.plain
      ? visibleElements(shown, view.screen, view.values).filter(isEffect)
      : []) {
      const effect = effectOf(module, element);
      if (effect?.animated(element))
        for (const dots of [glass, wanted]) dots.fill(effect.wholeGlass ? dots.bounds : element, 0);
    }
    expect(glass.toRows().join('\n'), where).toBe(wanted.toRows().join('\n'));
    if (wanted.inkBounds()) expect(look.brightness * 100, where).toBeCloseTo(brightness, -0.5);
    compared++;
  }
  expect(warnings).toEqual([]);
  expect(calls).toEqual([]);
  expect(compared).toBeGreaterThan(actions.filter((action) => action === 'look').length / 2);
}
