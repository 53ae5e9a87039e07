import { extname } from 'node:path';
import { Option, type Command } from 'commander';
import { LIMITS } from '@shared/base/limits';
import { getModule } from '@shared/modules/registry';
import { inLanguage } from '@shared/project/languages';
import type { Project } from '@shared/project/project';
import { movingElements, standingStill } from '@shared/render/motion';
import { bridgedStream, isTransactionFile } from '@shared/streams/capture';
import { STREAM_FILE_BYTES } from '@shared/streams/read';
import { readUserFile } from '../../services/files/disk';
import { compileFor, provenDelivery } from '../../services/upload/delivery';
import { framesInThisThread } from '../../services/upload/motion';
import { announcedLink, deliveryOfStream } from '../../services/upload/raw-stream';
import { readInput, screenOf, withInputOptions, type InputOptions } from '../input';
import { clockOf, switchedOn, withModuleOptions, type ModuleOptions } from '../module-options';
import { picturesOnlyOption, UsageError, wholeNumber } from '../options';
import { printWarnings } from '../print';
import { send, settingsFor, withSendingOptions, type Prepared, type SendingOptions } from '../sending';

interface Options extends InputOptions, SendingOptions, ModuleOptions {
  loop?: boolean;
  picturesOnly?: boolean;
  skipSector?: number[];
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

async function prepareStream(path: string, options: Options): Promise<Prepared> {
  if (!options.module) {
    throw new UsageError(
      `${path} is a byte stream, which does not say what module it is for.`,
      'Add --module.',
    );
  }
  if (options.picturesOnly)
    throw new UsageError(
      '--pictures-only cannot change a finished byte stream.',
      'Upload its project instead.',
    );
  const misplaced = DESIGN_ONLY.find((name) => options[name] !== undefined);
  if (misplaced) {
    throw new UsageError(
      `--${misplaced} cannot change a finished byte stream.`,
      'Upload its project or picture instead.',
    );
  }
  const connection = switchedOn(options.module, { port: options.port }, options);
  const module = getModule(options.module);
  const stream = isTransactionFile(path)
    ? bridgedStream(module, await readUserFile(path, STREAM_FILE_BYTES), path)
    : await readUserFile(path, LIMITS.streamBytes);
  const link = announcedLink(module, stream)?.id;
  const settings = await settingsFor(options.module, options, { ...connection, link });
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
  const { boot, picturesOnly, loop, skipSector: skipSectors } = options;
  const screen = content.kind === 'screen' ? project.screens.find(({ id }) => id === content.id) : undefined;
  const shown = inLanguage(project);
  const moving = screen && !boot ? movingElements(shown, screenOf({ project, content })) : [];
  if (loop && screen && !moving.length)
    throw new UsageError(
      'Only a sequence can loop, or a screen on which something moves.',
      'Add --sequence.',
    );
  const settings = await settingsFor(project.module, options, project.connection);
  const compiled = compileFor(
    loop ? looped(project) : project,
    { content, boot, picturesOnly, skipSectors, clock: clockOf(options) },
    settings,
  );
  const delivery = provenDelivery(compiled);
  if (screen && loop) return { settings, delivery, motion: framesInThisThread(project, compiled.job) };
  if (screen)
    delivery.warnings?.push(
      ...standingStill(
        moving,
        screen,
        'once this command has ended',
        'Add --loop, or use "glowdot run".',
      ).map(({ message }) => message),
    );
  const playsOnce = !loop && delivery.repeat?.times === Infinity;
  return { settings, delivery: playsOnce ? { ...delivery, repeat: undefined } : delivery };
}

async function prepare(input: string, options: Options): Promise<Prepared> {
  if (options.skipSector && !options.boot)
    throw new UsageError('--skip-sector is about flash.', 'Add --boot.');
  const isStream = extname(input).toLowerCase() === '.bin' || isTransactionFile(input);
  return (isStream ? prepareStream : prepareDesign)(input, options);
}

export function addUpload(program: Command): void {
  const command = program.command('upload').argument('<input>', 'a project, a picture, a .bin or a .spi');
  const sector = wholeNumber(1, 64);
  withSendingOptions(withModuleOptions(withInputOptions(command)))
    .description('put a design on a module')
    .option('--boot', 'store it, so that the module shows it by itself at power-up')
    .addOption(picturesOnlyOption())
    .option(
      '--skip-sector <number>',
      'with --boot, a sector that you know is unchanged; repeatable',
      (text, earlier?: number[]) => [...(earlier ?? []), sector(text)],
    )
    .addOption(new Option('--loop', "play a sequence, or a screen's motion, until interrupted"))
    .action((input: string, options: Options) => send(() => prepare(input, options), options));
}
