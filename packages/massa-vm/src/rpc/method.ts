import { z } from 'zod';

import { parseMas } from '../amount.ts';
import type { MassaChain } from '../chain.ts';
import { THREADS } from '../constants.ts';
import { isAddress } from '../ids.ts';

export const ERROR_CODES = {
  parse: -32700,
  invalidRequest: -32600,
  unknownMethod: -32601,
  invalidParams: -32602,
  fault: -32603,
  badRequest: -32000,
  internal: -32001,
  execution: -32010,
  decoding: -32013,
  inconsistency: -32016,
  privateMethod: -32019,
} as const;

/** A JSON-RPC error, with the code that a node would give. */
export class RpcError extends Error {
  override readonly name = 'RpcError';
  readonly code: number;

  constructor(kind: keyof typeof ERROR_CODES, message: string) {
    super(message);
    this.code = ERROR_CODES[kind];
  }
}

export type Method = (chain: MassaChain, argument: unknown) => unknown;

export function method<T>(
  schema: z.ZodType<T>,
  answer: (chain: MassaChain, argument: T) => unknown,
): Method {
  return (chain, argument) => {
    const parsed = schema.safeParse(argument);
    if (parsed.success) return answer(chain, parsed.data);
    const [{ path, message } = { path: [], message: '' }] = parsed.error.issues;
    throw new RpcError(
      'invalidParams',
      `Invalid params: ${['params[0]', ...path].join('.')}: ${message.slice(0, 200)}`,
    );
  };
}

/** A method that takes a list, whose length is checked before its items are. */
export function listMethod<T>(
  item: z.ZodType<T>,
  answer: (chain: MassaChain, items: T[]) => unknown,
  limit = 128,
): Method {
  const checked = method(z.array(item), answer);
  return (chain, argument) => {
    if (Array.isArray(argument) && argument.length > limit) {
      throw new RpcError(
        'badRequest',
        `Bad request: too many arguments. Send at most ${limit} at a time.`,
      );
    }
    return checked(chain, argument);
  };
}

/** A method that answers each item of a list. */
export function eachMethod<T>(
  item: z.ZodType<T>,
  answer: (chain: MassaChain, item: T) => unknown,
  limit?: number,
): Method {
  return listMethod(item, (chain, items) => items.map((one) => answer(chain, one)), limit);
}

const isByte = (value: unknown) => typeof value === 'number' && (value & 255) === value;

/** The node's JSON forms. */
export const wire = {
  address: z.string().refine(isAddress, 'expected a Massa address'),
  // One check for the whole array: a schema for each byte would take most of a deployment's time.
  bytes: z
    .custom<number[]>(
      (value) => Array.isArray(value) && value.every(isByte),
      'expected an array of bytes',
    )
    .transform((value) => Uint8Array.from(value)),
  amount: z
    .string()
    .transform(parseMas)
    .pipe(z.bigint('expected MAS as decimal text, with at most 9 decimals')),
  whole: z
    .number()
    .min(0)
    .max(2 ** 64)
    .refine(Number.isInteger, 'expected a whole number'),
  slot: z.object({
    period: z.int().min(0),
    thread: z
      .int()
      .min(0)
      .max(THREADS - 1),
  }),
};
