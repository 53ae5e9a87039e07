import type { Command } from 'commander';
import { settingsOf } from '@shared/devices/settings';
import type { Warning } from '@shared/module-contract/machine';
import { getModule } from '@shared/modules/registry';
import { listenAsModule } from '../../services/devices/listen';
import { VirtualModule } from '../../services/devices/virtual-module';
import { untilInterrupted, withConnectionOptions, type ConnectionOptions } from '../connection';
import { moduleOption, wholeNumber } from '../options';
import { printLine, printNotes, printWarnings } from '../print';
import { Snapshot } from '../snapshot';

interface Options extends ConnectionOptions {
  module: string;
  snapshot?: string;
  exitWhenIdle?: number;
}

const REFRESH_MS = 50;
const DAY_MS = 86_400_000;

/** A run of stray bytes draws the same warning for each. */
function firstOfEach(warnings: readonly Warning[]): { message: string }[] {
  return warnings
    .filter(({ message }, at) => message !== warnings[at - 1]?.message)
    .map(({ offset, message }) => ({ message: `at byte ${offset}: ${message}` }));
}

async function run(
  { module: id, snapshot, exitWhenIdle, ...connection }: Options,
  stop: AbortController,
): Promise<void> {
  const file = snapshot === undefined ? undefined : new Snapshot(snapshot);
  const settings = settingsOf(getModule(id), connection);
  const { module, link, port, baud } = settings;
  const unit = new VirtualModule(module, { link });
  let refresher: NodeJS.Timeout | undefined;
  let idleTimer: NodeJS.Timeout | undefined;

  const refresh = async (): Promise<void> => {
    const emulator = unit.now();
    printWarnings(firstOfEach(emulator.warnings.splice(0)));
    printNotes(firstOfEach(emulator.doubts.splice(0)));
    await file?.follow(emulator.glass().dots);
  };
  // A write that fails ends the run, and the last `refresh` reports it.
  const keepCurrent = (): Promise<void> => refresh().catch(() => stop.abort());
  const listener = {
    ready() {
      refresher = setInterval(keepCurrent, REFRESH_MS);
      void keepCurrent().then(() => {
        if (!stop.signal.aborted)
          printLine(`Listening on ${port} as a ${module.profile.name} at ${baud} baud.`);
      });
    },
    heard() {
      clearTimeout(idleTimer);
      if (exitWhenIdle !== undefined) idleTimer = setTimeout(() => stop.abort(), exitWhenIdle);
    },
  };

  try {
    await listenAsModule(unit, settings, listener, stop.signal);
  } finally {
    clearTimeout(idleTimer);
    clearInterval(refresher);
    // What was received is carried out before the last look, however the run ended.
    unit.now().finish();
    if (refresher) await refresh().then(() => file?.finish());
  }
}

export function addVirtual(program: Command): void {
  const command = program.command('virtual').addOption(moduleOption().makeOptionMandatory());
  withConnectionOptions(command, "a serial port's path")
    .description('play a module on a serial port, replies included')
    .option('--snapshot <file>', 'a .pbm or .png that is kept in step with the glass')
    .option(
      '--exit-when-idle <ms>',
      'end after this much silence, counted from the first byte',
      wholeNumber(0, DAY_MS),
    )
    .action((options: Options) => untilInterrupted((stop) => run(options, stop)));
}
