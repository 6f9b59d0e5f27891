import { hash } from 'node:crypto';
import { asBuffer, fromKey, NO_BYTES } from './bytes.ts';
import {
  ACCOUNT_COST,
  BLOCK_GAS,
  BYTE_COST,
  MAS,
  MAX_CALL_GAS,
  MAX_EXECUTE_GAS,
  MAX_FUNCTION_NAME_BYTES,
  MAX_KEY_BYTES,
  MAX_OPERATION_ENTRIES,
  MESSAGE_POOL_SIZE,
  SLOT_MS,
} from './constants.ts';
import { ChainInputError, ExecutionError } from './errors.ts';
import { encodeId } from './ids.ts';
import * as input from './input.ts';
import type { Bytes, Duration } from './input.ts';
import { testAccount, type Account } from './keys.ts';
import { whyNoBlockFits, type Action } from './operation.ts';
import { slotAt, type Slot } from './slot.ts';
import { findEvents } from './state/events.ts';
import { decodeState, encodeState } from './state/file.ts';
import { SortedMap } from './state/sorted-map.ts';
import { Timeline, type Finality } from './state/timeline.ts';
import { genesis, timeOf, withEntry, type LedgerEntry } from './state/world.ts';
import type { ChainEvent, EventFilter, Receipt, ScheduledCall, SlotReport } from './types.ts';

export interface ChainOptions {
  /** Default 77, the id of a Massa sandbox. */
  chainId?: bigint | number;
  /** The time of period 0; the chain starts one period later. Default: mainnet's. */
  genesisTimeMs?: number;
  /** How many accounts are funded. Default 10. */
  accounts?: number;
  /** What each of them starts with, in nanoMAS. Default 1,000,000 MAS. */
  balance?: bigint;
  /** Default `'instant'`. */
  finality?: Finality;
  /** nanoMAS for each unit of gas that a deferred call books. Default 10, as on a quiet network. */
  deferredBaseFee?: bigint;
}

export interface SendOptions {
  /** Any address; no key is needed. Default: the first account. */
  from?: string;
  /** Default 0. */
  fee?: bigint;
}

export interface CallOptions extends SendOptions {
  coins?: bigint;
  /** Default: the most that the node allows. */
  maxGas?: bigint;
}

export interface ReadOptions {
  /** Read the final state instead of the speculative one. */
  final?: boolean;
}

const MAINNET_GENESIS_MS = 1_705_312_800_000;
const MAX_ACCOUNTS = 1_000;
/** An operation's signature, key and fixed fields, and massa-web3's deployer with its datastore keys. */
const [ENVELOPE_BYTES, DEPLOYER_BYTES] = [160, 16_800];

/**
 * A Massa chain in this process. Every method is synchronous, and the clock moves only when told to,
 * or to reach the next slot in which a sender may act. Amounts are in nanoMAS.
 *
 * @example
 * const chain = new MassaChain();
 * const clock = chain.deploy(wasm, { coins: 10n * MAS });
 * chain.call(clock, 'start');
 * chain.advance({ days: 7 });
 * chain.messages().map(({ fate }) => fate); // ['ran', 'ran', 'pending']
 */
export class MassaChain {
  /** Funded and the same everywhere, so their keys are public. */
  readonly accounts: readonly Account[];
  /** @internal For the JSON-RPC layer. */
  readonly timeline: Timeline;

  /** @param saved The text that `save` returned. It replaces every option but `finality`. */
  constructor(options: ChainOptions = {}, saved?: string) {
    const state = saved === undefined ? undefined : decodeState(saved);
    const count = input.whole('accounts', state?.accounts ?? options.accounts ?? 10, MAX_ACCOUNTS);
    this.accounts = Array.from({ length: count }, (_, index) => testAccount(index));
    const settings = state?.settings ?? {
      chainId: input.u64('chainId', BigInt(options.chainId ?? 77)),
      genesisTimeMs: input.whole('genesisTimeMs', options.genesisTimeMs ?? MAINNET_GENESIS_MS),
      deferredBaseFee: input.u64('deferredBaseFee', options.deferredBaseFee ?? 10n),
    };
    const balance = input.u64('balance', options.balance ?? 1_000_000n * MAS);
    const world =
      state?.world ??
      genesis(
        this.accounts.map(({ address }) => address),
        balance,
      );
    this.timeline = new Timeline(settings, world, options.finality ?? 'instant');
  }

