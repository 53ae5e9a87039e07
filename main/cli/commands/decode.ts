import type { Command } from 'commander';
import { hex, hexBytes } from '@shared/base/bytes';
import { decodeStream, shortHex, spellParams } from '@shared/emulate/listing';
import { printJson, printTable } from '../print';
import { findingsAbout, readStreamInput, withStreamOptions, type StreamOptions } from '../stream-input';

const BYTES_SHOWN = 10;

export function addDecode(program: Command): void {
  withStreamOptions(program.command('decode'))
    .description("list a byte stream's commands")
    .option('--json', 'print JSON')
    .action(async (path: string, options: StreamOptions & { json?: boolean }) => {
      const input = await readStreamInput(path, options);
      const { module, stream, parts, wire } = input;
      const { commands, warnings, doubts } = decodeStream(module, parts, wire);
      const { print, misfit } = findingsAbout(input, { warnings, doubts });
      if (options.json) {
        const entries = commands.map(({ offset, end, name, params }) => ({
          offset,
          bytes: hexBytes(stream.subarray(offset, end)),
          command: name,
          params,
        }));
        const likeliest = misfit?.likeliest && {
          module: misfit.likeliest.module.profile.id,
          link: misfit.likeliest.link.id,
        };
        return printJson({
          module: module.profile.id,
          commands: entries,
          warnings,
          doubts: doubts.length ? doubts : undefined,
          summary: misfit?.summary,
          likeliest,
        });
      }
      printTable(
        commands.map(({ offset, end, name, params }) => [
          hex(offset, 6),
          shortHex(stream.subarray(offset, end), BYTES_SHOWN),
          name,
          spellParams(params),
        ]),
      );
      print();
    });
}
