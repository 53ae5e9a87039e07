// Reading a stream for one module, which may need to know where each chip-select transaction ends.
import { equalBytes, includesBytes } from '../base/bytes';
import { UserError } from '../base/errors';
import { decodeStream } from '../emulate/listing';
import type { DisplayModule } from '../module-contract/display-module';
import { wireBytes, type Link } from '../protocol/link';
import { hold } from '../protocol/program';
import { reversedBits } from '../raster/packing';
import type { DumpNote, DumpOptions } from './formats/format';
import { readStream } from './read';
import { senseTo } from './sense';

export interface Source {
  module: DisplayModule;
  /** Where the user or the file's name has said which. */
  link: Link | undefined;
  name: string;
  read(options: DumpOptions): Uint8Array;
}

export interface Capture {
  /** Absent where nothing tells. */
  link: Link | undefined;
  /** Each transaction, on a link that has those; else the whole stream. */
  parts: Uint8Array[];
}

const TRANSACTIONS_JUDGED = 16;
const OPENING_BYTES = 16;

export const isTransactionFile = (name: string): boolean => /\.spi$/i.test(name);

export function linkNamedBy({ links }: DisplayModule, name: string): Link | undefined {
  return isTransactionFile(name) ? links.find(({ bus }) => bus === 'spi') : undefined;
}

function cutAt(stream: Uint8Array, starts: readonly number[]): Uint8Array[] {
  return [0, ...starts].map((start, at) => stream.subarray(start, starts[at])).filter(({ length }) => length);
}

/** Analysers take the highest bit first unless they are told otherwise. */
function inLikelierBitOrder(
  module: DisplayModule,
  link: Link,
  parts: Uint8Array[],
  { bits, onNote }: DumpOptions,
): Uint8Array[] {
  const reversed = parts.map((part) => part.map(reversedBits));
  const faultsIn = (some: Uint8Array[]): number =>
    decodeStream(module, some.slice(0, TRANSACTIONS_JUDGED), { link }).warnings.length;
  const taken = bits ?? (2 * faultsIn(reversed) < faultsIn(parts) ? 'msb' : 'lsb');
  if (bits || taken === 'msb') {
    const text = `The bytes were taken to be decoded ${taken.toUpperCase()} first${taken === 'msb' ? ', and were reversed' : ''}.`;
    onNote?.({ text, choice: { name: 'bits', taken, among: ['lsb', 'msb'] } });
  }
  return taken === 'msb' ? reversed : parts;
}

/** A picture may hold a bridge's terminator by chance, but hardly among the first commands or at the very end. */
function isFramedFor({ signalling }: Link, stream: Uint8Array): boolean {
  const terminator = Uint8Array.from(signalling?.terminator ?? []);
  return (
    includesBytes(stream.subarray(0, OPENING_BYTES), terminator) ||
    equalBytes(stream.subarray(-terminator.length), terminator)
  );
}

function withoutBoundaries({ module, name }: Source): UserError {
  return new UserError(
    `${name} does not show where chip select rises, which ends each command of the ${module.profile.name}.`,
    "Use a .spi file, with one transaction a line, or give the analyser's SPI decoder the chip-select line and export its transfers.",
  );
}

/** Without a link, bytes that are not framed for the module's bridge are taken for SPI. */
export function readCapture(source: Source, options: DumpOptions): Capture {
  const { module, link, name, read } = source;
  const spi = (link ? [link] : module.links).find(({ signalling }) => signalling?.transactions);
  const numbers = options.numbers ?? (isTransactionFile(name) ? 'hex' : undefined);
  const starts: number[] = [];
  const onNote = (note: DumpNote): void => {
    if (note.choice?.name !== 'numbers' || !isTransactionFile(name)) options.onNote?.(note);
  };
  const onTransaction = spi && ((offset: number): void => void starts.push(offset));
  const stream = read({ ...options, numbers, sense: senseTo(module), onNote, onTransaction });
  if (!spi) return { link, parts: [stream] };
  const [bridged] = module.links;
  if (!link && isFramedFor(bridged, stream)) return { link: bridged, parts: [stream] };
  if (stream.length && !starts.length) throw withoutBoundaries(source);
  return { link: spi, parts: inLikelierBitOrder(module, spi, cutAt(stream, starts), options) };
}

/** The transactions of a `.spi` file, as the module's bridge takes them. */
export function bridgedStream(module: DisplayModule, file: Uint8Array, name: string): Uint8Array {
  const link = linkNamedBy(module, name);
  if (!link?.signalling?.transactions) {
    throw new UserError(
      `No bridge carries SPI transactions to the ${module.profile.name}.`,
      'Upload a project, a picture or a .bin.',
    );
  }
  const { parts } = readCapture(
    { module, link, name, read: (options) => readStream(file, name, options) },
    {},
  );
  return wireBytes(
    module.links[0],
    parts.map((bytes) => ({ ...hold(0), bytes })),
  );
}