  get chainId(): bigint {
    return this.timeline.settings.chainId;
  }

  get genesisTimeMs(): number {
    return this.timeline.settings.genesisTimeMs;
  }

  /** The last executed slot. */
  get slot(): Slot {
    return slotAt(this.timeline.head.slot);
  }

  get finalSlot(): Slot {
    return slotAt(this.timeline.final.slot);
  }

  get timeMs(): number {
    return timeOf(this.timeline.settings, this.timeline.head.slot);
  }

  /** Creates a contract, calls its `constructor` if it has one, and returns its address. */
  deploy(wasm: Uint8Array, options: CallOptions & { args?: Bytes } = {}): string {
    const [bytecode, parameter] = [input.bytes(wasm), input.bytes(options.args ?? NO_BYTES)];
    const coins = input.u64('coins', options.coins ?? 0n);
    const maxCoins = coins + ACCOUNT_COST + BYTE_COST * BigInt(bytecode.length);
    const action = {
      type: 'deploy',
      bytecode,
      parameter,
      coins,
      maxCoins,
      maxGas: gasOf(options, MAX_EXECUTE_GAS),
    } as const;
    const { value } = succeeded(
      this.#send(action, DEPLOYER_BYTES + bytecode.length + parameter.length, options),
    );
    return asBuffer(value).toString();
  }

  /** A CallSC operation. Throws `ExecutionError` if it fails. */
  call(target: string, name: string, args?: Bytes, options?: CallOptions): Receipt {
    return succeeded(this.tryCall(target, name, args, options));
  }

  /** Like `call`, but a failure is in the receipt's `error` and `cause`. */
  tryCall(
    target: string,
    name: string,
    args: Bytes = NO_BYTES,
    options: CallOptions = {},
  ): Receipt {
    const action = callAction(target, name, args, options, MAX_CALL_GAS);
    return this.#send(action, name.length + action.parameter.length, options);
  }

  /** A read-only call: it keeps nothing and leaves the clock alone. Throws `ExecutionError` if it fails. */
  read(target: string, name: string, args?: Bytes, options?: CallOptions): Receipt {
    return succeeded(this.tryRead(target, name, args, options));
  }

