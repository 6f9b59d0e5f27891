import { setTimeout as sleep } from 'node:timers/promises';

import { TrestleError } from '@trestle/protocol';

import type { Account, ChainBase, Receipt, Transaction } from './chain.ts';

export interface SendOptions {
  /** Wait until it is final, not just included. */
  final?: boolean;
  /** The most to pay, as in `SignOptions`. */
  feeCap?: bigint;
  /** Gets the id before the broadcast, so that it is known even if the node never answers. */
  onSigned?: (id: string) => void;
  pollMs?: number;
  timeoutMs?: number;
}

/** Signs, broadcasts and waits for success. It keeps no journal, so it is for what is safe to redo by hand. */
export async function send(
  chain: ChainBase,
  account: Account,
  transaction: Transaction,
  { final = false, feeCap, onSigned, pollMs = 250, timeoutMs = 1_800_000 }: SendOptions = {},
): Promise<Receipt & { id: string }> {
  const signed = await account.sign(transaction, { feeCap, isNew: true });
  onSigned?.(signed.id);
  const failure = (what: string, hint?: string) =>
    new TrestleError(`${signed.id} on ${chain.name} ${what}.`, { hint });
  const lookFirst = 'See whether it took effect before you send it again.';
  await chain.broadcast(signed);

  for (const deadline = Date.now() + timeoutMs; Date.now() < deadline; await sleep(pollMs)) {
    const status = await chain.status(signed);
    if (status.state === 'included') {
      if (!status.success) throw failure(status.reason ? `failed: ${status.reason}` : 'failed');
      if (status.final || !final) return { ...status, id: signed.id };
    }
    if (status.state === 'replaced')
      throw failure('was replaced by another transaction from the same key');
    if (status.state === 'expired') throw failure('has expired', lookFirst);
    if (status.state === 'unknown') await chain.broadcast(signed).catch(() => undefined);
  }
  throw failure('is still waiting', lookFirst);
}
