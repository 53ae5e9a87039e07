import { z } from 'zod';
import { LIMITS } from '../base/limits';

// The window's content security policy forbids the generated code that zod would otherwise try.
z.config({ jitless: typeof self !== 'undefined' });

export const id = z.string().min(1).max(64);
export const name = z.string().max(200);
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

/** A fresh id, such as `text-3`, that is not among `taken`. */
export function freshId(stem: string, taken: Iterable<{ id: string }>): string {
  const used = new Set(Array.from(taken, (item) => item.id));
  let number = 1;
  while (used.has(`${stem}-${number}`)) number++;
  return `${stem}-${number}`;
}

/** `wanted`, or `wanted 2` and so on if that name is among `taken`. */
export function freshName(wanted: string, taken: Iterable<{ name: string }>): string {
  const used = new Set(Array.from(taken, (item) => item.name));
  const stem = wanted.replace(/ \d+$/, '');
  let candidate = wanted;
  for (let number = 2; used.has(candidate); number++) candidate = `${stem} ${number}`;
  return candidate;
}
