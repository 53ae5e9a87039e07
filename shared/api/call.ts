import { z } from 'zod';
import { headingSchema } from '../project/packed';

/** One request from the window to main: a schema that main checks, and the type of the answer. */
export interface Call<Schema extends z.ZodType = z.ZodType, Result = unknown> {
  request: Schema;
  /** Carries the type only. */
  result?: Result;
}

/** `answers<Result>().to(schema)`. Requests and results are JSON values and `Uint8Array`s. */
export function answers<Result = undefined>(): {
  to<Schema extends z.ZodType>(request: Schema): Call<Schema, Result>;
} {
  return { to: (request) => ({ request }) };
}

export const nothing = z.strictObject({});
export const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'Expected bytes');
/** A file that the user picked, dropped or pasted in the window. */
export const namedBytes = z.strictObject({ name: z.string().max(1024), bytes });

/** Main checks only what it reads. The worker that it goes to checks the rest. */
export const packedProject = headingSchema.extend({ json: z.array(z.string()).optional() }).loose();

export type RequestOf<C> = C extends Call<infer Schema> ? z.input<Schema> : never;
export type ResultOf<C> = C extends Call<z.ZodType, infer Result> ? Result : never;

/** Main's side of a group of calls. */
export type Handlers<Calls extends Record<string, Call>> = {
  [Name in keyof Calls]: (
    request: z.output<Calls[Name]['request']>,
  ) => ResultOf<Calls[Name]> | Promise<ResultOf<Calls[Name]>>;
};
