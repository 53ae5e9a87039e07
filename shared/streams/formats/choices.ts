import { UserError } from '../../base/errors';
import type { DumpOptions } from './format';

const [HEX, DECIMAL] = ['hex', 'decimal'] as const;

/** The channel that was asked for, or else the one that carries most: a module says little. */
export function chooseChannel<Item>(
  channels: ReadonlyMap<string, Item[]>,
  name: string,
  { channel, onNote }: DumpOptions,
  weigh = (items: Item[]): number => items.length,
): Item[] {
  const among = [...channels].sort(([, a], [, b]) => weigh(b) - weigh(a)).map(([label]) => label);
  const taken = channel ? among.find((label) => label.toLowerCase() === channel.toLowerCase()) : among[0];
  if (channel && taken === undefined && among.length > 0)
    throw new UserError(`${name} has no channel "${channel}".`, `Choose from ${among.join(', ')}.`);
  if (taken === undefined) return [];
  if (among.length > 1) {
    const text = `Of the channels ${among.join(', ')}, only ${taken} was read.`;
    onNote?.({ text, choice: { name: 'channel', taken, among } });
  }
  return channels.get(taken) ?? [];
}

export function addTo<Item>(channels: Map<string, Item[]>, label: string, item: Item): void {
  const items = channels.get(label);
  if (items) items.push(item);
  else channels.set(label, [item]);
}

/**
 * Reads a dump whose numbers without a mark are `bare` as hex or as decimal. Where their digits allow both, the
 * reading that makes more sense to the module is taken, or else `usual`, and a note says so.
 */
export function inLikelierRadix(
  bare: readonly string[],
  read: (radix: 10 | 16) => Uint8Array,
  { numbers, sense, onNote }: DumpOptions,
  usual: 10 | 16 = 16,
): Uint8Array {
  const all = (pattern: RegExp): boolean => bare.every((word) => pattern.test(word));
  const mayBeDecimal = all(/^-?\d{1,3}$/) && bare.every((word) => Number(word) <= 0xff);
  const mayBeHex = !mayBeDecimal || all(/^\d{1,2}$/);
  // Nobody pads decimals to two digits, and single digits mean the same either way.
  const open = mayBeDecimal && mayBeHex && all(/^(\d|[1-9]\d)$/) && !all(/^\d$/);
  if (!open) return read(numbers === DECIMAL || (!numbers && !mayBeHex) ? 10 : 16);
  const lead = numbers || !sense ? 0 : sense(read(10)) - sense(read(16));
  const taken = numbers ?? (lead > 0 || (lead === 0 && usual === 10) ? DECIMAL : HEX);
  onNote?.({
    text: `The numbers may be decimal or hex, and were read as ${taken}.`,
    choice: { name: 'numbers', taken, among: [HEX, DECIMAL] },
  });
  return read(taken === HEX ? 16 : 10);
}
