import { z } from 'zod';
import { LIMITS } from '../base/limits';

// The window's content security policy forbids the generated code that zod would otherwise try.
z.config({ jitless: typeof self !== 'undefined' });

export const id = z.string().min(1).max(64);
export const name = z.string().max(LIMITS.nameLength);
export const text = z.string().max(LIMITS.textLength);
export const whole = (min: number, max: number): z.ZodInt => z.int().min(min).max(max);
export const coordinate = whole(-LIMITS.extent, LIMITS.extent);
export const side = whole(1, LIMITS.extent);
export const percent = whole(0, 100);
export const duration = whole(0, 3_600_000);
/** Field values fit firmware's `int32_t`. */
export const reading = whole(-2_147_483_648, 2_147_483_647);
export const rows = z
  .array(
    z
      .string()
      .max(LIMITS.extent)
      .regex(/^[#.]*$/, 'Expected a row of "#" and "."'),
  )
  .max(LIMITS.extent);
/** A field's value as it is stored: a number in whole units, and a choice as its option's id. */
export const storedValue = z.union([text, reading, z.boolean()]);
/** What exported code calls a thing. Without one, it is made from the thing's name. */
export const codeName = z
  .string()
  .max(200)
  .regex(/^[a-z][a-z0-9_]*$/, 'Expected small letters, digits and "_"')
  .optional();
export const languageCode = z
  .string()
  .max(35)
  .regex(/^[A-Za-z]{2,3}([-_][A-Za-z0-9]{1,8})*$/, 'Expected a language code, such as "de" or "pt-BR"');
/**
 * Kept with what it translates, so that it survives copying. By language, there is one entry for each of the owner's
 * texts, with the source text that it was made from.
 */
export const translations = z
  .record(languageCode, z.array(z.strictObject({ source: text, text }).nullable()))
  .optional();
export type Translations = z.infer<typeof translations>;

const ID_TAIL = /(?<=-\d+)\.[a-z0-9]{6}$/;

/** `screen-3` for `screen-3.k7f2qx`. Names in exported code are made from this. */
export function plainId(id: string): string {
  return id.replace(ID_TAIL, '');
}

/**
 * Gives out ids, such as `text-3.k7f2qx`, whose numbers are not among `taken`. The random tail keeps apart what two people
 * add to their copies of one project.
 */
export function freshIds(taken: Iterable<{ id: string }>): (stem: string) => string {
  const used = new Set(Array.from(taken, ({ id }) => plainId(id)));
  const counts = new Map<string, number>();
  return (stem) => {
    let number = (counts.get(stem) ?? 0) + 1;
    while (used.has(`${stem}-${number}`)) number++;
    counts.set(stem, number);
    const tail = Math.floor(Math.random() * 36 ** 6).toString(36);
    return `${stem}-${number}.${tail.padStart(6, '0')}`;
  };
}

export function freshId(stem: string, taken: Iterable<{ id: string }>): string {
  return freshIds(taken)(stem);
}

/** `wanted`, or `wanted 2` and so on if that name is among `taken`. */
export function freshName(wanted: string, taken: Iterable<{ name: string }>): string {
  const used = new Set(Array.from(taken, (item) => item.name));
  const stem = wanted.replace(/ \d+$/, '');
  let candidate = wanted;
  for (let number = 2; used.has(candidate); number++) candidate = `${stem} ${number}`;
  return candidate;
}

export const decimalMark = z.enum(['.', ',']);
export type DecimalMark = z.infer<typeof decimalMark>;
