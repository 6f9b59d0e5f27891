import { z } from 'zod';

export const MAX_ITEMS = 64;
const MAX_VALIDATORS = 100;

const id = z.string().regex(/^[\w:]{1,105}$/);
const gateway = z.string().regex(/^[\w:/]{1,100}$/);
const reason = z.string().max(1_000);
const integer = z.string().regex(/^\d{1,20}$/);
const address = z.string().regex(/^0x[\da-f]{40}$/);

export const signRequestSchema = z.discriminatedUnion('type', [
  z.object({
    type: z.enum(['deliveries', 'acks']),
    gateway,
    items: z
      .array(z.object({ id, digest: z.string().length(64) }))
      .min(1)
      .max(MAX_ITEMS),
  }),
  z.object({
    type: z.literal('rotation'),
    gateway,
    validators: z.array(address).max(MAX_VALIDATORS),
    powers: z.array(integer).max(MAX_VALIDATORS),
    valsetNonce: integer,
  }),
]);

const refusalSchema = z.object({
  /** Left out: the whole request is refused. */
  id: id.optional(),
  reason,
  /** The gateway that this delivery belongs to, if that is the reason. */
  gateway: gateway.optional(),
});

export const signResponseSchema = z.union([
  z.object({ signature: z.string().max(200) }),
  z.object({ refusals: z.array(refusalSchema).min(1).max(MAX_ITEMS) }),
]);

export const answerRequestSchema = z.object({ ids: z.array(id).max(MAX_ITEMS) });

export const answerResponseSchema = z.object({
  replies: z
    .array(
      z.union([
        z.object({ id, success: z.boolean(), data: z.string().regex(/^0x([\da-f]{2})*$/) }),
        /** `soon`: time alone will bring the answer. */
        z.object({ id, wait: reason, soon: z.boolean().optional() }),
      ]),
    )
    .max(MAX_ITEMS),
});

export const infoSchema = z.object({
  address,
  /** The keys of the gateways whose history it has read. */
  synced: z.array(gateway),
});

export type SignRequest = z.infer<typeof signRequestSchema>;
export type SignResponse = z.infer<typeof signResponseSchema>;
export type Refusal = z.infer<typeof refusalSchema>;
export type AnswerRequest = z.infer<typeof answerRequestSchema>;
export type AnswerResponse = z.infer<typeof answerResponseSchema>;
export type ValidatorInfo = z.infer<typeof infoSchema>;

/** A validator, in this process or over HTTP. A request names messages, and never carries what is to be signed. */
export interface ValidatorApi {
  sign(request: SignRequest): Promise<SignResponse>;
  /** What it finds for reads and oracle requests. Only signing commits it to an answer. */
  answer(request: AnswerRequest): Promise<AnswerResponse>;
  info(): Promise<ValidatorInfo>;
}

/** By lower-case address. */
export type Validators = ReadonlyMap<string, ValidatorApi>;
