import { hexBytes } from '../base/bytes';
import type { DisplayModule } from '../module-contract/display-module';
import type { TracedCommand, Warning } from '../module-contract/machine';
import type { AnyParams } from '../protocol/command-set';
import type { Value } from '../protocol/field';
import { Emulator, type EmulatorOptions } from './emulator';

/** What a stream, or a list of transactions, holds. Its meaning depends on the module's state, so the emulator is what decodes it. */
export function decodeStream(
  module: DisplayModule,
  stream: Uint8Array | readonly Uint8Array[],
  options: EmulatorOptions = {},
): { commands: TracedCommand[]; warnings: Warning[]; doubts: Warning[] } {
  const emulator = new Emulator(module, { ...options, trace: true });
  return emulator.writeEach(stream instanceof Uint8Array ? [stream] : stream).finish();
}

/** A driver that relies on a guess does so again and again, and the first time says it all. */
export function firstDoubts(doubts: readonly Warning[]): Warning[] {
  return doubts.filter(({ message }, at) => doubts.findIndex((other) => other.message === message) === at);
}

/** The first bytes in hex, and an ellipsis if there are more. */
export function shortHex(bytes: Uint8Array, most: number): string {
  return hexBytes(bytes.subarray(0, most)) + (bytes.length > most ? ' …' : '');
}

function spellValue(value: Value): string {
  if (value instanceof Uint8Array) return `<${value.length} ${value.length === 1 ? 'byte' : 'bytes'}>`;
  if (Array.isArray(value)) return `[${value.map(spellValue).join(' ')}]`;
  return typeof value === 'object' ? `(${spellParams(value as AnyParams)})` : String(value);
}

/** `x=5 y=0 data=<4 bytes>` */
export function spellParams(params: AnyParams): string {
  return Object.entries(params)
    .map(([name, value]) => `${name}=${spellValue(value)}`)
    .join(' ');
}
