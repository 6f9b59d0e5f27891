import { ZeroAddress } from 'ethers';

import { normalizeAddress } from './address.ts';
import { InputError } from './errors.ts';

/** A validator set in Router's shape, which all three gateways share. */
export interface Valset {
  /** Lower-case EVM addresses. */
  validators: string[];
  powers: bigint[];
  valsetNonce: bigint;
}

/** Gateways compare signed power with a fixed threshold, so every set is scaled to this total. */
export const TOTAL_POWER = 2n ** 32n - 1n;

/** Router's Gateway 1.1.13 needs strictly more than this: 65% of 2^32. */
export const ROUTER_POWER_THRESHOLD = 2_791_728_742n;

/** Builds a set from relative weights (1 where left out), rounding each power down. */
export function createValset(
  members: readonly { address: string; weight?: number | bigint }[],
  valsetNonce = 1n,
): Valset {
  const validators = members.map(({ address }) => normalizeAddress('evm', address));
  const weights = members.map(({ weight = 1 }) =>
    typeof weight === 'bigint' || Number.isSafeInteger(weight) ? BigInt(weight) : 0n,
  );
  if (validators.length === 0 || validators.includes(ZeroAddress)) {
    throw new InputError('A validator set needs at least one validator, and no zero address.');
  }
  const repeated = validators.find((address, index) => validators.indexOf(address) !== index);
  if (repeated) {
    throw new InputError(`Validator ${repeated} is listed twice.`, {
      hint: 'List it once, with a higher weight.',
    });
  }
  if (weights.some((weight) => weight <= 0n)) {
    throw new InputError("A validator's weight must be a whole number above 0.");
  }
  const totalWeight = weights.reduce((sum, weight) => sum + weight);
  const powers = weights.map((weight) => (weight * TOTAL_POWER) / totalWeight);
  return { validators, powers, valsetNonce };
}

/** The summed power of those signers that are in the set, each counted once. */
export function powerOf(valset: Valset, signers: Iterable<string>): bigint {
  const signed = new Set(signers);
  return valset.validators.reduce(
    (sum, validator, index) => (signed.has(validator) ? sum + (valset.powers[index] ?? 0n) : sum),
    0n,
  );
}
