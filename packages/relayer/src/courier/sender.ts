import {
  type Account,
  BroadcastError,
  type Chain,
  FeeCapError,
  type Receipt,
  type SignedTransaction,
  type SignOptions,
  type Transaction,
  type TransactionStatus,
} from '@trestle/chains';
import { unpackOperation } from '@trestle/chains/massa-account';
import { TrestleError } from '@trestle/protocol';
import { Transaction as EvmTransaction } from 'ethers';

import type { Cause, Step, Trace } from '../message.ts';
import type { RelayedChain } from '../network.ts';
import { dappId } from '../store/fee-payers.ts';
import type { Flight, Share } from '../store/flights.ts';
import type { Tables } from '../store/store.ts';
import { split } from './approvals.ts';
import { backOff } from './backoff.ts';
import type { Context } from './context.ts';
import { sendLane } from './plan.ts';

/** What nodes keep in their pool for one account, whatever else is in it. */
const MAX_UNMINED = 16;
/** Full batches take about half of the 500 places in Massa's pool of messages. */
const MAX_UNFINAL_ON_MASSA = 8;
/** With no cap in the config, raises stop at this many times the node's price, or at 1 MAS. */
const DEFAULT_CAP_FACTOR = 5n;
const DEFAULT_CAP_NANO_MAS = 1_000_000_000n;
/** How often a mined transaction is looked at, in case a reorg has dropped it. */
const RECHECK_SECONDS = 15;
/** A nudge is paid for each time, and on Massa takes this long to run out. */
const NUDGE_SECONDS = 64;
/** How many times `stuckAfterSec` another key's stuck transaction keeps its messages. */
const HANDOVER_FACTOR = 3;

/** Sends one key's transactions on one chain, and sees every courier's through. Use it under the chain's lock. */
export class Sender {
  readonly account: Account;
  /** As of the last {@link follow}, with those launched since. */
  flights: Flight[] = [];
  readonly #context: Context;
  readonly #node: Chain;
  readonly #feeCap: bigint | undefined;
  /** Massa: the next operation outbids this one, which no block took. */
  #expired?: SignedTransaction;

  constructor(context: Context, { node, feeCap }: RelayedChain, account: Account) {
    this.#context = context;
    this.#node = node;
    this.#feeCap = feeCap;
    this.account = account;
  }

