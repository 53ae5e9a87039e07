import { coord, long, word, type Drawer, type Part, type RomRecord } from './parts';

/**
 * What a record's fields can be. Numbers are little-endian. A `link` leads to another record, and 0 is none. A `coord`
 * is a length or a place. Coords vary in size, so they come last.
 */
export const FIELD_BYTES = {
  byte: 1,
  signedByte: 1,
  word: 2,
  signedWord: 2,
  drawer: 2,
  long: 4,
  signedLong: 4,
  link: 0,
  coord: 0,
};
export type FieldType = keyof typeof FIELD_BYTES;

export interface Fields {
  readonly [name: string]: FieldType | { fields: Fields };
}

export type ValuesOf<Declared extends Fields> = {
  [Name in keyof Declared]: Declared[Name] extends { fields: infer Inner extends Fields }
    ? ValuesOf<Inner>
    : Declared[Name] extends 'link'
      ? RomRecord | null
      : Declared[Name] extends 'drawer'
        ? Drawer
        : number | boolean;
};

export interface Layout<Declared extends Fields> {
  fields: Declared;
  pack(values: ValuesOf<Declared>): Part[];
}

export type Numbering<Name extends string = string> = Readonly<Record<Name, number>>;

const numbered = <Name extends string>(names: readonly Name[], number: (index: number) => number) =>
  Object.fromEntries(names.map((name, index) => [name, number(index)])) as Numbering<Name>;

export const kinds = <const Name extends string>(names: readonly Name[], first = 0): Numbering<Name> =>
  numbered(names, (index) => first + index);

export const flags = <const Name extends string>(names: readonly Name[]): Numbering<Name> =>
  numbered(names, (index) => 1 << index);

/** The flags that are true, as one number. */
export function bitsOf<Name extends string>(
  declared: Numbering<Name>,
  given: Partial<Record<NoInfer<Name>, boolean>>,
): number {
  return (Object.keys(given) as Name[]).reduce((bits, name) => bits | (given[name] ? declared[name] : 0), 0);
}

function pack(fields: Fields, values: Readonly<Record<string, unknown>>): Part[] {
  return Object.entries(fields).flatMap(([name, type]): Part[] => {
    const value = values[name];
    if (typeof type === 'object') return pack(type.fields, value as typeof values);
    if (type === 'link' || type === 'drawer') return [value as Part];
    return type === 'coord' ? coord(Number(value)) : long(Number(value)).slice(0, FIELD_BYTES[type]);
  });
}

export function layout<const Declared extends Fields>(fields: Declared): Layout<Declared> {
  return { fields, pack: (values) => pack(fields, values) };
}

/** A word that counts some items, then the items. */
export const counted = (items: readonly (readonly Part[])[]): Part[] => [
  ...word(items.length),
  ...items.flat(),
];
