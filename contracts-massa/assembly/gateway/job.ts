import { Address, u256 } from '@trestle/massa-std/assembly';

import { MAX_CHAIN_ID_BYTES, MAX_RESULT_BYTES } from './limits';
import { entryCost } from './log';
import { Ack, Delivery } from './messages';
import { VAULT_COINS } from './vault-link';

/** For the gateway's own work around a dapp's call, a security module and the vault. */
export const OVERHEAD_GAS: u64 = 40_000_000;

/** An accepted delivery or ack that has not ended. Exactly one of the two is set. */
@struct
export class Job {
  constructor(
    public delivery: Delivery | null,
    public ack: Ack | null,
    /** Paid for the job, and gets back what it does not use. */
    public courier: Address,
    public operationId: string,
    public acceptedAtSec: u64,
    /** Fixed at acceptance, and with it the job's escrow. */
    public handlerCoins: u64,
    /** Its dapp has aborted, and only the mint is left to do before that is recorded. */
    public mintOnly: bool,
  ) {}
}

export function signedGas(job: Job): u64 {
  const delivery = job.delivery;
  return delivery !== null ? delivery.gasLimit : job.ack!.gasLimit;
}

/** The size of its payload, or of its ack's data. */
export function dataBytesOf(job: Job): i32 {
  const delivery = job.delivery;
  return delivery !== null ? delivery.payload.length : job.ack!.data.length;
}

/** What the vault must mint before the job's end is recorded. */
export function routeAmountOf(job: Job): u256 {
  const delivery = job.delivery;
  return delivery !== null ? delivery.routeAmount : job.ack!.routeRefund;
}

export function routeRecipientOf(job: Job): string {
  const delivery = job.delivery;
  return delivery !== null ? delivery.routeRecipient : job.ack!.sender;
}

/** The most that ending a job can cost, in nanoMAS. */
export function escrowFor(handlerCoins: u64): u64 {
  return handlerCoins + VAULT_COINS + entryCost(MAX_CHAIN_ID_BYTES + MAX_RESULT_BYTES);
}
