import type { Command } from 'commander';
import { moduleOf } from '@shared/modules/registry';
import { checkProject } from '@shared/render/check';
import { writeUserFile } from '../../services/files/disk';
import { reviewPage } from '../../services/review/page';
import { readProjectInput } from '../input';
import { formatOf, outputOption } from '../options';
import { printWarnings } from '../print';

export function addReview(program: Command): void {
  program
    .command('review')
    .argument('<project>')
    .description('write one page with the working prototype, and every screen in every language')
    .addOption(outputOption(['html']))
    .action(async (path: string, { output }: { output: string }) => {
      formatOf(output, ['html', 'htm']);
      const project = await readProjectInput(path);
      await writeUserFile(output, reviewPage(project));
      const { length } = checkProject(project, moduleOf(project));
      const count = length === 1 ? 'a problem' : `${length} problems`;
      if (length) printWarnings([{ message: `The design has ${count}, which glowdot check lists.` }]);
    });
}
