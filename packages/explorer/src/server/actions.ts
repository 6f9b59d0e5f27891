// What the page may do on the local network.
import type { Call } from '@trestle/deploy/call';
import { submit } from '@trestle/deploy/manual/methods';
import { type Target, targetNamed } from '@trestle/deploy/manual/target';
import { planTransfer } from '@trestle/deploy/manual/transfer';
import { InputError, quoted } from '@trestle/protocol';
import { z } from 'zod';

import type { Actions, DeliveryMode, Done } from '../api.ts';
import { findMessage } from './find-message.ts';
import { parse } from './input.ts';
import { hubNamed } from './payroll.ts';
import type { LocalControls, Source } from './source.ts';

const MAX_ADVANCE_DAYS = 90;
const MODE_TEXTS: Record<DeliveryMode, string> = {
  normal: 'Messages are delivered as usual.',
  hold: 'Deliveries are held.',
  fail: 'Deliveries fail, and transfers are refunded.',
};

const text = z.string().max(200);
const schemas = {
  advance: z.strictObject({
    seconds: z
      .int()
      .min(1)
      .max(MAX_ADVANCE_DAYS * 86_400, `give at most ${MAX_ADVANCE_DAYS} days`),
  }),
  deliveries: z.strictObject({ mode: z.enum(['normal', 'hold', 'fail']) }),
  release: z.strictObject({ id: text, outcome: z.enum(['deliver', 'fail']) }),
  transfer: z.strictObject({
    token: text,
    amount: text,
    from: text,
    to: text,
    recipient: text.optional(),
  }),
  withdraw: z.strictObject({ app: text, streamId: z.int().min(0) }),
} satisfies { [Name in keyof Actions]: z.ZodType<Actions[Name]> };

export class LocalActions implements Record<
  keyof Actions,
  (source: Source, body: unknown) => Promise<Done>
> {
  mode: DeliveryMode = 'normal';
  readonly #controls: LocalControls;

  constructor(controls: LocalControls) {
    this.#controls = controls;
  }

  async advance(_: Source, body: unknown): Promise<Done> {
    await this.#controls.advance(parse(schemas.advance, body).seconds);
    return { text: 'The clock has moved, and all that fell due has run.' };
  }

  async deliveries(_: Source, body: unknown): Promise<Done> {
    const { mode } = parse(schemas.deliveries, body);
    await this.#controls.setDeliveries(mode);
    this.mode = mode;
    return { text: MODE_TEXTS[mode] };
  }

  async release(source: Source, body: unknown): Promise<Done> {
    const { id, outcome } = parse(schemas.release, body);
    const message = await findMessage(source, id);
    if (message?.stuck?.cause !== 'held') {
      throw new InputError(`No message ${quoted(id)} is held.`, {
        hint: 'Choose Hold before it is sent.',
      });
    }
    await this.#controls.release({ id, outcome });
    return { text: `Message ${id} ${outcome === 'fail' ? 'will fail' : 'is on its way'}.` };
  }

  /** From the source chain's first account. */
  async transfer(source: Source, body: unknown): Promise<Done> {
    const { target, calls, description } = await planTransfer(
      source,
      parse(schemas.transfer, body),
    );
    const [sender] = this.#controls.accountsOn(target.chain.name);
    return {
      text: `Sent ${description}.`,
      transaction: await sendAll(target, calls, sender?.secretKey ?? ''),
    };
  }

  /** As the payee, of all that is owed, to where the stream is set to pay. */
  async withdraw(source: Source, body: unknown): Promise<Done> {
    const { app, streamId } = parse(schemas.withdraw, body);
    const { chain, client } = hubNamed(source, app);
    if (streamId >= (await client.streamCount()))
      throw new InputError(`There is no stream ${streamId}.`);
    const { id, recipient, autoPay } = await client.stream(BigInt(streamId));
    const payee = this.#controls.accountsOn(chain).find(({ address }) => address === recipient);
    if (!payee) {
      throw new InputError(`The payee of stream ${streamId} is not one of the local accounts.`, {
        hint: "Run trestle payroll withdraw with the payee's key.",
      });
    }

    const target = await targetNamed(source, `${chain}.${app}`);
    const args: Parameters<typeof client.withdrawSalary> = [
      id,
      autoPay.address,
      autoPay.chainId,
      0n,
    ];
    const call = { to: client.address, abi: target.abi, method: 'withdrawSalary', args, value: 0n };
    const transaction = await sendAll(target, [call], payee.secretKey);
    return { text: `Withdrew the salary of stream ${streamId}.`, transaction };
  }
}

/** Gives the last one's transaction. */
async function sendAll(target: Target, calls: readonly Call[], secretKey: string) {
  let transaction: string | undefined;
  for (const call of calls) ({ transaction } = await submit(target, call, secretKey));
  return transaction;
}
