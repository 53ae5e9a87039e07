import { InvalidArgumentError, Option, type Command } from 'commander';
import { LIMITS } from '@shared/base/limits';
import { moduleOf } from '@shared/modules/registry';
import { serializeProject } from '@shared/project/file';
import { languageCodes, sameLanguage } from '@shared/project/languages';
import type { Project } from '@shared/project/project';
import { languageCode } from '@shared/project/values';
import { applyImport, describeImport, planImport } from '@shared/texts/import';
import { knownTexts, outgoingTable, TABLE_FORMATS } from '@shared/texts/table';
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
  const ending = formatOf(output, [...TABLE_FORMATS, 'xliff', 'pot']);
  const format = ending === 'xliff' ? 'xlf' : ending === 'pot' ? 'po' : ending;
  const own = languageCodes(project);
  const wanted = language?.map((given) => own.find((code) => sameLanguage(code, given)) ?? given);
  const targets = [...new Set(wanted ?? own)].filter((code) => code !== project.sourceLanguage);
  const table = outgoingTable(project, moduleOf(project).profile, ending === 'pot' ? [] : targets);
  await writeUserFile(output, await writeTexts(table, format));
}

async function importTable(
  project: Project,
  name: string,
  { output, encoding }: TextsOptions,
): Promise<void> {
  formatOf(output, ['glowdot']);
  const bytes = await readUserFile(name, LIMITS.textsBytes);
  const { changes, notes } = planImport(
    project,
    readTexts({ name, bytes }, { ...knownTexts(project), encoding }),
  );
  const result = applyImport(project, changes);
  printWarnings(notes.map((message) => ({ message })));
  await writeUserFile(output, serializeProject(result.project));
  printLine(describeImport(result));
}

export function addTexts(program: Command): void {
  program
    .command('texts')
    .argument('<project>')
    .description("write the project's texts for a translator, or take their translations in")
    .option('--import <file>', 'a .xlsx, .csv, .xlf or .po file to take in; the output is then the project')
    .option('--encoding <name>', "the imported CSV's code page, such as shift_jis; found out unless given")
    .addOption(
      new Option('--language <code>', 'write only this language, which may be a new one; may be repeated')
        .argParser(anotherCode)
        .conflicts('import'),
    )
    .addOption(outputOption([...TABLE_FORMATS, 'pot', 'glowdot']))
    .action(async (path: string, options: TextsOptions) => {
      const project = await readProjectInput(path);
      await (options.import === undefined
        ? exportTable(project, options)
        : importTable(project, options.import, options));
    });
}
