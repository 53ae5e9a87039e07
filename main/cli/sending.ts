// What the commands that send to a module have in common.
import type { Command } from 'commander';
import { toFailure } from '@shared/base/errors';
import { describeDoubt, type FlashDoubt } from '@shared/devices/flash-doubt';
import { explain, formatDuration, summarise, VERDICTS, type Progress } from '@shared/devices/outcome';
import { fitConnection, settingsOf, type Settings } from '@shared/devices/settings';
import { getModule } from '@shared/modules/registry';
import type { Connection } from '@shared/project/project';
import { forAdapter } from '../services/devices/adapter';
import { Devices } from '../services/devices/devices';
import type { Delivery } from '../services/upload/delivery';
import type { FrameSource } from '../services/upload/motion';
import { PortRecords, stateFolder } from '../services/upload/port-records';
import { upload } from '../services/upload/upload';
import { untilInterrupted, withConnectionOptions, type ConnectionOptions } from './connection';
import { printJson, printLine, printWarnings } from './print';

export interface SendingOptions extends ConnectionOptions {
  /** `undefined` unless one of its two flags is given. */
  flowControl?: boolean;
  verify: boolean;
  flashIsSound?: boolean;
  json?: boolean;
}

export interface Prepared {
  delivery: Delivery;
  /** To be played until it is interrupted. */
  motion?: FrameSource;
  settings: Settings;
}

/** The options that say how a module is reached, and how its replies and busy line are used. */
export function withLineOptions(command: Command): Command {
  return withConnectionOptions(command, "a serial port's path, hid or virtual")
    .option('--flow-control', "the module's busy line is wired to CTS")
    .option('--no-flow-control', 'it is not, so pace the bytes by time')
    .option('--no-verify', 'wait by time instead of for replies');
}

export function withSendingOptions(command: Command): Command {
  return withLineOptions(command)
    .option('--flash-is-sound', 'drop the warning that a flash write on this port was cut short')
    .option('--json', 'print the outcome as JSON');
}

/** What the options leave out comes from the project, and then from the module's defaults. */
export function settingsFor(
  moduleId: string,
  options: SendingOptions,
  remembered: Connection,
): Promise<Settings> {
  const module = getModule(moduleId, remembered);
  const { port, verify } = options;
  const usual = fitConnection(module, { ...remembered, port });
  const {
    link = usual.link,
    baud = usual.baud,
    parity = usual.parity,
    flowControl = usual.flowControl,
  } = options;
  return forAdapter(settingsOf(module, { port, link, baud, parity, flowControl, verify }));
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

async function sendAndReport(
  { delivery, settings, motion }: Prepared,
  options: SendingOptions,
): Promise<void> {
  // These are worth knowing before a long upload, and if it fails.
  const early = delivery.warnings ?? [];
  printWarnings(early.map((message) => ({ message })));
  const records = new PortRecords(stateFolder());
  if (options.flashIsSound) records.setDoubt(settings, undefined);
  const route = { open: new Devices().open, settings, records, onProgress: showProgress };
  const outcome = await untilInterrupted(({ signal }) =>
    upload(delivery, { ...route, signal }, motion),
  ).finally(showProgress);
  const { title } = VERDICTS[outcome.verdict];
  const { module, port, link, baud } = settings;
  const warnings = [
    ...(outcome.warnings ?? []),
    ...(outcome.flashDoubt ? [repairAdvice(outcome.flashDoubt)] : []),
  ];
  printWarnings(warnings.slice(early.length).map((message) => ({ message })));
  if (options.json)
    printJson({
      ...outcome,
      ...(warnings.length > 0 && { warnings }),
      module: module.profile.id,
      port,
      link: link.id,
      baud,
    });
  else printLine(`${title}: ${summarise(outcome)}. ${explain(outcome)}`);
}

/** Prepares a delivery, sends it, and prints how that went. */
export async function send(prepare: () => Promise<Prepared>, options: SendingOptions): Promise<void> {
  try {
    await sendAndReport(await prepare(), options);
  } catch (error) {
    if (options.json) printJson({ verdict: 'failed', ...toFailure(error) });
    throw error;
  }
}
