import { numberKey, toKey, u64BigEndian, varint } from '../bytes.ts';
import {
  ASYNC_GAS_PER_SLOT,
  BYTE_COST,
  DEFERRED_MAX_SLOTS_AHEAD,
  DEFERRED_OVERHEAD_GAS,
  MAS,
  MAX_PARAMETER_BYTES,
  THREADS,
} from '../constants.ts';
import { decodeId, encodeId } from '../ids.ts';
import { slotAt, slotIndex } from '../slot.ts';
import { SortedMap } from '../state/sorted-map.ts';
import type { Bookings, DeferredCall, Settings, World } from '../state/world.ts';
import { Reader } from '../wasm/reader.ts';
import type { Context } from './context.ts';
import { Failure } from './failure.ts';
import { checkRequest, openRecord, setFate, type CallRequest } from './fates.ts';
import { move, refund } from './ledger.ts';

const RECORD_BYTES = 366n;
const SLOT_CAPACITY = BigInt(ASYNC_GAS_PER_SLOT);
const SLOT_PENALTY = MAS / 10_000n;
/** What follows the period in an id: the thread, the index and a trail hash. */
const ID_TAIL_BYTES = 1 + 8 + 32;

export function deferredFailure(text: string, reason = text): Failure {
  return new Failure(`Autonomous smart contract call error: ${text}`, reason);
}

export function targetSlot(period: bigint, thread: number): number {
  if (thread >= 0 && thread < THREADS) return slotIndex(period, thread);
  throw new Failure('target slot thread exceeds the configuration thread count');
}

export function bookingsAt(world: World, slot: number): Bookings {
  return world.deferred.get(numberKey(slot)) ?? { slot, gas: 0, calls: SortedMap.of() };
}

/** The part of the price that comes back at the target slot. */
export function deposit(parameterBytes: bigint | number): bigint {
  return BYTE_COST * (BigInt(parameterBytes) + RECORD_BYTES);
}

export function effectiveGas(maxGas: bigint): number {
  return Number(maxGas) + DEFERRED_OVERHEAD_GAS;
}

function whyUnavailable(
  world: World,
  slot: number,
  maxGas: bigint,
  parameterBytes: bigint,
): string | undefined {
  const free = ASYNC_GAS_PER_SLOT - bookingsAt(world, slot).gas;
  if (slot <= world.slot) return 'its slot is not after the current one';
  if (slot - world.slot > DEFERRED_MAX_SLOTS_AHEAD) return 'its slot is more than 7 days ahead';
  if (effectiveGas(maxGas) > free)
    return `it needs ${effectiveGas(maxGas)} gas, and its slot has ${free} left`;
  return parameterBytes > MAX_PARAMETER_BYTES ? 'its parameter is too large' : undefined;
}

/** Booking beyond half of the capacity costs more, with the square of the excess. */
function overbookingFee(capacity: bigint, booked: number, gas: bigint, penalty: bigint): bigint {
  const half = capacity / 2n;
  const excessSquared = (total: bigint) => (total > half ? (total - half) ** 2n : 0n);
  return (
    (penalty * (excessSquared(BigInt(booked) + gas) - excessSquared(BigInt(booked)))) / half ** 2n
  );
}

/** The price of a booking in nanoMAS, or undefined if the slot cannot take it. */
export function quote(
  settings: Settings,
  world: World,
  slot: number,
  maxGas: bigint,
  parameterBytes: bigint,
): bigint | undefined {
  if (whyUnavailable(world, slot, maxGas, parameterBytes)) return undefined;
  const gas = BigInt(effectiveGas(maxGas));
  return (
    settings.deferredBaseFee * gas +
    overbookingFee(SLOT_CAPACITY * BigInt(DEFERRED_MAX_SLOTS_AHEAD), world.deferredGas, gas, MAS) +
    overbookingFee(SLOT_CAPACITY, bookingsAt(world, slot).gas, gas, SLOT_PENALTY) +
    deposit(parameterBytes)
  );
}

export function register(context: Context, request: CallRequest, slot: number): string {
  const { settings, before, final } = context.setting;
  const parameterBytes = BigInt(request.parameter.length);
  checkRequest(request);
  const fee = quote(settings, context.world, slot, request.maxGas, parameterBytes);
  if (fee === undefined) {
    throw new Failure(
      'The Deferred call cannot be registered. Ensure that the target slot is not before/at the current slot nor too far in the future, and that it has at least max_gas available gas.',
      `a deferred call cannot be booked: ${whyUnavailable(context.world, slot, request.maxGas, parameterBytes)}`,
    );
  }
  move(context, context.self, null, request.coins + fee, 'deferred-booking');

  // As on the node, the index skips bookings of earlier slots that are not final yet.
  const count = (world: World) => bookingsAt(world, slot).calls.size;
  const index = count(final) + count(context.world) - count(before);
  const at = slotAt(slot);
  const idBytes = Uint8Array.of(
    ...varint(at.period),
    at.thread,
    ...u64BigEndian(index),
    ...context.world.trailHash,
  );
  const id = encodeId('D', idBytes);
  const call = openRecord(
    context,
    { ...request, id, fee },
    { kind: 'deferred', start: at, end: at },
  );
  store(context, toKey(idBytes), { ...call, slot, cancelled: false }, effectiveGas(request.maxGas));
  return id;
}

function store(context: Context, key: string, call: DeferredCall, addedGas: number): void {
  const { world } = context;
  const { slot, gas, calls } = bookingsAt(world, call.slot);
  context.update({
    deferred: world.deferred.with(numberKey(slot), {
      slot,
      gas: gas + addedGas,
      calls: calls.with(key, call),
    }),
    deferredGas: world.deferredGas + addedGas,
  });
}

function parseId(id: string): { slot: number; key: string } {
  const bytes = decodeId('D', id);
  if (!bytes)
    throw new Failure(
      `deserialization error: invalid deferred call id ${id}`,
      `${JSON.stringify(id.slice(0, 100))} is not the id of a deferred call`,
    );
  const reader = new Reader(Buffer.concat([bytes, new Uint8Array(ID_TAIL_BYTES)]), 0);
  return { slot: slotIndex(reader.number(), reader.byte()), key: toKey(bytes) };
}

export function find(world: World, id: string): DeferredCall | undefined {
  const { slot, key } = parseId(id);
  return bookingsAt(world, slot).calls.get(key);
}

/** The coins come back at once and the deposit at the target slot. The gas stays booked. */
export function cancel(context: Context, id: string): void {
  const call = find(context.world, id);
  if (!call) throw deferredFailure(`deferred call ${id} does not exist`);
  if (call.sender !== context.self) {
    throw deferredFailure(
      `only the caller ${call.sender} can cancel the deferred call (cancel caller: ${context.self})`,
    );
  }
  if (call.cancelled) throw deferredFailure('Call ID is already cancelled.');
  store(context, parseId(id).key, { ...call, cancelled: true }, 0);
  refund(context, call.sender, call.coins);
  setFate(context, call, 'cancelled');
}

/** Takes this slot's calls out of the registry, which is why none of them exists while they run. */
export function takeBookings(context: Context): Bookings {
  const { world, slot } = context;
  const bookings = bookingsAt(world, slot);
  if (bookings.calls.size > 0) {
    context.update({
      deferred: world.deferred.without(numberKey(slot)),
      deferredGas: world.deferredGas - bookings.gas,
    });
  }
  return bookings;
}
