import type { Command } from 'commander';
import { MODULES } from '@shared/modules/registry';
import { printJson, printTable } from '../print';

export function addModules(program: Command): void {
  program
    .command('modules')
    .description('list the modules that Glowdot serves')
    .option('--json', 'print JSON')
    .action(({ json }: { json?: boolean }) => {
      const modules = MODULES.map(
        ({ profile: { id, maker, name, width, height, serial, flash }, links }) => ({
          id,
          maker,
          name,
          width,
          height,
          links: links.map((link) => link.id),
          defaultBaud: serial.defaultBaud,
          bauds: serial.bauds,
          boot: flash !== undefined,
        }),
      );
      if (json) return printJson(modules);
      printTable([
        ['ID', 'MODULE', 'DOTS', 'BAUD', 'LINKS'],
        ...modules.map(({ id, maker, name, width, height, defaultBaud, links }) => [
          id,
          `${maker} ${name}`,
          `${width}x${height}`,
          String(defaultBaud),
          links.join(', '),
        ]),
      ]);
    });
}
