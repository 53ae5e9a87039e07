import MemoryMap from 'nrf-intel-hex';
import { hexBytes, type NamedBytes } from '../base/bytes';
import { UserError } from '../base/errors';
import { LIMITS } from '../base/limits';
import type { Compiled } from '../compile/job';
import { moduleOf } from '../modules/registry';
import { codeNamesOf } from '../project/code-names';
import type { Problem } from '../project/problem';
import type { Project } from '../project/project';
import { wireBytes } from '../protocol/link';
import type { Program } from '../protocol/program';
import { downloadProblems } from '../render/slot-problems';
import { arduinoSketch } from './arduino';
import { cDriver } from './c/driver';
import { cDefines } from './c/interface';
import { cComment } from './c-text';
import { addressConstants, flashPlanOf } from './constants';
import { designOf } from './design/design';
import { libraryFiles } from './library';
import { listingOf } from './listing';
import { exportedNames } from './names/exported';
import { headerFiles } from './names/files';
import { pythonDriver } from './python';
import type { ExportRequest } from './request';
import { planDriver, proven } from './routines';
import { streamWarnings } from './stream-warnings';
import { GENERATED_BY } from './terms';

export interface Exported {
  files: NamedBytes[];
  warnings: Problem[];
  /** What C needs of flash and RAM, in a sentence. */
  needs?: string;
  /** The headers that go with a `.c` file. */
  headers?: NamedBytes[];
}

const textFile = (name: string, text: string): NamedBytes => ({
  name,
  bytes: new TextEncoder().encode(text),
});

/** Every play of a sequence; of an endless one, the first. */
function wholeProgram({ link, program, repeat }: Compiled): Program {
  if (!repeat || repeat.times === Infinity) return program;
  if (repeat.times * wireBytes(link, repeat.program).length > LIMITS.streamBytes) {
    throw new UserError(
      `With all its plays, the stream would be longer than ${LIMITS.streamBytes / 2 ** 20} MiB.`,
      'Play the sequence fewer times, or export it as C or Python, which loop.',
    );
  }
  return [program, ...Array<Program>(repeat.times).fill(repeat.program)].flat();
}

function streamOf(compiled: Compiled): Uint8Array {
  if (compiled.link.signalling?.registerSelect) {
    throw new UserError(
      `Bare bytes cannot say when RS is low, which the link "${compiled.link.name}" needs.`,
      'Export C, Python or a listing for it, or choose a serial link.',
    );
  }
  if (compiled.link.signalling?.transactions) {
    throw new UserError(
      `Bare bytes cannot say where chip select rises, which ends each command of the ${compiled.module.profile.name}.`,
      'Export a .spi file, C or Python for this link, or choose the serial bridge.',
    );
  }
  return wireBytes(compiled.link, wholeProgram(compiled));
}

/** One chip-select transaction a line, in hex. */
function transactionsText(compiled: Compiled): string {
  const { link, module } = compiled;
  if (link.bus !== 'spi') {
    throw new UserError(
      `A .spi file holds SPI transactions, and the link "${link.name}" has none.`,
      module.links.some(({ bus }) => bus === 'spi') ? 'Choose the spi link.' : 'Choose another format.',
    );
  }
  const frames = link.frame(wholeProgram(compiled)).filter(({ bytes }) => bytes.length);
  return frames.map(({ bytes }) => `${hexBytes(bytes)}\n`).join('');
}

function sectorFiles(project: Project, compiled: Compiled, stem: string): NamedBytes[] {
  const plan = flashPlanOf(project, compiled);
  if (!plan?.sectors.length)
    throw new UserError(
      `The ${compiled.module.profile.name} has no flash sectors.`,
      'Choose another format.',
    );
  const images = plan.sectors
    .filter(({ image }) => image.length)
    .map(({ number, image }) => ({ name: `${stem}-sector${number}.bin`, bytes: image }));
  if (!images.length) {
    throw new UserError(
      'The project puts no picture in flash.',
      'Show something at power-up, or mark a picture as stored in flash.',
    );
  }
  const heading = cComment(`Where the pictures of "${project.name}" lie in flash. ${GENERATED_BY}.`);
  return [...images, textFile(`${stem}-flash.h`, `${heading}\n${cDefines(stem, addressConstants(plan))}\n`)];
}

function sourceExport(project: Project, request: ExportRequest, name: string): Exported {
  const plan = planDriver(project, request);
  const design = designOf(plan, request.format === 'py' ? 'python' : 'c');
  const { format } = request;
  const exported = exportedNames(plan);
  const { files: names, warnings: clashes } = exported;
  if (format === 'py') {
    const files = [textFile(names.python, pythonDriver(plan, design, exported))];
    return { files, warnings: [...design.warnings, ...clashes.python] };
  }
  const driver = cDriver(plan, design, exported);
  const headers = headerFiles(names, driver.header).map(([path, text]) => textFile(path, text));
  const files =
    format === 'library'
      ? Object.entries(libraryFiles(plan, design, driver, names)).map(([path, text]) => textFile(path, text))
      : format === 'h'
        ? headers.slice(0, 1)
        : [textFile(name, format === 'ino' ? arduinoSketch(plan, design, driver) : driver.source)];
  return {
    files,
    warnings: [...(format === 'h' ? [] : design.warnings), ...clashes.c],
    needs: driver.needs,
    ...(format === 'c' && { headers }),
  };
}

function filesOf(project: Project, request: ExportRequest): Exported {
  const { format, job } = request;
  const stem = codeNamesOf(project).project;
  const name = `${stem}.${format}`;
  if (format === 'c' || format === 'h' || format === 'ino' || format === 'py' || format === 'library')
    return sourceExport(project, request, name);
  const compiled = proven(project, { ...job, selfTimed: true });
  const files = {
    bin: () => [{ name, bytes: streamOf(compiled) }],
    hex: () => [textFile(name, `${new MemoryMap([[0, streamOf(compiled)]]).asHexString()}\n`)],
    spi: () => [textFile(name, transactionsText(compiled))],
    lst: () => [textFile(name, listingOf(project, compiled, wholeProgram(compiled)))],
    sectors: () => sectorFiles(project, compiled, stem),
  }[format]();
  const isStream = format === 'bin' || format === 'hex' || format === 'spi';
  return { files, warnings: [...compiled.warnings, ...(isStream ? streamWarnings(project, compiled) : [])] };
}

/** Compiles, proves on the emulator, and writes out. */
export function exportProject(project: Project, request: ExportRequest): Exported {
  const { warnings: own, ...rest } = filesOf(project, request);
  const warnings = [...own, ...downloadProblems(project, moduleOf(project).profile)];
  return { ...rest, warnings: [...new Map(warnings.map((warning) => [warning.message, warning])).values()] };
}
