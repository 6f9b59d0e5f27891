import { NO_BYTES, u64BigEndian, utf8 } from '../bytes.ts';
import { INSTANCE_GAS, MAX_EVENT_BYTES, MAX_EVENTS } from '../constants.ts';
import { encodeId, hashParts } from '../ids.ts';
import { slotAt } from '../slot.ts';
import { SortedMap } from '../state/sorted-map.ts';
import type { Settings, World } from '../state/world.ts';
import type {
  ChainEvent,
  Frame,
  Receipt,
  ScheduledCall,
  Transfer,
  TransferReason,
} from '../types.ts';
import { Failure } from './failure.ts';
import { nextRandom, seedRandom, type RandomState } from './random.ts';

export interface StackFrame {
  address: string;
  coins: bigint;
  owned: string[];
  /** Only in the frame of an ExecuteSC itself. */
  datastore?: SortedMap<Uint8Array>;
}

export function stackFrame(address: string, coins = 0n): StackFrame {
  return { address, coins, owned: [address] };
}

export function traceFrame(kind: Frame['kind'], address: string, name: string, coins = 0n): Frame {
  return {
    kind,
    address,
    function: name,
    coins: coins.toString(),
    gasUsed: 0,
    storageCost: '0',
    transfers: [],
    events: [],
    prints: [],
    calls: [],
  };
}

/** Everything that a failure rolls back, apart from the lists that it cuts short. */
interface Draft {
  world: World;
  contractCount: number;
  eventCount: number;
  messageCount: number;
  random: RandomState | undefined;
  changedFates: SortedMap<ScheduledCall>;
}

export interface SlotSetting {
  settings: Settings;
  before: World;
  final: World;
  slot: number;
  /** The hash of the slot's block, if it has one. */
  block?: Uint8Array | undefined;
  readOnly?: boolean;
}

/** Beyond this many in a slot, like transfers are summed, so that an endless loop cannot fill the memory. */
const MAX_SEPARATE_TRANSFERS = 10_000;

/** One slot while it executes. */
export class Context {
  readonly setting: SlotSetting;
  readonly slot: number;
  readonly blockId: string | null;
  readonly events: ChainEvent[] = [];
  readonly transfers: Transfer[] = [];
  /** Those of the current execution that later ones of their kind are added to. */
  readonly #summed = new Map<string, Transfer>();
  draft: Draft;
  /** What was written and not rolled back, for triggers: one set for each execution. */
  readonly writes: Set<string>[] = [new Set()];

  /** The id of what is running, for transfers. */
  origin = '';
  operationId: string | null = null;
  /** As on the node, this is not cleared within a slot. */
  deferredCallId: string | null = null;
  messageId: ChainEvent['context']['async_msg_id'] = null;

  stack: StackFrame[] = [];
  trace: Frame | undefined;
  depth = 0;
  contractEventCount = 0;
  /** The gas given to the first instance of this execution, and to the latest. */
  instanceGas: { first: number; latest: number } | undefined;

  constructor(setting: SlotSetting) {
    const { before, slot, block, readOnly } = setting;
    const { period, thread } = slotAt(slot);
    const trailHash = hashParts(
      before.trailHash,
      Uint8Array.of(...u64BigEndian(period), thread),
      Uint8Array.of(readOnly ? 1 : 0, block ? 1 : 0),
      ...(block ? [block] : []),
    );
    this.setting = setting;
    this.slot = slot;
    this.blockId = block ? encodeId('B', block) : null;
    this.draft = {
      world: { ...before, slot, trailHash },
      contractCount: 0,
      eventCount: 0,
      messageCount: 0,
      random: undefined,
      changedFates: SortedMap.of(),
    };
  }

  get world(): World {
    return this.draft.world;
  }

  update(change: Partial<World>): void {
    this.draft.world = { ...this.draft.world, ...change };
  }

  get top(): StackFrame {
    const frame = this.stack.at(-1);
    if (!frame) throw new Error('Nothing is executing.');
    return frame;
  }

  get self(): string {
    return this.top.address;
  }

