import { CommandReader } from '../../../emulate/command-reader';
import type { Host } from '../../../module-contract/machine';
import type { CommandOf } from '../../../protocol/command-set';
import { BANK_BYTES, rewriteCommands } from '../commands/flash';

const ERASED = 0xff;
/** How long a wrong sum keeps the module busy. */
const MISMATCH_MS = 2000;

/** The image flash of a 79xx, and the rewrite mode that fills it. It outlasts a power cut. */
export class ImageFlash {
  /** Only those that were written. */
  readonly banks = new Map<number, Uint8Array>();

  at(address: number): number {
    return this.banks.get(Math.floor(address / BANK_BYTES))?.[address % BANK_BYTES] ?? ERASED;
  }

  /** Gives the reader of the rewrite mode, which takes every byte until it calls `leave`. */
  rewrite(host: Host, leave: () => void): CommandReader<typeof rewriteCommands> {
    let sum = 0;
    const execute = ({ name, params }: CommandOf<typeof rewriteCommands>): void => {
      switch (name) {
        case 'writeBank':
          this.banks.set(params.bank, params.data);
          sum = params.data.reduce((total, byte) => total + byte, sum) % 2 ** 32;
          return;
        case 'compareSum':
          if (params.sum === sum) return;
          host.warn(
            'misuse',
            `The sum of the rewritten flash is ${sum}, not ${params.sum}.`,
            reader.commandOffset,
          );
          return host.wait(MISMATCH_MS);
        case 'leaveRewrite':
          return leave();
        case 'writeFirmware':
        case 'eraseFirmware':
          return host.warn(
            'misuse',
            "This factory command destroys the module's firmware or fonts.",
            reader.commandOffset,
          );
      }
    };
    const reader = new CommandReader(rewriteCommands, host, { execute });
    return reader;
  }
}
