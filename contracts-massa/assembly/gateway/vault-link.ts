import { Address, Coins, Item, remote, u256 } from '@trestle/massa-std/assembly';

/** For the token's storage: a new holder's balance. In nanoMAS. */
export const VAULT_COINS: u64 = 50_000_000;

interface Vault {
  deposit(amount: u256, from: Address): void;
  handleWithdraw(amount: u256, recipient: Address): void;
}

/** The owner's vault, which burns and mints `routeAmount`. */
export class VaultLink {
  vault: Item<Address> = new Item<Address>('vault');

  burn(amount: u256, from: Address): void {
    remote<Vault>(this.address(), Coins.available()).deposit(amount, from);
  }

  /** Does nothing for an amount of 0. */
  mint(amount: u256, recipient: string): void {
    if (amount.isZero()) return;
    remote<Vault>(this.address(), VAULT_COINS).handleWithdraw(amount, new Address(recipient));
  }

  private address(): Address {
    return this.vault.mayLoad().unwrap('Gateway: no vault is set');
  }
}
