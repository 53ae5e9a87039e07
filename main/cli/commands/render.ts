import type { Command } from 'commander';
import { clockAfter } from '@shared/behaviour/clock';
import { moduleOf } from '@shared/modules/registry';
import { encodePbm, encodePng } from '@shared/pictures/encode';
import { inLanguage } from '@shared/project/languages';
import { atAge } from '@shared/project/motion';
import { firmwareTextWarnings } from '@shared/render/firmware-text';
import { checkScreen } from '@shared/render/problems';
import { renderScreen } from '@shared/render/screen';
import { writeUserFile } from '../../services/files/disk';
import { readInput, screenOf, withInputOptions, type InputOptions } from '../input';
import { formatOf, outputOption, wholeNumber } from '../options';
import { printWarnings } from '../print';

const FORMATS = ['pbm', 'png'] as const;

export function addRender(program: Command): void {
  const command = program.command('render').argument('<input>', 'a project or a picture');
  withInputOptions(command, { sequences: false })
    .description("draw a screen's dots, as designed")
    .option(
      '--at <ms>',
      'the dots that long after the screen appears',
      wholeNumber(0, Number.MAX_SAFE_INTEGER),
    )
    .addOption(outputOption(FORMATS))
    .action(async (input: string, options: InputOptions & { output: string; at?: number }) => {
      const encode = formatOf(options.output, FORMATS) === 'pbm' ? encodePbm : encodePng;
      const read = await readInput(input, options);
      const [project, screen] = [inLanguage(read.project), screenOf(read)];
      printWarnings(checkScreen(project, moduleOf(project), screen));
      const values = Object.fromEntries(read.project.fields.map(({ id, sample }) => [id, sample]));
      const setting = { screen: screen.id, language: project.sourceLanguage };
      printWarnings(
        firmwareTextWarnings(read.stored ?? read.project, values, setting).map((message) => ({ message })),
      );
      const { at = 0 } = options;
      await writeUserFile(
        options.output,
        encode(renderScreen(project, moduleOf(project), screen, atAge(at, clockAfter(project.fields, at)))),
      );
    });
}
