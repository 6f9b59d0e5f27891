import { z } from 'zod';

import { formatMas } from '../amount.ts';
import { fromKey } from '../bytes.ts';
import type { MassaChain } from '../chain.ts';
import { MINIMAL_FEE } from '../constants.ts';
import { ChainInputError } from '../errors.ts';
import { decodeId, threadOf } from '../ids.ts';
import { whyNoBlockFits, type Action, type Operation } from '../operation.ts';
import { decodeOperation } from '../signed-operation.ts';
import { listMethod, RpcError, wire, type Method } from './method.ts';

const signedOperation = z.object({
  serialized_content: wire.bytes,
  creator_public_key: z.string(),
  signature: z.string(),
});
export const operationId = z
  .string()
  .refine((text) => !!decodeId('O', text, 32), 'expected an operation id');

export const operationMethods: Record<string, Method> = {
  send_operations: listMethod(signedOperation, (chain, inputs) => {
    const operations = inputs.map((input) => accept(chain, input));
    chain.timeline.submit(operations);
    return operations.map(({ id }) => id);
  }),

  get_operations: listMethod(operationId, ({ timeline: { head, final, waiting } }, ids) =>
    ids.flatMap((id) => {
      const executed = head.operations.get(id);
      const operation = executed?.operation ?? waiting.find((other) => other.id === id);
      if (!operation) return [];
      return {
        id,
        in_pool: !executed,
        in_blocks: executed ? [executed.block] : [],
        is_operation_final: executed ? executed.slot <= final.slot : null,
        op_exec_status: executed?.succeeded ?? null,
        thread: threadOf(operation.sender),
        operation: {
          id,
          content: {
            fee: formatMas(operation.fee),
            expire_period: operation.expirePeriod,
            op: describe(operation.action),
          },
          signature: operation.signed?.signature ?? '',
          content_creator_pub_key: operation.signed?.publicKey ?? '',
          content_creator_address: operation.sender,
        },
      };
    }),
  ),
};

export function whyFeeTooLow(fee: bigint): string | undefined {
  if (fee >= MINIMAL_FEE) return undefined;
  return `fee is too low provided: ${formatMas(fee)} , minimal_fees required: ${formatMas(MINIMAL_FEE)}`;
}

/** Like the node, this does not look at the sender's funds. */
function accept(chain: MassaChain, input: z.infer<typeof signedOperation>): Operation {
  const operation = decode(chain, input);
  const tooBig = whyNoBlockFits(operation);
  if (tooBig)
    throw new RpcError(
      'inconsistency',
      `Inconsistency error: no block can take the operation: ${tooBig}`,
    );
  if (operation.expirePeriod < chain.slot.period) {
    throw new RpcError(
      'inconsistency',
      `Inconsistency error: Operation expire_period is lower than the current period of this node, ${chain.slot.period}.`,
    );
  }
  const tooCheap = whyFeeTooLow(operation.fee);
  if (tooCheap) throw new RpcError('badRequest', `Bad request: ${tooCheap}`);
  return operation;
}

function decode({ chainId }: MassaChain, input: z.infer<typeof signedOperation>): Operation {
  try {
    return decodeOperation(chainId, input.serialized_content, {
      publicKey: input.creator_public_key,
      signature: input.signature,
    });
  } catch (error) {
    throw error instanceof ChainInputError
      ? new RpcError('decoding', `Models error: ${error.message}`)
      : error;
  }
}

function describe(action: Action): object {
  switch (action.type) {
    case 'transfer':
      return {
        Transaction: { recipient_address: action.recipient, amount: formatMas(action.amount) },
      };
    case 'buy-rolls':
      return { RollBuy: { roll_count: Number(action.count) } };
    case 'sell-rolls':
      return { RollSell: { roll_count: Number(action.count) } };
    case 'call':
      return {
        CallSC: {
          target_addr: action.target,
          target_func: action.function,
          param: [...action.parameter],
          max_gas: action.maxGas,
          coins: formatMas(action.coins),
        },
      };
    default: {
      const entries = action.type === 'execute' ? [...action.datastore.entries()] : [];
      const datastore = entries.map(([key, value]) => [[...fromKey(key)], [...value]]);
      return {
        ExecuteSC: {
          data: [...action.bytecode],
          max_gas: action.maxGas,
          max_coins: formatMas(action.maxCoins),
          datastore,
        },
      };
    }
  }
}
