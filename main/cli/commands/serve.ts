import { resolve } from 'node:path';
import type { Command } from 'commander';
import { openProject } from '../../services/files/project-files';
import { startWebShell } from '../../web/server';
import { wholeNumber } from '../options';
import { printLine } from '../print';

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('serve the studio to a browser on this machine')
    .argument('[project]', 'the project to open and to save to')
    .option('--listen <port>', 'the port; 0 takes any free one', wholeNumber(0, 65535))
    .action(async (project: string | undefined, { listen }: { listen?: number }) => {
      // A file that will not open is refused here, before anyone turns to the browser.
      if (project !== undefined) await openProject(project);
      const shell = await startWebShell({ port: listen, projectPath: project && resolve(project) });
      printLine(`Glowdot is at ${shell.address}`);
      await new Promise((stop) => process.once('SIGINT', stop).once('SIGTERM', stop));
      await shell.close();
    });
}
