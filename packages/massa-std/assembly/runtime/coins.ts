import { Address } from '@massalabs/massa-as-sdk';
import { env } from '@massalabs/massa-as-sdk/assembly/env/env';
import { Meter, refuseInQuery, saturatingAdd } from './meter';

/**
 * Who pays for the current call, in nanoMAS. The caller is billed for the storage the call adds and
 * the MAS it sends out, and gets the rest of the attached coins back.
 */
export class Coins {
  /** The coins that came with this call. */
  static attached(): u64 {
    return env.callCoins();
  }

  /** What the call has cost its caller so far. Freed storage offsets added storage, no more. */
  static bill(): u64 {
    const cost = saturatingAdd(Meter.charged, <u64>max<i64>(Meter.storage, 0));
    return cost - min(cost, Meter.sponsored);
  }

  /** The attached coins that are not billed yet. Forward these to a callee that adds storage. */
  static available(): u64 {
    const attached = Coins.attached();
    return attached - min(attached, Coins.bill());
  }

  /** Bills the caller `amount`, which stays in the contract: a deposit, a price or a fee. */
  static keep(amount: u64): void {
    refuseInQuery();
    Meter.charged = saturatingAdd(Meter.charged, amount);
  }

  /** Takes up to `amount` off the bill. The contract's own MAS pays for it. */
  static sponsor(amount: u64): void {
    Meter.sponsored = saturatingAdd(Meter.sponsored, amount);
  }

  /** Sends the contract's own MAS, at no cost to the caller: a withdrawal or a payout. */
  static pay(to: Address, amount: u64): void {
    const charged = Meter.charged;
    env.transferCoins(to.toString(), amount);
    Meter.charged = charged;
  }
}
