import { asBuffer, NO_BYTES, toKey } from '../bytes.ts';
import {
  ASYNC_GAS_PER_SLOT,
  BLOCK_GAS,
  INSTANCE_GAS,
  MAX_KEY_BYTES,
  MESSAGE_OVERHEAD_GAS,
  MESSAGE_POOL_SIZE,
  THREADS,
} from '../constants.ts';
import { slotAt, slotIndex } from '../slot.ts';
import type { Message, World } from '../state/world.ts';
import type { Context } from './context.ts';
import { Failure } from './failure.ts';
import { checkRequest, openRecord, setFate, type CallRequest } from './fates.ts';
import { checkAddress, move, refund, writeKey } from './ledger.ts';

type RawSlot = [period: bigint, thread: number];

interface MessageRequest extends CallRequest {
  fee: bigint;
  start: RawSlot;
  end: RawSlot;
  /** An empty address means no trigger; an empty key, any change. */
  trigger: { address: string; key: Uint8Array };
}

export interface Flood {
  count: number;
  fee: bigint;
  slots: number;
}

export function sendMessage(context: Context, request: MessageRequest): void {
  const [exactStart, exactEnd] = [exactSlot(request.start, 'start'), exactSlot(request.end, 'end')];
  checkRequest(request);
  if (request.maxGas < INSTANCE_GAS) {
    throw new Failure(
      'max gas is lower than the minimum instance cost',
      `a message needs a maxGas of at least ${INSTANCE_GAS}, not ${request.maxGas}`,
    );
  }
  if (exactEnd < exactStart) throw new Failure('validity end is earlier than the validity start');
  if (exactEnd < context.slot) throw new Failure('validity end is earlier than the current slot');
  move(context, context.self, null, request.coins, 'message-coins');
  move(context, context.self, null, request.fee, 'message-fee');

  const { address, key } = request.trigger;
  if (address && key.length > MAX_KEY_BYTES) throw new Failure('datastore key is too long');
  const awaits = address
    ? writeKey(checkAddress(address), key.length > 0 ? toKey(key) : undefined)
    : undefined;
  const trigger = { address, ...(key.length > 0 && { key: asBuffer(key).toString('hex') }) };

  const index = context.draft.messageCount++;
  const { period, thread } = slotAt(context.slot);
  const [start, end] = [slotIndex(...request.start), slotIndex(...request.end)];
  const call = openRecord(
    context,
    { ...request, id: `${period}.${thread}.${index}` },
    { kind: 'message', start: slotAt(start), end: slotAt(end), ...(address && { trigger }) },
  );
  addToPool(context, [{ ...call, emittedAt: context.slot, index, start, end, awaits }]);
}

function exactSlot([period, thread]: RawSlot, which: string): bigint {
  if (thread >= 0 && thread < THREADS) return period * BigInt(THREADS) + BigInt(thread);
  throw new Failure(`validity ${which} thread exceeds the configuration thread count`);
}

/** Adds strangers' messages that only take up room: their trigger never fires. */
export function floodPool(context: Context, { count, fee, slots }: Flood): void {
  const stranger = {
    id: '',
    record: '',
    sender: '',
    target: '',
    function: '',
    parameter: NO_BYTES,
    coins: 0n,
    awaits: '',
  };
  const window = { emittedAt: context.slot, start: context.slot, end: context.slot + slots };
  const maxGas = BigInt(INSTANCE_GAS);
  addToPool(
    context,
    Array.from({ length: count }, () => ({
      ...stranger,
      ...window,
      fee,
      maxGas,
      index: context.draft.messageCount++,
    })),
  );
}

/** The messages must be of one priority. Being the newest, they go after their equals. */
function addToPool(context: Context, messages: Message[]): void {
  const { pool } = context.world;
  const [added] = messages;
  if (!added) return;
  const place =
    pool.findLastIndex(({ fee, maxGas }) => fee * added.maxGas >= added.fee * maxGas) + 1;
  context.update({ pool: pool.toSpliced(place, 0, ...messages) });
}

