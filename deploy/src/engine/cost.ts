import { StorageCost } from '@massalabs/massa-web3';
import { type Chain, type Transaction, WouldFailError } from '@trestle/chains';
import { fetchStatus } from '@trestle/chains/massa-wire';
import { dataLength } from 'ethers';

import { MAS } from '../blueprint.ts';
import { MARKER_COST } from './massa-once.ts';
import type { Step } from './step.ts';

// For steps that cannot be tried yet, because they need what earlier steps will make. They err on the high side.
const UNTRIED_CALL_GAS = 120_000n;
const UNTRIED_CONSTRUCTOR_GAS = 300_000n;
/** To send a byte of code and to store it. */
const GAS_PER_CODE_BYTE = 216n;
const UNTRIED_CALL_STORAGE = MAS / 10n;

/** What a unit of gas costs now on an EVM chain, or an operation on Massa. */
export async function unitPriceOf(node: Chain): Promise<bigint> {
  if (node.kind === 'massa') return (await fetchStatus(node.rpc)).minimal_fees;
  return BigInt((await node.rpc.request('eth_gasPrice', [])) as string);
}

/** Fee, storage and coins sent, in wei or nanoMAS. `tried` is the step's transaction, if it can run today. */
export async function costOf(
  node: Chain,
  from: string,
  step: Step,
  tried: Transaction | undefined,
  unitPrice: bigint,
): Promise<bigint> {
  const { action } = step;
  const codeBytes = 'code' in action ? dataLength(action.code) : undefined;
  const value = (tried ?? action).value ?? 0n;
  if (node.kind === 'massa') {
    const storage =
      codeBytes === undefined
        ? tried
          ? 0n
          : UNTRIED_CALL_STORAGE
        : StorageCost.smartContractDeploy(codeBytes);
    const billed = (!tried && 'coins' in action && action.coins) || 0n;
    return unitPrice + value + billed + storage + (step.effect ? MARKER_COST : 0n);
  }
  let gas =
    codeBytes === undefined
      ? UNTRIED_CALL_GAS
      : UNTRIED_CONSTRUCTOR_GAS + BigInt(codeBytes) * GAS_PER_CODE_BYTE;
  try {
    if (tried) gas = await node.estimateGas({ ...tried, value: 0n }, from);
  } catch (error) {
    if (!(error instanceof WouldFailError)) throw error;
  }
  return gas * unitPrice + value;
}
