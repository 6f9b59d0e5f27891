import { dataLength } from 'ethers';

import type { GatewayLimits } from './port.ts';

/** The most that one transaction may use (EIP-7825). */
export const MAX_TRANSACTION_GAS = 2n ** 24n;

/** `MODULE_GAS` and `VAULT_GAS` of `TrestleGateway`, and the frame around each. */
const MODULE_OR_VAULT_GAS = 230_000n;
/** A new replay slot, and copying and logging the largest answer. */
const ITEM_OVERHEAD_GAS = 110_000n;

/** Any one item fits a transaction. A full batch with modules and mints may not, and a courier then halves it. */
export const EVM_LIMITS = {
  maxBatchItems: 24,
  maxBatchGas: 7_000_000n,
  maxBatchBytes: 32_768,
  minGasLimit: 0n,
  defaultGasLimit: 300_000n,
} satisfies GatewayLimits;

/** What a transaction costs before and around its calls: its bytes are paid for, hashed, copied and logged. */
export function baseGas(data: string, signatureCount = 0): bigint {
  return 45_000n + 40n * BigInt(dataLength(data)) + 10_000n * BigInt(signatureCount);
}

/** Enough for a dapp to receive `gasLimit` two calls down, where each caller keeps 1/64. */
export function itemGas(gasLimit: bigint, { asksModule = false, mints = false } = {}): bigint {
  const helpers = BigInt(Number(asksModule) + Number(mints));
  return gasLimit + gasLimit / 31n + ITEM_OVERHEAD_GAS + helpers * MODULE_OR_VAULT_GAS;
}

export function atMost(gas: bigint, cap: bigint): bigint {
  return gas < cap ? gas : cap;
}
