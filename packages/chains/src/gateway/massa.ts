import { calls, type Progress, storage } from '@trestle/contracts-massa/gateway';
import {
  type Ack,
  type Delivery,
  InputError,
  quoted,
  type RequestKey,
  ROUTER_POWER_THRESHOLD,
  type Valset,
} from '@trestle/protocol';
import { hashMassaAcks, hashMassaDeliveries, hashMassaValset } from '@trestle/protocol/massa-hash';
import { concat, getBytes } from 'ethers';

import { type Transaction, WouldFailError } from '../chain.ts';
import type { MassaChain } from '../massa-chain.ts';
import { FEE_PER_MEGAGAS, MassaGatewayClient } from './massa-client.ts';
import { encodeBatch, recordOf } from './massa-codec.ts';
import { forecastNewItem } from './massa-forecast.ts';
import { nudgeJob } from './massa-nudge.ts';
import type {
  Batch,
  Forecast,
  GatewayLimits,
  GatewayLocation,
  GatewayPort,
  GatewayState,
  ItemState,
  ScanOptions,
  ScanPage,
  Signatures,
  Submission,
} from './port.ts';

const SCAN_PAGE_ENTRIES = 64;
const ITEM_STATES = { Pending: 'pending', Retryable: 'retryable', Done: 'done' } as const;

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
  readonly #gateway: MassaGatewayClient;

  constructor(chain: MassaChain, location: GatewayLocation) {
    this.#gateway = new MassaGatewayClient(chain, location.address);
    this.chainId = chain.id;
    this.address = location.address;
    this.startHeight = location.startHeight;
  }

  async state(): Promise<GatewayState> {
    const [paused, { validators, powers, nonce }] = await Promise.all([
      this.#gateway.query(calls.paused()),
      this.#gateway.query(calls.valset()),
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
      throw new InputError(
        `${quoted(cursor)} is not a cursor of the gateway on ${this.#gateway.chain.name}.`,
        {
          hint: 'Pass the cursor of an earlier page, or none to start again.',
        },
      );
    }
    const start = BigInt(cursor);
    const final = !unfinalized;
    // Absent until the gateway's deployment is final.
    const [length = 0n] = await this.#gateway.load([storage.log_length()], { final });
    const page = Array.from(
      { length: Math.min(Number(length - start), SCAN_PAGE_ENTRIES) },
      (_, offset) => storage.log_entries(start + BigInt(offset)),
    );

    const records = [];
    for (const entry of await this.#gateway.load(page, { final })) {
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
    const coins = await this.#gateway.quote(
      call,
      batch.type === 'rotation' ? [] : batch.items,
      FEE_PER_MEGAGAS,
    );
    try {
      const transaction = await this.#gateway.transaction(call, coins, from);
      return { ready: true, transaction, forecasts: await this.#forecast(batch) };
    } catch (error) {
      if (!(error instanceof WouldFailError)) throw error;
      return { ready: false, cause: 'reverted', reason: error.message };
    }
  }

  async deliveryStates(keys: readonly RequestKey[]): Promise<ItemState[]> {
    return (await this.#gateway.load(keys.map(deliveryEntry))).map(stateOf);
  }

  async ackStates(keys: readonly RequestKey[]): Promise<ItemState[]> {
    return (await this.#gateway.load(keys.map(ackEntry))).map(stateOf);
  }

  async nudge(
    item: { delivery: Delivery } | { ack: Ack },
    from: string,
  ): Promise<Transaction | undefined> {
    const [progress] = await this.#gateway.load([
      'ack' in item ? ackEntry(item.ack) : deliveryEntry(item.delivery),
    ]);
    return progress && nudgeJob(this.#gateway, progress, from);
  }

  async #forecast(batch: Batch): Promise<Forecast[]> {
    if (batch.type === 'rotation') return [];
    const states = await (batch.type === 'acks'
      ? this.ackStates(batch.items)
      : this.deliveryStates(batch.items));
    return Promise.all(
      batch.items.map(async (item, index): Promise<Forecast> =>
        states[index] === 'absent'
          ? forecastNewItem(this.#gateway, item)
          : { result: 'already-done' },
      ),
    );
  }
}

function deliveryEntry({ srcChainId, requestId }: RequestKey) {
  return storage.inbox_deliveries(srcChainId, requestId);
}

function ackEntry({ requestId }: RequestKey) {
  return storage.outbox_acks(requestId);
}

function stateOf(progress: Progress | undefined): ItemState {
  return progress ? ITEM_STATES[progress.stage] : 'absent';
}
