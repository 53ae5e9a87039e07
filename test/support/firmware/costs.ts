import { Run } from '@shared/behaviour/run';
import { moduleOf } from '@shared/modules/registry';
import { createProject, type Project } from '@shared/project/project';
import { drawAppearance } from '@shared/render/appearance';
import { replay } from '../exported';
import { baselineBytes, baselineLink } from '../baseline';
import { runC } from './rigs';
import { showing, type Action } from './runs';

export const setting = (field: string, value: number): Action => ({
  call: `set_${field}`,
  value,
  mirror: (run) => run.set(field, value),
});

const range = (count: number, value: (index: number) => number) =>
  Array.from({ length: count }, (_, index) => value(index));

/** The changes that firmware makes most, each on a screen of its own, with the values that it goes through. */
export function commonChanges(module: string) {
  const { height } = moduleOf({ module }).profile;
  const box = { x: 9, y: 0, width: 96, height: Math.min(height, 32), field: 'value' };
  const kinds = {
    'a progress bar': [{ kind: 'progress', ...box, y: 4, height: 9 }, range(40, (step) => step * 2)],
    'a counter': [
      { kind: 'text', ...box, field: undefined, y: 9, height: 7, text: 'T {value} s' },
      range(40, (step) => 185 + step),
    ],
    'large text': [
      { kind: 'text', ...box, field: undefined, height: 16, font: 'bundled:16', text: '{value}' },
      range(40, (step) => 1000 - 7 * step),
    ],
    'seven segments': [{ kind: 'sevenSegment', ...box, width: 48 }, range(40, (step) => 95 + step)],
    'a meter': [{ kind: 'meter', ...box, segments: 24 }, range(40, (step) => (step * 37) % 100)],
    'a menu': [
      { kind: 'menu', ...box, items: ['Tea', 'Coffee', 'Cocoa', 'Water', 'Soup'] },
      range(20, (step) => (step * 3) % 5),
    ],
    'a trend': [{ kind: 'trend', ...box }, range(60, (step) => Math.round(50 + 45 * Math.sin(step / 5)))],
  } as const;
  const screens = Object.entries(kinds).map(([name, [element]], index) => ({
    id: `s${index}`,
    name,
    elements: [JSON.parse(JSON.stringify({ id: 'e', ...element }))],
  }));
  const project = createProject(module, {
    fields: [{ id: 'value', name: 'value', type: 'number' }],
    screens,
  });
  const actions = Object.values(kinds).flatMap(([, values], index) =>
    [showing(project, `s${index}`), ...values.map((value) => setting('value', value))].flatMap((action) => [
      action,
      'look' as const,
    ]),
  );
  return { project, actions };
}

/** For each setter, the bytes that the C sent, and the best cover of the change by plain image writes. */
export async function setterCosts(folder: string, project: Project, actions: readonly Action[]) {
  const { id: link } = baselineLink(moduleOf(project));
  const { looks } = replay(await runC({ folder, project, job: { link } }, actions), project, link);
  const run = new Run(project);
  const glass = () => drawAppearance(project, moduleOf(project), run.appearance()).view.shown;
  return actions
    .filter((action) => typeof action === 'object' && 'call' in action)
    .flatMap(({ call, mirror }, index) => {
      const before = glass();
      mirror(run);
      const screen = project.screens.find(({ id }) => id === run.screen)!.name;
      return call.startsWith('set_')
        ? { screen, sent: looks[index]!.sent, baseline: baselineBytes(project.module, before, glass()) }
        : [];
    });
}

/** All that was sent on each screen, against its baseline. */
export function ratiosOf(costs: Awaited<ReturnType<typeof setterCosts>>) {
  const total = (screen: string, key: 'sent' | 'baseline') =>
    costs.reduce((sum, cost) => sum + (cost.screen === screen ? cost[key] : 0), 0);
  return new Map(costs.map(({ screen }) => [screen, total(screen, 'sent') / total(screen, 'baseline')]));
}

/** What the rig's stopwatch read between one look and the next. */
export function cyclesIn(log: string) {
  return Array.from(log.matchAll(/^cycles (\d+) (\d+) (\d+)/gm), ([, total, longest, stack]) => ({
    total: Number(total),
    longest: Number(longest),
    stack: Number(stack),
  }));
}
