import type { Command } from 'commander';
import { UserError } from '@shared/base/errors';
import { Emulator } from '@shared/emulate/emulator';
import { recordGlass } from '@shared/emulate/recording';
import { encodeGif, encodePbm, encodePng } from '@shared/pictures/encode';
import { writeUserFile } from '../../services/files/disk';
import { formatOf, outputOption, wholeNumber } from '../options';
import { findingsAbout, readStreamInput, withStreamOptions, type StreamOptions } from '../stream-input';

const FORMATS = ['pbm', 'png', 'gif'] as const;
const DAY_MS = 86_400_000;
/** Without --at, a GIF goes on this long after the stream, to show what keeps running. */
const GIF_TAIL_MS = 5000;

interface EmulateOptions extends StreamOptions {
  powerCycle?: boolean;
  at?: number;
  strict?: boolean;
  output: string;
}

export function addEmulate(program: Command): void {
  withStreamOptions(program.command('emulate'))
    .description('show what a byte stream puts on the glass')
    .option('--power-cycle', 'keep only the flash after the stream, and start the clock again')
    .option(
      '--at <ms>',
      'the glass this long after the start; for a GIF, its length',
      wholeNumber(0, 7 * DAY_MS),
    )
    .option('--strict', 'fail on any warning')
    .addOption(outputOption(FORMATS))
    .action(async (path: string, options: EmulateOptions) => {
      const format = formatOf(options.output, FORMATS);
      const input = await readStreamInput(path, options);
      const { module, parts, wire } = input;
      const atStart = (): Emulator => {
        const emulator = new Emulator(module, wire).writeEach(parts);
        return options.powerCycle ? emulator.finish().powerCycle() : emulator;
      };

      const whole = atStart().finish();
      findingsAbout(input, whole).print();
      if (options.strict && whole.warnings.length) {
        const count = whole.warnings.length === 1 ? 'a warning' : `${whole.warnings.length} warnings`;
        throw new UserError(`${path} gave ${count}.`, 'Correct the stream, or leave out --strict.');
      }

      if (format === 'gif') {
        const replay = atStart();
        const frames = recordGlass((ms) => replay.runTo(ms).glass(), options.at ?? whole.nowMs + GIF_TAIL_MS);
        return writeUserFile(options.output, encodeGif(frames));
      }
      const { dots } = (options.at === undefined ? whole : atStart().runTo(options.at)).glass();
      await writeUserFile(options.output, format === 'pbm' ? encodePbm(dots) : encodePng(dots));
    });
}
