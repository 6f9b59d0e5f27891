import { InputError } from '@trestle/protocol';
import { z } from 'zod';

/** A position in a list, as a query gives it. */
export const position = z
  .string()
  .regex(/^\d{1,15}$/, 'give a whole number')
  .transform(Number);

export function parse<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const { data, error } = schema.safeParse(input);
  if (!error) return data;
  const faults = error.issues.map(({ path, message }) => [...path.slice(0, 1), message].join(': '));
  throw new InputError(`The request is not valid. ${faults.join('; ')}.`);
}
