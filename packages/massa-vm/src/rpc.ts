import type { MassaChain } from './chain.ts';
import { ChainInputError } from './errors.ts';
import { controlMethods } from './rpc/controls.ts';
import { deferredMethods } from './rpc/deferred.ts';
import { eventMethods } from './rpc/events.ts';
import { ledgerMethods } from './rpc/ledger.ts';
import { RpcError } from './rpc/method.ts';
import { operationMethods } from './rpc/operations.ts';
import { readOnlyMethods } from './rpc/read-only.ts';
import { statusMethods } from './rpc/status.ts';

export { RpcError };

export interface Rpc {
  /** Resolves to the node's `result`, or rejects with {@link RpcError}. */
  request(method: string, params?: unknown): Promise<unknown>;
}

const METHODS = new Map(
  Object.entries({
    ...statusMethods,
    ...operationMethods,
    ...readOnlyMethods,
    ...ledgerMethods,
    ...eventMethods,
    ...deferredMethods,
    ...controlMethods,
  }),
);
const PRIVATE_METHOD = /^(node_|stop_node$|(add|get|remove)_staking_)/;

/**
 * The node's public JSON-RPC over a chain, with no socket.
 *
 * @example
 * await createRpc(chain).request('get_addresses', [[address]]);
 */
export function createRpc(chain: MassaChain): Rpc {
  return {
    request: (name, params) => new Promise((resolve) => resolve(answer(chain, name, params))),
  };
}

function answer(chain: MassaChain, name: string, params: unknown): unknown {
  const method = METHODS.get(name);
  if (!method && PRIVATE_METHOD.test(name))
    throw new RpcError('privateMethod', 'The wrong API (either Public or Private) was called');
  if (!method)
    throw new RpcError(
      'unknownMethod',
      `Method not found. This chain has ${[...METHODS.keys()].join(', ')}.`,
    );
  try {
    return method(chain, argumentOf(name, params));
  } catch (error) {
    throw error instanceof ChainInputError
      ? new RpcError('badRequest', `Bad request: ${error.message}`)
      : error;
  }
}

function argumentOf(name: string, params: unknown): unknown {
  if (!Array.isArray(params)) return params;
  const [first, second] = params as unknown[];
  // Also as anvil's users write it.
  return name === 'trestle_setBalance' && params.length === 2
    ? { address: first, balance: second }
    : first;
}
