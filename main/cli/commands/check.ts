import type { Command } from 'commander';
import { poorRateProblems } from '@shared/compile/frame-rate';
import { targetOf } from '@shared/compile/target';
import { fitConnection, settingsOf } from '@shared/devices/settings';
import { moduleOf } from '@shared/modules/registry';
import type { Problem } from '@shared/project/problem';
import type { Project } from '@shared/project/project';
import { checkProject, describeProblem } from '@shared/render/check';
import { componentAtFault } from '@shared/render/component-problems';
import { readProjectInput } from '../input';
import { moduleOption } from '../options';
import { printJson, printLine } from '../print';

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function problemsOf(project: Project): Problem[] {
  const module = moduleOf(project);
  const link = module.links.find(({ id }) => id === project.connection.link)?.id;
  const { baud } = settingsOf(module, fitConnection(module, project.connection));
  return [...checkProject(project, module), ...poorRateProblems(project, targetOf(module, { link, baud }))];
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .argument('<project>')
    .description('try every screen in every language, with each field at its widest')
    .addOption(moduleOption())
    .option('--strict', 'fail on a warning too')
    .option('--json', 'print JSON')
    .action(async (path: string, options: { module?: string; strict?: boolean; json?: boolean }) => {
      const project = await readProjectInput(path, options.module);
      const nameOf = (screen?: string): string | undefined =>
        project.screens.find(({ id }) => id === screen)?.name;
      const problems = problemsOf(project).map((problem) => ({
        severity: problem.severity,
        screen: nameOf(problem.screen),
        component: componentAtFault(project, problem),
        screens: problem.screens?.map(nameOf),
        element: problem.element,
        languages: problem.languages,
        text: problem.text,
        message: describeProblem(problem),
      }));
      const errors = problems.filter(({ severity }) => severity === 'error').length;
      if (options.strict ? problems.length : errors) process.exitCode = 1;
      if (options.json) return printJson(problems);
      for (const { severity, screen, component, screens = [], languages, message } of problems) {
        const place = [
          screen !== undefined && `screen "${screen}"`,
          screens.length > 1 && `and ${screens.length - 1} more`,
          component !== undefined && `(component "${component}")`,
          languages && `[${languages.join(', ')}]`,
        ];
        printLine(
          `${[severity === 'error' ? 'Error' : 'Warning', ...place].filter(Boolean).join(' ')}: ${message}`,
        );
      }
      const totals = `${counted(errors, 'error')} and ${counted(problems.length - errors, 'warning')}.`;
      printLine(problems.length ? totals : 'No problems.');
    });
}
