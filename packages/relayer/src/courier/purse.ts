import type { Transaction } from '@trestle/chains';
import { baseGas, itemGas } from '@trestle/chains/gateway/evm-gas';

import type { Hindrance } from '../message.ts';
import { dappId } from '../store/fee-payers.ts';
import type { Flight } from '../store/flights.ts';
import {
  type Approvals,
  dappOf,
  reservedFor,
  split,
  Standings,
  whyOverGasCap,
  whyUnapproved,
} from './approvals.ts';
import type { Work } from './plan.ts';

/** Decides what may be paid for on one chain, for the length of one pass. */
export class Purse {
  readonly #chainId: string;
  readonly standings: Standings;
  /** By dapp, so that the rest of its backlog is not signed only to be blocked. */
  readonly #exhausted = new Map<string, Hindrance>();

  constructor(approvals: Approvals, chainId: string) {
    this.#chainId = chainId;
    this.standings = new Standings(approvals);
  }

  /** What can be told before validators are asked. */
  async objectionTo(work: Work): Promise<Hindrance | undefined> {
    const standing = await this.standings.of(dappOf(work.message));
    return (
      whyUnapproved(standing) ??
      whyOverGasCap(standing, this.#chainId, work.item.gasLimit) ??
      (isOwed(work) ? undefined : this.#exhausted.get(dappId(standing)))
    );
  }

  /** By message id: those that a signed draft would take past their dapp's gas cap or budget. */
  async objectionsTo(
    draft: Flight,
    work: readonly Work[],
    inFlight: readonly Flight[],
    signers: number,
  ): Promise<Map<string, Hindrance>> {
    const objections = new Map<string, Hindrance>();
    const committed = new Map<string, bigint>();
    for (const [index, { share, key, amount }] of split(draft.maxCost, draft.shares).entries()) {
      const one = work[index] as Work;
      const standing = await this.standings.of(key);
      const overCap = whyOverGasCap(
        standing,
        this.#chainId,
        gasGiven(one, draft.transaction, signers),
      );
      if (overCap) objections.set(share.id, overCap);

      const budget = standing.approval?.budgets?.[this.#chainId];
      if (overCap || budget === undefined) continue;
      const before =
        committed.get(dappId(key)) ??
        (standing.spent?.[this.#chainId] ?? 0n) + reservedFor(key, inFlight);
      const fits = isOwed(one) || before + amount <= budget;
      committed.set(dappId(key), fits ? before + amount : before);
      if (fits) continue;
      const unit = one.gateway.node.kind === 'evm' ? 'wei' : 'nanoMAS';
      const detail = `its dapp has used ${before} of ${budget} ${unit} on ${one.gateway.node.name}, and a message may cost ${amount}`;
      objections.set(share.id, { cause: 'budget', detail });
    }
    return objections;
  }

  markExhausted(work: Work, hindrance: Hindrance): void {
    if (hindrance.cause === 'budget') this.#exhausted.set(dappId(dappOf(work.message)), hindrance);
  }
}

/** The ack of a delivery that was paid for may carry a refund, so no budget stops it. */
function isOwed({ step, message }: Work): boolean {
  return step === 'ack' && message.deliveryTrace?.transactionId !== undefined;
}

/** On Router's Gateway, and for a retry, a dapp gets as much gas as it turns out to need. */
function gasGiven(
  { step, gateway, item }: Work,
  transaction: Transaction,
  signers: number,
): bigint {
  const isRaised =
    gateway.port.kind === 'router' || (gateway.port.kind === 'trestle' && step === 'retry');
  if (!isRaised || transaction.kind !== 'call') return item.gasLimit;
  const extras =
    'handler' in item ? { asksModule: item.module !== '', mints: item.routeAmount > 0n } : {};
  const planned = baseGas(transaction.data, signers) + itemGas(item.gasLimit, extras);
  return item.gasLimit + (transaction.gasLimit ?? planned) - planned;
}
