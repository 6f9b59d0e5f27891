import { generateEvent } from '@massalabs/massa-as-sdk';
import { Address, Item, RawMap, RawMap2, RawString, caller, u256 } from '../index';
import { add, addOverflows, saturatingAdd, saturatingSub, sub } from '../math/u256';

const STANDARD_VERSION = '0.0.1';
const TRANSFER_EVENT = 'TRANSFER SUCCESS';
const APPROVAL_EVENT = 'APPROVAL SUCCESS';

/**
 * Massa's fungible token, with the exports, event texts and storage keys of `@massalabs/sc-standards`:
 * wallets and massa-web3 read those keys directly. Extend it, or hold it as a `@component`.
 *
 * The caller pays for a new balance or allowance entry. Entries stay when they reach zero, so
 * returning tokens to an earlier holder never needs storage.
 */
export class MRC20 {
  private tokenName: Item<string> = new Item<string>('NAME');
  private tokenSymbol: Item<string> = new Item<string>('SYMBOL');
  private tokenDecimals: Item<u8> = new Item<u8>('DECIMALS');
  private supply: Item<u256> = new Item<u256>('TOTAL_SUPPLY');
  private balances: RawMap<Address, u256> = new RawMap<Address, u256>('BALANCE');
  private allowances: RawMap2<Address, Address, u256> = new RawMap2<Address, Address, u256>(
    'ALLOWANCE',
  );

  /** Stores the metadata and a supply of zero. Call it from `@init`. */
  initialize(name: string, symbol: string, decimals: u8): void {
    assert(!this.supply.exists(), 'MRC20: already initialized');
    this.tokenName.save(name);
    this.tokenSymbol.save(symbol);
    this.tokenDecimals.save(decimals);
    this.supply.save(u256.Zero);
  }

  /** The version of the MRC20 standard. */
  @query
  version(): RawString {
    return STANDARD_VERSION;
  }

  /** The token's name. */
  @query
  name(): RawString {
    return this.tokenName.load();
  }

  /** The token's ticker symbol. */
  @query
  symbol(): RawString {
    return this.tokenSymbol.load();
  }

  /** How many digits of an amount follow the decimal point. */
  @query
  decimals(): u8 {
    return this.tokenDecimals.load();
  }

  /** The sum of all balances. */
  @query
  totalSupply(): u256 {
    return this.supply.load();
  }

  /** The tokens that `account` holds. */
  @query
  balanceOf(account: Address): u256 {
    return this.balances.loadOr(account, u256.Zero);
  }

  /** How many of the tokens of `owner` the `spender` may still move. */
  @query
  allowance(owner: Address, spender: Address): u256 {
    return this.allowances.prefix(owner).loadOr(spender, u256.Zero);
  }

  /** Sends the caller's tokens to another account. */
  @exec
  transfer(to: Address, amount: u256): void {
    this.transferAs(caller(), to, amount);
  }

  /** Sends the tokens of `owner` to another account, out of the caller's allowance. */
  @exec
  transferFrom(owner: Address, to: Address, amount: u256): void {
    this.spendAllowance(owner, caller(), amount);
    this.transferAs(owner, to, amount);
  }

  /** Lets `spender` move `amount` more of the caller's tokens, up to 2^256 - 1 in all. */
  @exec
  increaseAllowance(spender: Address, amount: u256): void {
    this.approve(spender, saturatingAdd(this.allowance(caller(), spender), amount));
  }

  /** Lets `spender` move `amount` fewer of the caller's tokens, down to none. */
  @exec
  decreaseAllowance(spender: Address, amount: u256): void {
    this.approve(spender, saturatingSub(this.allowance(caller(), spender), amount));
  }

  // The methods below check no permission and emit nothing: both are up to the contract.

  mintTo(to: Address, amount: u256): void {
    this.update(null, to, amount);
  }

  burnOf(from: Address, amount: u256): void {
    this.update(from, null, amount);
  }

  move(from: Address, to: Address, amount: u256): void {
    this.update(from, to, amount);
  }

  spendAllowance(owner: Address, spender: Address, amount: u256): void {
    const allowed = this.allowance(owner, spender);
    assert(allowed >= amount, 'MRC20: insufficient allowance');
    this.allowances.prefix(owner).save(spender, sub(allowed, amount));
  }

  /**
   * The one path by which a balance or the supply changes: a null `from` mints and a null `to`
   * burns. Override it to add a cap, a pause or a hook.
   */
  protected update(from: Address | null, to: Address | null, amount: u256): void {
    if (from) {
      const balance = this.balanceOf(from);
      assert(balance >= amount, 'MRC20: insufficient balance');
      this.balances.save(from, sub(balance, amount));
    } else {
      const supply = this.totalSupply();
      assert(!addOverflows(supply, amount), 'MRC20: supply overflows');
      this.supply.save(add(supply, amount));
    }

    if (to) this.balances.save(to, add(this.balanceOf(to), amount));
    else this.supply.save(sub(this.totalSupply(), amount));
  }

  private transferAs(from: Address, to: Address, amount: u256): void {
    assert(from != to, 'MRC20: cannot send tokens to their holder');
    this.update(from, to, amount);
    generateEvent(TRANSFER_EVENT);
  }

  private approve(spender: Address, amount: u256): void {
    this.allowances.prefix(caller()).save(spender, amount);
    generateEvent(APPROVAL_EVENT);
  }
}
