import { dirname, extname, join, basename } from 'node:path';
import { Option, type Command } from 'commander';
import type { NamedBytes } from '@shared/base/bytes';
import { exportLine } from '@shared/devices/settings';
import { exportProject } from '@shared/export/export';
import { EXPORT_FORMATS } from '@shared/export/request';
import { moduleOf } from '@shared/modules/registry';
import { inLanguage } from '@shared/project/languages';
import { firmwareSchema, type Connection, type Project } from '@shared/project/project';
import type { Rows } from '@shared/raster/bitmap';
import { renderScreen } from '@shared/render/screen';
import { zipFolder } from '../../services/export/zip';
import { makeUserFolder, writeUserFile } from '../../services/files/disk';
import { parityOption } from '../connection';
import { readInput, screenOf, withInputOptions, type InputOptions } from '../input';
import { clockOf, switchedOn, withModuleOptions, type ModuleOptions } from '../module-options';
import { formatOf, outputOption, picturesOnlyOption, wholeNumber } from '../options';
import { printLine, printWarnings } from '../print';

const FORMATS = EXPORT_FORMATS.filter((format) => format !== 'sectors' && format !== 'library');

interface BuildOptions extends InputOptions, ModuleOptions, Pick<Connection, 'link' | 'baud' | 'parity'> {
  from?: string;
  picturesOnly?: boolean;
  sectors?: boolean;
  library?: boolean;
  blocking?: Project['firmware']['blocking'];
  output: string;
}

async function startingRows(path: string, module: string): Promise<Rows> {
  const input = await readInput(path, { module, invert: false });
  return renderScreen(inLanguage(input.project), moduleOf(input.project), screenOf(input)).toRows();
}

async function writeLibrary(output: string, files: readonly NamedBytes[]): Promise<void> {
  if (extname(output).toLowerCase() === '.zip')
    return writeUserFile(output, zipFolder(basename(output).slice(0, -4), files));
  for (const { name, bytes } of files) {
    await makeUserFolder(dirname(join(output, name)));
    await writeUserFile(join(output, name), bytes);
  }
}

export function addBuild(program: Command): void {
  withModuleOptions(withInputOptions(program.command('build').argument('<input>', 'a project or a picture')))
    .description(
      'compile to bytes, Intel HEX, SPI transactions, C, an Arduino sketch or library, Python or a listing',
    )
    .addOption(
      new Option('--from <image>', 'only what turns this picture into the new one').conflicts('boot'),
    )
    .option('--boot', 'store it, so that the module shows it by itself at power-up')
    .addOption(picturesOnlyOption())
    .option('--link <id>', 'frame it for another link; glowdot modules lists them')
    .option(
      '--baud <rate>',
      "the rate that it will be sent at; the project's unless given",
      wholeNumber(50, 4_000_000),
    )
    .addOption(parityOption("what exported code opens the port with; the project's unless given"))
    .addOption(
      new Option(
        '--blocking <what>',
        "what source code's blocking calls send; the project's setting unless given",
      ).choices(firmwareSchema.shape.blocking.unwrap().options),
    )
    .option('--sectors', 'write each flash sector as OUT-sectorN.bin, and their addresses as OUT-flash.h')
    .addOption(
      new Option(
        '--library',
        'write OUT as a library for Arduino, PlatformIO and CMake: a folder, or a .zip',
      ).conflicts('sectors'),
    )
    .addOption(outputOption(FORMATS))
    .action(async (input: string, options: BuildOptions) => {
      const { output, boot, picturesOnly, sectors, library } = options;
      const format = library ? 'library' : formatOf(output, sectors ? ['bin'] : FORMATS);
      const { project: saved, content } = await readInput(input, options);
      const firmware = { ...saved.firmware, blocking: options.blocking ?? saved.firmware.blocking };
      const project = { ...saved, firmware, connection: switchedOn(saved.module, saved.connection, options) };
      const module = moduleOf(project);
      const link = options.link ?? module.links.find(({ bus }) => format === 'spi' && bus === 'spi')?.id;
      const line = exportLine(module, project.connection, { ...options, link });
      const from =
        options.from === undefined ? undefined : [...(await startingRows(options.from, project.module))];
      const { files, warnings } = exportProject(project, {
        format: sectors ? 'sectors' : format,
        job: { content, boot, picturesOnly, link, ...line, from, clock: clockOf(options) },
        only: options.screen !== undefined || options.sequence !== undefined,
      });
      printWarnings(warnings);
      if (library) return writeLibrary(output, files);
      const stem = join(dirname(output), basename(output, extname(output)));
      for (const { name, bytes } of files) {
        const path = sectors ? stem + name.slice(name.lastIndexOf('-')) : output;
        await writeUserFile(path, bytes);
        if (sectors) printLine(path);
      }
    });
}
