import { Option, type Command } from 'commander';
import { connectionSchema, type Connection } from '@shared/project/project';
import { wholeNumber } from './options';

export type ConnectionOptions = Pick<Connection, 'port' | 'link' | 'baud' | 'parity'>;

export const parityOption = (description: string): Option =>
  new Option('--parity <parity>', description).choices(connectionSchema.shape.parity.unwrap().options);

export function withConnectionOptions(command: Command, port: string): Command {
  return command
    .requiredOption('--port <port>', port)
    .option('--baud <rate>', "the baud rate that the module's jumpers select", wholeNumber(50, 4_000_000))
    .addOption(parityOption('its parity'))
    .option('--link <id>', 'another link than the usual one, such as packet');
}

/** Runs `job` with a signal that Ctrl+C, a request to end, or a closed terminal aborts. */
export async function untilInterrupted<T>(job: (controller: AbortController) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  // Not `once`: an atomic write under way ends the process on a signal that has no other listener left.
  for (const signal of signals) process.on(signal, abort);
  try {
    return await job(controller);
  } finally {
    for (const signal of signals) process.off(signal, abort);
  }
}
