import { balance } from '@massalabs/massa-as-sdk';
import { Address, Coins, Item } from '@trestle/massa-std/assembly';

/** Keeps apart the MAS that is owed to someone: send fees to the owner, escrows to couriers. */
export class Funds {
  fees: Item<u64> = new Item<u64>('fees');
  escrowed: Item<u64> = new Item<u64>('escrowed');

  initialize(): void {
    this.fees.save(0);
    this.escrowed.save(0);
  }

  collectFee(nanoMas: u64): void {
    if (nanoMas == 0) return;
    Coins.keep(nanoMas);
    this.fees.save(this.fees.load() + nanoMas);
  }

  withdrawFees(to: Address): void {
    const nanoMas = this.fees.load();
    assert(nanoMas > 0, 'Gateway: there are no fees to withdraw');
    this.fees.save(0);
    Coins.pay(to, nanoMas);
  }

  holdEscrow(nanoMas: u64): void {
    this.escrowed.save(this.escrowed.load() + nanoMas);
  }

  releaseEscrow(nanoMas: u64): void {
    this.escrowed.save(this.escrowed.load() - nanoMas);
  }

  /** The balance that is owed to nobody. A dapp that calls the gateway back leaves it as it was. */
  unclaimed(): i64 {
    return i64(balance() - this.fees.load() - this.escrowed.load());
  }

  /** Pays out what has become unclaimed since `unclaimed()` gave `mark`, and so nothing of anyone else's. */
  paySurplusSince(mark: i64, to: Address): void {
    const unclaimed = this.unclaimed();
    if (unclaimed > mark) Coins.pay(to, u64(unclaimed - mark));
  }
}
