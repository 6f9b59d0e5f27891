import { z } from 'zod';

import type { MassaChain } from '../chain.ts';
import { ChainInputError } from '../errors.ts';
import type { ReadOnlyRequest } from '../execution/read-only.ts';
import { encodeId } from '../ids.ts';
import { decodeDatastore } from '../signed-operation.ts';
import { eachMethod, RpcError, wire, type Method } from './method.ts';
import { whyFeeTooLow } from './operations.ts';

/** Stands in for the new key that a node makes when no caller is named. */
const STRANGER = encodeId('AU', new Uint8Array(32).fill(1));

const NO_CHANGES = {
  ledger_changes: {},
  async_pool_changes: [],
  deferred_call_changes: {},
  pos_changes: {},
  executed_ops_changes: {},
  executed_denunciations_changes: [],
  execution_trail_hash_change: 'Keep',
};

export const readOnlyMethods: Record<string, Method> = {
  execute_read_only_call: eachMethod(
    z.object({
      max_gas: wire.whole,
      target_address: wire.address,
      target_function: z.string(),
      parameter: wire.bytes,
      caller_address: wire.address.nullish(),
      coins: wire.amount.nullish(),
      fee: wire.amount.nullish(),
    }),
    (chain, call) =>
      simulate(chain, {
        caller: call.caller_address ?? STRANGER,
        fee: call.fee ?? undefined,
        action: {
          type: 'call',
          maxGas: call.max_gas,
          target: call.target_address,
          function: call.target_function,
          parameter: call.parameter,
          coins: call.coins ?? 0n,
        },
      }),
  ),

  execute_read_only_bytecode: eachMethod(
    z.object({
      max_gas: wire.whole,
      bytecode: wire.bytes,
      address: wire.address.nullish(),
      operation_datastore: wire.bytes.nullish(),
      fee: wire.amount.nullish(),
    }),
    (chain, { max_gas: maxGas, bytecode, address, operation_datastore: datastore, fee }) =>
      simulate(chain, {
        caller: address ?? STRANGER,
        fee: fee ?? undefined,
        action: {
          type: 'execute',
          maxGas,
          maxCoins: 0n,
          bytecode,
          datastore: datastoreOf(datastore ?? Uint8Array.of(0)),
        },
      }),
  ),
};

function datastoreOf(bytes: Uint8Array) {
  try {
    return decodeDatastore(bytes);
  } catch (error) {
    if (!(error instanceof ChainInputError)) throw error;
    throw new RpcError(
      'inconsistency',
      `Inconsistency error: Operation datastore error: ${error.message}`,
    );
  }
}

function simulate(chain: MassaChain, request: ReadOnlyRequest): object {
  const tooCheap = request.fee === undefined ? undefined : whyFeeTooLow(request.fee);
  if (tooCheap) return failed(tooCheap);
  const { error, slot, value, events, gasNeeded } = chain.timeline.readOnly(request);
  if (error !== undefined) return failed(`readonly call failed: ${error}`);
  return {
    executed_at: slot,
    result: { Ok: [...value] },
    output_events: events,
    gas_cost: Number(gasNeeded),
    state_changes: NO_CHANGES,
  };
}

function failed(text: string): object {
  return {
    executed_at: { period: 0, thread: 0 },
    result: { Error: text },
    output_events: [],
    gas_cost: 0,
    state_changes: NO_CHANGES,
  };
}
