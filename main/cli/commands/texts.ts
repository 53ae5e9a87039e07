import { InvalidArgumentError, Option, type Command } from 'commander';
import { LIMITS } from '@shared/base/limits';
import { moduleOf } from '@shared/modules/registry';
import { serializeProject } from '@shared/project/file';
import { languageCodes, sameLanguage } from '@shared/project/languages';
import type { Project } from '@shared/project/project';
import { textEntries } from '@shared/project/text-entries';
import { languageCode } from '@shared/project/values';
import { describeImport, importTexts } from '@shared/texts/import';
import { outgoingTable } from '@shared/texts/table';
import { readUserFile, writeUserFile } from '../../services/files/disk';
import { readTexts, writeTexts } from '../../services/texts/formats';
import { readProjectInput } from '../input';
import { formatOf, outputOption } from '../options';
import { printLine, printWarnings } from '../print';

interface TextsOptions {
  import?: string;
  encoding?: string;
  language?: string[];
  output: string;
}

function anotherCode(code: string, earlier: string[] = []): string[] {
  if (languageCode.safeParse(code).success) return [...earlier, code];
  throw new InvalidArgumentError('Give a language code, such as de or pt-BR.');
}

async function exportTable(project: Project, { output, language }: TextsOptions): Promise<void> {
  const format = formatOf(output, ['csv', 'xlf', 'xliff']);
  const own = languageCodes(project);
  const wanted = language?.map((given) => own.find((code) => sameLanguage(code, given)) ?? given);
  const targets = [...new Set(wanted ?? own)].filter((code) => code !== project.sourceLanguage);
  const table = outgoingTable(project, moduleOf(project).profile, targets);
  await writeUserFile(output, writeTexts(table, format === 'csv' ? 'csv' : 'xlf'));
}

async function importTable(
  project: Project,
  name: string,
  { output, encoding }: TextsOptions,
): Promise<void> {
  formatOf(output, ['glowdot']);
  const bytes = await readUserFile(name, LIMITS.textsBytes);
  const sources = textEntries(project).map(({ source }) => source);
  const result = importTexts(
    project,
    await readTexts({ name, bytes }, { languages: languageCodes(project), sources, encoding }),
  );
  printWarnings(result.notes.map((message) => ({ message })));
  await writeUserFile(output, serializeProject(result.project));
  printLine(describeImport(result));
}

export function addTexts(program: Command): void {
  program
    .command('texts')
    .argument('<project>')
    .description("write the project's texts for a translator, or take their translations in")
    .option('--import <file>', 'a .csv, .xlsx or .xlf file to take in; the output is then the project')
    .option('--encoding <name>', "the imported CSV's code page, such as shift_jis; found out unless given")
    .addOption(
      new Option('--language <code>', 'write only this language, which may be a new one; may be repeated')
        .argParser(anotherCode)
        .conflicts('import'),
    )
    .addOption(outputOption(['csv', 'xlf', 'glowdot']))
    .action(async (path: string, options: TextsOptions) => {
      const project = await readProjectInput(path);
      await (options.import === undefined
        ? exportTable(project, options)
        : importTable(project, options.import, options));
    });
}
