import { z } from 'zod';

import { CAUSES, RESULTS, STATES, STEPS } from '../message.ts';

export const MAX_PAGE_MESSAGES = 200;

const amount = z.string().describe('A whole number, as decimal text.');
const seconds = z.number().describe('Unix time in seconds.');
const party = z.object({
  chainId: z.string(),
  chain: z.string().describe('Its name in the config, or else its id.'),
  address: z.string().optional(),
  app: z.string().optional().describe('The application at that address, if the record knows it.'),
});

export const eventSchema = z.object({
  event: z.enum([
    'sent',
    'final',
    'signed',
    'submitted',
    'delivered',
    'failed',
    'answered',
    'refused',
    'ack-signed',
    'ack-submitted',
    'acknowledged',
    'refunded',
    'ack-failed',
  ]),
  timeSec: seconds.optional(),
  chain: z.string().optional(),
  transactionId: z.string().optional(),
  signers: z.int().optional().describe('Couriers stop collecting signatures at a quorum.'),
  validators: z.int().optional(),
});

export const failureSchema = z.object({
  kind: z.enum(['revert', 'out-of-gas', 'no-reason', 'refused']),
  text: z.string(),
  data: z.string().describe('The execData, as hex.'),
});

export const messageSchema = z
  .object({
    id: z.string().describe('<source chain id>:<request id>'),
    kind: z.enum(['call', 'read', 'oracle', 'invalid']),
    from: party,
    to: party,
    sentSec: seconds,
    payload: z.string().describe('Hex. For an invalid request, its whole packet.'),
    gasLimit: amount.optional(),
    routeAmount: amount,
    transfer: z
      .object({ amount, decimals: z.int(), recipient: z.string() })
      .optional()
      .describe('If the payload reads as an XERC20 transfer.'),
    step: z.enum(STEPS),
    state: z.enum(STATES),
    result: z.enum(RESULTS).optional(),
    returned: z.string().optional().describe('The execData of a success, as hex.'),
    failure: failureSchema.optional(),
    stuck: z
      .object({ cause: z.enum(CAUSES), detail: z.string(), retrySec: seconds.optional() })
      .optional(),
    nextStep: z.string().optional(),
    timeline: z.array(eventSchema),
  })
  .describe('Any text in it may come from a chain: show it as text.');

export const searchSchema = z.strictObject({
  text: z.string().max(200).optional().describe('A message id, a transaction or an address.'),
  state: z.enum(STATES).optional(),
  result: z.enum(RESULTS).optional(),
  from: z.string().max(64).optional().describe("The source chain's name or id."),
  to: z.string().max(64).optional().describe("The destination chain's name or id."),
  cursor: z
    .string()
    .regex(/^\d{1,16}$/)
    .optional()
    .describe('The `next` of the page before.'),
  limit: z.coerce.number().int().min(1).max(MAX_PAGE_MESSAGES).default(50),
});

export const pageSchema = z.object({
  messages: z.array(messageSchema).describe('Newest first.'),
  next: z.string().optional().describe('Absent on the last page.'),
});

export const troubleSchema = z.object({
  task: z.string(),
  chainId: z.string(),
  error: z.string(),
  hint: z.string().optional(),
  sinceSec: seconds,
});

export const summarySchema = z.object({
  counts: z.record(z.enum(STATES), z.int()),
  oldestUnsettledSec: seconds.optional(),
  troubles: z.array(troubleSchema),
});

export const dappSchema = party.extend({
  approved: z.boolean(),
  feePayer: z.string().optional(),
  blockedMessages: z.int(),
  chains: z
    .array(
      z.object({
        chain: z.string(),
        spent: amount,
        budget: amount.optional(),
        gasCap: amount.optional(),
      }),
    )
    .describe('In wei or nanoMAS.'),
});

export const healthSchema = z.object({
  ok: z.boolean(),
  catchingUp: z.array(z.string()).describe('The gateways whose history is still being read.'),
  troubles: z.array(troubleSchema),
});

export type TimelineEvent = z.infer<typeof eventSchema>;
export type Failure = z.infer<typeof failureSchema>;
export type MessageView = z.infer<typeof messageSchema>;
export type Search = Partial<z.output<typeof searchSchema>>;
export type Page = z.infer<typeof pageSchema>;
export type Summary = z.infer<typeof summarySchema>;
export type DappView = z.infer<typeof dappSchema>;
export type Health = z.infer<typeof healthSchema>;
