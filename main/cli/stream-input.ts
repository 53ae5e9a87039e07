import { Option, type Command } from 'commander';
import { concatBytes, hex } from '@shared/base/bytes';
import type { Emulator, EmulatorOptions } from '@shared/emulate/emulator';
import { firstDoubts } from '@shared/emulate/listing';
import { getLink, type DisplayModule } from '@shared/module-contract/display-module';
import type { Warning } from '@shared/module-contract/machine';
import { getModule } from '@shared/modules/registry';
import type { DumpChoices, DumpNote, DumpOptions } from '@shared/streams/formats/format';
import { linkNamedBy, readCapture } from '@shared/streams/capture';
import { misfitOf, type Misfit } from '@shared/streams/misfit';
import { readStream, STREAM_FILE_BYTES } from '@shared/streams/read';
import { readUserFile } from '../services/files/disk';
import { moduleOption, UsageError, wholeNumber } from './options';
import { printNotes, printWarnings } from './print';

export interface StreamOptions extends DumpChoices {
  module: string;
  link?: string;
  baud?: number;
  flowControl: boolean;
}

interface StreamInput {
  module: DisplayModule;
  stream: Uint8Array;
  /** The stream's transactions, on a link that has those; else all of it. */
  parts: Uint8Array[];
  wire: EmulatorOptions;
}

/** The argument and options of the commands that read a STREAM. */
export function withStreamOptions(command: Command): Command {
  return command
    .argument(
      '<stream>',
      'raw bytes (.bin), transactions (.spi), a dump or log, an analyser export, Intel HEX or a C array',
    )
    .addOption(moduleOption().makeOptionMandatory())
    .option('--link <id>', 'the link that it is framed for; the default serial link unless given')
    .option('--baud <rate>', 'time the bytes on the wire and in the module', wholeNumber(50, 4_000_000))
    .option('--no-flow-control', 'with --baud: the sender does not stop while the module is busy')
    .addOption(new Option('--numbers <base>', "what a dump's plain numbers are").choices(['hex', 'decimal']))
    .addOption(
      new Option('--words <byte>', "which byte of a dump's groups comes first").choices(['high', 'low']),
    )
    .addOption(
      new Option('--bits <first>', 'which bit an SPI analyser took to come first').choices(['lsb', 'msb']),
    )
    .option('--channel <name>', 'which signal or direction of a capture; the busiest unless given');
}

function withFlag({ text, choice }: DumpNote): string {
  if (!choice) return text;
  const others = choice.among.filter((value) => value !== choice.taken);
  const flags = others.map((value) => `--${choice.name} ${/^[\w-]+$/.test(value) ? value : `"${value}"`}`);
  return `${text} For another reading, add ${flags.join(' or ')}.`;
}

export async function readStreamInput(
  path: string,
  { baud, flowControl, ...named }: StreamOptions,
): Promise<StreamInput> {
  if (!flowControl && !baud)
    throw new UsageError('--no-flow-control means nothing without a rate.', 'Add --baud.');
  const module = getModule(named.module);
  const linkId = named.link ?? (/\.hid$/i.test(path) ? 'hid' : linkNamedBy(module, path)?.id);
  const given = linkId === undefined ? undefined : getLink(module, linkId);
  const file = await readUserFile(path, STREAM_FILE_BYTES);
  const read = (options: DumpOptions): Uint8Array => readStream(file, path, options);
  const { link = module.links[0], parts } = readCapture(
    { module, link: given, name: path, read },
    {
      ...named,
      onNote: (note) => {
        if (!note.choice || !named[note.choice.name])
          printWarnings([{ message: `${path}: ${withFlag(note)}` }]);
      },
    },
  );
  return { module, stream: concatBytes(parts), parts, wire: { link, baud, flowControl } };
}

function placed({ offset, message }: Warning): { message: string } {
  return { message: `At offset ${offset} (${hex(offset)}h): ${message}` };
}

/** A stream's warnings and the guesses that it relies on, or one summary in their place if it is for another module. */
export function findingsAbout(
  { module, stream, wire }: StreamInput,
  { warnings, doubts }: Pick<Emulator, 'warnings' | 'doubts'>,
): { print(): void; misfit?: Misfit } {
  const misfit = misfitOf({ module, link: wire.link ?? module.links[0] }, stream, warnings);
  return {
    misfit,
    print() {
      printWarnings(misfit ? [{ message: misfit.summary }] : warnings.map(placed));
      if (!misfit) printNotes(firstDoubts(doubts).map(placed));
    },
  };
}
