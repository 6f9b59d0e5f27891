import { Address, caller, emit, Map, u256 } from '@trestle/massa-std/assembly';
import { Ownership } from '@trestle/massa-std/assembly/access/ownership';
import { MRC20 } from '@trestle/massa-std/assembly/token/mrc20';

const DECIMALS: u8 = 18;

@event
export class MinterSet {
  constructor(
    public account: Address,
    public allowed: bool,
  ) {}
}

/** An MRC20 that can travel as `routeAmount`, once the gateway's vault is one of its minters. */
@contract({ name: 'route-token', version: 1 })
export class RouteToken {
  @component ownership: Ownership = new Ownership();

  @component token: MRC20 = new MRC20();
  minters: Map<Address, bool> = new Map<Address, bool>('minters');

  @init
  create(name: string, symbol: string, owner: Address): void {
    this.token.initialize(name, symbol, DECIMALS);
    this.ownership.initialize(owner);
  }

  /** Owner only. Grants or removes the right to mint. */
  @exec
  setMinter(account: Address, allowed: bool): void {
    this.ownership.requireOwner();
    if (allowed) this.minters.save(account, true);
    else this.minters.remove(account);
    emit(new MinterSet(account, allowed));
  }

  /** Minters and the owner only. */
  @exec
  mint(recipient: Address, amount: u256): void {
    const mayMint = this.isMinter(caller()) || this.ownership.isOwner(caller());
    assert(mayMint, 'RouteToken: the caller is not a minter');
    this.token.mintTo(recipient, amount);
  }

  /** Burns a holder's tokens, out of the caller's allowance. */
  @exec
  burnFrom(holder: Address, amount: u256): void {
    this.token.spendAllowance(holder, caller(), amount);
    this.token.burnOf(holder, amount);
  }

  /** Whether an account may mint. */
  @query
  isMinter(account: Address): bool {
    return this.minters.has(account);
  }
}
