// The parts from which `shapes.ts` says where a project refers to things.
import type { Field } from '../assets';
import type { Condition } from '../conditions';
import type { FieldValue } from '../fields';
import type { Project } from '../project';

/** Where the project keeps each kind of thing that has an id. */
export const THING_LISTS = {
  field: 'fields',
  screen: 'screens',
  component: 'components',
  font: 'fonts',
  picture: 'pictures',
  pattern: 'patterns',
  sequence: 'sequences',
  input: 'inputs',
  event: 'events',
} as const satisfies Record<string, keyof Project>;

export type ListedKind = keyof typeof THING_LISTS;
/** A language's id is its code. */
export type IdKind = ListedKind | 'language';
/** Something that can be referred to. */
export type Thing = { kind: IdKind; id: string } | { kind: 'option'; field: string; id: string };

export interface Named {
  id: string;
  name: string;
}

/** From the project to a value in it. */
export type Path = readonly (string | number)[];

/**
 * `part`: what refers belongs to the thing, as a screen's rules and a language's translations do, so it never moves to
 * a replacement. `dormant`: it is stored but has no effect, as the pattern of a shape that is not filled.
 */
export type Role = 'use' | 'part' | 'dormant';

/** What a walk does at each reference. A path is only valid during the call. */
export interface Rewrite {
  /** The id to stand there; nothing if the thing is gone. */
  id?(thing: { kind: IdKind; id: string }, path: Path, role: Role): string | undefined;
  /** The same for a value that is stored for a field, which for a choice is an option's id. */
  value?(field: string, value: FieldValue, path: Path): FieldValue | undefined;
  /** What must all hold in a condition's place; nothing if it can never hold. With this, the others skip conditions. */
  condition?(condition: Condition, path: Path): Condition[] | undefined;
  /** The text to stand for a `{name}` place. */
  place?(field: Field, path: Path): string;
}

export interface Walk {
  project: Project;
  rewrite: Rewrite;
  path: (string | number)[];
}

/** The value cannot stay. What holds it goes too, up to the nearest `list`, `record` or `optional`. */
export const GONE = Symbol('gone');

/** Gives back the same object unless something in it changed. `undefined` takes the key away. */
export type Visit<Value, Owner = unknown> = (
  value: Value,
  walk: Walk,
  owner: Owner,
) => Value | undefined | typeof GONE;

type HoldsText<T> = string extends T
  ? true
  : T extends readonly (infer Item)[]
    ? HoldsText<Item>
    : T extends object
      ? string extends keyof T
        ? true
        : { [Key in keyof T]-?: HoldsText<T[Key]> }[keyof T]
      : false;
type KeysOfAny<T> = T extends unknown ? keyof T : never;
type ValueAt<T, Key> = T extends unknown ? (Key extends keyof T ? NonNullable<T[Key]> : never) : never;

/** A row for every key, of any member of a union, that holds a string at any depth, since that could be an id. */
export type Shape<T> = {
  [Key in KeysOfAny<T> as true extends HoldsText<ValueAt<T, Key>> ? Key : never]: Visit<ValueAt<T, Key>, T>;
};

export function within<Result>(walk: Walk, key: string | number, work: () => Result): Result {
  walk.path.push(key);
  const result = work();
  walk.path.pop();
  return result;
}

/** It refers to nothing. */
export const plain = <Value>(value: Value): Value => value;

export function to(kind: IdKind, role: Role = 'use'): (id: string, walk: Walk) => string | typeof GONE {
  return (id, { rewrite, path }) => (rewrite.id ? (rewrite.id({ kind, id }, path, role) ?? GONE) : id);
}

export function optional<Value, Owner>(visit: Visit<Value, Owner>): Visit<Value, Owner> {
  return (value, walk, owner) => {
    const result = visit(value, walk, owner);
    return result === GONE ? undefined : result;
  };
}

export function list<Item, Owner>(
  visit: Visit<Item, Owner>,
): (items: Item[], walk: Walk, owner: Owner) => Item[] {
  return (items, walk, owner) => {
    const results = items.map((item, at) => within(walk, at, () => visit(item, walk, owner)));
    if (results.every((result, at) => result === items[at])) return items;
    return results.filter((result): result is Item => result !== GONE && result !== undefined);
  };
}

/** A value's owner is its key. Where two keys become one, the entry that had that key already stays. */
export function record<Value>(
  visitKey: Visit<string>,
  visitValue: Visit<Value, string>,
): (entries: Record<string, Value>, walk: Walk) => Record<string, Value> {
  return (entries, walk) => {
    const results = Object.entries(entries).map(([was, old]) =>
      within(walk, was, () => ({
        was,
        old,
        key: visitKey(was, walk, entries),
        value: visitValue(old, walk, was),
      })),
    );
    if (results.every(({ was, old, key, value }) => key === was && value === old)) return entries;
    const kept = new Map<string, Value>();
    for (const { was, key, value } of results)
      if (typeof key === 'string' && value !== GONE && value !== undefined && (key === was || !kept.has(key)))
        kept.set(key, value as Value);
    return Object.fromEntries(kept);
  };
}

export function keys<T extends object>(shape: Shape<T>): (value: T, walk: Walk) => T | typeof GONE {
  const rows = (Object.entries(shape) as [string, Visit<unknown, T>][]).filter(
    ([, visit]) => visit !== plain,
  );
  return (value, walk) => {
    let changed = value;
    let isGone = false;
    for (const [key, visit] of rows) {
      const old: unknown = Reflect.get(value, key);
      const result = old === undefined ? old : within(walk, key, () => visit(old, walk, value));
      if (result === old) continue;
      isGone ||= result === GONE;
      changed = { ...changed, [key]: result };
      if (result === undefined) Reflect.deleteProperty(changed, key);
    }
    return isGone ? GONE : changed;
  };
}
