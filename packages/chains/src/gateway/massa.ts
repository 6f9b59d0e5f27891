import { calls as moduleCalls } from '@trestle/contracts-massa/delay-module';
import { calls, type Progress, storage } from '@trestle/contracts-massa/gateway';
import type { EncodedCall } from '@trestle/massa-codegen/client';
import {
  type Ack,
  type Delivery,
  InputError,
  type RequestKey,
  ROUTER_POWER_THRESHOLD,
  TrestleError,
  type Valset,
} from '@trestle/protocol';
import { hashMassaAcks, hashMassaDeliveries, hashMassaValset } from '@trestle/protocol/massa-hash';
import { concat, getBytes, hexlify } from 'ethers';

import { type Transaction, WouldFailError } from '../chain.ts';
import type { MassaChain } from '../massa-chain.ts';
import { encodeBatch, recordOf } from './massa-codec.ts';
import type {
  Batch,
  Forecast,
  GatewayLimits,
  GatewayLocation,
  GatewayPort,
  GatewayState,
  ItemState,
  RefundingAck,
  ScanOptions,
  ScanPage,
  Signatures,
  Submission,
} from './port.ts';

const SCAN_PAGE_ENTRIES = 64n;
/** A security module's verdict. */
const RETRY_LATER = '0x02';
/** How long the gateway's messages stay valid: four periods. */
const ROUND_SECONDS = 64;
/** Priority in the message pool, in nanoMAS. Each round that a job has waited multiplies it by 4. */
const FEE_PER_MEGAGAS = 1_000n;
const MAX_FEE_RAISES = 5;
/** Covers a retry's receipt, and an ack's own decoding. */
const RETRY_COINS = 50_000_000n;
const RETRY_GAS = 40_000_000n;

const ITEM_STATES = { Pending: 'pending', Retryable: 'retryable', Done: 'done' } as const;

interface Slot<T> {
  key: Uint8Array;
  decode(bytes: Uint8Array): T;
}

/** The Massa gateway. What it has recorded is read from its storage, never from events. */
export class MassaGatewayPort implements GatewayPort {
  readonly kind = 'massa';
  readonly address: string;
  readonly startHeight: number;
  readonly chainId: string;
  readonly limits: GatewayLimits = {
    maxBatchItems: 32,
    maxBatchGas: 3_000_000_000n,
    maxBatchBytes: 32_768,
    minGasLimit: 2_100_000n,
    defaultGasLimit: 100_000_000n,
  };
  readonly #chain: MassaChain;

  constructor(chain: MassaChain, location: GatewayLocation) {
    this.#chain = chain;
    this.chainId = chain.id;
    this.address = location.address;
    this.startHeight = location.startHeight;
  }

  async state(): Promise<GatewayState> {
    const [paused, { validators, powers, nonce }] = await Promise.all([
      this.#query(calls.paused()),
      this.#query(calls.valset()),
    ]);
    return {
      paused,
      valset: { validators, powers, valsetNonce: nonce },
      powerThreshold: ROUTER_POWER_THRESHOLD,
    };
  }

  /** The cursor is the index of the next log entry. */
  async scan({ cursor = '0', unfinalized = false }: ScanOptions = {}): Promise<ScanPage> {
    if (!/^\d{1,19}$/.test(cursor)) {
      throw new InputError(`"${cursor}" is not a cursor of the gateway on ${this.#chain.name}.`);
    }
    const start = BigInt(cursor);
    // Absent until the gateway's deployment is final.
    const [length = 0n] = await this.#load([storage.log_length()], !unfinalized);
    const wanted = length - start < SCAN_PAGE_ENTRIES ? length - start : SCAN_PAGE_ENTRIES;
    const slots = Array.from({ length: Number(wanted) }, (_, i) =>
      storage.log_entries(start + BigInt(i)),
    );

    const records = [];
    for (const entry of await this.#load(slots, !unfinalized)) {
      // A node that lags behind the one that gave the length: stop, so that nothing is skipped.
      if (!entry) break;
      records.push(recordOf(this.chainId, entry));
    }
    const next = start + BigInt(records.length);
    return { records, cursor: String(next), caughtUp: next >= length };
  }

  hash(batch: Batch): string {
    if (batch.type === 'rotation') return hashMassaValset(this, batch.next);
    return batch.type === 'acks'
      ? hashMassaAcks(this, batch.items)
      : hashMassaDeliveries(this, batch.items);
  }

  async prepare(
    batch: Batch,
    valset: Valset,
    signatures: Signatures,
    from: string,
  ): Promise<Submission> {
    const state = await this.state();
    if (state.paused && batch.type !== 'rotation') {
      return { ready: false, cause: 'paused', reason: 'The gateway is paused.' };
    }
    if (state.valset.valsetNonce !== valset.valsetNonce) {
      const reason = `The gateway's validator set is now number ${state.valset.valsetNonce}.`;
      return { ready: false, cause: 'stale-valset', reason };
    }

    const signed = valset.validators.flatMap((validator) => signatures.get(validator) ?? []);
    const call = encodeBatch(batch, getBytes(concat(signed)), FEE_PER_MEGAGAS);
    const items = batch.type === 'rotation' ? [] : batch.items;
    try {
      const transaction = await this.#withGas(
        call,
        await this.#quote(call, items, FEE_PER_MEGAGAS),
        from,
      );
      return { ready: true, transaction, forecasts: await this.#forecast(batch) };
    } catch (error) {
      if (!(error instanceof WouldFailError)) throw error;
      return { ready: false, cause: 'reverted', reason: error.message };
    }
  }

