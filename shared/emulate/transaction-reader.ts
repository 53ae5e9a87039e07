import { hexBytes } from '../base/bytes';
import type { Host } from '../module-contract/machine';
import type { AnyCommand, AnyCommandSet, CommandOf } from '../protocol/command-set';
import { HeaderDecoder, type Header } from '../protocol/decode';
import type { CommandHandler } from './command-reader';

/** Turns each chip-select transaction into one command, and reports what it cannot use. */
export class TransactionReader<Set extends AnyCommandSet> {
  /** Where the latest transaction began on the wire. */
  commandOffset = 0;
  private readonly decoder: HeaderDecoder;
  private header: Header | 'short' | 'unknown' = 'short';
  private afterHeader: number[] = [];

  constructor(
    commands: Set,
    private readonly host: Host,
    private readonly handler: CommandHandler<CommandOf<Set>>,
  ) {
    this.decoder = new HeaderDecoder(commands);
  }

  push(byte: number, offset = this.host.offset): void {
    const { header } = this;
    if (header === 'short') {
      if (!this.decoder.bytes.length) this.commandOffset = offset;
      this.header = this.decoder.push(byte, false);
    } else if (header !== 'unknown' && !header.fault) {
      const index = this.afterHeader.push(byte) - 1;
      if (header.declaration.openEnded) this.handler.stream?.(this.typed(header), byte, index);
    }
  }

  /** Chip select has risen. */
  deselect(): void {
    const { header, afterHeader, host, commandOffset } = this;
    const opening = hexBytes(this.decoder.bytes);
    this.decoder.reset();
    [this.header, this.afterHeader] = ['short', []];
    if (header === 'unknown') host.warn('unknown', `Unknown command ${opening}.`, commandOffset);
    else if (header !== 'short') this.complete(header, afterHeader);
    else if (opening)
      host.warn('unfinished', `The command ${opening} is unfinished when chip select rises.`, commandOffset);
  }

  private complete(header: Header, afterHeader: readonly number[]): void {
    const { host, commandOffset } = this;
    const { title, openEnded, busyMs, dropsInput } = header.declaration;
    const params = openEnded ? { ...header.params, data: Uint8Array.from(afterHeader) } : header.params;
    const command = { name: header.name, params };
    host.trace(command, commandOffset);
    if (header.fault) return host.warn('range', `${title} is ignored: ${header.fault}.`, commandOffset);
    if (afterHeader.length && !openEnded) {
      const message = `Chip select must rise after ${title}, so the rest of its transaction is ignored.`;
      host.warn('misuse', message, commandOffset);
    }
    host.busy(busyMs?.(params) ?? 0, dropsInput);
    this.handler.execute(this.typed(command));
  }

  private typed(command: AnyCommand): CommandOf<Set> {
    return command as CommandOf<Set>;
  }
}
