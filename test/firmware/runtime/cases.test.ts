import { afterAll, describe, it } from 'vitest';
import type { Project } from '@shared/project/project';
import { GROUPS } from '../../support/cases';
import type { Sight } from '../../support/cases/checks';
import { casesFor, LINK } from '../../support/cases/table';
import { scratchFolder } from '../../support/cli';
import { replay } from '../../support/exported';
import { buildC, runPythonEach, type Bench, type Order } from '../../support/firmware/rigs';
import { needs } from '../../support/tools';

const folder = scratchFolder(afterAll)();

/** Each makes ready for all of a group's cases at once, and then gives the log of any one. */
const RUNTIMES = {
  'polled C': (bench: Bench, cases: Order[][]) => inC(bench, cases, false),
  'blocking C': (bench: Bench, cases: Order[][]) => inC(bench, cases, true),
  async Python(bench: Bench, cases: Order[][]) {
    const logs = await runPythonEach(bench, cases);
    return async (index: number) => logs[index]!;
  },
};

async function inC(bench: Bench, cases: Order[][], blocking: boolean) {
  const run = await buildC(bench, cases.flat(), { blocking });
  return (index: number) => run(cases[index]!);
}

function sightsIn(log: string, project: Project): Sight[] {
  const { looks, warnings } = replay(log, project, LINK);
  if (warnings.length) throw new Error(`The module objects: ${JSON.stringify(warnings)}`);
  const parts = log.split(/^look .*/m);
  return looks.map(({ rows, brightness }, at) => ({
    rows,
    brightness: brightness * 100,
    events: Array.from(
      parts[at]!.matchAll(/^event (\d+)/gm),
      ([, number]) => project.events[Number(number) - 1]!.id,
    ),
    answer: /^answer (.*)/m.exec(parts[at]!)?.[1],
  }));
}

for (const runtime of ['polled C', 'blocking C', 'Python'] as const) {
  describe.each(GROUPS)(`in ${runtime}, of %s:`, (_, group) => {
    const { project } = group;
    const cases = casesFor(group, runtime);
    let ready: ReturnType<(typeof RUNTIMES)[typeof runtime]> | undefined;
    cases.forEach(({ title, judge }, index) =>
      it(title, async () => {
        needs(runtime === 'Python' ? 'python' : 'gcc');
        ready ??= RUNTIMES[runtime](
          { folder, project, job: { link: LINK } },
          cases.map(({ actions }) => actions),
        );
        judge(sightsIn(await (await ready)(index), project));
      }),
    );
  });
}
