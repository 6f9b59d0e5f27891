import { Storage, functionExists } from '@massalabs/massa-as-sdk';
import { Address, Bytes, Item, remote, selfAddress, u256 } from '@trestle/massa-std/assembly';
import { utf8 } from '@trestle/massa-std/assembly/evm/bytes';
import { XERC20Base } from '@trestle/massa-std/assembly/xerc20/xerc20';

const BYTE_PRICE_NANO_MAS: u64 = 100_000;
/** A datastore entry's base size, and a `u256`. */
const BALANCE_ENTRY_BYTES: u64 = 4 + 32;

/** The tokens that all salaries are paid from: the hub's balance, however it got there. */
export class Pool {
  private address: Item<Address> = new Item<Address>('token');
  private isXerc20: Item<bool> = new Item<bool>('tokenCrossesChains');

  initialize(token: Address): void {
    assert(
      token.isSmartContract() && functionExists(token, 'balanceOf'),
      'RouterPay: the token is not an MRC20',
    );
    this.address.save(token);
    this.isXerc20.save(functionExists(token, 'transferCrossChainWithData'));
  }

  balance(): u256 {
    return remote<XERC20Base>(this.token()).balanceOf(selfAddress());
  }

  take(from: Address, amount: u256): void {
    const hub = selfAddress();
    remote<XERC20Base>(this.token(), this.entryCost(hub)).transferFrom(from, hub, amount);
  }

  give(to: Address, amount: u256): void {
    remote<XERC20Base>(this.token(), this.entryCost(to)).transfer(to, amount);
  }

  /** The token that salaries are in. */
  @query
  token(): Address {
    return this.address.load();
  }

  /** True for an XERC20. Any other MRC20 is paid out on Massa alone. */
  @query
  paysCrossChain(): bool {
    return this.isXerc20.load();
  }

  /** Exactly what a first balance costs the token, since a standard MRC20 returns no coins. */
  private entryCost(holder: Address): u64 {
    const key: Bytes = utf8('BALANCE' + holder.toString());
    return Storage.hasOf(this.token(), key)
      ? 0
      : (BALANCE_ENTRY_BYTES + key.length) * BYTE_PRICE_NANO_MAS;
  }
}
