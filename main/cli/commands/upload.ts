import { extname } from 'node:path';
import { Option, type Command } from 'commander';
import { toFailure } from '@shared/base/errors';
import { LIMITS } from '@shared/base/limits';
import { describeDoubt, type FlashDoubt } from '@shared/devices/flash-doubt';
import { formatDuration, summarise, VERDICTS, type Progress } from '@shared/devices/outcome';
import { fitConnection, settingsOf, type Settings } from '@shared/devices/settings';
import { getModule } from '@shared/modules/registry';
import type { Connection, Project } from '@shared/project/project';
import { Devices } from '../../services/devices/devices';
import { readUserFile } from '../../services/files/disk';
import { compileFor, provenDelivery, type Delivery } from '../../services/upload/delivery';
import { PortRecords, stateFolder } from '../../services/upload/port-records';
import { announcedLink, deliveryOfStream } from '../../services/upload/raw-stream';
import { upload } from '../../services/upload/upload';
import { untilInterrupted, withConnectionOptions, type ConnectionOptions } from '../connection';
import { readInput, withInputOptions, type InputOptions } from '../input';
import { clockOf, switchedOn, withModuleOptions, type ModuleOptions } from '../module-options';
import { UsageError, wholeNumber } from '../options';
import { printJson, printLine, printWarnings } from '../print';

interface Options extends InputOptions, ConnectionOptions, ModuleOptions {
  /** `undefined` unless one of its two flags is given. */
  flowControl?: boolean;
  verify: boolean;
  loop?: boolean;
  skipSector?: number[];
  flashIsSound?: boolean;
  json?: boolean;
}

interface Prepared {
  delivery: Delivery;
  settings: Settings;
}

const DESIGN_ONLY = [
  'boot',
  'screen',
  'sequence',
  'loop',
  'invert',
  'dither',
  'plain',
  'set',
  'language',
  'clock',
] as const;

/** What the options leave out comes from the project, and then from the module's defaults. */
function settingsFor(moduleId: string, options: Options, remembered: Connection): Settings {
  const module = getModule(moduleId, remembered);
  const { port, verify } = options;
  const usual = fitConnection(module, { ...remembered, port });
  const {
    link = usual.link,
    baud = usual.baud,
    parity = usual.parity,
    flowControl = usual.flowControl,
  } = options;
  return settingsOf(module, { port, link, baud, parity, flowControl, verify });
}

async function prepareStream(path: string, options: Options): Promise<Prepared> {
  if (!options.module) {
    throw new UsageError(
      `${path} is a byte stream, which does not say what module it is for.`,
      'Add --module.',
    );
  }
  const misplaced = DESIGN_ONLY.find((name) => options[name] !== undefined);
  if (misplaced) {
    throw new UsageError(
      `--${misplaced} cannot change a finished byte stream.`,
      'Upload its project or picture instead.',
    );
  }
  const connection = switchedOn(options.module, { port: options.port }, options);
  const stream = await readUserFile(path, LIMITS.streamBytes);
  const link = announcedLink(getModule(options.module), stream)?.id;
  const settings = settingsFor(options.module, options, { ...connection, link });
  if (!stream.length)
    printWarnings([
      { message: `${path} is empty, as an update between equal pictures is, so nothing changes.` },
    ]);
  return { settings, delivery: deliveryOfStream(stream, settings) };
}

const looped = (project: Project): Project => ({
  ...project,
  sequences: project.sequences.map((sequence) => ({ ...sequence, plays: 0 })),
});

async function prepareDesign(path: string, options: Options): Promise<Prepared> {
  const { project: saved, content } = await readInput(path, options);
  const project = { ...saved, connection: switchedOn(saved.module, saved.connection, options) };
  const { boot, loop, skipSector: skipSectors } = options;
  if (loop && content.kind !== 'sequence')
    throw new UsageError('Only a sequence can loop.', 'Add --sequence.');
  const settings = settingsFor(project.module, options, project.connection);
  const compiled = compileFor(
    loop ? looped(project) : project,
    { content, boot, skipSectors, clock: clockOf(options) },
    settings,
  );
  printWarnings(compiled.warnings);
  const delivery = provenDelivery(compiled);
  const playsOnce = !loop && delivery.repeat?.times === Infinity;
  return { settings, delivery: playsOnce ? { ...delivery, repeat: undefined } : delivery };
}

let lastNotice: string | undefined;

/** One line that rewrites itself on a terminal. Elsewhere, only why a wait is long. */
function showProgress(progress?: Progress): void {
  if (!process.stderr.isTTY) {
    if (progress?.notice && progress.notice !== lastNotice)
      process.stderr.write(`${(lastNotice = progress.notice)}\n`);
    return;
  }
  const left = progress?.remainingMs
    ? `, ${Math.round(progress.fraction * 100)} %, ${formatDuration(progress.remainingMs)} left`
    : '';
  process.stderr.write(`\r\x1b[K${progress?.phase ?? ''}${left}`);
}

function repairAdvice(doubt: FlashDoubt): string {
  return `${describeDoubt(doubt)} To repair it, upload the power-up content again with --boot and no --skip-sector. If you know that it is sound, add --flash-is-sound once.`;
}

async function run(input: string, options: Options): Promise<void> {
  if (options.skipSector && !options.boot)
    throw new UsageError('--skip-sector is about flash.', 'Add --boot.');
  const prepare = extname(input).toLowerCase() === '.bin' ? prepareStream : prepareDesign;
  const { delivery, settings } = await prepare(input, options);
  const records = new PortRecords(stateFolder());
  if (options.flashIsSound) records.setDoubt(settings, undefined);
  const route = { open: new Devices().open, settings, records, onProgress: showProgress };
  const outcome = await untilInterrupted(({ signal }) => upload(delivery, { ...route, signal })).finally(
    showProgress,
  );
  const { title, meaning } = VERDICTS[outcome.verdict];
  const { module, port, link, baud } = settings;
  const warnings = [
    ...(outcome.warnings ?? []),
    ...(outcome.flashDoubt ? [repairAdvice(outcome.flashDoubt)] : []),
  ];
  printWarnings(warnings.map((message) => ({ message })));
  if (options.json)
    printJson({
      ...outcome,
      ...(warnings.length > 0 && { warnings }),
      module: module.profile.id,
      port,
      link: link.id,
      baud,
    });
  else printLine(`${title}: ${summarise(outcome)}. ${meaning}`);
}

export function addUpload(program: Command): void {
  const command = program.command('upload').argument('<input>', 'a project, a picture or a .bin');
  const sector = wholeNumber(1, 64);
  withConnectionOptions(withModuleOptions(withInputOptions(command)), "a serial port's path, hid or virtual")
    .description('put a design on a module')
    .option('--flow-control', "the module's busy line is wired to CTS")
    .option('--no-flow-control', 'it is not, so pace the bytes by time')
    .option('--boot', 'store it, so that the module shows it by itself at power-up')
    .option(
      '--skip-sector <number>',
      'with --boot, a sector that you know is unchanged; repeatable',
      (text, earlier?: number[]) => [...(earlier ?? []), sector(text)],
    )
    .option('--flash-is-sound', 'drop the warning that a flash write on this port was cut short')
    .addOption(new Option('--loop', 'play a sequence until interrupted').conflicts('screen'))
    .option('--no-verify', 'wait by time instead of for replies')
    .option('--json', 'print the outcome as JSON')
    .action((input: string, options: Options) =>
      run(input, options).catch((error: unknown) => {
        if (options.json) printJson({ verdict: 'failed', ...toFailure(error) });
        throw error;
      }),
    );
}
