import { hexBytes } from '../base/bytes';
import type { Host } from '../module-contract/machine';
import type { AnyCommand, AnyCommandSet, CommandOf } from '../protocol/command-set';
import { HeaderDecoder, type Header } from '../protocol/decode';

export interface CommandHandler<Command> {
  /** A whole command, in range. */
  execute(command: Command): void;
  /** One payload byte as it arrives, for commands that draw before they end. */
  stream?(command: Command, byte: number, index: number): void;
}

/** Turns bytes into commands, one byte at a time, and reports what it cannot use. */
export class CommandReader<Set extends AnyCommandSet> {
  private readonly decoder: HeaderDecoder;
  private start = 0;
  private awaitingData: Header | undefined;
  private received = 0;

  constructor(
    commands: Set,
    private readonly host: Host,
    private readonly handler: CommandHandler<CommandOf<Set>>,
  ) {
    this.decoder = new HeaderDecoder(commands);
  }

  get idle(): boolean {
    return this.decoder.bytes.length === 0;
  }

  /** The next byte is payload. */
  get inPayload(): boolean {
    return this.awaitingData !== undefined;
  }

  /** Where the latest command began on the wire. */
  get commandOffset(): number {
    return this.start;
  }

  /** `offset` is where the byte began on the wire: before its prefix, if it had one. */
  push(byte: number, rsLow = false, offset = this.host.offset): void {
    if (this.awaitingData) return this.pushData(this.awaitingData, byte);
    if (this.idle) this.start = offset;
    const header = this.decoder.push(byte, rsLow);
    if (header === 'short') return;
    if (header === 'unknown') {
      this.host.warn('unknown', `Unknown command ${hexBytes(this.decoder.bytes)}.`, this.start);
      this.forget();
    } else if (header.fault) {
      this.host.trace(header, this.start);
      this.host.warn('range', `${header.declaration.title} is ignored: ${header.fault}.`, this.start);
      this.forget();
    } else if (header.data?.length) {
      this.awaitingData = header;
      this.received = 0;
    } else {
      this.complete(header);
    }
  }

  /** Drops a command that is under way, with a warning that ends in `cause`. */
  abandon(cause: string): void {
    if (this.idle) return;
    const header = this.awaitingData;
    const what = header
      ? `${header.declaration.title} has ${this.received} of its ${header.data?.length} data bytes`
      : `The command ${hexBytes(this.decoder.bytes.slice(0, 16))} is unfinished`;
    this.host.warn('unfinished', `${what} ${cause}.`, this.start);
    this.forget();
  }

  private pushData(header: Header, byte: number): void {
    const index = this.received++;
    if (header.data) header.data[index] = byte;
    this.host.busy(header.declaration.byteMs ?? 0);
    this.handler.stream?.(header as AnyCommand as CommandOf<Set>, byte, index);
    if (this.received === header.data?.length) this.complete(header);
  }

  private complete(header: Header): void {
    this.forget();
    this.host.trace(header, this.start);
    this.host.busy(header.declaration.busyMs?.(header.params) ?? 0, header.declaration.dropsInput);
    this.handler.execute(header as AnyCommand as CommandOf<Set>);
  }

  private forget(): void {
    this.decoder.reset();
    this.awaitingData = undefined;
  }
}
