import { StorageCost, U64 } from '@massalabs/massa-web3';
import type {
  MassaChain,
  SignedTransaction,
  Transaction,
  TransactionStatus,
} from '@trestle/chains';
import { getBytes, toUtf8Bytes, toUtf8String } from 'ethers';

import { RUN_ONCE_CODE } from '../../generated/run-once.ts';

type Plain = Exclude<Transaction, { kind: 'execute' }>;

const MAX_MARKER_BYTES = 128;
/** The most that the entry left in the deployer's storage costs. */
export const MARKER_COST = StorageCost.bytes(MAX_MARKER_BYTES);

const markerOf = (key: string) => toUtf8Bytes(`trestle:${key}`);

/** Wraps a transaction so that it leaves lasting proof under `key`, and cannot run if that is there. */
export function runOnce(transaction: Plain, key: string): Transaction {
  const coins = transaction.value ?? 0n;
  const inputs: Record<string, Uint8Array> = { marker: markerOf(key), coins: U64.toBytes(coins) };
  let value = coins + MARKER_COST;
  if (transaction.kind === 'deploy') {
    inputs.code = getBytes(transaction.code);
    value += StorageCost.smartContractDeploy(inputs.code.length);
  } else {
    inputs.target = toUtf8Bytes(transaction.to);
  }
  if (transaction.kind !== 'transfer') {
    inputs.method = toUtf8Bytes(
      transaction.kind === 'deploy' ? 'constructor' : (transaction.method ?? ''),
    );
    inputs.parameter = getBytes(transaction.data);
  }
  const datastore = new Map(
    Object.entries(inputs).map(([name, input]) => [toUtf8Bytes(name), input]),
  );
  return { kind: 'execute', code: RUN_ONCE_CODE, datastore, value };
}

/** As `chain.status`, except that `expired` does mean that it never ran. */
export async function statusOfOnce(
  chain: MassaChain,
  signed: SignedTransaction,
  key: string,
): Promise<TransactionStatus> {
  // Asked first: if it had expired by then, a marker absent afterwards is absent for good.
  const status = await chain.status(signed);
  for (const final of [true, false]) {
    const [target] = await chain.storage(signed.from, [markerOf(key)], { final });
    if (target) {
      const fee = status.state === 'included' ? status.fee : 0n;
      return {
        state: 'included',
        success: true,
        final,
        fee,
        contractAddress: toUtf8String(target),
      };
    }
  }
  return status.state === 'included' && status.success ? { state: 'pending' } : status;
}
