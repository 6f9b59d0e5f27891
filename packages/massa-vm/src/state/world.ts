import { NO_BYTES } from '../bytes.ts';
import { SLOT_MS, THREADS } from '../constants.ts';
import type { Operation } from '../operation.ts';
import type { ChainEvent, ScheduledCall } from '../types.ts';
import { SortedMap } from './sorted-map.ts';

/** What is fixed at genesis. */
export interface Settings {
  readonly chainId: bigint;
  readonly genesisTimeMs: number;
  /** nanoMAS for each unit of gas that a deferred call books. */
  readonly deferredBaseFee: bigint;
}

export interface LedgerEntry {
  readonly balance: bigint;
  readonly rolls: bigint;
  readonly bytecode: Uint8Array;
  readonly data: SortedMap<Uint8Array>;
}

export const EMPTY_ENTRY: LedgerEntry = {
  balance: 0n,
  rolls: 0n,
  bytecode: NO_BYTES,
  data: SortedMap.of(),
};

/** What a message and a deferred call share. */
export interface LaterCall {
  readonly id: string;
  /** Its key in `World.scheduled`. */
  readonly record: string;
  readonly sender: string;
  readonly target: string;
  readonly function: string;
  readonly parameter: Uint8Array;
  readonly coins: bigint;
  readonly fee: bigint;
  readonly maxGas: bigint;
}

export interface Message extends LaterCall {
  readonly emittedAt: number;
  readonly index: number;
  readonly start: number;
  readonly end: number;
  /** The write that it still waits for, as `writeKey` names it. */
  readonly awaits?: string | undefined;
  readonly passedOver?: boolean;
}

export interface DeferredCall extends LaterCall {
  readonly slot: number;
  readonly cancelled: boolean;
}

export interface Bookings {
  readonly slot: number;
  readonly gas: number;
  /** By the bytes of their ids, which is the order in which they run. */
  readonly calls: SortedMap<DeferredCall>;
}

export interface ExecutedOperation {
  readonly operation: Operation;
  readonly slot: number;
  readonly block: string;
  readonly succeeded: boolean;
}

/** The whole chain after one slot. Nothing in it is ever changed in place. */
export interface World {
  readonly slot: number;
  readonly trailHash: Uint8Array;
  readonly ledger: SortedMap<LedgerEntry>;
  /** Highest priority first. */
  readonly pool: readonly Message[];
  /** By slot. */
  readonly deferred: SortedMap<Bookings>;
  readonly deferredGas: number;
  /** The proceeds of sold rolls, by the slot at which they are paid. */
  readonly credits: SortedMap<{ slot: number; address: string; amount: bigint }>;
  /** Up to this slot, messages have only this much gas a slot. */
  readonly congestion: { readonly until: number; readonly gas: number };
  readonly operations: SortedMap<ExecutedOperation>;
  /** By slot. */
  readonly events: SortedMap<readonly ChainEvent[]>;
  /** In order of emission. */
  readonly scheduled: SortedMap<ScheduledCall>;
}

export function genesis(addresses: string[], balance: bigint): World {
  return {
    // Period 0 holds the genesis blocks, and massa-web3 takes a period of 0 for a missing one.
    slot: THREADS,
    trailHash: new Uint8Array(32),
    ledger: SortedMap.of(addresses.map((address) => [address, { ...EMPTY_ENTRY, balance }])),
    pool: [],
    deferred: SortedMap.of(),
    deferredGas: 0,
    credits: SortedMap.of(),
    congestion: { until: 0, gas: 0 },
    operations: SortedMap.of(),
    events: SortedMap.of(),
    scheduled: SortedMap.of(),
  };
}

export function timeOf(settings: Settings, slot: number): number {
  return settings.genesisTimeMs + slot * SLOT_MS;
}

/** Changes one ledger entry at no cost, and creates it if need be. */
export function withEntry(
  world: World,
  address: string,
  change: (entry: LedgerEntry) => Partial<LedgerEntry>,
): World {
  const entry = world.ledger.get(address) ?? EMPTY_ENTRY;
  return { ...world, ledger: world.ledger.with(address, { ...entry, ...change(entry) }) };
}
