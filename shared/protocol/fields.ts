import { hex } from '../base/bytes';
import { faultIn, type Field, type Form, type Input, type Value } from './field';

/** One byte holding `value + offset`: an offset of 30h suits ASCII digits. */
export function byte(min = 0, max = 0xff, offset = 0): Field<number> {
  return {
    form: { kind: 'number', min, max },
    write: (value) => [value + offset],
    read: (input) => input.take() - offset,
  };
}

export function word(
  min: number,
  max: number,
  order: 'low-first' | 'high-first' = 'low-first',
): Field<number> {
  const lowFirst = order === 'low-first';
  return {
    form: { kind: 'number', min, max },
    highFirst: !lowFirst,
    write: (value) => (lowFirst ? [value & 0xff, (value >> 8) & 0xff] : [(value >> 8) & 0xff, value & 0xff]),
    read: (input) => (lowFirst ? input.take() | (input.take() << 8) : (input.take() << 8) | input.take()),
  };
}

/** For sizes whose largest value does not fit the field and is sent as zero. */
export function zeroMeans(largest: number, field: Field<number>): Field<number> {
  return {
    form: field.form,
    write: (value) => field.write(value === largest ? 0 : value),
    read: (input) => field.read(input) || largest,
  };
}

/** One byte that stands for a name. */
export function choice<const Name extends string>(codes: Readonly<Record<Name, number>>): Field<Name> {
  const names = Object.keys(codes) as Name[];
  const byCode = new Map(names.map((name) => [codes[name], name]));
  return {
    form: { kind: 'choice', options: names },
    write: (name) => [codes[name]],
    read(input) {
      const code = input.take();
      // An unknown code reads as its hex spelling, which the range check then reports.
      return byCode.get(code) ?? (`${hex(code)}h` as Name);
    },
  };
}

export function flag(off = 0, on = 1): Field<boolean> {
  return {
    form: { kind: 'flag' },
    write: (value) => [value ? on : off],
    read(input) {
      const code = input.take();
      if (code !== off && code !== on) input.complain(`is ${hex(code)}h, not ${hex(off)}h or ${hex(on)}h`);
      return code === on;
    },
  };
}

/** A fixed byte among the parameters. */
export function constant(code: number): Field<number> & { role: 'constant' } {
  return { ...byte(code, code), role: 'constant', write: () => [code] };
}

/** The payload's length, which the encoder fills in. */
export function lengthOf(field: Field<number>): Field<number> & { role: 'length' } {
  return { ...field, role: 'length' };
}

/** A command's trailing bytes, always named `data`. Its length comes from `lengthOf` or `dataLength`. */
export function payload(max = 0x10000): Field<Uint8Array> {
  return {
    form: { kind: 'bytes', min: 0, max },
    role: 'payload',
    write: (data) => data,
    read: () => new Uint8Array(),
  };
}

/** For a field that is part of the opcode: a value outside its range means another command, not a fault. */
export function selecting<F extends Field>(field: F): F {
  return {
    ...field,
    read(input: Input) {
      const value = field.read(input);
      if (!input.short && faultIn(field.form, value)) input.reject();
      return value;
    },
  };
}

/** Some bits of a byte. */
export interface Bits<T extends Value> {
  form: Form;
  pack(value: T): number;
  unpack(byte: number): T;
}

export function bit(position: number): Bits<boolean> {
  return {
    form: { kind: 'flag' },
    pack: (value) => Number(value) << position,
    unpack: (code) => Boolean((code >> position) & 1),
  };
}

/** `count` bits from `lowest` up, holding `value - min`. */
export function bitNumber(lowest: number, count: number, min = 0, max = min + 2 ** count - 1): Bits<number> {
  return {
    form: { kind: 'number', min, max },
    pack: (value) => (value - min) << lowest,
    unpack: (code) => ((code >> lowest) & (2 ** count - 1)) + min,
  };
}

/** `count` bits from `lowest` up, holding the index of a name. */
export function bitChoice<const Name extends string>(
  lowest: number,
  count: number,
  names: readonly Name[],
): Bits<Name> {
  const index = bitNumber(lowest, count);
  return {
    form: { kind: 'choice', options: names },
    pack: (name) => index.pack(names.indexOf(name)),
    unpack: (code) => names[index.unpack(code)] ?? (String(index.unpack(code)) as Name),
  };
}

type Unpacked<Members> = { [Name in keyof Members]: Members[Name] extends Bits<infer T> ? T : never };

/** One byte of several members. With `opcode`, the byte is this command only if its `mask` bits are `bits`. */
export function packed<Members extends Record<string, Bits<Value>>>(
  members: Members,
  opcode: { mask: number; bits: number } = { mask: 0, bits: 0 },
): Field<Unpacked<Members>> {
  const entries = Object.entries(members);
  return {
    form: { kind: 'group', members: Object.fromEntries(entries.map(([name, bits]) => [name, bits.form])) },
    write: (value) => [
      entries.reduce((code, [name, bits]) => code | bits.pack(value[name] as Value), opcode.bits),
    ],
    read(input) {
      const code = input.take();
      if (!input.short && (code & opcode.mask) !== opcode.bits) input.reject();
      return Object.fromEntries(
        entries.map(([name, bits]) => [name, bits.unpack(code)]),
      ) as Unpacked<Members>;
    },
  };
}
