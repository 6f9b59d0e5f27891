import {
  type ChainKind,
  type Duration,
  messageOf,
  normalizeAddress,
  parseAmount,
  toSeconds,
  TrestleError,
} from '@trestle/protocol';
import { z } from 'zod';

export const NATIVE_DECIMALS = { evm: 18, massa: 9 } as const satisfies Record<ChainKind, number>;

/** Turns a function that throws into a zod transform that reports its message and hint at `path`. */
export function reporting<In, Out>(convert: (input: In) => Out, path: PropertyKey[] = []) {
  return (input: In, context: z.RefinementCtx): Out => {
    try {
      return convert(input);
    } catch (error) {
      const hint = error instanceof TrestleError && error.hint ? ` ${error.hint}` : '';
      // A key pasted where an address belongs must not be printed.
      const message = `${messageOf(error)}${hint}`.replace(
        /"(?:(?:0x)?[\da-f]{64}|S\w{45,})…?"/gi,
        'This value',
      );
      context.addIssue({ code: 'custom', path, message });
      return z.NEVER;
    }
  };
}

/** Names become file names and command arguments. */
export const name = z
  .string()
  .regex(
    /^[a-z][\w-]{0,39}$/i,
    'Start a name with a letter, and use at most 40 letters, digits, - and _.',
  )
  .refine(
    (text) => !(text in Object.prototype) && text !== 'then',
    'JavaScript reserves this name. Choose another.',
  );

export const address = (kind: ChainKind) =>
  z.string().transform(reporting((text) => normalizeAddress(kind, text)));

/** Whole tokens or coins, as text such as '1_000.5'. */
export const amountText = z.string({ error: "Write an amount as text, such as '1000.5'." });

export const amount = (decimals: number) =>
  amountText.transform(reporting((text) => parseAmount(text, decimals)));

/** Parses to seconds. */
export const duration = z
  .custom<Duration>(
    (value) => typeof value === 'object' && value !== null,
    'Write a duration such as { hours: 6 }.',
  )
  .transform(reporting(toSeconds));

/** One address for each kind of chain. */
export const addressByKind = z.strictObject({
  evm: address('evm').optional(),
  massa: address('massa').optional(),
});

export const decimals = z.int().min(0).max(36);
