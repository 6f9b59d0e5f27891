import { generateEvent } from '@massalabs/massa-as-sdk';
import { Address, caller, u256 } from '@trestle/massa-std/assembly';
import { Ownership } from '@trestle/massa-std/assembly/access/ownership';
import { MRC20 } from '@trestle/massa-std/assembly/token/mrc20';

// The texts of `@massalabs/sc-standards`, which indexers match.
const MINT_EVENT = 'MINT SUCCESS';
const BURN_EVENT = 'BURN_SUCCESS';

/** An MRC20 that its owner mints and its holders burn. */
@contract({ name: 'token', version: 1 })
export class Token extends MRC20 {
  @component ownership: Ownership = new Ownership();

  /** The deployer becomes the owner and gets the whole supply. */
  @init create(name: string, symbol: string, decimals: u8, supply: u256): void {
    this.initialize(name, symbol, decimals);
    this.ownership.initialize(caller());
    this.mintTo(caller(), supply);
  }

  /** Creates tokens. Owner only. */
  @exec mint(to: Address, amount: u256): void {
    this.ownership.requireOwner();
    this.mintTo(to, amount);
    generateEvent(MINT_EVENT);
  }

  /** Destroys the caller's tokens. */
  @exec burn(amount: u256): void {
    this.burnOf(caller(), amount);
    generateEvent(BURN_EVENT);
  }

  /** Destroys the tokens of `owner`, out of the caller's allowance. */
  @exec burnFrom(owner: Address, amount: u256): void {
    this.spendAllowance(owner, caller(), amount);
    this.burnOf(owner, amount);
    generateEvent(BURN_EVENT);
  }
}