function gasNeeded(message: Message): number {
  return Number(message.maxGas) + MESSAGE_OVERHEAD_GAS;
}

function budgetAt(world: World, slot: number, bookedGas: number): number {
  const budget = ASYNC_GAS_PER_SLOT + BLOCK_GAS - bookedGas;
  return slot <= world.congestion.until ? Math.min(budget, world.congestion.gas) : budget;
}

/** Takes this slot's messages out of the pool. `bookedGas` is what its deferred calls and operations declared. */
export function takeBatch(context: Context, bookedGas: number): Message[] {
  const { slot } = context;
  let budget = budgetAt(context.world, slot, bookedGas);
  const [batch, pool]: [Message[], Message[]] = [[], []];
  for (const message of context.world.pool) {
    if (message.awaits !== undefined || slot < message.start || slot > message.end) {
      pool.push(message);
    } else if (gasNeeded(message) <= budget) {
      budget -= gasNeeded(message);
      batch.push(message);
    } else {
      const error = `it needs ${gasNeeded(message)} gas, and the slot had ${budget} left`;
      if (!message.passedOver) setFate(context, message, 'passed-over', { error });
      pool.push({ ...message, passedOver: true });
    }
  }
  context.update({ pool });
  return batch;
}

/** The end of a slot: expiry, eviction, triggers, and last the refunds, which therefore arm nothing. */
export function settlePool(context: Context): void {
  const { slot, writes } = context;
  const expired = context.world.pool.filter(({ end }) => end < slot);
  const alive = context.world.pool.filter(({ end }) => end >= slot);
  const evicted = alive.splice(MESSAGE_POOL_SIZE);
  const pool = alive.map((message) => {
    const { awaits } = message;
    if (!awaits || !writes.some((written) => written.has(awaits))) return message;
    setFate(context, message, 'pending');
    return { ...message, awaits: undefined };
  });
  context.update({ pool });

  for (const message of expired) drop(context, message, 'expired', whyExpired(message));
  for (const message of evicted) {
    drop(
      context,
      message,
      'evicted',
      `the pool holds ${MESSAGE_POOL_SIZE} messages with a better fee per gas, or an equal one and older`,
    );
  }
}

function whyExpired(message: Message): string {
  if (message.awaits !== undefined) return 'its trigger never fired';
  if (message.passedOver) return `no slot in its window had ${gasNeeded(message)} gas left`;
  return 'its window closed before its first chance to run';
}

function drop(
  context: Context,
  message: Message,
  fate: 'expired' | 'evicted',
  error: string,
): void {
  if (!message.sender) return;
  context.origin = message.id;
  refund(context, message.sender, message.coins);
  setFate(context, message, fate, { error });
}

/** The next slot at which a message runs, is first passed over, or expires. */
export function nextMessageSlot(world: World): number {
  let next = Infinity;
  for (const message of world.pool) {
    next = Math.min(next, message.end + 1);
    if (message.awaits !== undefined) continue;
    const chances = [world.slot, world.congestion.until].map((after) =>
      Math.max(message.start, world.slot + 1, after + 1),
    );
    const chance = chances.find(
      (slot) => !message.passedOver || gasNeeded(message) <= budgetAt(world, slot, 0),
    );
    next = Math.min(next, chance ?? Infinity);
  }
  return next;
}

/** The id in the node's events: the reduced fee-to-gas ratio, the emission slot and the index in it. */
export function nodeMessageId({ fee, maxGas, emittedAt, index }: Message): Context['messageId'] {
  let [divisor, rest] = [maxGas, fee];
  while (rest > 0n) [divisor, rest] = [rest, divisor % rest];
  return [[Number(fee / divisor), Number(maxGas / divisor)], slotAt(emittedAt), index];
}
