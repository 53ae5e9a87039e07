import { dirname, extname, join, basename } from 'node:path';
import { Option, type Command } from 'commander';
import { exportProject } from '@shared/export/export';
import { EXPORT_FORMATS } from '@shared/export/request';
import { moduleOf } from '@shared/modules/registry';
import { inLanguage } from '@shared/project/languages';
import type { Rows } from '@shared/raster/bitmap';
import { renderScreen } from '@shared/render/screen';
import { writeUserFile } from '../../services/files/disk';
import { readInput, screenOf, withInputOptions, type InputOptions } from '../input';
import { formatOf, outputOption, wholeNumber } from '../options';
import { printLine, printWarnings } from '../print';

const FORMATS = EXPORT_FORMATS.filter((format) => format !== 'sectors');

interface BuildOptions extends InputOptions {
  from?: string;
  link?: string;
  baud?: number;
  sectors?: boolean;
  output: string;
}

async function startingRows(path: string, module: string): Promise<Rows> {
  const input = await readInput(path, { module });
  return renderScreen(inLanguage(input.project), moduleOf(input.project), screenOf(input)).toRows();
}

export function addBuild(program: Command): void {
  withInputOptions(program.command('build').argument('<input>', 'a project or a picture'))
    .description('compile to bytes, Intel HEX, C, an Arduino sketch, Python or a listing')
    .addOption(
      new Option('--from <image>', 'only what turns this picture into the new one').conflicts('boot'),
    )
    .option('--boot', 'store it, so that the module shows it by itself at power-up')
    .option('--link <id>', 'frame it for another link; glowdot modules lists them')
    .option('--baud <rate>', 'the rate that timing is planned for', wholeNumber(50, 4_000_000))
    .option('--sectors', 'write each flash sector as OUT-sectorN.bin, and their addresses as OUT-flash.h')
    .addOption(outputOption(FORMATS))
    .action(async (input: string, options: BuildOptions) => {
      const { output, boot, link, baud, sectors } = options;
      const format = formatOf(output, sectors ? ['bin'] : FORMATS);
      const { project, content } = await readInput(input, options);
      const from =
        options.from === undefined ? undefined : [...(await startingRows(options.from, project.module))];
      const { files, warnings } = exportProject(project, {
        format: sectors ? 'sectors' : format,
        job: { content, boot, link, baud, from },
        only: options.screen !== undefined || options.sequence !== undefined,
      });
      printWarnings(warnings);
      const stem = join(dirname(output), basename(output, extname(output)));
      for (const { name, bytes } of files) {
        const path = sectors ? stem + name.slice(name.lastIndexOf('-')) : output;
        await writeUserFile(path, bytes);
        if (sectors) printLine(path);
      }
    });
}
