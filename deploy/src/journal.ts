import { z } from 'zod';

import { abiSchema, contractSchema } from './record.ts';

export const JOURNAL_VERSION = 1;

/** What a transaction adds to the record once it is final. With it, recovery needs neither config nor build. */
const effectSchema = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('contract'),
    app: z.string(),
    contract: contractSchema.omit({ address: true, codeHash: true }),
    abi: abiSchema,
    gateway: z
      .object({ kind: z.enum(['trestle', 'router', 'massa']), startHeight: z.int() })
      .optional(),
  }),
  z.object({ type: z.literal('part'), key: z.string(), constructorArguments: z.string() }),
  z.object({ type: z.literal('done'), app: z.string(), step: z.string() }),
]);

const signedSchema = z.object({
  type: z.literal('signed'),
  /** Shared by a transaction and its replacements. */
  key: z.string(),
  chainId: z.string(),
  description: z.string(),
  effect: effectSchema.optional(),
  signed: z.object({
    id: z.string(),
    from: z.string(),
    raw: z.string(),
    nonce: z.int().optional(),
    expirePeriod: z.int().optional(),
  }),
});

export const entrySchema = z.discriminatedUnion('type', [
  signedSchema,
  z.object({ type: z.literal('closed'), key: z.string() }),
]);

export type Effect = z.infer<typeof effectSchema>;
export type SignedEntry = z.infer<typeof signedSchema>;
export type JournalEntry = z.infer<typeof entrySchema>;

/** The signed transactions whose outcome is not yet in the record, oldest first. */
export function openEntries(entries: readonly JournalEntry[]): SignedEntry[] {
  const closed = new Set(entries.filter(({ type }) => type === 'closed').map(({ key }) => key));
  return entries.filter((entry): entry is SignedEntry => !closed.has(entry.key));
}