  async deliveryStates(keys: readonly RequestKey[]): Promise<ItemState[]> {
    return (await this.#load(keys.map(deliverySlot))).map(stateOf);
  }

  async ackStates(keys: readonly RequestKey[]): Promise<ItemState[]> {
    return (await this.#load(keys.map(ackSlot))).map(stateOf);
  }

  async nudge(
    item: { delivery: Delivery } | { ack: Ack },
    from: string,
  ): Promise<Transaction | undefined> {
    const [progress] = await this.#load([
      'ack' in item ? ackSlot(item.ack) : deliverySlot(item.delivery),
    ]);
    if (!progress || progress.stage === 'Done') return undefined;
    try {
      if (progress.stage === 'Pending') {
        return await this.#push(progress.reference, 'ack' in item ? item.ack : item.delivery, from);
      }
      return await this.#retryAck(progress.reference, from);
    } catch (error) {
      if (error instanceof WouldFailError) return undefined;
      throw error;
    }
  }

  async #push(
    ticket: bigint,
    item: Delivery | Ack,
    from: string,
  ): Promise<Transaction | undefined> {
    const [[job], { latest }] = await Promise.all([
      this.#load([storage.jobs_pending(ticket)]),
      this.#chain.head(),
    ]);
    if (!job) return undefined;
    const roundsWaited = Math.floor((latest.timeSec - Number(job.acceptedAtSec)) / ROUND_SECONDS);
    if (roundsWaited < 1) return undefined;

    const fee = FEE_PER_MEGAGAS * 4n ** BigInt(Math.min(roundsWaited, MAX_FEE_RAISES));
    const call = calls.push([ticket], fee);
    return this.#withGas(call, await this.#quote(call, [item], fee), from);
  }

  async #retryAck(ticket: bigint, from: string): Promise<Transaction | undefined> {
    const [job] = await this.#load([storage.jobs_retryable(ticket)]);
    if (!job?.ack) return undefined;

    // The dapp may have aborted for want of coins, which the owner can since have raised.
    const current = await this.#query(calls.handlerCoins());
    const coins = (current > job.handlerCoins ? current : job.handlerCoins) + RETRY_COINS;
    const transaction = await this.#withGas(calls.retryAck(job.ack.requestId), coins, from);
    const signedGas = job.ack.gasLimit + RETRY_GAS;
    return transaction.gasLimit > signedGas ? transaction : { ...transaction, gasLimit: signedGas };
  }

  async #forecast(batch: Batch): Promise<Forecast[]> {
    if (batch.type === 'rotation') return [];
    const states = await (batch.type === 'acks'
      ? this.ackStates(batch.items)
      : this.deliveryStates(batch.items));
    return Promise.all(
      batch.items.map(async (item, index): Promise<Forecast> => {
        if (states[index] !== 'absent') return { result: 'already-done' };
        const reason = await this.#reasonToWait(item);
        return reason ? { result: 'deferred', reason } : { result: 'accepted' };
      }),
    );
  }

  /** Why the gateway would accept an item only to forget it again. */
  async #reasonToWait(item: Delivery | RefundingAck): Promise<string | undefined> {
    const minted = 'handler' in item ? item.routeAmount : item.routeRefund;
    if (minted && (await this.#query(calls.vault())) === null) return 'the gateway has no vault';
    if (!('handler' in item) || item.module === '') return undefined;

    const question = moduleCalls.verifyCrossChainRequest(
      item.requestId,
      BigInt(item.timestampSec),
      item.sender,
      item.srcChainId,
      getBytes(item.payload),
      item.handler,
    );
    const answer = await this.#chain.simulate(
      { ...this.#transaction(question), to: item.module },
      this.address,
    );
    return answer.success && answer.data === RETRY_LATER
      ? 'the security module asks for a later retry'
      : undefined;
  }

  /** With no items, this covers storing the call's arguments, as a rotation does. */
  #quote(
    call: EncodedCall<unknown>,
    items: readonly (Delivery | Ack)[],
    fee: bigint,
  ): Promise<bigint> {
    const gas = items.reduce((sum, item) => sum + item.gasLimit, 0n);
    return this.#query(calls.quoteBatch(items.length, call.parameter.length, gas, fee));
  }

  /** An estimate is safe here: handlers run later, on gas that the gateway itself gives them. */
  async #withGas(call: EncodedCall<unknown>, value: bigint, from: string) {
    const transaction = { ...this.#transaction(call), value };
    const gas = await this.#chain.estimateGas(transaction, from);
    return { ...transaction, gasLimit: gas + gas / 5n };
  }

  #transaction({ name, parameter }: EncodedCall<unknown>) {
    return { kind: 'call', to: this.address, method: name, data: hexlify(parameter) } as const;
  }

  async #query<T>(call: EncodedCall<T>): Promise<T> {
    const answer = await this.#chain.simulate(this.#transaction(call), this.address);
    if (answer.success) return call.decode(getBytes(answer.data));
    throw new TrestleError(
      `The gateway on ${this.#chain.name} did not answer ${call.name}: ${answer.reason}`,
      {
        hint: `Check that ${this.address} is a Trestle gateway.`,
      },
    );
  }

  async #load<T>(slots: readonly Slot<T>[], final = false): Promise<(T | undefined)[]> {
    const keys = slots.map(({ key }) => key);
    const values = await this.#chain.storage(this.address, keys, { final });
    return slots.map((slot, index) => values[index] && slot.decode(values[index]));
  }
}

function deliverySlot({ srcChainId, requestId }: RequestKey): Slot<Progress> {
  return storage.inbox_deliveries(srcChainId, requestId);
}

function ackSlot({ requestId }: RequestKey): Slot<Progress> {
  return storage.outbox_acks(requestId);
}

function stateOf(progress: Progress | undefined): ItemState {
  return progress ? ITEM_STATES[progress.stage] : 'absent';
}