  /** How many more transactions may be launched now. */
  get room(): number {
    if (this.#node.kind === 'massa') return MAX_UNFINAL_ON_MASSA - this.flights.length;
    return MAX_UNMINED - this.#own().filter(({ included }) => !included).length;
  }

  /** Signs a transaction, and sends nothing. */
  async draft(
    transaction: Transaction,
    step: Step,
    shares: Share[],
    nonce?: number,
  ): Promise<Flight> {
    const node = this.#node;
    const options: SignOptions =
      node.kind === 'massa'
        ? { replaces: this.#expired, feeCap: this.#feeCap ?? DEFAULT_CAP_NANO_MAS }
        : {
            // A node that lags, or has dropped a transaction, counts fewer than the journal does.
            nonce:
              nonce ??
              Math.max(
                await node.nonceOf(this.account.address, 'pending'),
                ...this.#own().map(({ signed }) => (signed.nonce ?? 0) + 1),
              ),
            feeCap: this.#feeCap,
          };
    const signed = await this.account.sign(transaction, options);
    const maxCost = maxCostOf(transaction, signed);
    return {
      id: signed.id,
      chainId: node.id,
      step,
      transaction,
      signed,
      replaced: [],
      shares,
      maxCost,
      sinceSec: this.#context.nowSec(),
    };
  }

  /** Journals a draft and broadcasts it. Gives the node's words if it refuses this transaction in particular. */
  async launch(
    flight: Flight,
    signing?: Pick<Trace, 'signers' | 'validators'>,
  ): Promise<string | undefined> {
    const { store, log, count } = this.#context;
    const { id, step, shares, sinceSec: timeSec } = flight;
    const ids = idsOf(flight);
    await store.transaction(async ({ flights, messages }) => {
      await flights.save(flight);
      for (const share of shares) {
        await messages.markSubmitted({ id: share.id, step }, id);
        await messages.index(share.position, id);
      }
      if (signing) await messages.saveTrace(step, ids, { ...signing, timeSec, transactionId: id });
    });

    const refused = await this.#broadcast(flight.signed);
    if (!refused) {
      this.flights.push(flight);
      count('sent');
      log.info({ chain: this.#node.name, transaction: id, step, messages: ids }, 'sent');
      return undefined;
    }
    // Kept, it would hold a nonce that everything after it waits for.
    await store.transaction(async ({ flights, messages }) => {
      await flights.remove(flight);
      for (const message of await messages.aboard(id, ids))
        await messages.delay(message, { state: 'queued', dueSec: timeSec });
    });
    if (refused.refusal === 'other') return refused.message;
    throw refused.refusal === 'insufficient-funds' ? this.#outOfFunds() : refused;
  }

  /** Looks after every transaction in flight. True if any has moved. */
  async follow(): Promise<boolean> {
    const { store, nowSec } = this.#context;
    this.flights = await store.flights.on(this.#node.id);
    if (this.flights.length === 0) return false;

    const { final } = await this.#node.head();
    let moved = false;
    for (const flight of [...this.flights]) {
      const isYoung =
        (flight.included?.height ?? 0) > final.height &&
        nowSec() < flight.sinceSec + RECHECK_SECONDS;
      if (!isYoung) moved = (await this.#follow(flight)) || moved;
    }
    return moved;
  }

  async #follow(flight: Flight): Promise<boolean> {
    const { store, nowSec, count } = this.#context;
    const status = await this.#statusOf(flight);
    if (status.state === 'pending' || status.state === 'unknown') {
      const wasReorged = flight.included !== undefined;
      if (wasReorged) await store.flights.save(Object.assign(flight, { included: undefined }));
      return (await this.#hurry(flight, status.state)) || wasReorged;
    }

    if (status.state === 'included' && !status.final) {
      const isNews = !flight.included;
      if (isNews) await store.messages.explain(flight.id, idsOf(flight), undefined);
      if (isNews || status.height !== undefined) {
        await store.flights.save(
          Object.assign(flight, { included: { height: status.height }, sinceSec: nowSec() }),
        );
      }
      return isNews;
    }
    this.#expired = status.state === 'expired' ? flight.signed : undefined;
    if (status.state === 'expired') count('expired');
    await this.#land(flight, status.state === 'included' ? status : undefined);
    return true;
  }

  async #statusOf({ signed, replaced }: Flight): Promise<TransactionStatus> {
    let status = await this.#node.status(signed);
    for (const earlier of replaced.toReversed()) {
      if (status.state === 'included' || status.state === 'pending') break;
      const other = await this.#node.status(earlier);
      if (other.state === 'included' || status.state === 'replaced') status = other;
    }
    return status;
  }

  /** Only the gateway's final records end a step. This frees what they have not ended, to be looked at again. */
  async #land(flight: Flight, receipt: Receipt | undefined): Promise<void> {
    const { store, log, count } = this.#context;
    const cost = receipt
      ? receipt.fee + (receipt.success ? (flight.transaction.value ?? 0n) : 0n)
      : 0n;
    const charges = Map.groupBy(split(cost, flight.shares), ({ key }) => dappId(key));

    await store.transaction(async (tables) => {
      if (!(await tables.flights.remove(flight))) return;
      for (const parts of charges.values()) {
        const [{ key }] = parts as [(typeof parts)[number]];
        await tables.feePayers.charge(
          key,
          flight.chainId,
          parts.reduce((sum, { amount }) => sum + amount, 0n),
        );
        // It has cost less than was set aside, which may leave room in a budget.
        await tables.messages.unblockOverBudget(key.chainId, key.dapp, sendLane(flight.chainId));
      }
      if (!receipt)
        await this.#free(
          tables,
          flight,
          'finality',
          'its transaction was dropped, and will be sent again',
        );
      else if (receipt.success)
        await this.#free(tables, flight, 'finality', 'the gateway has not finally recorded it yet');
      else
        await this.#free(
          tables,
          flight,
          'reverted',
          receipt.reason ?? `transaction ${flight.signed.id} failed`,
        );
    });
    this.flights = this.flights.filter((other) => other !== flight);
    if (receipt?.success) return;
    if (receipt) count('reverted');
    log.warn(
      { chain: this.#node.name, transaction: flight.signed.id, reason: receipt?.reason },
      receipt ? 'transaction failed' : 'transaction dropped',
    );
  }

  async #free({ messages }: Tables, flight: Flight, cause: Cause, detail: string): Promise<void> {
    const fromSec = this.#context.nowSec() + (flight.isNudge ? NUDGE_SECONDS : 0);
    for (const message of await messages.aboard(flight.id, idsOf(flight))) {
      await messages.delay(message, backOff(cause, detail, message.attempts, fromSec));
    }
  }

  /** For a transaction that is in no block. */
  async #hurry(flight: Flight, state: 'pending' | 'unknown'): Promise<boolean> {
    const { store, nowSec, stuckAfterSec } = this.#context;

    const refused = state === 'unknown' ? await this.#broadcast(flight.signed) : undefined;
    const waitedSec = nowSec() - flight.sinceSec;
    // On Massa a dearer operation could run as well as this one, so it is renewed once it has expired.
    if (this.#node.kind === 'massa' || waitedSec < stuckAfterSec) return false;

    if (flight.signed.from !== this.account.address) {
      if (waitedSec < HANDOVER_FACTOR * stuckAfterSec) return false;
      await store.transaction((tables) =>
        this.#free(tables, flight, 'finality', "another courier's transaction is stuck"),
      );
      return false;
    }
    if (refused?.refusal === 'insufficient-funds') throw this.#outOfFunds();
    if (refused?.refusal === 'nonce-used') return false;
    // A transaction that nodes will not take gives up its nonce.
    return (
      (await this.#fillGapBefore(flight)) ||
      this.#raiseFee(flight, refused?.refusal === 'other' ? this.#nothing() : flight.transaction)
    );
  }

  /** After a lost database, a nonce that the journal does not know can hold up all that follow. */
  async #fillGapBefore({ signed }: Flight): Promise<boolean> {
    if (this.#node.kind !== 'evm') return false;
    const nonce = await this.#node.nonceOf(this.account.address, 'latest');
    if (nonce >= (signed.nonce ?? 0) || this.#own().some((flight) => flight.signed.nonce === nonce))
      return false;

    const filler = await this.draft(this.#nothing(), 'done', [], nonce);
    await this.#context.store.flights.save(filler);
    this.flights.push(filler);
    await this.#broadcast(filler.signed);
    return true;
  }

  async #raiseFee(flight: Flight, transaction: Transaction): Promise<boolean> {
    const { store, log, nowSec, count } = this.#context;
    const feeCap =
      this.#feeCap ??
      DEFAULT_CAP_FACTOR * BigInt((await this.#node.rpc.request('eth_gasPrice', [])) as string);
    const signed = await this.account
      .sign(transaction, { replaces: flight.signed, feeCap })
      .catch((error: unknown) => {
        if (error instanceof FeeCapError) return undefined;
        throw error;
      });
    const fields = { chain: this.#node.name, transaction: flight.signed.id };
    if (signed) {
      const replaced = [...flight.replaced, flight.signed];
      Object.assign(flight, {
        transaction,
        signed,
        replaced,
        maxCost: maxCostOf(transaction, signed),
      });
    }
    await store.transaction(async ({ flights, messages }) => {
      await flights.save(Object.assign(flight, { sinceSec: nowSec() }));
      for (const { position } of flight.shares) await messages.index(position, flight.signed.id);
      const detail = `its transaction is in no block, and may pay no more than ${feeCap} wei for gas`;
      await messages.explain(
        flight.id,
        idsOf(flight),
        signed ? undefined : { cause: 'fee-cap', detail },
      );
    });
    if (!signed) {
      log.warn({ ...fields, feeCap: String(feeCap) }, 'stuck at the fee cap');
      return false;
    }
    await this.#broadcast(signed);
    count('fee-raised');
    log.info({ ...fields, replacement: signed.id }, 'raised the fee');
    return true;
  }

  async #broadcast(signed: SignedTransaction): Promise<BroadcastError | undefined> {
    try {
      await this.#node.broadcast(signed);
      return undefined;
    } catch (error) {
      if (error instanceof BroadcastError) return error;
      throw error;
    }
  }

  #own(): Flight[] {
    return this.flights.filter(({ signed }) => signed.from === this.account.address);
  }

  #nothing(): Transaction {
    return { kind: 'transfer', to: this.account.address };
  }

  #outOfFunds(): TrestleError {
    return new TrestleError(`The courier cannot pay for its transaction on ${this.#node.name}.`, {
      hint: `Send coins to ${this.account.address}.`,
    });
  }
}

function idsOf({ shares }: Flight): string[] {
  return shares.map(({ id }) => id);
}

function maxCostOf({ value = 0n }: Transaction, signed: SignedTransaction): bigint {
  if (signed.nonce === undefined) return value + unpackOperation(signed).fee;
  const { gasLimit, maxFeePerGas, gasPrice } = EvmTransaction.from(signed.raw);
  return value + gasLimit * (maxFeePerGas ?? gasPrice ?? 0n);
}
