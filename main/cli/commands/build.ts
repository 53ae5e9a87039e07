import type { Command } from 'commander';
import { compileJob } from '@shared/compile/compile';
import { prove } from '@shared/compile/prove';
import { wireBytes } from '@shared/protocol/link';
import { writeUserFile } from '../../services/files/disk';
import { readInput, withInputOptions, type InputOptions } from '../input';
import { formatOf, outputOption } from '../options';
import { printWarnings } from '../print';

const FORMATS = ['bin'] as const;

export function addBuild(program: Command): void {
  withInputOptions(program.command('build').argument('<input>', 'a project or a picture'))
    .description('compile to the bytes that the module takes')
    .option('--boot', 'store it, so that the module shows it by itself at power-up')
    .addOption(outputOption(FORMATS))
    .action(async (input: string, options: InputOptions & { output: string }) => {
      formatOf(options.output, FORMATS);
      const { project, content } = await readInput(input, options);
      const compiled = compileJob(project, { content, boot: options.boot, selfTimed: true });
      prove(compiled);
      printWarnings(compiled.warnings);
      await writeUserFile(options.output, wireBytes(compiled.link, compiled.program));
    });
}