  random(): bigint {
    const state =
      this.draft.random ?? seedRandom(hashParts(utf8('PRNG_SEED'), this.world.trailHash));
    const [value, next] = nextRandom(state);
    this.draft.random = next;
    return value;
  }

  emitFromContract(data: string): void {
    const bytes = Buffer.byteLength(data);
    if (bytes > MAX_EVENT_BYTES) {
      throw new Failure(
        'Event data size is too large',
        `an event of ${bytes} bytes is over the limit of ${MAX_EVENT_BYTES}`,
      );
    }
    this.countEvent();
    this.trace?.events.push(data);
    this.emit(data, false);
  }

  countEvent(): void {
    if (++this.contractEventCount <= MAX_EVENTS) return;
    throw new Failure(
      'Too many event for this operation',
      `more than ${MAX_EVENTS} events in one execution (console.log counts, and a deployment takes 2)`,
    );
  }

  emit(data: string, isError: boolean): void {
    this.events.push({
      data,
      context: {
        slot: slotAt(this.slot),
        block: this.blockId,
        read_only: this.setting.readOnly ?? false,
        index_in_slot: this.draft.eventCount++,
        call_stack: this.stack.map(({ address }) => address),
        origin_operation_id: this.operationId,
        is_final: false,
        is_error: isError,
        deferred_call_id: this.deferredCallId,
        async_msg_id: this.messageId,
      },
    });
  }

  recordTransfer(
    from: string | null,
    to: string | null,
    amount: bigint,
    reason: TransferReason,
  ): void {
    if (amount === 0n) return;
    const { trace, origin } = this;
    if (trace && reason === 'storage') {
      trace.storageCost = (BigInt(trace.storageCost) + (to === null ? amount : -amount)).toString();
    }
    const kind =
      trace && this.transfers.length >= MAX_SEPARATE_TRANSFERS ? `${from} ${to} ${reason}` : '';
    const sum = this.#summed.get(kind);
    if (sum) return void (sum.amount = (BigInt(sum.amount) + amount).toString());

    const transfer = { from, to, amount: amount.toString(), reason, origin };
    if (kind) this.#summed.set(kind, transfer);
    this.transfers.push(transfer);
    if (reason !== 'storage') trace?.transfers.push(transfer);
  }

  /** Runs `action` with `frame` as the current one of the trace. */
  traced<T>(frame: Frame, action: () => T): T {
    const parent = this.trace;
    parent?.calls.push(frame);
    this.trace = frame;
    try {
      return action();
    } catch (error) {
      if (error instanceof Failure) frame.error = error.reason;
      throw error;
    } finally {
      this.trace = parent;
    }
  }

  /** One operation, message or deferred call: all of it happens, or only its events remain. */
  attempt(stack: StackFrame[], trace: Frame, action: () => Uint8Array): Receipt {
    const saved = { ...this.draft };
    const [eventsBefore, transfersBefore] = [this.events.length, this.transfers.length];
    this.writes.push(new Set());
    this.#summed.clear();
    this.stack = stack;
    this.depth = this.contractEventCount = 0;
    this.instanceGas = undefined;

    let outcome: Pick<Receipt, 'value' | 'error' | 'cause'>;
    try {
      outcome = { value: this.traced(trace, action) };
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      outcome = { value: NO_BYTES, error: error.message, cause: error.reason };
      this.emit(cutToEventSize(JSON.stringify({ massa_execution_error: error.message })), true);
      for (const event of this.events.slice(eventsBefore)) event.context.is_error = true;
      this.draft = saved;
      this.transfers.length = transfersBefore;
      this.writes.pop();
    }
    this.stack = [];
    return {
      slot: slotAt(this.slot),
      ...outcome,
      gasUsed: BigInt(trace.gasUsed),
      gasNeeded: BigInt(Math.max(trace.gasUsed, this.#gasToStartLastInstance())),
      events: this.events.slice(eventsBefore),
      trace,
    };
  }

  #gasToStartLastInstance(): number {
    return this.instanceGas ? this.instanceGas.first - this.instanceGas.latest + INSTANCE_GAS : 0;
  }
}

function cutToEventSize(text: string): string {
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(MAX_EVENT_BYTES));
  return text.slice(0, read);
}