  tryRead(
    target: string,
    name: string,
    args: Bytes = NO_BYTES,
    options: CallOptions = {},
  ): Receipt {
    const action = callAction(target, name, args, options, BLOCK_GAS);
    const fee = options.fee === undefined ? undefined : input.u64('fee', options.fee);
    return this.timeline.readOnly({ caller: this.#sender(options), action, fee });
  }

  /** An ExecuteSC operation: runs the module's `main` as the sender. Throws `ExecutionError` if it fails. */
  execute(
    wasm: Uint8Array,
    options: SendOptions & {
      datastore?: Iterable<[Bytes, Bytes]>;
      maxCoins?: bigint;
      maxGas?: bigint;
    } = {},
  ): Receipt {
    const entries = Array.from(
      options.datastore ?? [],
      ([key, value]) => [input.key(key), input.bytes(value)] as const,
    );
    if (
      entries.length > MAX_OPERATION_ENTRIES ||
      entries.some(([key]) => key.length > MAX_KEY_BYTES)
    ) {
      throw new ChainInputError(
        `An operation's datastore holds ${MAX_OPERATION_ENTRIES} entries, with keys of up to ${MAX_KEY_BYTES} bytes.`,
      );
    }
    const action = {
      type: 'execute',
      bytecode: input.bytes(wasm),
      datastore: SortedMap.of(entries),
      maxCoins: input.u64('maxCoins', options.maxCoins ?? 0n),
      maxGas: gasOf(options, MAX_EXECUTE_GAS),
    } as const;
    const size = entries.reduce(
      (sum, [key, value]) => sum + key.length + value.length + 4,
      wasm.length,
    );
    return succeeded(this.#send(action, size, options));
  }

  transfer(to: string, amount: bigint, options: SendOptions = {}): Receipt {
    const action = {
      type: 'transfer',
      recipient: input.address(to),
      amount: input.u64('amount', amount),
    } as const;
    return succeeded(this.#send(action, 0, options));
  }

  /** Runs all that falls due on the way. Idle slots cost nothing. */
  advance(duration: Duration): void {
    this.timeline.advanceTo(this.timeline.head.slot + input.slotsIn(duration));
  }

  /** Advances to the last slot that is not after `timeMs`. A time in the past does nothing. */
  advanceTo(timeMs: number): void {
    this.timeline.advanceTo(Math.floor((timeMs - this.genesisTimeMs) / SLOT_MS));
  }

  /** When the chain will next change by itself, if ever. */
  nextWorkTimeMs(): number | undefined {
    const slot = this.timeline.nextBusySlot();
    return slot === Infinity ? undefined : timeOf(this.timeline.settings, slot);
  }

  /** Makes every executed slot final. */
  finalize(): void {
    this.timeline.finalize();
  }

  balanceOf(address: string, options?: ReadOptions): bigint {
    return this.#entry(address, options)?.balance ?? 0n;
  }

  bytecode(address: string, options?: ReadOptions): Uint8Array | undefined {
    return copy(this.#entry(address, options)?.bytecode);
  }

  storage(address: string, key: Bytes, options?: ReadOptions): Uint8Array | undefined {
    return copy(this.#entry(address, options)?.data.get(input.key(key)));
  }

  storageKeys(address: string, prefix: Bytes = NO_BYTES, options?: ReadOptions): Uint8Array[] {
    return Array.from(this.#entry(address, options)?.data.keys(input.key(prefix)) ?? [], fromKey);
  }

  events(filter: EventFilter = {}): ChainEvent[] {
    return [...findEvents(this.timeline.head, this.timeline.final.slot, filter)];
  }

  /** Every message and deferred call so far, oldest first, with what became of it. */
  messages(): ScheduledCall[] {
    return this.timeline.head.scheduled.values();
  }

  /** Calls `listener` after each slot in which something happened. Returns a function that stops it. */
  onSlot(listener: (report: SlotReport) => void): () => void {
    this.timeline.listeners.add(listener);
    return () => void this.timeline.listeners.delete(listener);
  }

  /** Creates the address if need be. Like `setStorage`, it is final at once and fires no trigger. */
  setBalance(address: string, nanoMas: bigint): void {
    const balance = input.u64('balance', nanoMas);
    this.#edit(address, () => ({ balance }));
  }

  /** Writes an entry at no cost, or deletes it if the value is undefined. */
  setStorage(address: string, key: Bytes, value: Bytes | undefined): void {
    const [name, bytes] = [input.key(key), value === undefined ? undefined : input.bytes(value)];
    if (name.length === 0 || name.length > MAX_KEY_BYTES) {
      throw new ChainInputError(
        `A storage key has 1 to ${MAX_KEY_BYTES} bytes, not ${name.length}.`,
      );
    }
    this.#edit(address, ({ data }) => ({
      data: bytes ? data.with(name, bytes) : data.without(name),
    }));
  }

  snapshot(): number {
    return this.timeline.snapshot();
  }

  /** Restores everything, the clock included. Any snapshot can be restored any number of times, in any order. */
  revert(id: number): void {
    this.timeline.revert(id);
  }

  /** For that long, leaves messages only `messageGas` a slot (default 0). Operations and deferred calls still run. */
  congest({ messageGas = 0, ...duration }: Duration & { messageGas?: number }): void {
    const congestion = {
      until: this.timeline.head.slot + input.slotsIn(duration),
      gas: input.whole('messageGas', messageGas),
    };
    this.timeline.edit((world) => ({ ...world, congestion }));
  }

  /** In the next slot, strangers add `count` messages of the least gas, paying `fee` each. They stay for `periods`. */
  flood({ count = MESSAGE_POOL_SIZE, fee = 1_000n * MAS, periods = 10 } = {}): void {
    this.timeline.flood({
      count: input.whole('count', count, 10_000),
      fee: input.u64('fee', fee),
      slots: input.slotsIn({ periods }),
    });
  }

  /**
   * Executes the slots that are not final again, as after a fork: contract addresses, random numbers and the ids
   * of deferred calls change. `drop` names operations that the other branch does not have.
   */
  replay({ drop = [] }: { drop?: readonly string[] | 'all' } = {}): void {
    this.timeline.replay(({ id }) => drop !== 'all' && !drop.includes(id));
  }

  /** The speculative state as text, for the constructor, which takes all of it as final. */
  save(): string {
    return encodeState({
      settings: this.timeline.settings,
      accounts: this.accounts.length,
      world: this.timeline.head,
    });
  }

  #entry(address: string, { final }: ReadOptions = {}): LedgerEntry | undefined {
    return (final ? this.timeline.final : this.timeline.head).ledger.get(input.address(address));
  }

  #edit(address: string, change: (entry: LedgerEntry) => Partial<LedgerEntry>): void {
    input.address(address);
    this.timeline.edit((world) => withEntry(world, address, change));
  }

  #sender({ from }: SendOptions): string {
    return input.address(from ?? testAccount(0).address);
  }

  #send(action: Action, payloadBytes: number, options: SendOptions): Receipt {
    const sender = this.#sender(options);
    const draft = {
      id: '',
      expirePeriod: 0,
      sender,
      action,
      fee: input.u64('fee', options.fee ?? 0n),
      sizeBytes: ENVELOPE_BYTES + payloadBytes,
    };
    const problem = whyNoBlockFits(draft);
    if (problem) throw new ChainInputError(`No node would take this operation: ${problem}.`);
    // Only an address in the ledger can act, even at no cost.
    if (!this.#entry(sender)) this.#edit(sender, () => ({}));

    const result = this.timeline.runNow(sender, (slot) => ({
      ...draft,
      id: encodeId('O', hash('sha256', `${this.chainId} ${sender} ${slot}`, 'buffer')),
      expirePeriod: slotAt(slot).period,
    }));
    if (typeof result === 'string')
      throw new ChainInputError(`The operation was not executed: ${result}.`);
    return result;
  }
}

function gasOf({ maxGas }: { maxGas?: bigint }, most: number): number {
  return maxGas === undefined ? most : Number(input.u64('maxGas', maxGas));
}

function callAction(
  target: string,
  name: string,
  args: Bytes,
  options: CallOptions,
  mostGas: number,
): Action & { type: 'call' } {
  if (Buffer.byteLength(name) > MAX_FUNCTION_NAME_BYTES) {
    throw new ChainInputError(`A function name has at most ${MAX_FUNCTION_NAME_BYTES} bytes.`);
  }
  return {
    type: 'call',
    target: input.address(target),
    function: name,
    parameter: input.bytes(args),
    coins: input.u64('coins', options.coins ?? 0n),
    maxGas: gasOf(options, mostGas),
  };
}

function succeeded(receipt: Receipt): Receipt {
  if (receipt.error !== undefined) throw new ExecutionError(receipt);
  return receipt;
}

function copy(bytes: Uint8Array | undefined): Uint8Array | undefined {
  return bytes && new Uint8Array(bytes);
}
