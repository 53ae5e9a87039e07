/** A parameter's value, as the encoder takes it and the decoder gives it. */
export type Value =
  number | string | boolean | Uint8Array | readonly Value[] | { readonly [name: string]: Value };

/** What a parameter may hold. Console forms, reference tables and property tests are made from it. */
export type Form =
  | { kind: 'number'; min: number; max: number }
  | { kind: 'choice'; options: readonly (string | number)[] }
  | { kind: 'flag' }
  | { kind: 'bytes'; min: number; max: number }
  | { kind: 'group'; members: Readonly<Record<string, Form>> }
  | { kind: 'list'; item: Form; min: number; max: number };

/** The bytes of one command so far, as a field reads them. */
export interface Input {
  /** The next byte. When there is none yet it gives 0, sets `short`, and the field is read again later. */
  take(): number;
  readonly short: boolean;
  /** These bytes belong to some other command. */
  reject(): void;
  /** The bytes are this command's, but hold a value that it does not allow. */
  complain(fault: string): void;
}

/** One parameter's layout, in both directions. */
export interface Field<T extends Value = Value> {
  readonly form: Form;
  /** `constant` and `length` fields are on the wire but not among a command's parameters. */
  readonly role?: 'constant' | 'length' | 'payload';
  /** It is a number whose high byte is sent first. */
  readonly highFirst?: boolean;
  write(value: T): ArrayLike<number>;
  read(input: Input): T;
}

/** Says why a value does not fit its form. */
export function faultIn(form: Form, value: unknown): string | undefined {
  switch (form.kind) {
    case 'number':
      return typeof value === 'number' && Number.isInteger(value) && value >= form.min && value <= form.max
        ? undefined
        : `is ${String(value)}, not a whole number from ${form.min} to ${form.max}`;
    case 'choice':
      return form.options.some((option) => option === value)
        ? undefined
        : `is ${String(value)}, not one of ${form.options.join(', ')}`;
    case 'flag':
      return typeof value === 'boolean' ? undefined : 'is neither true nor false';
    case 'bytes':
      if (!(value instanceof Uint8Array)) return 'is not bytes';
      return value.length >= form.min && value.length <= form.max
        ? undefined
        : `holds ${value.length} bytes, not ${form.min} to ${form.max}`;
    case 'list':
      if (!Array.isArray(value) || value.length < form.min || value.length > form.max) {
        return `is not a list of ${form.min} to ${form.max} items`;
      }
      return value.map((item) => faultIn(form.item, item)).find(Boolean);
    case 'group':
      for (const [name, member] of Object.entries(form.members)) {
        const fault = faultIn(member, (value as Record<string, unknown> | undefined)?.[name]);
        if (fault) return `${name} ${fault}`;
      }
      return undefined;
  }
}
