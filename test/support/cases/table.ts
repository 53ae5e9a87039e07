import { createProject, type Project } from '@shared/project/project';
import { repaint, type Action } from '../firmware/calls';
import type { Check, Runtime, Sight, Step } from './checks';
import { numbered } from './parts';

type Case = Step[] | { on: Runtime[]; steps: Step[] };

/** One design, which is compiled once, and the cases that each start it afresh. */
export interface Group {
  project: Project;
  cases: Record<string, Case>;
}

/** Its glass is 4 lines of 20 characters, it has a level at every quarter of its brightness, and this link is quick. */
export const [MODULE, LINK] = ['gu120x32-300', 'parallel'];

/** Rules, steps and elements need no ids, and other things no names. */
export function group(design: Record<string, unknown>, cases: Group['cases']): Group {
  const complete = (key: string, value: unknown) => {
    if (['rules', 'steps', 'elements'].includes(key)) return numbered(value as object[]);
    if (!['screens', 'fields', 'options', 'inputs', 'events', 'sequences'].includes(key)) return value;
    return (value as { id: string }[]).map((each) => ({ name: each.id, ...each }));
  };
  return { project: createProject(MODULE, JSON.parse(JSON.stringify(design, complete))), cases };
}

/** For what the manual says of some runtimes only. */
export const only = (on: Runtime[], ...steps: Step[]): Case => ({ on, steps });

/** A group's cases for one runtime: what to do, and how to judge the sight at each look. */
export function casesFor({ project, cases }: Group, runtime: Runtime) {
  return Object.entries(cases).flatMap(([title, each]) => {
    if ('on' in each && !each.on.includes(runtime)) return [];
    const steps = ('on' in each ? each.steps : each).map((step) => step(project));
    const checks = steps.flatMap((step, at) => (isCheck(step) ? { ...step, number: at + 1 } : []));
    const actions = steps.flatMap((step): Action[] =>
      isCheck(step) ? [...(step.question ? [step.question] : []), 'look'] : [step],
    );
    function judge([, ...sights]: Sight[]) {
      if (sights.length !== checks.length)
        throw new Error(`${sights.length} of ${checks.length} looks came.`);
      const events: string[] = [];
      checks.forEach(({ holds, number }, at) => {
        events.push(...sights[at]!.events);
        try {
          holds({ ...sights[at]!, events }, runtime);
        } catch (error) {
          throw Object.assign(error as Error, { message: `Step ${number}: ${(error as Error).message}` });
        }
      });
    }
    return { title, actions: [repaint(project), 'look', ...actions] as Action[], judge };
  });
}

const isCheck = (step: Action | Check): step is Check => typeof step === 'object' && 'holds' in step;
