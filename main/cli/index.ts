import { Command, CommanderError } from 'commander';
import { toFailure } from '@shared/base/errors';
import { VERSION } from '@shared/base/version';
import { addBuild } from './commands/build';
import { addCheck } from './commands/check';
import { addDecode } from './commands/decode';
import { addDevices } from './commands/devices';
import { addEmulate } from './commands/emulate';
import { addFlash } from './commands/flash';
import { addFont } from './commands/font';
import { addModules } from './commands/modules';
import { addRender } from './commands/render';
import { addReview } from './commands/review';
import { addRun } from './commands/run';
import { addServe } from './commands/serve';
import { addTexts } from './commands/texts';
import { addUpload } from './commands/upload';
import { addVirtual } from './commands/virtual';
import { UsageError } from './options';

const EXIT_FAILED = 1;
const EXIT_USAGE = 2;

const program = new Command('glowdot')
  .description('Design, preview and program vacuum fluorescent display modules.')
  .version(VERSION)
  .showHelpAfterError('Add --help to see the usage.')
  .exitOverride();

addModules(program);
addRender(program);
addBuild(program);
addCheck(program);
addTexts(program);
addReview(program);
addEmulate(program);
addDecode(program);
addDevices(program);
addUpload(program);
addFlash(program);
addRun(program);
addVirtual(program);
addFont(program);
addServe(program);

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_USAGE;
    return;
  }
  const { reason, remedy } = toFailure(error);
  process.stderr.write(`${reason} ${remedy}\n`);
  process.exitCode = error instanceof UsageError ? EXIT_USAGE : EXIT_FAILED;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => process.exit());
process.on('uncaughtException', (error) => {
  fail(error);
  process.exit();
});
program.parseAsync(process.argv.slice(2), { from: 'user' }).catch(fail);
